import type { Attendee, LessonSummary } from '@puckroom/protocol';
import { counted } from '../ui/format';

export const MINUTE_MS = 60_000;

export const STATUS_WORDS: Record<Attendee['status'], string> = {
  present: 'Present',
  absent: 'Absent',
  guest: 'Guest',
};

export function formatDuration(ms: number): string {
  if (ms < MINUTE_MS) return `${Math.floor(ms / 1000)} s`;
  const minutes = Math.round(ms / MINUTE_MS);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function hasClassList({ attendance }: LessonSummary): boolean {
  return attendance.present + attendance.absent > 0;
}

export function attendanceInWords(lesson: LessonSummary): string {
  const { present, absent, guest } = lesson.attendance;
  if (!hasClassList(lesson)) return counted(guest, 'student');
  const ofClass = `${present} of ${present + absent} present`;
  return guest > 0 ? `${ofClass}, ${counted(guest, 'guest')}` : ofClass;
}

/** "9B 2026-03-05", in the reader's time zone. Files named like this sort by date. */
export function reportTitle({ class: group, room, startedAt }: LessonSummary): string {
  return `${(group ?? room).name} ${localDateTime(startedAt).slice(0, 10)}`;
}

/** "2026-03-05 09:30", which a spreadsheet reads as a time in every locale. */
export function localDateTime(iso: string): string {
  const time = new Date(iso);
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * MINUTE_MS);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}
