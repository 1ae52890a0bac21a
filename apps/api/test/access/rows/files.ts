import { randomUUID } from 'node:crypto';
import { encodeRun } from '@puckroom/protocol';
import { everyone, SEATS, STUDENTS, type EventRow } from '../table';

/** No role is enough for a transfer that a seat is not part of. `file-events.test.ts` has those it is. */
const NOBODY = { ...everyone('not-found'), stranger: 'seat-not-found' };
const id = randomUUID();

export const events: EventRow[] = [
  {
    event: 'file:offer',
    outcomes: { ...SEATS, otherTeacher: 'not-found' },
    payload: ({ peerId }) => ({ id: randomUUID(), to: peerId, name: 'essay.pdf', bytes: 1 }),
  },
  { event: 'file:accept', outcomes: NOBODY, payload: () => ({ id }) },
  {
    event: 'file:want',
    outcomes: NOBODY,
    payload: () => ({ id, index: 0, count: 1, doneBytes: 0 }),
  },
  {
    event: 'file:run',
    outcomes: NOBODY,
    payload: () => encodeRun({ id, index: 0, data: Uint8Array.of(1) }),
  },
  { event: 'file:end', outcomes: NOBODY, payload: () => ({ id, ending: 'cancelled' }) },
  { event: 'file:got', outcomes: STUDENTS, payload: () => ({ handoutId: id }) },
];
