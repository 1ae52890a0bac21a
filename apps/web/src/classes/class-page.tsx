'use client';

import type { Class } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { ChartColumn, FileUp, Pencil, Trash2, UserPlus } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { api } from '@/api/client';
import { ClassLeaderboard } from '@/reports/class-leaderboard';
import { reportsHref } from '@/reports/report-api';
import { StaffPage } from '@/staff/staff-page';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { counted } from '@/ui/format';
import { Loaded } from '@/ui/loaded';
import { Menu } from '@/ui/menu';
import { Panel } from '@/ui/panel';
import { classKeys, classPath, useClass, useClassActions } from './class-api';
import { ImportDialog } from './import/import-dialog';
import { ClassNameField, StudentNameField } from './name-fields';
import { StudentList } from './student-list';

export function ClassPage() {
  const query = useClass(useSearchParams().get('id') ?? 'none');
  const { data } = query;

  return (
    <StaffPage
      title={data?.name ?? 'Class'}
      lead={data && counted(data.students.length, 'student')}
      actions={data && <ClassActions group={data} />}
    >
      <Loaded query={query}>
        {(group) => (
          <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[2fr_3fr]">
            <Panel title="Students">
              <StudentList group={group} />
            </Panel>
            <Panel title="Leaderboard">
              <ClassLeaderboard classId={group.id} />
            </Panel>
          </div>
        )}
      </Loaded>
    </StaffPage>
  );
}

function ClassActions({ group }: { group: Class }) {
  const { id, name, students } = group;
  const router = useRouter();
  const client = useQueryClient();
  const actions = useClassActions(id);
  const [asking, setAsking] = useState<'import' | 'add' | 'rename' | 'delete' | null>(null);
  const onClose = () => setAsking(null);

  async function deleteClass() {
    await api('DELETE', classPath(id));
    client.removeQueries({ queryKey: classKeys.list });
    router.replace('/dashboard/classes/');
  }

  return (
    <div className="flex flex-wrap items-center gap-2">
      <Button
        variant={students.length === 0 ? 'primary' : 'secondary'}
        icon={FileUp}
        onClick={() => setAsking('import')}
      >
        Import list
      </Button>
      <Button icon={UserPlus} onClick={() => setAsking('add')}>
        Add student
      </Button>
      <Menu
        trigger={`More for ${name}`}
        items={[
          {
            label: 'Reports',
            icon: ChartColumn,
            onSelect: () => router.push(reportsHref({ classId: id })),
          },
          { label: 'Rename', icon: Pencil, onSelect: () => setAsking('rename') },
          { label: 'Delete', icon: Trash2, danger: true, onSelect: () => setAsking('delete') },
        ]}
      />
      {asking === 'import' && <ImportDialog group={group} onClose={onClose} />}
      {asking === 'add' && (
        <FormDialog
          title="Add a student"
          submit="Add"
          onSubmit={(field) => actions.addStudent(field('name'))}
          onClose={onClose}
        >
          <StudentNameField />
        </FormDialog>
      )}
      {asking === 'rename' && (
        <FormDialog
          title="Rename class"
          submit="Save"
          onSubmit={(field) => actions.rename(field('name'))}
          onClose={onClose}
        >
          <ClassNameField name={name} />
        </FormDialog>
      )}
      {asking === 'delete' && (
        <FormDialog
          title={`Delete ${name}?`}
          description="Its list and leaderboard go. Its lessons’ reports stay, but no longer show who was absent. This cannot be undone."
          submit="Delete"
          danger
          onSubmit={deleteClass}
          onClose={onClose}
        />
      )}
    </div>
  );
}
