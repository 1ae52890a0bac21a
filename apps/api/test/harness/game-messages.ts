import { CHECKPOINT_VERSION } from '@puckroom/protocol';

/** The least that each schema accepts. The server passes these on without reading them. */
export const SCENE = {
  key: 1,
  game: 'lab',
  size: { width: 16, height: 9 },
  bodies: [],
  connectors: [],
  looks: [],
};
export const STATUS = { game: 'lab', phase: 'playing', title: 'Collisions' };
export const ACTION = { type: 'ready' };
/** With a string that PostgreSQL's jsonb would refuse. */
export const CHECKPOINT = { version: CHECKPOINT_VERSION, game: 'lab', state: { label: 'a\0b' } };
