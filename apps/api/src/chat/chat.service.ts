import { Injectable } from '@nestjs/common';
import {
  PuckroomError,
  type ChatDraft,
  type ChatMessage,
  type Page,
  type PageQuery,
} from '@puckroom/protocol';
import * as z from 'zod';
import { invalidPayload } from '../common/refusals';
import { Database } from '../database/database';
import type { ChatMessage as MessageRow, Prisma, Seat } from '../generated/prisma/client';
import { olderThan, toPage } from '../http/paging';
import { LessonsService } from '../lessons/lessons.service';
import { withoutInvisibles } from '../names/name-key';
import { maskProfanity } from '../names/profanity';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { settingsOf } from '../rooms/room-views';
import { SeatStore } from '../seats/seat-store';
import { CORRESPONDENTS, toChatMessage } from './chat-views';

const sequenceSchema = z
  .string()
  .regex(/^\d{1,18}$/)
  .transform(BigInt);

@Injectable()
export class ChatService {
  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly lessons: LessonsService,
    private readonly seats: SeatStore,
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

  /** A lesson's transcript, the newest first. */
  async list(
    lesson: Prisma.LessonWhereInput,
    { cursor, limit }: PageQuery,
  ): Promise<Page<ChatMessage>> {
    const messages = await this.db.chatMessage.findMany({
      where: {
        lesson,
        deleted: false,
        sequence: olderThan(cursor, sequenceSchema),
      },
      orderBy: { sequence: 'desc' },
      take: limit + 1,
      include: CORRESPONDENTS,
    });
    return toPage(messages, limit, ({ sequence }) => String(sequence), toChatMessage);
  }

  sendFromSeat(roomId: string, seatId: string, draft: ChatDraft): Promise<ChatMessage> {
    return this.turns.take(roomId, async (turn) =>
      this.send(turn, await this.seats.own(turn, { id: seatId }), draft),
    );
  }

  /** Through the host's seat, but under the name of whoever wrote it. */
  sendAsHost(roomId: string, name: string, draft: ChatDraft): Promise<ChatMessage> {
    return this.turns.take(roomId, async (turn) => {
      await this.lessons.current(turn);
      const host = await this.seats.own(turn, { role: 'host' });
      return this.send(turn, { ...host, name }, draft);
    });
  }

  delete(roomId: string, id: string): Promise<void> {
    return this.turns.take(roomId, async (turn) => {
      const [message] = await turn.db.chatMessage.updateManyAndReturn({
        where: { id, lesson: { roomId } },
        data: { deleted: true, text: '' },
      });
      if (!message) throw new PuckroomError('not-found');
      turn.announce(() => {
        this.readers(roomId, message).emit('chat:deleted', { id });
        this.staff.changed(turn.room, 'chat');
      });
    });
  }

  private async send(turn: Turn, from: Seat, draft: ChatDraft): Promise<ChatMessage> {
    const { db, room } = turn;
    const { id, announcement } = draft;
    const earlier =
      id && (await db.chatMessage.findUnique({ where: { id }, include: CORRESPONDENTS }));
    if (earlier) {
      if (earlier.fromId === from.id) return toChatMessage(earlier);
      throw invalidPayload([{ path: ['id'], message: 'belongs to another message' }]);
    }

    const isHost = from.role === 'host';
    const to = isHost
      ? await this.named(turn, draft)
      : await this.allowedRecipient(turn, from, draft);
    const text = isHost ? draft.text : maskProfanity(withoutInvisibles(draft.text));
    if (text === '') throw invalidPayload([{ path: ['text'], message: 'must not be empty' }]);

    const sender = { fromId: from.id, staffName: isHost ? from.name : null };
    const row = await db.chatMessage.create({
      data: { id, lessonId: from.lessonId, ...sender, toId: to?.id, text, announcement },
      include: CORRESPONDENTS,
    });
    const message = toChatMessage(row);
    turn.announce(() => {
      this.readers(room.id, row).emit('chat:message', message);
      this.staff.changed(room, 'chat');
    });
    return message;
  }

  /** Whom a student's message reaches, where null is the whole room. */
  private async allowedRecipient(turn: Turn, from: Seat, draft: ChatDraft): Promise<Seat | null> {
    const { chat, privateChat } = settingsOf(turn.room, turn.policy);
    if (draft.announcement) throw new PuckroomError('forbidden');
    if (chat === 'off') throw new PuckroomError('chat-off');
    if (from.muted) throw new PuckroomError('muted');

    const to = await this.named(turn, draft);
    if (to?.role === 'student' && !(privateChat && chat === 'room')) {
      throw new PuckroomError('forbidden', 'Private messages are turned off in this room.');
    }
    return to ?? (chat === 'room' ? null : this.seats.own(turn, { role: 'host' }));
  }

  private async named(turn: Turn, { to }: ChatDraft): Promise<Seat | null> {
    if (to === undefined) return null;
    const [seat] = await this.seats.all(turn, { id: to, waiting: false });
    if (!seat) throw new PuckroomError('peer-not-allowed', 'That person is not in the room.');
    return seat;
  }

  private readers(roomId: string, { fromId, toId }: MessageRow) {
    return toId ? this.audience.hostAnd(roomId, fromId, toId) : this.audience.members(roomId);
  }
}
