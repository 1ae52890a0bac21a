import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export const TONES = {
  plain: 'bg-well text-muted',
  brand: 'bg-brand/10 text-brand',
  good: 'bg-good/10 text-good',
  warn: 'bg-sun/20 text-warn',
  bad: 'bg-bad/10 text-bad',
} as const;

export type Tone = keyof typeof TONES;

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Badge({ tone = 'plain', icon: Icon, children }: BadgeProps) {
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-1 rounded-full px-2 py-0.5 text-xs font-extrabold whitespace-nowrap',
        TONES[tone],
      )}
    >
      {Icon && <Icon aria-hidden className="size-3.5" />}
      {children}
    </span>
  );
}

/** A number on the corner of a button, such as unread messages. Nothing at zero. */
export function CornerCount({ count }: { count: number }) {
  if (count === 0) return null;
  return (
    <span className="absolute -top-1 -right-1 min-w-5 rounded-full bg-sun px-1 text-center text-xs leading-5 font-black text-night">
      {count}
    </span>
  );
}
