import { TURN } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import type { Grabbable } from './controls/targets';
import { formatQuantity } from './quantities';

/** Anticlockwise, an eighth of a turn apart. */
const DIRECTIONS = [
  'right',
  'up and right',
  'up',
  'up and left',
  'left',
  'down and left',
  'down',
  'down and right',
];
/** In m/s. */
const AT_REST_BELOW = 0.01;

/** What the stage shows of one puck, for someone who cannot see it. */
export function describePuck(puck: Grabbable, pucks: Grabbable[]): string {
  const { x, y, velocity } = puck.pose;
  const facts = [
    `Puck ${pucks.indexOf(puck) + 1} of ${pucks.length}`,
    puck.label,
    puck.mass && formatQuantity(puck.mass, 'kg'),
    `${x.toFixed(1)} m from the left`,
    `${y.toFixed(1)} m up`,
    velocity && describeMotion(velocity),
  ];
  return `${facts.filter(Boolean).join(', ')}.`;
}

function describeMotion({ x, y }: Vector): string {
  const speed = Math.hypot(x, y);
  if (speed < AT_REST_BELOW) return 'at rest';
  const direction = DIRECTIONS.at(Math.round((Math.atan2(y, x) / TURN) * DIRECTIONS.length));
  return `moving ${direction ?? ''} at ${formatQuantity(speed, 'm/s', 2)}`;
}
