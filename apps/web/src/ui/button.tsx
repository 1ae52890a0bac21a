import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

const VARIANTS = {
  primary: 'bg-brand text-on-brand hover:brightness-110',
  secondary: 'border border-line bg-card text-ink hover:bg-well',
  quiet: 'text-ink hover:bg-well',
  danger: 'bg-bad text-on-brand hover:brightness-110',
} as const;

const SIZES = {
  sm: 'min-h-9 gap-1.5 rounded-lg px-3 text-sm',
  md: 'min-h-11 gap-2 rounded-xl px-4 max-sm:px-3',
  lg: 'min-h-14 gap-2 rounded-2xl px-6 text-xl',
} as const;

const BASE =
  'inline-flex shrink-0 items-center justify-center font-extrabold transition select-none ' +
  'disabled:opacity-50 aria-disabled:opacity-50  aria-pressed:border-transparent aria-pressed:bg-sun aria-pressed:text-night';

export interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
  className?: string;
}

export function buttonClass({ variant = 'secondary', size = 'md', className }: Look): string {
  return clsx(BASE, VARIANTS[variant], SIZES[size], className);
}

type ButtonProps = ComponentProps<'button'> & Look & { busy?: boolean };

export function Button({
  variant,
  size,
  icon,
  className,
  busy = false,
  children,
  ...props
}: ButtonProps) {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      className={buttonClass({ variant, size, className })}
      {...props}
      // A button that is really disabled would drop the focus.
      {...(busy && { 'aria-disabled': true, onClick: (event) => event.preventDefault() })}
    >
      {Icon && <Icon aria-hidden className={clsx('size-[1.2em]', busy && 'animate-spin')} />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<typeof Link> & Look) {
  return (
    <Link prefetch={false} className={buttonClass({ variant, size, className })} {...props}>
      {Icon && <Icon aria-hidden className="size-[1.2em]" />}
      {children}
    </Link>
  );
}

type IconButtonProps = ComponentProps<'button'> & {
  icon: LucideIcon;
  label: string;
  size?: 'sm' | 'md';
};

export function IconButton({
  icon: Icon,
  label,
  size = 'md',
  className,
  children,
  ...props
}: IconButtonProps) {
  const box = size === 'sm' ? 'size-9 rounded-lg' : 'size-11 rounded-xl';
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(BASE, VARIANTS.quiet, box, 'relative', className)}
      {...props}
    >
      <Icon aria-hidden className="size-5" />
      {children}
    </button>
  );
}

/** A button's words, where a phone has room only for its icon. */
export function WideLabel({ children }: { children: ReactNode }) {
  return <span className="max-sm:sr-only">{children}</span>;
}
