import type { RoomSettings, Seat, StageSize } from '@puckroom/protocol';
import { decodeInput, IDLE_INPUT, type Input } from '../input';
import { INPUT_TIMEOUT_MS } from '../timing';
import type { Player, PlayerSeat } from './game';

/** Movement after this much stillness is a new gesture. */
const STILLNESS_MS = 100;

const STICKS = ['move', 'aim'] as const;
const CONTROLS = ['pointer', ...STICKS] as const;
type Control = (typeof CONTROLS)[number];

export function toPlayerSeat(seat: Seat, room: Pick<RoomSettings, 'frozen'>): PlayerSeat {
  const isHost = seat.role === 'host';
  const heldBack = seat.waiting || seat.frozen || seat.spectator || !seat.connected;
  return {
    seatId: seat.id,
    slot: seat.slot,
    team: seat.team,
    isHost,
    takesPart: isHost || !heldBack,
    mayPlay: isHost || !(heldBack || room.frozen),
  };
}

interface Entry {
  player: Player;
  heardMs: number;
  changedMs: number;
}

/** Who is in the room, and what each is doing with their controls. */
export class Players {
  all: readonly Player[] = [];
  private entries = new Map<string, Entry>();
  private readonly steering = new Set<string>();

  get(seatId: string): Player | undefined {
    return this.entries.get(seatId)?.player;
  }

  seat(seats: readonly PlayerSeat[]): void {
    const entries = seats
      .toSorted((a, b) => a.slot - b.slot)
      .map((seat): Entry => {
        const known = seat.mayPlay ? this.entries.get(seat.seatId) : undefined;
        const player = { ...seat, input: known?.player.input ?? IDLE_INPUT };
        return { heardMs: -Infinity, changedMs: -Infinity, ...known, player };
      });
    this.entries = new Map(entries.map((entry) => [entry.player.seatId, entry]));
    this.all = entries.map(({ player }) => player);
  }

  /** The students who have dragged or steered since the last call. */
  takeSteering(): string[] {
    const seatIds = [...this.steering];
    this.steering.clear();
    return seatIds;
  }

  /** Returns whether the input begins or ends a gesture, which is when delay is felt the most. */
  hear(seatId: string, bytes: Uint8Array, stage: StageSize, nowMs: number): boolean {
    const entry = this.entries.get(seatId);
    const input = entry?.player.mayPlay ? decodeInput(bytes, stage) : null;
    if (!entry || !input) return false;

    const before = entry.player.input;
    entry.player.input = input;
    entry.heardMs = nowMs;
    const switched = input.pressed !== before.pressed || input.buttons !== before.buttons;
    if (!switched && !hasMoved(before, input, CONTROLS)) return false;
    // A pointer that holds nothing is drawn on its owner's screen, and needs no answer.
    const steers = switched || input.pressed || hasMoved(before, input, STICKS);
    if (steers && !entry.player.isHost) this.steering.add(seatId);
    const wasStill = nowMs - entry.changedMs >= STILLNESS_MS;
    entry.changedMs = nowMs;
    return switched || wasStill;
  }

  releaseSilent(nowMs: number): void {
    for (const { player, heardMs } of this.entries.values()) {
      if (nowMs - heardMs >= INPUT_TIMEOUT_MS) player.input = IDLE_INPUT;
    }
  }
}

function hasMoved(before: Input, after: Input, controls: readonly Control[]): boolean {
  return controls.some(
    (control) =>
      before[control]?.x !== after[control]?.x || before[control]?.y !== after[control]?.y,
  );
}
