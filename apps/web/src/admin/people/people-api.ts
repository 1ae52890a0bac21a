import type { UpdateUserRequest } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { api } from '@/api/client';

export const PEOPLE_KEY = ['people'];

/** Calls a route under `/users`, and refreshes what it may have changed: one's own account too. */
export function usePeopleApi() {
  const client = useQueryClient();

  async function change<Answer = void>(
    method: 'POST' | 'PATCH' | 'DELETE',
    path: string,
    body?: object,
  ): Promise<Answer> {
    const answer = await api<Answer>(method, `/users${path}`, body);
    await Promise.all(
      [PEOPLE_KEY, ['me']].map((queryKey) => client.invalidateQueries({ queryKey })),
    );
    return answer;
  }

  return {
    change,
    update: (id: string, changes: UpdateUserRequest) => change('PATCH', `/${id}`, changes),
  };
}
