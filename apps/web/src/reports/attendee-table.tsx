import type { Attendee, LessonReport } from '@puckroom/protocol';
import { Pencil, Users } from 'lucide-react';
import { useState } from 'react';
import { PATH_WORDS } from '@/link/path-words';
import { Badge } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { Select } from '@/ui/field';
import { formatTime } from '@/ui/format';
import { Empty } from '@/ui/states';
import { Bar } from './charts';
import { FiguresTable } from './figures-table';
import { useLessonActions } from './report-api';
import { formatDuration, hasClassList, STATUS_WORDS } from './report-words';

const STATUS_TONES = { present: 'good', absent: 'bad', guest: 'brand' } as const;

export function AttendeeTable({ report }: { report: LessonReport }) {
  const [matching, setMatching] = useState<Attendee | null>(null);
  if (report.attendees.length === 0) return <Empty icon={Users} title="No one has joined" />;

  return (
    <>
      <FiguresTable
        label="Students"
        rows={report.attendees}
        keyOf={({ studentId, seats }) => studentId ?? seats[0]?.id ?? ''}
        columns={[
          { heading: 'Name', isName: true, cell: (attendee) => <Name attendee={attendee} /> },
          hasClassList(report) && {
            heading: 'Attendance',
            cell: (attendee) => (
              <Status attendee={attendee} onMatch={() => setMatching(attendee)} />
            ),
          },
          {
            heading: 'Joined',
            className: 'whitespace-nowrap max-md:hidden',
            cell: ({ joinedAt }) => joinedAt && formatTime(joinedAt),
          },
          {
            heading: 'Time present',
            className: 'sm:w-1/3',
            cell: ({ joinedAt, presentMs }) =>
              joinedAt && (
                <Bar share={presentMs / report.durationMs}>{formatDuration(presentMs)}</Bar>
              ),
          },
          {
            heading: 'Connection',
            className: 'text-sm text-muted max-sm:hidden',
            cell: ({ paths }) => paths.map((path) => PATH_WORDS[path].inReport).join(', '),
          },
        ]}
      />
      {matching && (
        <MatchDialog report={report} attendee={matching} onClose={() => setMatching(null)} />
      )}
    </>
  );
}

function Name({ attendee: { name, seats } }: { attendee: Attendee }) {
  const others = [...new Set(seats.map((seat) => seat.name))].filter((other) => other !== name);
  return (
    <>
      <bdi>{name}</bdi>
      {others.length > 0 && (
        <span className="text-sm font-normal text-muted">
          {' '}
          as <bdi>{others.join(', ')}</bdi>
        </span>
      )}
    </>
  );
}

function Status({ attendee, onMatch }: { attendee: Attendee; onMatch: () => void }) {
  const { status, name, seats } = attendee;
  // A guest may be a student under a nickname, and a matched name may be matched wrongly.
  const doubtful = seats.find((seat) => status === 'guest' || seat.name !== name);
  return (
    <span className="flex items-center gap-1">
      <Badge tone={STATUS_TONES[status]}>{STATUS_WORDS[status]}</Badge>
      {doubtful && (
        <IconButton
          icon={Pencil}
          size="sm"
          label={`Say who ${doubtful.name} is`}
          className="-my-1.5 text-muted! *:size-4! print:hidden"
          onClick={onMatch}
        />
      )}
    </span>
  );
}

function MatchDialog(props: { report: LessonReport; attendee: Attendee; onClose: () => void }) {
  const { report, attendee, onClose } = props;
  const actions = useLessonActions(report.id);
  const seats = attendee.seats.filter(({ name }) => !attendee.studentId || name !== attendee.name);
  const students = report.attendees.flatMap(({ studentId, name, status }) =>
    studentId ? { studentId, name, status } : [],
  );

  return (
    <FormDialog
      title={`Who is ${seats[0]?.name ?? attendee.name}?`}
      description="Their attendance and results count for the student you choose."
      submit="Save"
      onSubmit={(field) =>
        actions.match({ seatIds: seats.map(({ id }) => id), studentId: field('studentId') || null })
      }
      onClose={onClose}
    >
      <Select label="Student" name="studentId" defaultValue={attendee.studentId ?? ''}>
        <option value="">Go by the name they joined with</option>
        {students.map(({ studentId, name, status }) => (
          <option key={studentId} value={studentId}>
            {status === 'absent' ? `${name} (absent)` : name}
          </option>
        ))}
      </Select>
    </FormDialog>
  );
}
