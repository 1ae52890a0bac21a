import clsx from 'clsx';

export function Logo({ className }: { className?: string }) {
  return (
    <span className={clsx('inline-flex items-center gap-[0.4em] font-black', className)}>
      <img src="/icon.svg" alt="" className="size-[1.5em]" />
      Puckroom
    </span>
  );
}
