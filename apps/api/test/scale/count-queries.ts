import pg from 'pg';
import { vi } from 'vitest';

const TRIES = 3;

/**
 * How many statements a request sends to PostgreSQL, from a server in this process. The server's
 * periodic work can only add to a count, so the request is repeated and the lowest is taken.
 */
export async function countQueries(request: () => Promise<unknown>): Promise<number> {
  const query = vi.spyOn(pg.Client.prototype, 'query');
  try {
    const counts: number[] = [];
    while (counts.length < TRIES) {
      query.mockClear();
      await request();
      counts.push(query.mock.calls.length);
    }
    if (counts.includes(0)) throw new Error('No query was seen: is the server in this process?');
    return Math.min(...counts);
  } finally {
    query.mockRestore();
  }
}
