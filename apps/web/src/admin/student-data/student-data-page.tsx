'use client';

import { Search, UserSearch } from 'lucide-react';
import { useState } from 'react';
import { usePolicy } from '@/classroom/policy';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { counted } from '@/ui/format';
import { EmptyCard } from '@/ui/states';
import { AdminPage } from '../admin-page';
import { Matches } from './matches';

export function StudentDataPage() {
  const days = usePolicy().data?.retentionDays;
  const [typed, setTyped] = useState('');
  const [name, setName] = useState('');

  return (
    <AdminPage
      title="Student data"
      lead={
        days &&
        `It is deleted after ${counted(days, 'day')}. Here you can export or erase one student’s.`
      }
    >
      {/* Not as one types: each search is an entry in the audit log. */}
      <form
        role="search"
        className="grid max-w-lg grid-cols-[1fr_auto] items-end gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          setName(typed.trim());
        }}
      >
        <Field
          label="Student’s name"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          maxLength={200}
          autoComplete="off"
          required
        />
        <Button type="submit" variant="primary" icon={Search}>
          Search
        </Button>
      </form>
      {name ? (
        <Matches key={name} name={name} />
      ) : (
        <EmptyCard icon={UserSearch} title="Start with the first name">
          Students have no account. One child may be on several class lists, and may have typed
          their name in several ways.
        </EmptyCard>
      )}
    </AdminPage>
  );
}
