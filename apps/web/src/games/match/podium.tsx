import clsx from 'clsx';
import { SlotIcon } from '@/stage/slot-icon';
import { slotStyle } from '@/stage/slot-style';
import { counted } from '@/ui/format';
import { ordinal, verdict, type MatchView } from './match-view';
import { entrance } from './motion';
import { Board } from './scoreboard';

/** By rank, so that a tie stands level. */
const STEPS = ['h-[7em] bg-sun', 'h-[5.3em] bg-[#cfd8ea]', 'h-[4em] bg-[#e3a06c]'];
const ORDER = ['order-2', 'order-1', 'order-3'];

const rise = entrance({ translate: ['0 100%', '0 0'] }, { duration: 600, easing: 'ease-out' });

const CONFETTI = Array.from({ length: 44 }, (_, index) => ({
  style: { left: `${(index * 61.8) % 100}%`, background: slotStyle(index).colour },
  fall: entrance(
    { top: ['-5%', '105%'], rotate: ['0turn', `${(index % 5) - 2.5}turn`] },
    { duration: 2200 + ((index * 370) % 1400), delay: (index * 230) % 1500, easing: 'ease-in' },
  ),
}));

export function Podium({ match }: { match: MatchView }) {
  const lowest = match.placings[ORDER.length - 1];
  const tied = match.placings.slice(ORDER.length).filter(({ rank }) => rank === lowest?.rank);
  return (
    <Board title={verdict(match)} match={match}>
      <ol
        aria-label="Podium"
        className="flex w-full max-w-[28em] items-end justify-center gap-[0.4em] overflow-y-clip"
      >
        {match.placings.slice(0, ORDER.length).map(({ slot, name, rank, points }, index) => (
          <li
            key={slot}
            ref={rise}
            className={clsx('grid w-1/3 grid-cols-1 justify-items-center', ORDER[index])}
          >
            <SlotIcon slot={slot} className="size-[3em]" />
            <bdi className="max-w-full truncate py-[0.2em] text-[1.15em]">{name}</bdi>
            <p
              className={clsx(
                'grid w-full content-center rounded-t-2xl leading-tight text-night',
                STEPS[rank - 1],
              )}
            >
              <span className="text-[2em]">{rank}</span>
              {counted(points, 'point')}
            </p>
          </li>
        ))}
      </ol>
      {lowest && lowest.points > 0 && tied.length > 0 && (
        <p className="max-w-[36em] text-[0.8em] text-muted">
          Also {ordinal(lowest.rank)}:{' '}
          {tied.map(({ slot, name }, index) => (
            <span key={slot}>
              {index > 0 && ', '}
              <bdi>{name}</bdi>
            </span>
          ))}
        </p>
      )}
      <div aria-hidden className="pointer-events-none absolute inset-0 overflow-hidden">
        {CONFETTI.map(({ style, fall }, index) => (
          <i
            key={index}
            ref={fall}
            style={style}
            className="absolute -top-8 h-4 w-2.5 rounded-xs"
          />
        ))}
      </div>
    </Board>
  );
}
