import type { ReactNode } from 'react';
import { Backdrop } from './backdrop';
import { Logo } from './logo';

interface FrontPageProps {
  title: string;
  lead?: ReactNode;
  footer?: ReactNode;
  /** It replaces a page unasked. Its title takes the focus, so that a screen reader says why. */
  isNews?: boolean;
  children?: ReactNode;
}

const takeFocus = (element: HTMLElement | null) => element?.focus();

/** One card in the middle of the screen: joining, signing in, and every dead end. */
export function FrontPage({ title, lead, footer, isNews, children }: FrontPageProps) {
  return (
    <main className="relative isolate flex min-h-dvh flex-col items-center justify-center gap-6 overflow-hidden bg-night p-4">
      <Backdrop />
      <Logo className="text-3xl text-white" />
      <div className="grid w-full max-w-sm grid-cols-1 gap-5 card p-6 text-center">
        <div className="grid gap-1">
          <h1
            {...(isNews && { ref: takeFocus, tabIndex: -1 })}
            className="text-2xl font-black wrap-anywhere outline-none"
          >
            {title}
          </h1>
          {lead && <p className="text-pretty text-muted">{lead}</p>}
        </div>
        {children}
      </div>
      {footer && (
        <p className="flex flex-wrap justify-center gap-x-6 gap-y-2 rounded-full bg-night px-4 theme-dark">
          {footer}
        </p>
      )}
    </main>
  );
}
