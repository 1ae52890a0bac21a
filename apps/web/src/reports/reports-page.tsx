'use client';

import { MAX_PAGE_SIZE, type LessonSummary, type Room } from '@puckroom/protocol';
import { ChartColumn, ChevronRight, Radio } from 'lucide-react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { usePaged, type PagedQuery } from '@/api/use-paged';
import { useClasses } from '@/classes/class-api';
import { roomKeys } from '@/classroom/room-api';
import { StaffPage } from '@/staff/staff-page';
import { Badge } from '@/ui/badge';
import { Select } from '@/ui/field';
import { counted, formatDateTime } from '@/ui/format';
import { PagedList, ShowMore } from '@/ui/loaded';
import { EmptyCard } from '@/ui/states';
import { lessonKeys, reportsHref } from './report-api';
import { attendanceInWords, formatDuration } from './report-words';

export function ReportsPage() {
  const filter = Object.fromEntries(
    [...useSearchParams()].filter(([key]) => key === 'roomId' || key === 'classId'),
  );
  const lessons = usePaged<LessonSummary>(lessonKeys.list, '/lessons', filter);
  const rooms = usePaged<Room>(roomKeys.list, '/rooms', { limit: String(MAX_PAGE_SIZE) });
  const classes = useClasses();

  const filterBy = (key: string) => (id: string) => {
    const entries = Object.entries({ ...filter, [key]: id }).filter(([, value]) => value !== '');
    history.replaceState(null, '', reportsHref(Object.fromEntries(entries)));
  };

  return (
    <StaffPage
      title="Reports"
      actions={
        <div className="grid w-112 max-w-full grid-cols-2 gap-3 text-sm">
          <Filter label="Room" query={rooms} value={filter.roomId} onChange={filterBy('roomId')} />
          <Filter
            label="Class"
            query={classes}
            value={filter.classId}
            onChange={filterBy('classId')}
          />
        </div>
      }
    >
      <PagedList
        query={lessons}
        empty={
          <EmptyCard icon={ChartColumn} title="No lessons here yet">
            Each time students join one of your rooms, the lesson gets a report.
          </EmptyCard>
        }
      >
        {(items) => (
          <ul aria-label="Lessons" className="divide-y divide-line card">
            {items.map((lesson) => (
              <LessonRow key={lesson.id} lesson={lesson} />
            ))}
          </ul>
        )}
      </PagedList>
    </StaffPage>
  );
}

interface FilterProps {
  label: string;
  query: PagedQuery<{ id: string; name: string }>;
  value: string | undefined;
  onChange: (id: string) => void;
}

function Filter({ label, query, value = '', onChange }: FilterProps) {
  return (
    <div>
      <Select label={label} value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">All</option>
        {query.data?.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <ShowMore query={query} label="List older" />
    </div>
  );
}

function LessonRow({ lesson }: { lesson: LessonSummary }) {
  const { id, room, startedAt, endedAt, durationMs, roundCount } = lesson;
  return (
    <li>
      <Link
        href={`/dashboard/reports/lesson/?id=${id}`}
        prefetch={false}
        className="flex items-center gap-3 rounded-2xl px-4 py-3 -outline-offset-3 hover:bg-well"
      >
        <span className="grid min-w-0 flex-1 grid-cols-1 items-center gap-x-4 sm:grid-cols-[1fr_auto]">
          <span>
            <span className="flex flex-wrap items-center gap-x-2 wrap-anywhere">
              <bdi className="text-lg font-black">{room.name}</bdi>
              {lesson.class && <bdi className="font-bold text-muted">{lesson.class.name}</bdi>}
              {endedAt === null && (
                <Badge tone="good" icon={Radio}>
                  In progress
                </Badge>
              )}
            </span>
            <span className="text-sm text-muted">
              {formatDateTime(startedAt)} · {formatDuration(durationMs)}
              {roundCount > 0 && ` · ${counted(roundCount, 'round')}`}
            </span>
          </span>
          <span className="font-bold">{attendanceInWords(lesson)}</span>
        </span>
        <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
      </Link>
    </li>
  );
}
