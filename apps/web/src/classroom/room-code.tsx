import clsx from 'clsx';

/** A code in two groups of three, which is easier to copy from a wall. Its text has no gap. */
export function RoomCode({ code, className }: { code: string; className?: string }) {
  return (
    <span
      data-testid="room-code"
      className={clsx('font-black tracking-wider whitespace-nowrap', className)}
    >
      <span className="mr-[0.25em]">{code.slice(0, 3)}</span>
      {code.slice(3)}
    </span>
  );
}
