'use client';

import { ShieldAlert } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { useUser } from '@/staff/signed-in';
import { StaffPage } from '@/staff/staff-page';
import { ButtonLink } from '@/ui/button';
import { EmptyCard } from '@/ui/states';

const PAGES = [
  { href: '/admin/', label: 'Overview' },
  { href: '/admin/people/', label: 'Staff' },
  { href: '/admin/policy/', label: 'Policy' },
  { href: '/admin/students/', label: 'Student data' },
  { href: '/admin/audit/', label: 'Audit log' },
];

/** The server refuses a teacher anyway. This tells them so in plain words. */
export function AdminsOnly({ children }: { children: ReactNode }) {
  if (useUser().role === 'admin') return children;
  return (
    <StaffPage title="Administration">
      <EmptyCard
        icon={ShieldAlert}
        title="This is for administrators"
        action={<ButtonLink href="/dashboard/">Back to your rooms</ButtonLink>}
      >
        Ask IT if you need something changed for the whole school.
      </EmptyCard>
    </StaffPage>
  );
}

export function AdminPage({ children, ...page }: ComponentProps<typeof StaffPage>) {
  const pathname = usePathname();
  return (
    <StaffPage {...page}>
      <nav aria-label="Administration" className="-order-1 flex flex-wrap gap-1">
        {PAGES.map(({ href, label }) => (
          <Link
            key={href}
            href={href}
            prefetch={false}
            aria-current={href === pathname ? 'page' : undefined}
            className="flex min-h-9 items-center rounded-full px-2 text-sm font-extrabold text-muted hover:bg-well aria-[current]:bg-brand aria-[current]:text-on-brand sm:px-3.5"
          >
            {label}
          </Link>
        ))}
      </nav>
      {children}
    </StaffPage>
  );
}
