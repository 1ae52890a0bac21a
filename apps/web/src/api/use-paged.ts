import type { Page } from '@puckroom/protocol';
import {
  keepPreviousData,
  useInfiniteQuery,
  type QueryKey,
  type UseInfiniteQueryResult,
} from '@tanstack/react-query';
import { api } from './client';

export type PagedQuery<Item> = UseInfiniteQueryResult<Item[]>;

/**
 * The items of a paged route that have been loaded so far. When `params` change, the old items stay
 * until the new ones come, so that a row with its menu open does not vanish under the pointer.
 */
export function usePaged<Item>(
  key: QueryKey,
  path: string,
  params: Record<string, string> = {},
): PagedQuery<Item> {
  return useInfiniteQuery({
    queryKey: [...key, params],
    queryFn: ({ pageParam: cursor }) => {
      const query = new URLSearchParams({ ...params, ...(cursor && { cursor }) });
      return api<Page<Item>>('GET', `${path}?${query.toString()}`);
    },
    initialPageParam: '',
    placeholderData: keepPreviousData,
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap((page) => page.items),
  });
}
