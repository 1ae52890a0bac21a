'use client';

import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { CornerCount } from './badge';

export interface Tab {
  id: string;
  label: string;
  /** Things in the tab that want attention. */
  count?: number;
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  value: string;
  onChange: (id: string) => void;
}

/** Fills a flex column, and scrolls each tab's content inside it. */
export function Tabs({ label, tabs, value, onChange }: TabsProps) {
  return (
    <Radix.Root value={value} onValueChange={onChange} className="flex min-h-0 flex-1 flex-col">
      <Radix.List aria-label={label} className="flex border-b border-line px-2">
        {tabs.map(({ id, label, count = 0 }) => (
          <Radix.Trigger
            key={id}
            value={id}
            className="-mb-px min-h-11 flex-auto border-b-3 border-transparent px-1 font-extrabold text-muted -outline-offset-3 aria-selected:border-brand aria-selected:text-ink"
          >
            <span className="relative px-1 has-[span]:pr-5">
              {label}
              <CornerCount count={count} />
            </span>
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map(({ id, content }) => (
        <Radix.Content
          key={id}
          value={id}
          className="relative flex min-h-0 flex-1 flex-col overflow-y-auto -outline-offset-3"
        >
          {content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
