import type { LessonQuery, LessonReport, MatchRequest } from '@puckroom/protocol';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api } from '@/api/client';

/** How often the report of a lesson in progress is asked for again. */
const LIVE_REFRESH_MS = 3_000;

export type LessonFilter = Pick<LessonQuery, 'roomId' | 'classId'>;

export const lessonKeys = {
  all: ['lessons'],
  list: ['lessons', 'list'],
  one: (lessonId: string) => ['lessons', lessonId],
};

export function lessonPath(lessonId: string): string {
  return `/lessons/${encodeURIComponent(lessonId)}`;
}

export function reportsHref(filter: LessonFilter): string {
  return `/dashboard/reports/?${new URLSearchParams(filter).toString()}`;
}

export function useReport(lessonId: string) {
  return useQuery({
    queryKey: [...lessonKeys.one(lessonId), 'report'],
    queryFn: () => api<LessonReport>('GET', lessonPath(lessonId)),
    refetchInterval: ({ state }) => state.data?.endedAt === null && LIVE_REFRESH_MS,
  });
}

export function useLessonActions(lessonId: string) {
  const client = useQueryClient();

  async function change(path: string, body?: object) {
    await api('POST', lessonPath(lessonId) + path, body);
    await client.invalidateQueries({ queryKey: lessonKeys.all });
  }

  return {
    end: () => change('/end'),
    match: (request: MatchRequest) => change('/matches', request),
    async delete() {
      await api('DELETE', lessonPath(lessonId));
      client.removeQueries({ queryKey: lessonKeys.list });
    },
  };
}
