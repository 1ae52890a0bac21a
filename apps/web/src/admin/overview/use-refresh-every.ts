import { useQueryClient, type QueryKey } from '@tanstack/react-query';
import { useEffect } from 'react';

/** Asks again for every query under the key, while the page is in view. */
export function useRefreshEvery(queryKey: QueryKey, intervalMs: number): void {
  const client = useQueryClient();
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) void client.invalidateQueries({ queryKey }, { cancelRefetch: false });
    }, intervalMs);
    return () => clearInterval(timer);
  }, [client, queryKey, intervalMs]);
}
