import type { Vector } from '@puckroom/protocol';
import type { GameDefinition, Layout } from '../engine/game';
import type { Input } from '../input';
import type { Random } from '../random';
import type { Picture } from '../snapshot/picture';
import type { Burst } from './view';

/** A player who is on the field. */
export interface Contestant {
  slot: number;
  team: number | null;
  input: Readonly<Input>;
}

/** All that a field knows of its match. */
export interface FieldContext {
  /** How many players to make room for. */
  readonly crowd: number;
  /** The teams in play. There are none in a free-for-all. */
  readonly teams: readonly number[];
  readonly roundSeconds: number;
  readonly random: Random;
  /** Points count only during a round, and not in the lobby's warm-up. */
  award(slot: number, points: number): void;
  awardTeam(team: number, points: number): void;
  /** In this round. */
  teamPoints(team: number): number;
  /** An id for a sprite that comes and goes, such as a pellet. */
  nextSpriteId(): number;
  /** Shows, and sounds, that something happened. */
  burst(at: Vector, burst: Pick<Burst, 'kind'> & Partial<Burst>): void;
}

/** Where one round is played. It is never saved: a host that reloads lays out another. */
export interface Field {
  /** Its looks begin with `MATCH_LOOKS`. */
  readonly layout: Layout;
  /** A line for everyone to see during the round. */
  readonly prompt?: string;
  /** True ends the round early, and everyone gains a point for each second left. */
  readonly won?: boolean;
  /** Called before every step, and during the countdown, with all who are on the field. */
  seat(contestants: readonly Contestant[]): void;
  step(contestants: readonly Contestant[]): void;
  /** Has one sprite from `playerSprite` for each contestant. */
  picture(): Omit<Picture, 'cursors'>;
}

/** What makes one class game differ from another. */
export interface Rules extends Required<Omit<GameDefinition, 'start' | 'forNextClass'>> {
  /** How many teams to make when the teacher has formed none. */
  teamsFor(players: number): number;
  /** Whether it can be played as a free-for-all too. */
  freeForAll: boolean;
  layOut(context: FieldContext): Field;
}
