import clsx from 'clsx';

/** How much an M or a W adds to a code's width. */
const WIDE_LETTER_SHARE = 0.07;

/**
 * A code in two groups of three, which is easier to copy from a wall. Its text has no gap. One with
 * wide letters is set smaller, so that every code fits the same place.
 */
export function RoomCode({ code, className }: { code: string; className?: string }) {
  const wideLetters = code.match(/[MW]/g)?.length ?? 0;
  return (
    <span data-testid="room-code" className={clsx('font-black whitespace-nowrap', className)}>
      <span
        className="tracking-wider"
        style={{ fontSize: `${1 / (1 + WIDE_LETTER_SHARE * wideLetters)}em` }}
      >
        <span className="mr-[0.25em]">{code.slice(0, 3)}</span>
        {code.slice(3)}
      </span>
    </span>
  );
}
