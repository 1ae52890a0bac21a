import type { Bot, BotSight, Player } from '../engine/game';
import { IDLE_INPUT } from '../input';
import { practiceSlot } from './view';

/** Stand-ins for a class, with which a teacher can try a game alone. They hold no seat. */
export class PracticePlayers {
  private readonly bots = new Map<Player, Bot>();

  constructor(private readonly makeBot: (slot: number) => Bot) {}

  get all(): Player[] {
    return [...this.bots.keys()];
  }

  has(player: Player): boolean {
    return this.bots.has(player);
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

  think(see: () => BotSight): void {
    let sight: BotSight | undefined;
    for (const [player, bot] of this.bots) {
      player.input = { ...IDLE_INPUT, ...bot((sight ??= see())) };
    }
  }
}
