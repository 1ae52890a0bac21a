import type { Scene } from '@puckroom/protocol';
import type { LabSettings } from '../commands';
import { cradle, glancingBlow, headOn, piBlocks } from './collisions';
import { gas, jelly, tugOfWar } from './crowds';
import { doublePendulums, pendulums, pendulumWave } from './pendulums';
import { playground } from './playground';
import { fallingTarget, launchAngles, tumblingPair } from './projectiles';
import { coupledOscillators, massOnSpring, resonance } from './springs';

export interface LabScene {
  id: string;
  build: () => Scene;
  /** What shows the scene best. An experiment starts paused, so that the class can think first. */
  settings: Partial<LabSettings>;
}

const paused = true;

/** The scenes that come with the lab, in the order of its picker. */
export const LAB_SCENES: readonly LabScene[] = [
  { id: 'playground', build: playground, settings: {} },
  { id: 'head-on', build: headOn, settings: { paused, velocities: true, arrowSeconds: 1 } },
  {
    id: 'glancing-blow',
    build: glancingBlow,
    settings: { paused, velocities: true, trails: true, arrowSeconds: 1 },
  },
  { id: 'cradle', build: cradle, settings: { paused } },
  { id: 'pi-blocks', build: piBlocks, settings: { paused, counter: true } },
  { id: 'mass-on-spring', build: massOnSpring, settings: { paused, graphs: true } },
  { id: 'coupled-oscillators', build: coupledOscillators, settings: { paused } },
  { id: 'resonance', build: resonance, settings: { paused } },
  { id: 'pendulums', build: pendulums, settings: { paused } },
  { id: 'pendulum-wave', build: pendulumWave, settings: { paused } },
  { id: 'chaos', build: doublePendulums, settings: { paused, trails: true } },
  {
    id: 'falling-target',
    build: fallingTarget,
    settings: { paused, trails: true, speed: 0.25, arrowSeconds: 0.2 },
  },
  {
    id: 'launch-angles',
    build: launchAngles,
    settings: { paused, trails: true, speed: 0.5, arrowSeconds: 0.2 },
  },
  {
    id: 'centre-of-mass',
    build: tumblingPair,
    settings: { paused, trails: true, centre: true, speed: 0.5, arrowSeconds: 0.2 },
  },
  { id: 'gas', build: gas, settings: { paused, arrowSeconds: 0.2 } },
  { id: 'jelly', build: jelly, settings: { paused, graphs: true, arrowSeconds: 0.2 } },
  { id: 'tug-of-war', build: tugOfWar, settings: {} },
];
