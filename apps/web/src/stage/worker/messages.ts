import type { EngineEvent, GameCommand, PlayerSeat } from '@puckroom/game';
import type { Checkpoint, GameAction } from '@puckroom/protocol';

/** What the teacher asks for. The worker answers each. */
export type Order =
  { type: 'command'; command: GameCommand } | { type: 'change-game'; game: string };

export type ToWorker =
  | { type: 'start'; game: string; checkpoint: Checkpoint | null }
  | { type: 'seats'; seats: PlayerSeat[]; frozen: boolean }
  | { type: 'input'; seatId: string; bytes: Uint8Array }
  | { type: 'action'; seatId: string; action: GameAction }
  | { type: 'order'; id: number; order: Order };

export type FromWorker =
  | EngineEvent
  | { type: 'snapshot'; bytes: Uint8Array }
  | { type: 'extra-snapshot'; bytes: Uint8Array; seatIds: string[] }
  | { type: 'checkpoint'; checkpoint: Checkpoint }
  | { type: 'answer'; id: number; refusal: string | null };
