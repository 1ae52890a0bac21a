import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import {
  refusalToShare,
  type Ability,
  type NewParentRequest,
  type TreeLayout,
  type TreePlace,
  type TreePlan,
} from '@puckroom/protocol';
import { Audience } from '../realtime/audience';
import { channels } from '../realtime/channels';
import type { SeatIdentity } from '../realtime/seat-socket';
import { RoomTurns, type Turn } from '../rooms/room-turns';
import { toRoomView } from '../rooms/room-views';
import { SETTINGS, type Settings } from '../settings/settings';
import { childrenOf, place } from './placement';
import {
  adoptPlan,
  candidateOf,
  leaveParent,
  noteAbility,
  readTree,
  writeTree,
  type TreeState,
} from './tree-state';

/** A class reports all at once when a tree is built, and is then placed once. */
const GATHER_MS = 100;

type TreeSeat = Pick<SeatIdentity, 'seatId' | 'roomId' | 'lessonId' | 'hostId'>;
type Edit = (tree: TreeState) => void;

interface Batch {
  edits: Edit[];
  /** Seats that must be told their place even if it stays, because their socket may be new. */
  askers: Set<string>;
  done: Promise<void>;
}

/** Places a room's students in its broadcast tree, and tells each seat its neighbours. */
@Injectable()
export class TreeService {
  private readonly batches = new Map<string, Batch>();

  constructor(
    private readonly turns: RoomTurns,
    private readonly audience: Audience,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  setPlan(host: SeatIdentity, plan: TreePlan): Promise<void> {
    return this.turns.take(host.roomId, async (turn) => {
      const room = toRoomView(turn.room, turn.policy);
      for (const handout of plan.handouts) {
        const refusal = refusalToShare(handout, room);
        if (refusal) throw refusal;
      }
      turn.announce(() => this.audience.members(host.roomId).emit('tree:plan', plan));
      await this.rearrange(turn, host, [(tree) => adoptPlan(tree, plan)], new Set([host.seatId]));
    });
  }

  report(seat: SeatIdentity, ability: Ability): Promise<void> {
    return this.edit(seat, (tree) => noteAbility(tree, seat.seatId, ability));
  }

  findNewParent(seat: SeatIdentity, request: NewParentRequest): Promise<void> {
    return this.edit(seat, (tree) => leaveParent(tree, seat.seatId, request));
  }

  /** Call once the seat's departure is on record. */
  closeGap(seat: TreeSeat): Promise<void> {
    return this.edit(seat, () => undefined);
  }

  private edit(seat: TreeSeat, edit: Edit): Promise<void> {
    const batch = this.batches.get(seat.lessonId) ?? this.startBatch(seat);
    batch.edits.push(edit);
    batch.askers.add(seat.seatId);
    return batch.done;
  }

  private startBatch(seat: TreeSeat): Batch {
    const [edits, askers]: [Edit[], Set<string>] = [[], new Set()];
    const done = sleep(GATHER_MS).then(() => {
      this.batches.delete(seat.lessonId);
      return this.turns.take(seat.roomId, (turn) => this.rearrange(turn, seat, edits, askers));
    });
    const batch = { edits, askers, done };
    this.batches.set(seat.lessonId, batch);
    return batch;
  }

  private async rearrange(
    turn: Turn,
    { roomId, lessonId, hostId }: TreeSeat,
    edits: Edit[],
    askers: Set<string>,
  ): Promise<void> {
    if (turn.room.lessonId !== lessonId) return;
    const tree = await readTree(turn);
    const before = tree.layout;
    for (const edit of edits) edit(tree);

    const seats = await turn.db.seat.findMany({
      where: { lessonId, role: 'student', waiting: false, endedAt: null },
      select: { id: true, socketId: true },
      orderBy: { slot: 'asc' },
    });
    const present = tree.plan?.lanes.length ? seats.filter(({ socketId }) => socketId) : [];
    const candidates = present.map(({ id }) => candidateOf(tree, id));
    const layout = place(hostId, candidates, before, this.settings.tree);
    const members = Object.fromEntries(seats.map(({ id }) => [id, tree.members[id]]));
    await writeTree(turn, lessonId, { plan: tree.plan, members, layout });

    turn.announce(() => {
      this.audience.host(roomId).emit('tree:layout', layout);
      const [placeBefore, placeNow] = [placesIn(before), placesIn(layout)];
      for (const { id } of seats) {
        const [was, now] = [placeBefore(id), placeNow(id)];
        const moved = JSON.stringify(was) !== JSON.stringify(now);
        if (moved || askers.has(id)) this.tell(roomId, id, was, now);
      }
    });
  }

  /** A socket may signal the classmates whose `neighbourOf` channel it is in. */
  private tell(roomId: string, seatId: string, was: TreePlace, now: TreePlace): void {
    const permits = ({ parentId, childIds }: TreePlace) =>
      [parentId ?? [], childIds].flat().map((id) => channels.neighbourOf(roomId, id));
    const seat = this.audience.seat(roomId, seatId);
    seat.socketsLeave(permits(was));
    seat.socketsJoin(permits(now));
    seat.emit('tree:place', now);
  }
}

function placesIn(layout: TreeLayout): (seatId: string) => TreePlace {
  const children = childrenOf(layout);
  return (seatId) => ({ parentId: layout[seatId] ?? null, childIds: children.get(seatId) ?? [] });
}
