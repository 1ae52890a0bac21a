import { teamStyle } from '@puckroom/game/view';
import type { MatchView } from './match-view';
import { popIn } from './motion';

/** Keeps to the top of the stage, and leaves the rest for finding one's puck. */
export function Countdown({ match, goal }: { match: MatchView; goal: string }) {
  const { secondsLeft, own } = match;
  const team = own && own.team !== null && teamStyle(own.team);
  return (
    <div className="pointer-events-none absolute inset-x-2 top-2 mx-auto flex w-fit items-center gap-[0.8em] rounded-3xl bg-night/80 px-[1em] py-[0.3em] font-black">
      <p key={secondsLeft} ref={popIn} className="text-[3.5em] leading-none text-sun tabular-nums">
        {secondsLeft}
      </p>
      <div className="text-[1.1em] leading-tight">
        <p>{goal}</p>
        {team && <p style={{ color: team.colour }}>You play for the {team.name}.</p>}
      </div>
    </div>
  );
}
