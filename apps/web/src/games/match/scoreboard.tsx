import { teamStyle } from '@puckroom/game/view';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { SlotIcon } from '@/stage/slot-icon';
import { counted } from '@/ui/format';
import { ordinal, type MatchView } from './match-view';

/** No one's name is put up at the bottom of the class. */
const PLACES_SHOWN = 5;

/** Covers the stage between rounds and at the end. */
export function Board(props: { title: string; match: MatchView; children: ReactNode }) {
  const { teams, own, prompt } = props.match;
  return (
    <section
      aria-label="Scores"
      tabIndex={0}
      className="absolute inset-0 z-10 grid grid-cols-1 [align-content:safe_center] justify-items-center gap-[0.7em] overflow-x-hidden overflow-y-auto bg-night/90 p-3 text-center font-black -outline-offset-3"
    >
      <h2 dir="auto" className="text-[2em] leading-tight wrap-anywhere">
        {props.title}
      </h2>
      {prompt && <p className="text-[1.2em] text-sun">{prompt}</p>}
      {teams.length > 1 && (
        <ol aria-label="Teams" className="flex max-w-[36em] flex-wrap justify-center gap-[0.4em]">
          {teams.map(({ team, points }) => (
            <li
              key={team}
              className="rounded-2xl px-[0.7em] py-[0.15em] text-night"
              style={{ background: teamStyle(team).colour }}
            >
              {teamStyle(team).name} <span className="text-[1.3em]">{points}</span>
            </li>
          ))}
        </ol>
      )}
      {props.children}
      {own && (
        <p className="text-[1.15em]">
          You are {ordinal(own.rank)}, with {counted(own.points, 'point')}.
        </p>
      )}
    </section>
  );
}

export function Scoreboard({ match }: { match: MatchView }) {
  const { round, settings, secondsLeft, placings } = match;
  return (
    <Board title={`Round ${round} is over`} match={match}>
      <ol aria-label="Leaders" className="grid w-full max-w-[24em] grid-cols-1 gap-[0.3em]">
        {placings.slice(0, PLACES_SHOWN).map(({ slot, rank, name, gain, points, own }) => (
          <li
            key={slot}
            className={clsx(
              'flex animate-rise items-center gap-[0.6em] rounded-2xl bg-well px-[0.7em] py-[0.3em] tabular-nums',
              own && 'ring-2 ring-sun',
            )}
          >
            <span className="text-muted">{rank}</span>
            <SlotIcon slot={slot} className="size-[1.6em]" />
            <bdi className="flex-1 truncate text-left">{name}</bdi>
            {round > 1 && <span className="text-[0.8em] text-good">+{gain}</span>}
            <span className="text-[1.2em]">{points}</span>
          </li>
        ))}
      </ol>
      <p className="text-muted">
        {round < settings.rounds ? 'Next round' : 'The podium'} in {secondsLeft}
      </p>
    </Board>
  );
}
