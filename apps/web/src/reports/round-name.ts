import { GAMES, isGameId } from '@puckroom/game';
import type { ReportRound } from '@puckroom/protocol';

/** Each game counts its own rounds from 1, so a report numbers them through the lesson. */
export function roundName({ game }: ReportRound, index: number): string {
  return `Round ${index + 1} (${isGameId(game) ? GAMES[game].name : game})`;
}
