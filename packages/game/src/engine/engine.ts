import {
  CHECKPOINT_VERSION,
  checkpointSchema,
  PuckroomError,
  type Checkpoint,
  type GameAction,
  type GameStatus,
  type RoundResult,
  type SceneView,
} from '@puckroom/protocol';
import { v4 as uuid } from 'uuid';
import { GAMES } from '../games/registry';
import { seededRandom, type Random } from '../random';
import { SnapshotEncoder } from '../snapshot/encoder';
import { STEP_MS } from '../timing';
import type { Game, GameCommand, GameContext, GameDefinition, Layout, PlayerSeat } from './game';
import { Players } from './players';

/** What must reach the room reliably. */
export type EngineEvent =
  | { type: 'view'; view: SceneView }
  | { type: 'status'; status: GameStatus }
  | { type: 'result'; result: RoundResult };

export interface EngineOptions {
  /** What to start when there is no checkpoint to continue from. */
  game: string;
  checkpoint?: unknown;
  /** Must differ from one engine to the next in a room: the keys of its views come from it. */
  seed: number;
  emit: (event: EngineEvent) => void;
  games?: Readonly<Record<string, GameDefinition>>;
}

/** Keeps a game whose status changes all the time within the rate that the server allows. */
const STATUS_INTERVAL_MS = 125;

interface Running {
  id: string;
  game: Game;
}

/** Runs one game at a time for a room. It has no clock: the same calls give the same results. */
export class Engine {
  private readonly players = new Players();
  private readonly random: Random;
  private readonly emit: EngineOptions['emit'];
  private readonly games: Readonly<Record<string, GameDefinition>>;
  private running: Running;
  private shown: { layout: Layout; encoder: SnapshotEncoder } | null = null;
  private viewKey: number;
  private sentStatus = { json: '', atMs: -Infinity };
  private timeMs = 0;
  private frozen = false;

  constructor({ game, checkpoint, seed, emit, games = GAMES }: EngineOptions) {
    this.random = seededRandom(seed);
    this.viewKey = Math.floor(this.random() * 0x10000);
    this.emit = emit;
    this.games = games;
    this.running = this.resume(checkpoint) ?? this.start(game);
  }

  /** Replaces the list of seats. */
  seat(seats: readonly PlayerSeat[], { frozen = false } = {}): void {
    this.frozen = frozen;
    this.players.seat(seats);
    this.shown?.encoder.sendAll();
  }

  /** Returns whether the input is worth showing ahead of the next regular snapshot. */
  input(seatId: string, bytes: Uint8Array): boolean {
    return this.players.hear(seatId, bytes, this.running.game.layout.size, this.timeMs);
  }

  /** The students who have dragged or steered since the last call. */
  takeSteering(): string[] {
    return this.players.takeSteering();
  }

  action(seatId: string, action: GameAction): void {
    const player = this.players.get(seatId);
    if (player?.mayPlay) this.running.game.action?.(player, action);
  }

  /** Throws if the game refuses. */
  command(command: GameCommand): void {
    this.running.game.command(command);
  }

  changeGame(id: string): void {
    this.running = this.start(id);
    this.shown = null;
  }

  step(): void {
    this.timeMs += STEP_MS;
    this.players.releaseSilent(this.timeMs);
    this.running.game.step();
  }

  /** Emits the view and the status first, if they have changed. */
  snapshot(timeMs = this.timeMs, { extra = false } = {}): Uint8Array {
    const encoder = this.publishView();
    this.publishStatus();
    return encoder.encode(this.running.game.picture(), timeMs, { extra });
  }

  checkpoint(): Checkpoint {
    const { id, game } = this.running;
    return { version: CHECKPOINT_VERSION, game: id, state: game.save() };
  }

  private resume(checkpoint: unknown): Running | null {
    try {
      const { game, state } = checkpointSchema.parse(checkpoint);
      return this.start(game, state);
    } catch {
      return null;
    }
  }

  private start(id: string, saved?: unknown): Running {
    const definition = Object.hasOwn(this.games, id) ? this.games[id] : undefined;
    if (!definition) throw new PuckroomError('not-found', `There is no game called "${id}".`);
    const players = this.players;
    const isFrozen = () => this.frozen;
    const context: GameContext = {
      get players() {
        return players.all;
      },
      get frozen() {
        return isFrozen();
      },
      random: this.random,
      newRoundId: () => uuid(),
      finishRound: (result) => this.emit({ type: 'result', result: { ...result, game: id } }),
    };
    return { id, game: definition.start(context, saved) };
  }

  private publishView(): SnapshotEncoder {
    const { layout } = this.running.game;
    if (this.shown?.layout !== layout) {
      this.viewKey = (this.viewKey + 1) & 0xffff;
      const view = { ...layout, key: this.viewKey, game: this.running.id };
      this.shown = { layout, encoder: new SnapshotEncoder(view) };
      // The view goes through the server, so the first snapshots may overtake it.
      this.shown.encoder.sendAll();
      this.emit({ type: 'view', view });
    }
    return this.shown.encoder;
  }

  private publishStatus(): void {
    if (this.timeMs - this.sentStatus.atMs < STATUS_INTERVAL_MS) return;
    const status = { ...this.running.game.status(), game: this.running.id };
    const json = JSON.stringify(status);
    if (json === this.sentStatus.json) return;
    this.sentStatus = { json, atMs: this.timeMs };
    this.emit({ type: 'status', status });
  }
}
