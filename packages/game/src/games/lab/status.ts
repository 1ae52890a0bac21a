import type { GameStatus, Vector } from '@puckroom/protocol';
import type { PlayerSeat } from '../../engine/game';
import type { LabSettings } from './commands';

export const MAX_CHOSEN_STUDENTS = 100;
export const PREDICTION_SECONDS = { min: 0.1, max: 60 } as const;
export const PREDICTION_PHASES = ['guessing', 'shown', 'running', 'scored'] as const;

export interface ShownGuess extends Vector {
  slot: number;
  /** How far off it was, in metres, and what it earned. Only once the round is scored. */
  miss?: number;
  points?: number;
}

export interface PredictionStatus {
  phase: (typeof PREDICTION_PHASES)[number];
  round: number;
  puck: string;
  seconds: number;
  /** The slots of those who have guessed. */
  guessed: number[];
  /** Empty while the class is guessing. Once they are scored, the closest first. */
  guesses: ShownGuess[];
  /** Where the puck got to. */
  answer: Vector | null;
}

/** The `data` of the lab's status. */
export interface LabStatus extends LabSettings {
  /** Since the scene began. Null unless the counter is on. */
  collisions: number | null;
  /** How many springs are too stiff to run as written. */
  softenedSprings: number;
  prediction: PredictionStatus | null;
}

export function labStatusOf(status: GameStatus | null): LabStatus | null {
  return status?.game === 'lab' && status.data ? (status.data as unknown as LabStatus) : null;
}

export function mayTouch(
  touch: LabSettings['touch'],
  { seatId, team, isHost }: Pick<PlayerSeat, 'seatId' | 'team' | 'isHost'>,
): boolean {
  if (isHost || touch === 'everyone') return true;
  if (touch === 'teacher') return false;
  return 'team' in touch ? touch.team === team : touch.seatIds.includes(seatId);
}
