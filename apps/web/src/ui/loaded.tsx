import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PagedQuery } from '@/api/use-paged';
import { Button } from './button';
import { Failed, Loading } from './states';

interface LoadedProps<Data> {
  query: Pick<UseQueryResult<Data>, 'data' | 'error'> & { refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** A query's data, or that it is loading or failed. Data stays through a failed refresh. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failed error={query.error} onRetry={query.refetch} /> : <Loading />;
}

interface PagedListProps<Item> {
  query: PagedQuery<Item>;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

export function PagedList<Item>({ query, empty, children }: PagedListProps<Item>) {
  return (
    <Loaded query={query}>
      {(items) => (
        <>
          {items.length === 0 ? empty : children(items)}
          <ShowMore query={query} />
        </>
      )}
    </Loaded>
  );
}

export function ShowMore({
  query,
  label = 'Show more',
}: {
  query: PagedQuery<unknown>;
  label?: string;
}) {
  if (!query.hasNextPage) return null;
  return (
    <div className="flex justify-center p-3">
      <Button size="sm" busy={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
        {label}
      </Button>
    </div>
  );
}
