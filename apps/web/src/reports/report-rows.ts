import type { Attendee, LessonReport, ReportRound } from '@puckroom/protocol';
import { PATH_WORDS } from '../link/path-words';
import type { CsvRows } from '../ui/csv';
import { hasClassList, localDateTime, MINUTE_MS, STATUS_WORDS } from './report-words';
import { roundName } from './round-name';

/** A report as one table: a row for each person, and two columns for each round. */
export function reportRows(report: LessonReport): CsvRows {
  const { attendees, rounds } = report;
  const header = [
    ...['Name', 'Attendance', 'Joined as', 'Joined at', 'Minutes present', 'Connection'],
    ...rounds.map(roundName).flatMap((round) => [`${round} points`, `${round} place`]),
  ];
  const rows = attendees.map((attendee) => {
    const { name, status, seats, joinedAt, presentMs, paths } = attendee;
    return [
      name,
      STATUS_WORDS[hasClassList(report) ? status : 'present'],
      [...new Set(seats.map((seat) => seat.name))].join(' / '),
      joinedAt && localDateTime(joinedAt),
      Math.round((presentMs / MINUTE_MS) * 10) / 10,
      paths.map((path) => PATH_WORDS[path].inReport).join(' / '),
      ...rounds.flatMap((round) => {
        const score = scoreOf(attendee, round);
        return [score?.points ?? null, score?.rank ?? null];
      }),
    ];
  });
  return [header, ...rows];
}

/** The better one, for someone who had two seats in the round. */
export function scoreOf({ seats }: Attendee, { scores }: ReportRound) {
  return scores.find(({ seatId }) => seats.some(({ id }) => id === seatId));
}
