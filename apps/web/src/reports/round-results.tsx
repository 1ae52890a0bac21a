import type { LessonReport } from '@puckroom/protocol';
import { Trophy } from 'lucide-react';
import { useState } from 'react';
import { TeamBadge } from '@/games/team-badge';
import { Select } from '@/ui/field';
import { formatTime } from '@/ui/format';
import { Empty } from '@/ui/states';
import { Bar, Place } from './charts';
import { FiguresTable } from './figures-table';
import { scoreOf } from './report-rows';
import { roundName } from './round-name';

/** One round at a time: the latest, until the teacher chooses another. */
export function RoundResults({ report }: { report: LessonReport }) {
  const { rounds, roundCount, attendees } = report;
  const [chosenId, setChosenId] = useState<string>();
  const round = rounds.find(({ id }) => id === chosenId) ?? rounds.at(-1);
  if (!round) return <Empty icon={Trophy} title="No rounds played" />;

  const results = attendees
    .flatMap((attendee) => {
      const score = scoreOf(attendee, round);
      return score ? { ...score, name: attendee.name } : [];
    })
    .sort((a, b) => a.rank - b.rank || b.points - a.points);
  const mostPoints = Math.max(1, ...results.map(({ points }) => points));

  return (
    <>
      <div className="px-4 pt-3 pb-2">
        <Select
          label="Round"
          hint={roundCount > rounds.length && `The first ${rounds.length} of ${roundCount}.`}
          value={round.id}
          onChange={(event) => setChosenId(event.target.value)}
        >
          {rounds.map((option, index) => (
            <option key={option.id} value={option.id}>
              {roundName(option, index)}, {formatTime(option.endedAt)}
            </option>
          ))}
        </Select>
      </div>
      <FiguresTable
        label="Results"
        rows={results}
        keyOf={({ seatId }) => seatId}
        columns={[
          { heading: 'Place', className: 'w-0', cell: ({ rank }) => <Place rank={rank} /> },
          { heading: 'Name', isName: true, cell: ({ name }) => <bdi>{name}</bdi> },
          results.some(({ team }) => team !== null) && {
            heading: 'Team',
            className: 'max-sm:hidden',
            cell: ({ team }) => team !== null && <TeamBadge team={team} />,
          },
          {
            heading: 'Points',
            className: 'sm:w-2/5',
            cell: ({ points }) => (
              <Bar share={points / mostPoints}>{points.toLocaleString('en')}</Bar>
            ),
          },
        ]}
      />
    </>
  );
}
