import type { ReactNode } from 'react';

/** Chat or files: under the stage on an upright screen, and beside it on a wide one. */
export function StudentPanel({ label, children }: { label: string; children: ReactNode }) {
  return (
    <section
      aria-label={label}
      className="flex min-h-0 shrink-0 flex-col overflow-y-auto border-line bg-card portrait:h-1/2 portrait:border-t landscape:w-80 landscape:border-l"
    >
      {children}
    </section>
  );
}
