import clsx from 'clsx';

export interface Slice {
  label: string;
  count: number;
  /** A Tailwind text colour. */
  colour: string;
}

/** Of a ring that is 100 long. It parts neighbours for those who cannot tell their colours apart. */
const GAP = 1.2;

interface RingProps {
  label: string;
  slices: Slice[];
  /** In the middle. */
  figure: string;
  caption: string;
}

/** Parts of a whole. The legend says all that the picture does. */
export function Ring({ label, slices, figure, caption }: RingProps) {
  const shown = slices.filter(({ count }) => count > 0);
  const sum = (some: Slice[]) => some.reduce((total, { count }) => total + count, 0);
  const unit = 100 / sum(shown);
  const gap = shown.length > 1 ? GAP : 0;

  return (
    <div className="flex flex-1 items-center gap-6 p-4">
      <div className="relative grid size-32 shrink-0 place-content-center text-center">
        <svg
          aria-hidden
          viewBox="-20 -20 40 40"
          className="absolute inset-0 -rotate-90 fill-none stroke-5"
        >
          {shown.length === 0 && <circle r={17} className="stroke-well" />}
          {shown.map((slice, index) => (
            <circle
              key={slice.label}
              r={17}
              pathLength={100}
              strokeDasharray={`${Math.max(slice.count * unit - gap, GAP / 2)} 100`}
              strokeDashoffset={-sum(shown.slice(0, index)) * unit}
              className={clsx('stroke-current', slice.colour)}
            />
          ))}
        </svg>
        <span className="text-2xl leading-none font-black">{figure}</span>
        <span className="text-sm text-muted">{caption}</span>
      </div>
      <ul aria-label={label} className="grid max-w-56 flex-1 gap-1.5">
        {slices.map(({ label, count, colour }) => (
          <li key={label} className="flex items-center gap-2">
            <span
              aria-hidden
              className={clsx(
                'size-3 shrink-0 rounded-full bg-current [print-color-adjust:exact]',
                colour,
              )}
            />
            <span className="flex-1">{label}</span>{' '}
            <span className="font-black tabular-nums">{count}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** A value as text, with a bar whose length is its `share` of the whole, from 0 to 1. */
export function Bar({ share, children }: { share: number; children: string }) {
  return (
    <div className="flex items-center gap-2">
      <span className="min-w-12 text-right font-bold whitespace-nowrap tabular-nums">
        {children}
      </span>
      <span
        aria-hidden
        className="h-2.5 min-w-10 flex-1 overflow-hidden rounded-full bg-well [print-color-adjust:exact] max-sm:hidden"
      >
        <span
          className="block h-full rounded-full bg-brand"
          style={{ width: `${Math.max(0, Math.min(1, share)) * 100}%` }}
        />
      </span>
    </div>
  );
}

export function Place({ rank }: { rank: number }) {
  return (
    <span
      className={clsx(
        'grid size-7 place-items-center rounded-full text-sm font-black',
        rank === 1 ? 'bg-sun text-night' : 'bg-well',
      )}
    >
      {rank}
    </span>
  );
}
