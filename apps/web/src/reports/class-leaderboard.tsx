import type { Leaderboard, LeaderboardRow } from '@puckroom/protocol';
import { useQuery } from '@tanstack/react-query';
import { Trophy } from 'lucide-react';
import { api } from '@/api/client';
import { classKeys, classPath } from '@/classes/class-api';
import { counted } from '@/ui/format';
import { Loaded } from '@/ui/loaded';
import { Empty } from '@/ui/states';
import { Bar, Place } from './charts';
import { FiguresTable, type FiguresColumn } from './figures-table';

const COLUMNS: FiguresColumn<LeaderboardRow>[] = [
  { heading: 'Place', className: 'w-0', cell: ({ rank }) => <Place rank={rank} /> },
  { heading: 'Name', isName: true, cell: ({ name }) => <bdi>{name}</bdi> },
  {
    heading: 'Rating',
    className: 'sm:w-2/5',
    cell: ({ rating }) => <Bar share={rating / 100}>{rating.toFixed(1)}</Bar>,
  },
  { heading: 'Rounds', className: 'text-right max-sm:hidden', cell: ({ rounds }) => rounds },
  { heading: 'Wins', className: 'text-right max-sm:hidden', cell: ({ wins }) => wins },
];

export function ClassLeaderboard({ classId }: { classId: string }) {
  const query = useQuery({
    queryKey: [...classKeys.one(classId), 'leaderboard'],
    queryFn: () => api<Leaderboard>('GET', `${classPath(classId)}/leaderboard`),
  });

  return (
    <Loaded query={query}>
      {({ lessonCount, olderLessonCount, standings }) =>
        standings.length === 0 ? (
          <Empty icon={Trophy} title="No results yet">
            Give a room this class, and every round played in it counts here.
          </Empty>
        ) : (
          <>
            <p className="px-4 pt-3 pb-1 text-sm text-muted">
              From {olderLessonCount > 0 && `the latest ${lessonCount} of `}
              {counted(lessonCount + olderLessonCount, 'lesson')}. A rating starts at 50 and moves
              towards the share of players beaten, so every game counts the same and a missed lesson
              costs nothing.
            </p>
            <FiguresTable
              label="Leaderboard"
              columns={COLUMNS}
              rows={standings}
              keyOf={({ studentId }) => studentId}
            />
          </>
        )
      }
    </Loaded>
  );
}
