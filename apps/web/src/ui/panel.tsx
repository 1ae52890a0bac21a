import clsx from 'clsx';
import type { ReactNode } from 'react';

export function Panel(props: { title: string; className?: string; children: ReactNode }) {
  return (
    <section
      aria-label={props.title}
      className={clsx('flex min-w-0 flex-col card', props.className)}
    >
      <h2 className="border-b border-line px-4 py-3 text-lg font-black">{props.title}</h2>
      {props.children}
    </section>
  );
}
