import type { StageSize, Vector } from '@puckroom/protocol';
import type { Bot } from '../../engine/game';
import { distance, keepOnStage, limitLength, TURN } from '../../geometry';
import { along, offset } from '../../match/steering';
import type { Motion } from '../../physics/simulation-state';
import type { Random } from '../../random';
import { BOT_THOUGHTS_PER_SECOND } from '../../timing';

/** How far the cursor goes in one thought, in stage widths. */
const STRIDE = { reaching: 1 / 40, pulling: 1 / 100 };
const PULL_THOUGHTS = 1.5 * BOT_THOUGHTS_PER_SECOND;
/** The chance, in each thought at rest, of going for a puck. */
const RESTLESSNESS = 0.06;

/** Reaches for a puck, pulls it a little way, and rests. */
export function labBot(_slot: number, random: Random): Bot {
  let cursor: Vector | null = null;
  let errand: { id: string; heading: number; pulled: number } | null = null;

  return ({ layout: { size, bodies }, picture }) => {
    cursor ??= { x: random() * size.width, y: random() * size.height };
    const index = bodies.findIndex(({ id, grabbable }) => grabbable && id === errand?.id);
    const puck = picture.bodies[index];

    if (!errand || !puck || errand.pulled >= PULL_THOUGHTS || !isOnStage(puck, size)) {
      const choices = random() < RESTLESSNESS ? bodies.filter(({ grabbable }) => grabbable) : [];
      const chosen = choices[Math.floor(random() * choices.length)];
      errand = chosen ? { id: chosen.id, heading: random() * TURN, pulled: 0 } : null;
      return { pointer: cursor };
    }
    const stride = STRIDE.reaching * size.width;
    if (errand.pulled === 0 && distance(cursor, puck) > stride) {
      const { x, y } = limitLength(offset(cursor, puck), stride);
      cursor = { x: cursor.x + x, y: cursor.y + y };
      return { pointer: cursor };
    }
    errand.pulled++;
    cursor = keepOnStage(along(cursor, errand.heading, STRIDE.pulling * size.width), size);
    return { pointer: cursor, pressed: true, seen: { body: errand.id, at: { x: 0, y: 0 } } };
  };
}

/** Somewhere along the line that the puck is on, give or take a tenth of the stage. */
export function botGuess(puck: Motion, seconds: number, size: StageSize, random: Random): Vector {
  const share = seconds * random();
  const ahead = { x: puck.x + puck.vx * share, y: puck.y + puck.vy * share };
  return keepOnStage(along(ahead, random() * TURN, (random() * size.width) / 10), size);
}

function isOnStage(point: Vector, size: StageSize): boolean {
  return distance(point, keepOnStage(point, size)) === 0;
}
