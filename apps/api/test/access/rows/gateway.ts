import { randomUUID } from 'node:crypto';
import { encodeFrame, SIGNALLING } from '@puckroom/protocol';
import { ACTION, CHECKPOINT, SCENE, STATUS } from '../../harness/game-messages';
import { HOSTS, SEATS, STUDENTS, type EventRow } from '../table';

const frame = encodeFrame('snapshot', 1);
const inRoomOnly = { ...SEATS, otherTeacher: 'peer-not-allowed' };
const signal = ({ peerId }) => ({ sessionId: 's', target: peerId, signal: { type: 'offer' } });

export const events: EventRow[] = [
  { event: SIGNALLING.discover, outcomes: SEATS },
  { event: SIGNALLING.offer, outcomes: inRoomOnly, payload: signal },
  { event: SIGNALLING.signal, outcomes: inRoomOnly, payload: signal },
  { event: SIGNALLING.reject, outcomes: inRoomOnly, payload: signal },

  { event: 'relay:snapshot', outcomes: HOSTS, payload: () => frame },
  { event: 'relay:to-seat', outcomes: HOSTS, payload: ({ peerId }) => ({ seatId: peerId, frame }) },
  { event: 'relay:to-host', outcomes: STUDENTS, payload: () => frame },
  { event: 'link:report', outcomes: STUDENTS, payload: () => ({ path: 'direct', rttMs: 4 }) },
  { event: 'link:ping', outcomes: SEATS, whileWaiting: true },

  { event: 'game:scene', outcomes: HOSTS, payload: () => ({ game: 'lab', scene: SCENE }) },
  { event: 'game:status', outcomes: HOSTS, payload: () => STATUS },
  { event: 'game:checkpoint', outcomes: HOSTS, payload: () => CHECKPOINT },
  {
    event: 'game:result',
    outcomes: HOSTS,
    payload: () => ({ id: randomUUID(), game: 'lab', round: 1, scores: [] }),
  },
  { event: 'game:action', outcomes: STUDENTS, payload: () => ACTION },

  {
    event: 'chat:send',
    outcomes: inRoomOnly,
    payload: ({ peerId }) => ({ text: 'Hi', to: peerId }),
  },
  { event: 'seat:hand', outcomes: STUDENTS, payload: () => ({ raised: true }) },
  { event: 'seat:leave', outcomes: STUDENTS, whileWaiting: true },
];
