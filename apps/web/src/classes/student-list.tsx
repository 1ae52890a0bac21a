import type { Class, Student } from '@puckroom/protocol';
import { Pencil, UserMinus, Users } from 'lucide-react';
import { useState } from 'react';
import { FormDialog } from '@/ui/dialog';
import { Menu } from '@/ui/menu';
import { Empty } from '@/ui/states';
import { useClassActions } from './class-api';
import { StudentNameField } from './name-fields';

export function StudentList({ group }: { group: Class }) {
  if (group.students.length === 0) {
    return (
      <Empty icon={Users} title="No students yet">
        Import a list from your school’s system, or paste the names.
      </Empty>
    );
  }
  return (
    <ul aria-label="Class list" className="divide-y divide-line">
      {group.students.map((student) => (
        <StudentRow key={student.id} classId={group.id} student={student} />
      ))}
    </ul>
  );
}

function StudentRow({ classId, student }: { classId: string; student: Student }) {
  const { id, name, seatName } = student;
  const actions = useClassActions(classId);
  const [asking, setAsking] = useState<'rename' | 'remove' | null>(null);
  const onClose = () => setAsking(null);

  return (
    <li className="flex items-center gap-2 py-1 pr-2 pl-4">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <bdi className="font-bold">{name}</bdi>
        {seatName !== name && (
          <p className="text-sm text-muted">
            Joins as <bdi>{seatName}</bdi>
          </p>
        )}
      </div>
      <Menu
        trigger={`More for ${seatName}`}
        items={[
          { label: 'Rename', icon: Pencil, onSelect: () => setAsking('rename') },
          { label: 'Remove', icon: UserMinus, danger: true, onSelect: () => setAsking('remove') },
        ]}
      />
      {asking === 'rename' && (
        <FormDialog
          title="Rename student"
          submit="Save"
          onSubmit={(field) => actions.renameStudent(id, field('name'))}
          onClose={onClose}
        >
          <StudentNameField name={name} />
        </FormDialog>
      )}
      {asking === 'remove' && (
        <FormDialog
          title={`Remove ${name}?`}
          description="They leave the leaderboard, and past reports show them as a guest."
          submit="Remove"
          danger
          onSubmit={() => actions.removeStudent(id)}
          onClose={onClose}
        />
      )}
    </li>
  );
}
