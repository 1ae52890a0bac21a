/** How a match appears in snapshots and statuses. Students load this, so it has no schemas. */
import type { Look, Vector } from '@puckroom/protocol';
import { TURN, type Pose } from '../geometry';
import { MAX_VALUE, type Picture, type Sprite } from '../snapshot/picture';
import type { MatchSettings } from './commands';

export type { MatchCommand, MatchSettings } from './commands';

export interface TeamScore {
  team: number;
  points: number;
  /** How many of them came in the latest round. */
  gain: number;
}

/** The `data` of a match's status. */
export interface MatchData {
  settings: MatchSettings;
  /** The best first. Empty in a free-for-all. */
  teams: TeamScore[];
  /** For each of the status's standings, the points of the latest round. */
  gains: number[];
  freeForAllAllowed: boolean;
}

/** Ties share a rank, and 1 is the best. */
export function rankOf(points: number, all: readonly { points: number }[]): number {
  return 1 + all.filter((other) => other.points > points).length;
}

/** More than this, and pucks are too small to follow from the back row. */
export const MAX_ON_FIELD = 60;
export const PLAYER_RADIUS = 0.42;

export const roundLook = (kind: string, radius: number): Look => ({
  kind,
  shape: { kind: 'circle', radius },
});

export const MATCH_LOOKS = [
  roundLook('player', PLAYER_RADIUS),
  roundLook('burst', 1),
  roundLook('beacon', 1),
];
export const MATCH_LOOK = { player: 0, burst: 1, beacon: 2 } as const;

/** Sprite ids below this are players' slots, and from it up they are handed out in turn. */
export const FIRST_FREE_ID = 1024;

const pack = (value: number | null) => value ?? MAX_VALUE;
const unpack = (value = MAX_VALUE) => (value === MAX_VALUE ? null : value);

export interface PlayerState extends Pose {
  slot: number;
  team: number | null;
  /** The direction of thrust, in radians. */
  jet: number | null;
  /** Up to four values that the game gives a meaning. */
  extras: readonly number[];
}

export function playerSprite({ x, y, angle, slot, team, jet, extras }: PlayerState): Sprite {
  const degrees = jet === null ? null : ((jet / TURN) * 360 + 360) % 360;
  const values = [pack(team), pack(degrees), ...extras];
  return { id: slot, look: MATCH_LOOK.player, x, y, angle, values };
}

export function playersIn({ sprites }: Pick<Picture, 'sprites'>): PlayerState[] {
  return sprites
    .filter(({ look }) => look === MATCH_LOOK.player)
    .map(({ id, x, y, angle, values: [team, jet, ...extras] = [] }) => {
      const degrees = unpack(jet);
      const heading = degrees === null ? null : (degrees / 360) * TURN;
      return { x, y, angle, slot: id, team: unpack(team), jet: heading, extras };
    });
}

/** How long each kind of burst lasts, in seconds. */
export const BURST_SECONDS = { hit: 0.4, kick: 0.3, pop: 0.9, bonus: 0.9, cheer: 1.8 } as const;
export type BurstKind = keyof typeof BURST_SECONDS;
const BURST_KINDS = Object.keys(BURST_SECONDS) as BurstKind[];

/** A moment worth showing. It rides in snapshots while it lasts, so one lost packet loses nothing. */
export interface Burst {
  kind: BurstKind;
  /** Who did it, and what they gained. */
  slot: number | null;
  team: number | null;
  points: number;
}

export interface BurstState extends Burst, Vector {
  id: number;
  /** From 0 to 1. */
  progress: number;
}

/** Progress travels as the angle, because angles are blended between snapshots. */
export function burstSprite(burst: BurstState): Sprite {
  const { id, x, y, progress, kind, slot, team, points } = burst;
  const values = [BURST_KINDS.indexOf(kind), pack(slot), pack(team), points];
  return { id, look: MATCH_LOOK.burst, x, y, angle: progress, values };
}

export function burstsIn({ sprites }: Pick<Picture, 'sprites'>): BurstState[] {
  return sprites
    .filter(({ look }) => look === MATCH_LOOK.burst)
    .map(({ id, x, y, angle, values: [kind = 0, slot, team, points = 0] = [] }) => ({
      id,
      x,
      y,
      progress: Math.min(angle, 1),
      kind: BURST_KINDS[kind] ?? 'hit',
      slot: unpack(slot),
      team: unpack(team),
      points,
    }));
}

/** The slots of those who have asked "find me". */
export function beaconsIn({ sprites }: Pick<Picture, 'sprites'>): number[] {
  return sprites.flatMap(({ look, values = [] }) => (look === MATCH_LOOK.beacon ? values : []));
}
