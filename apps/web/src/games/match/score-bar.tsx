import { teamStyle } from '@puckroom/game/view';
import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { SlotIcon } from '@/stage/slot-icon';
import { announcement, ordinal, type MatchView } from './match-view';

const HURRY_SECONDS = 10;
/** A screen reader that spoke every point would never stop. */
const ANNOUNCE_SECONDS = 15;

interface ScoreBarProps {
  match: MatchView;
  /** For a projector. */
  large?: boolean;
  /** Buttons. */
  children: ReactNode;
}

export function ScoreBar({ match, large = false, children }: ScoreBarProps) {
  const { phase, round, secondsLeft, settings, prompt } = match;
  const running = phase === 'playing' || phase === 'paused';
  const moment = `${phase} ${phase === 'playing' ? Math.ceil(secondsLeft / ANNOUNCE_SECONDS) : ''}`;
  const clock = `${Math.floor(secondsLeft / 60)}:${String(secondsLeft % 60).padStart(2, '0')}`;
  return (
    <div
      data-testid="match"
      data-phase={phase}
      className={clsx(
        'flex items-center gap-3 px-3 py-1 font-black',
        large
          ? 'min-h-14 text-[clamp(1rem,min(2.6vh,2vw),2rem)] max-sm:flex-wrap max-sm:justify-between max-sm:gap-y-1'
          : 'min-h-13 max-sm:gap-2 max-sm:pr-1',
      )}
    >
      <div className="shrink-0 leading-none">
        <p className="text-[0.7em] text-muted">
          {phase === 'lobby' ? 'Warm-up' : `Round ${round} of ${settings.rounds}`}
        </p>
        <p
          role={running ? 'timer' : undefined}
          className={clsx(
            'text-[1.4em] tabular-nums',
            running && secondsLeft <= HURRY_SECONDS && 'text-sun',
          )}
        >
          {running ? clock : match.title}
        </p>
      </div>
      <div
        className={clsx(
          'flex min-w-0 flex-1 flex-wrap items-center justify-center gap-x-2 gap-y-0.5',
          large && 'max-sm:order-last max-sm:basis-full',
        )}
      >
        {phase !== 'lobby' && <Scores match={match} large={large} />}
        {prompt && <p className="text-[0.85em] text-sun max-sm:text-xs">{prompt}</p>}
      </div>
      {/* A button that took the focus on a click would take the keys from the game. */}
      <div className="flex items-center gap-1" onMouseDown={(event) => event.preventDefault()}>
        {children}
      </div>
      <p role="status" className="sr-only">
        <SaidOnce key={moment} text={announcement(match)} />
      </p>
    </div>
  );
}

function SaidOnce({ text }: { text: string }) {
  const [said] = useState(text);
  return <span>{said}</span>;
}

const CHIP = 'flex items-center gap-1.5 rounded-full px-2.5 py-0.5 tabular-nums';

function Scores({ match, large }: { match: MatchView; large: boolean }) {
  const { teams, placings, own } = match;
  const few = teams.length <= (large ? 3 : 2);
  // In the order of the teams, so that a chip does not jump about with the lead.
  const shown = teams
    .filter(({ team }) => large || few || team === own?.team)
    .sort((a, b) => a.team - b.team);
  const leaders =
    large && teams.length === 0 ? placings.slice(0, 3).filter(({ points }) => points > 0) : [];
  return (
    <>
      {shown.map(({ team, points }) => (
        <p
          key={team}
          className={clsx(CHIP, 'text-night')}
          style={{ background: teamStyle(team).colour }}
        >
          <span className={clsx('text-[0.8em]', large ? !few && 'sr-only' : 'max-sm:sr-only')}>
            {teamStyle(team).name}
          </span>
          {points}
        </p>
      ))}
      {leaders.map(({ slot, name, points }) => (
        <p key={slot} className={clsx(CHIP, 'bg-card text-[0.85em]')}>
          <SlotIcon slot={slot} />
          <bdi className="max-w-[6em] truncate">{name}</bdi>
          <span className="text-sun">{points}</span>
        </p>
      ))}
      {own && !large && (
        <p className={clsx(CHIP, 'bg-well text-sm')}>
          You <span data-testid="own-points">{own.points}</span>
          {own.points > 0 && <span className="text-sun">{ordinal(own.rank)}</span>}
        </p>
      )}
    </>
  );
}
