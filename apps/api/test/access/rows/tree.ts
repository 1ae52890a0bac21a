import { randomUUID } from 'node:crypto';
import { HOSTS, STUDENTS, type EventRow } from '../table';

const plan = { publicKey: 'ab'.repeat(32), lanes: ['bulk'], presenting: true, handouts: [] };

export const events: EventRow[] = [
  { event: 'tree:plan', outcomes: HOSTS, payload: () => plan },
  {
    event: 'tree:packet',
    outcomes: HOSTS,
    payload: () => ({ fanOut: 'bulk', packet: new Uint8Array(80) }),
  },
  { event: 'tree:ability', outcomes: STUDENTS, payload: () => 'forwarder' },
  {
    event: 'tree:new-parent',
    outcomes: STUDENTS,
    payload: ({ peerId }) => ({ parentId: peerId, atFault: false }),
  },
  { event: 'tree:subscribe', outcomes: STUDENTS, payload: () => ({ fanOut: 'live', on: true }) },
  {
    event: 'tree:want',
    outcomes: STUDENTS,
    payload: () => ({ handoutId: randomUUID(), indexes: [0] }),
  },
  { event: 'tree:key-frame', outcomes: STUDENTS },
  {
    event: 'video:answer',
    outcomes: HOSTS,
    payload: ({ peerId }) => ({ seatId: peerId, granted: true }),
  },
];
