import type { GameAction, GameStatus, RoundResult, SceneView } from '@puckroom/protocol';
import type { Input } from '../input';
import type { Random } from '../random';
import type { Picture } from '../snapshot/picture';

/** What the engine knows of a seat. */
export interface PlayerSeat {
  seatId: string;
  slot: number;
  team: number | null;
  isHost: boolean;
  /** Whether the seat is in the game, and would be playing if the room were not frozen. */
  takesPart: boolean;
  mayPlay: boolean;
}

export interface Player extends PlayerSeat {
  /** Already clamped. It is idle for a player who may not play or has gone silent. */
  input: Readonly<Input>;
}

/** All that a game knows of the world outside it. */
export interface GameContext {
  /** Everyone in the room now, by slot. The array is replaced whenever a seat changes. */
  readonly players: readonly Player[];
  /** "Eyes on me": no student may play, so a game with a clock stops it. */
  readonly frozen: boolean;
  readonly random: Random;
  /** Take one as a round begins, and save it: a host who reloads may finish that round again. */
  newRoundId(): string;
  /** Has a round's scores stored, once for each id. */
  finishRound(result: Omit<RoundResult, 'game'>): void;
}

/** A scene view, before the engine has named it. */
export type Layout = Omit<SceneView, 'key' | 'game'>;

/** What a teacher tells a game. The game checks the other fields. */
export interface GameCommand {
  type: string;
  [field: string]: unknown;
}

export interface Game {
  /** What is on the stage. Replace the object, and every student is sent the new view. */
  readonly layout: Layout;
  /** Advances by `STEP_SECONDS`. */
  step(): void;
  /** The layout's bodies as they are now. The engine keeps it, so do not change it afterwards. */
  picture(): Picture;
  /** Asked for a few times a second, and sent when it has changed. */
  status(): Omit<GameStatus, 'game'>;
  /** Throws, having changed nothing, to refuse a command. The teacher sees the message. */
  command(command: GameCommand): void;
  /** Only from a player who may play. The fields are not to be trusted. */
  action?(player: Player, action: GameAction): void;
  /** Plain JSON, from which `start` continues. */
  save(): Record<string, unknown>;
}

/** A bot sees no more than a student does. */
export interface BotSight {
  layout: Layout;
  picture: Picture;
}

/** A scripted player. It is asked what to do `BOT_THOUGHTS_PER_SECOND` times a second. */
export type Bot = (sight: BotSight) => Partial<Input>;

export interface GameDefinition {
  name: string;
  /** One sentence, for a teacher who is choosing. */
  summary: string;
  /** Throws if `saved` is damaged, and is then called again without it. */
  start(context: GameContext, saved?: unknown): Game;
  /** What of a saved game the room's next class starts from. Without this, they start afresh. */
  forNextClass?: (saved: Record<string, unknown>) => Record<string, unknown>;
  /** Plays a slot, for a teacher's practice and in tests. */
  bot?: (slot: number, random: Random) => Bot;
}
