import type { Page } from '@puckroom/protocol';
import type * as z from 'zod';
import { invalidPayload } from '../common/refusals';

/** Makes a page from a query that took `limit + 1` rows: the extra one shows that more follow. */
export function toPage<Row, Item>(
  rows: Row[],
  limit: number,
  cursorOf: (row: Row) => string,
  toItem: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit).map(toItem), next: last ? cursorOf(last) : null };
}

/** The filter for a list that runs from the newest to the oldest. */
export function olderThan<Key>(cursor: string | undefined, schema: z.ZodType<Key>) {
  return cursor === undefined ? undefined : { lt: readCursor(cursor, schema) };
}

export function readCursor<Key>(cursor: string, schema: z.ZodType<Key>): Key {
  const parsed = schema.safeParse(cursor);
  if (parsed.success) return parsed.data;
  throw invalidPayload([{ path: ['cursor'], message: 'must be the `next` of an earlier page' }]);
}
