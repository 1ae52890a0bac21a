import { CLASS_LIMITS, type Class } from '@puckroom/protocol';
import { LEFT_OUT_REASONS, mergeNames, type LeftOutRow, type Roster } from '@puckroom/roster';
import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { Badge } from '@/ui/badge';
import { Form } from '@/ui/form';
import { counted } from '@/ui/format';
import { Notice } from '@/ui/notice';
import { Switch } from '@/ui/switch';
import { toast } from '@/ui/toast';
import { useClassActions } from '../class-api';

const SCROLLING = 'max-h-56 overflow-y-auto rounded-xl border border-line px-3 py-2';

interface NamesPreviewProps {
  group: Class;
  roster: Roster;
  /** The list is being read again with another choice. */
  isStale: boolean;
  back: ReactNode;
  onDone: () => void;
}

/** What importing will do to the class, and the button that does it. */
export function NamesPreview({ group, roster, isStale, back, onDone }: NamesPreviewProps) {
  const actions = useClassActions(group.id);
  const [removeOthers, setRemoveOthers] = useState(false);
  const names = roster.students.map(({ name }) => name);
  const { listed, others } = mergeNames(group.students, names);
  const newCount = listed.filter(({ known }) => !known).length;
  const hasStudents = group.students.length > 0;

  if (names.length > CLASS_LIMITS.students) {
    return (
      <>
        <Notice tone="bad">
          This list has {counted(names.length, 'student')}, and a class holds{' '}
          {CLASS_LIMITS.students}. Copy the names of one class into a new file.
        </Notice>
        <div className="flex justify-end">{back}</div>
      </>
    );
  }

  async function upload() {
    if (isStale) throw new Error('The list is still being read. Check it, then import.');
    await actions.import({ students: names.map((name) => ({ name })), removeOthers });
    toast(`${counted(newCount, 'student')} added to ${group.name}.`);
    onDone();
  }

  return (
    <Form submit={`Import ${counted(names.length, 'student')}`} onSubmit={upload} secondary={back}>
      <div className={clsx('grid grid-cols-1 gap-2', isStale && 'opacity-50')} aria-busy={isStale}>
        <p role="status" className="font-bold">
          {counted(names.length, 'student')} found
          {hasStudents && `: ${newCount} new, ${names.length - newCount} already in the class`}
        </p>
        <ol
          aria-label="Students found"
          tabIndex={0}
          className={clsx(SCROLLING, 'grid grid-cols-1 gap-x-4 gap-y-1 sm:grid-cols-2')}
        >
          {listed.map(({ name, known }, index) => (
            <li key={index} className="flex flex-wrap items-center gap-x-2 wrap-anywhere">
              <bdi>{name}</bdi>
              {hasStudents && !known && <Badge tone="good">New</Badge>}
              {known && known.name !== name && (
                <span className="text-sm text-muted">
                  was <bdi>{known.name}</bdi>
                </span>
              )}
              {roster.students[index]?.unsure && <Badge tone="warn">Check the order</Badge>}
            </li>
          ))}
        </ol>
        {roster.leftOut.length > 0 && <LeftOut rows={roster.leftOut} />}
      </div>
      {others.length > 0 && (
        <Switch
          label={`Remove ${counted(others.length, 'student')} not on this list`}
          hint={others.map(({ name }) => name).join(', ')}
          checked={removeOthers}
          onChange={setRemoveOthers}
        />
      )}
    </Form>
  );
}

function LeftOut({ rows }: { rows: LeftOutRow[] }) {
  return (
    <details open={rows.length <= 3}>
      <summary className="py-1 font-bold">{counted(rows.length, 'row')} left out</summary>
      <ul aria-label="Rows left out" tabIndex={0} className={clsx(SCROLLING, 'text-sm')}>
        {rows.map(({ row, name, reason }) => (
          <li key={row} className="flex flex-wrap gap-x-2 py-0.5 wrap-anywhere">
            <span className="text-muted">Row {row}</span>
            <bdi className="flex-1 font-bold">{name}</bdi>
            <span className="text-muted">{LEFT_OUT_REASONS[reason]}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}
