/** All that a student's page needs. Nothing here may load planck or a schema. */
export * from './games/lab/status';
export * from './geometry';
export * from './input';
export * from './scene/colours';
export * from './scene/layout';
export * from './snapshot/decoder';
export * from './snapshot/picture';
export * from './snapshot/playback';
export * from './snapshot/viewer';
export * from './teams';
export * from './timing';
export type * from './engine/game';
export type { GuessAction, LabCommand, LabSettings } from './games/lab/commands';
export { toPlayerSeat } from './engine/players';
export { nameAt, practiceName } from './engine/practice';
