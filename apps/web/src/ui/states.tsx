import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '@/api/client';
import { Button } from './button';
import { Notice } from './notice';

export function Loading({ children = 'Loading…' }: { children?: ReactNode }) {
  return (
    <p
      role="status"
      className="flex items-center justify-center gap-2 px-2 py-8 font-bold text-muted"
    >
      <LoaderCircle aria-hidden className="size-5 animate-spin" />
      {children}
    </p>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Icon, title, children, action }: EmptyProps) {
  return (
    <div className="m-auto grid max-w-md justify-items-center gap-2 px-4 py-8 text-center">
      <span className="rounded-2xl bg-brand/10 p-3 text-brand">
        <Icon aria-hidden className="size-7" />
      </span>
      <p className="text-lg font-black">{title}</p>
      {children && <p className="text-pretty text-muted">{children}</p>}
      {action && <div className="mt-2">{action}</div>}
    </div>
  );
}

/** In the place of a whole page's list. */
export function EmptyCard(props: EmptyProps) {
  return (
    <div className="card py-8">
      <Empty {...props} />
    </div>
  );
}

export function Failed({ error, onRetry }: { error: unknown; onRetry: () => unknown }) {
  return (
    <div className="mx-auto grid max-w-md justify-items-center gap-3 p-6">
      <Notice tone="bad">{messageOf(error)}</Notice>
      <Button onClick={() => void onRetry()}>Try again</Button>
    </div>
  );
}
