import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Checkpoint, GameStatus, SceneView, SeatRole, Welcome } from '@puckroom/protocol';
import { Repeating } from '../common/repeating';
import { SECOND_MS } from '../common/time';
import { ThisNode } from '../presence/this-node';
import { Audience } from '../realtime/audience';
import { isRoomGone, RoomTurns, type Turn } from '../rooms/room-turns';

/** A socket hears its room only from the end of the turn that seats it, and clocks differ. */
const ARRIVAL_MS = 2 * SECOND_MS;

interface StageParts {
  scene?: SceneView;
  status?: GameStatus;
  checkpoint?: Checkpoint;
}

interface Unsaved {
  parts: StageParts;
  lessonId: string;
  since: Date;
}

type WelcomeStage = Pick<Welcome, 'scene' | 'status' | 'checkpoint'>;

/**
 * The latest scene, status and checkpoint of each room. Students are told first and the database
 * after, so a game goes on while the database is away. What is not yet written waits here.
 */
@Injectable()
export class StageStore implements OnModuleInit, OnModuleDestroy {
  private readonly unsaved = new Map<string, Unsaved>();
  private readonly queuedWrites = new Map<string, Promise<void>>();
  private readonly retry = new Repeating(2 * SECOND_MS, async () => {
    await Promise.all([...this.unsaved.keys()].map((roomId) => this.write(roomId)));
  });

  constructor(
    private readonly turns: RoomTurns,
    private readonly audience: Audience,
    private readonly node: ThisNode,
  ) {}

  onModuleInit(): void {
    this.retry.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.retry.stop();
  }

  save(roomId: string, lessonId: string, parts: StageParts): Promise<void> {
    const earlier = this.unsavedIn(roomId, lessonId);
    const since = earlier?.since ?? new Date();
    this.unsaved.set(roomId, { parts: { ...earlier?.parts, ...parts }, lessonId, since });
    return this.write(roomId);
  }

  /** Returns a getter, because more may arrive before the caller's turn commits. */
  async read({ db, room }: Turn, role: SeatRole): Promise<() => WelcomeStage> {
    const row = await db.stage.findUnique({
      where: { roomId: room.id },
      select: { scene: true, status: true, checkpoint: role === 'host' },
    });
    return () => {
      const newer = this.unsavedIn(room.id, room.lessonId)?.parts;
      const shown = {
        scene: newer?.scene ?? (fromText(row?.scene) as SceneView | null),
        status: newer?.status ?? (fromText(row?.status) as GameStatus | null),
      };
      const checkpoint = newer?.checkpoint ?? (fromText(row?.checkpoint) as Checkpoint | null);
      return role === 'host' && checkpoint ? { ...shown, checkpoint } : shown;
    };
  }

  private unsavedIn(roomId: string, lessonId: string | null): Unsaved | undefined {
    const unsaved = this.unsaved.get(roomId);
    return unsaved?.lessonId === lessonId ? unsaved : undefined;
  }

  /** Saves that arrive while a write waits for its turn share that write. */
  private write(roomId: string): Promise<void> {
    const queued = this.queuedWrites.get(roomId);
    if (queued) return queued;

    const unqueue = () =>
      this.queuedWrites.get(roomId) === write && this.queuedWrites.delete(roomId);
    const write: Promise<void> = this.turns
      .take(roomId, (turn) => {
        unqueue();
        return this.writeUnsaved(turn);
      })
      .catch((error: unknown) => {
        unqueue();
        if (!isRoomGone(error)) throw error;
        this.unsaved.delete(roomId);
      });
    this.queuedWrites.set(roomId, write);
    return write;
  }

  private async writeUnsaved(turn: Turn): Promise<void> {
    const { id: roomId, lessonId } = turn.room;
    const unsaved = this.unsaved.get(roomId);
    if (!unsaved) return;
    turn.announce(() => this.unsaved.get(roomId) === unsaved && this.unsaved.delete(roomId));
    // The end of its lesson has cleared the stage for the next class.
    if (unsaved.lessonId !== lessonId) return;

    const { scene, status, checkpoint } = unsaved.parts;
    const columns = {
      scene: toText(scene),
      status: toText(status),
      checkpoint: toText(checkpoint),
    };
    await turn.db.stage.upsert({
      where: { roomId },
      create: { roomId, ...columns },
      update: columns,
      select: { roomId: true },
    });
    if (scene ?? status) await this.catchUpOtherNodes(turn, unsaved);
  }

  /** Another node cannot see what waits here, so whoever it welcomed meanwhile is told again. */
  private async catchUpOtherNodes(
    { db, room, announce }: Turn,
    { lessonId, since, parts }: Unsaved,
  ) {
    const missed = await db.seat.findMany({
      where: {
        lessonId,
        waiting: false,
        nodeId: { not: this.node.id },
        connectedAt: { gte: new Date(since.getTime() - ARRIVAL_MS) },
      },
      select: { id: true },
    });
    announce(() => {
      const { scene, status } = this.unsaved.get(room.id)?.parts ?? parts;
      for (const { id } of missed) {
        if (scene) this.audience.seat(room.id, id).emit('game:scene', scene);
        if (status) this.audience.seat(room.id, id).emit('game:status', status);
      }
    });
  }
}

const toText = (part: object | undefined) => part && JSON.stringify(part);
const fromText = (text: string | null | undefined): unknown => (text ? JSON.parse(text) : null);
