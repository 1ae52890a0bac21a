import { LIMITS } from '@puckroom/protocol';
import { IDLE_INPUT } from '../input';
import type { Bot, BotSight, Player } from './game';

export const MAX_PRACTICE_PLAYERS = 40;

/** Practice players take slots from the top, which only a room of hundreds reaches. */
const practiceSlot = (index: number) => LIMITS.maxCapacity - index;

/** For a slot that no seat holds. */
export function practiceName(slot: number): string | undefined {
  const index = LIMITS.maxCapacity - slot;
  return index < MAX_PRACTICE_PLAYERS ? `Practice ${index + 1}` : undefined;
}

/** Of whoever plays a slot, given the seats' names. */
export function nameAt(slot: number, names: ReadonlyMap<number, string>): string {
  return names.get(slot) ?? practiceName(slot) ?? '';
}

/** Stand-ins for a class, with which a teacher can try a game alone. They hold no seat. */
export class PracticePlayers {
  private readonly bots = new Map<Player, Bot>();

  constructor(private readonly makeBot: (slot: number) => Bot) {}

  get all(): Player[] {
    return [...this.bots.keys()];
  }

  has(seatId: string): boolean {
    return this.all.some((player) => player.seatId === seatId);
  }

  /** A slot that a seat holds is left to it. */
  keep(count: number, seated: readonly Player[]): void {
    const slots = new Set(Array.from({ length: count }, (_, index) => practiceSlot(index)));
    for (const { slot } of seated) slots.delete(slot);
    for (const player of this.all) if (!slots.delete(player.slot)) this.bots.delete(player);
    for (const slot of slots) {
      const seat = { seatId: `practice-${slot}`, slot, team: null, isHost: false };
      const player = { ...seat, takesPart: true, mayPlay: true, input: IDLE_INPUT };
      this.bots.set(player, this.makeBot(slot));
    }
  }

  rest(): void {
    for (const player of this.bots.keys()) player.input = IDLE_INPUT;
  }

  think(see: () => BotSight): void {
    let sight: BotSight | undefined;
    for (const [player, bot] of this.bots) {
      player.input = { ...IDLE_INPUT, ...bot((sight ??= see())) };
    }
  }
}
