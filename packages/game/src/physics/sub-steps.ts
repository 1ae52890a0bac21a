import type { Scene } from '@puckroom/protocol';
import { clamp } from '../geometry';
import { STEP_SECONDS } from '../timing';
import { ringingFrequencies, type HookeSpring } from './springs';

const MIN_SUB_STEPS = 2;
const MAX_SUB_STEPS = 16;
/** Sub-steps times pucks: what a school laptop can do in one step, with time to spare. */
const WORK_BUDGET = 400;
/** Rods and hinges stay tight in a long chain only with short sub-steps. */
const JOINTED_SUB_STEPS = 8;

/** Radians of a spring's cycle in one sub-step. The method is unstable from 2. */
const ACCURATE_PHASE = 0.15;
const STABLE_PHASE = 1;

export function chooseSubSteps(scene: Scene, springs: readonly HookeSpring[]): number {
  const fastest = Math.max(0, ...ringingFrequencies(springs));
  const jointed = scene.rods.length + scene.hinges.length > 0;
  const wanted = Math.max(
    Math.ceil((fastest * STEP_SECONDS) / ACCURATE_PHASE),
    jointed ? JOINTED_SUB_STEPS : 0,
  );
  const affordable = Math.floor(WORK_BUDGET / (1 + scene.pucks.length + springs.length / 4));
  return clamp(Math.min(wanted, affordable), MIN_SUB_STEPS, MAX_SUB_STEPS);
}

/** Weakens each spring that rings too fast for the sub-step to follow, and returns their ids. */
export function softenUnstable(springs: readonly HookeSpring[], subStepSeconds: number): string[] {
  const frequencies = ringingFrequencies(springs);
  return springs.flatMap((spring, index) => {
    const excess = ((frequencies[index] ?? 0) * subStepSeconds) / STABLE_PHASE;
    if (excess <= 1) return [];
    spring.stiffness /= excess ** 2;
    return [spring.spec.id];
  });
}
