import { Countdown } from './countdown';
import type { MatchView } from './match-view';
import { Podium } from './podium';
import { Scoreboard } from './scoreboard';

/** What lies over the stage when it is not time to play. Its parent's font size scales it. */
export function PhaseOverlay({ match, goal }: { match: MatchView; goal: string }) {
  switch (match.phase) {
    case 'countdown':
      return <Countdown match={match} goal={goal} />;
    case 'paused':
      return (
        <p className="absolute inset-0 grid place-content-center bg-night/70 text-center text-[2em] font-black">
          The clock is stopped
        </p>
      );
    case 'results':
      return <Scoreboard match={match} />;
    case 'podium':
      return <Podium match={match} />;
    default:
      return null;
  }
}
