import type { ReactNode } from 'react';

export function Rows({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className="divide-y divide-line card">
      {children}
    </ul>
  );
}

interface RowProps {
  before?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
  /** Badges and figures, which drop below the title on a narrow screen. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Row({ before, title, detail, children, action }: RowProps) {
  return (
    <li className="flex items-center gap-3 px-4 py-3">
      {before}
      <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <div className="min-w-0 wrap-anywhere">
          <p className="font-extrabold">{title}</p>
          {detail && <p className="text-sm text-muted">{detail}</p>}
        </div>
        {children && (
          <div className="flex flex-wrap items-center gap-1.5 text-sm text-muted">{children}</div>
        )}
      </div>
      {action}
    </li>
  );
}
