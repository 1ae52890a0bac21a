'use client';

import type { Class } from '@puckroom/protocol';
import { ChevronRight, Plus, Users } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { api } from '@/api/client';
import { StaffPage } from '@/staff/staff-page';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import type { Fields } from '@/ui/form';
import { counted } from '@/ui/format';
import { PagedList } from '@/ui/loaded';
import { EmptyCard } from '@/ui/states';
import { classHref, useClasses } from './class-api';
import { ClassNameField } from './name-fields';

export function ClassesPage() {
  const router = useRouter();
  const classes = useClasses();
  const [creating, setCreating] = useState(false);

  async function create(field: Fields) {
    const { id } = await api<Class>('POST', '/classes', { name: field('name') });
    router.push(classHref(id));
  }

  return (
    <StaffPage
      title="Your classes"
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New class
        </Button>
      }
    >
      <PagedList
        query={classes}
        empty={
          <EmptyCard icon={Users} title="No classes yet">
            With a class list, students pick their own name, and each lesson takes attendance.
          </EmptyCard>
        }
      >
        {(items) => (
          <ul aria-label="Classes" className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
            {items.map(({ id, name, studentCount }) => (
              <li key={id} className="grid grid-cols-1">
                <Link
                  href={classHref(id)}
                  prefetch={false}
                  className="flex items-center gap-3 card p-5 hover:border-brand"
                >
                  <span className="min-w-0 flex-1">
                    <bdi className="block text-xl font-black wrap-anywhere">{name}</bdi>
                    <span className="text-muted">{counted(studentCount, 'student')}</span>
                  </span>
                  <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
                </Link>
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      {creating && (
        <FormDialog
          title="New class"
          submit="Create"
          onSubmit={create}
          onClose={() => setCreating(false)}
        >
          <ClassNameField />
        </FormDialog>
      )}
    </StaffPage>
  );
}
