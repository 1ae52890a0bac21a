'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Logo } from '@/ui/logo';
import { AccountMenu } from './account-menu';
import { SECTIONS, sectionAt } from './sections';
import { useUser } from './signed-in';

interface StaffPageProps {
  title: string;
  lead?: ReactNode;
  /** Beside the title: the likely next action. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The frame of the dashboard's and the administrator's pages. */
export function StaffPage({ title, lead, actions, children }: StaffPageProps) {
  const { role } = useUser();
  const current = sectionAt(usePathname());

  return (
    <>
      <header className="border-b border-line bg-card print:hidden">
        <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-6 px-4">
          <Link href="/dashboard/" prefetch={false} className="flex py-3">
            <Logo className="text-xl" />
          </Link>
          <nav
            aria-label="Sections"
            className="flex flex-wrap self-stretch max-sm:order-last max-sm:w-full"
          >
            {SECTIONS.filter(({ adminOnly }) => !adminOnly || role === 'admin').map((section) => (
              <Link
                key={section.href}
                href={section.href}
                prefetch={false}
                aria-current={section === current ? 'page' : undefined}
                className="-mb-px flex min-h-11 items-center border-b-3 border-transparent px-1.5 font-extrabold text-muted -outline-offset-3 hover:text-ink aria-[current]:border-brand aria-[current]:text-ink max-sm:flex-auto max-sm:justify-center max-sm:text-sm sm:px-3"
              >
                {section.label}
              </Link>
            ))}
          </nav>
          <AccountMenu />
        </div>
      </header>
      <main className="mx-auto grid max-w-6xl grid-cols-1 gap-6 px-4 py-6 sm:py-8">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <div className="min-w-0">
            <h1 className="text-3xl font-black wrap-anywhere">{title}</h1>
            {lead && <p className="mt-1 text-muted">{lead}</p>}
          </div>
          {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
        </div>
        {children}
      </main>
    </>
  );
}
