import { distance, outerRadius, pick, type Outline, type Pose } from '../../geometry';
import type { FieldContext } from '../../match/rules';
import { along, headingOf, offset } from '../../match/steering';
import { PLAYER_RADIUS } from '../../match/view';
import type { Sprite } from '../../snapshot/picture';
import { STEP_SECONDS } from '../../timing';
import type { Fighter } from './fighter';
import { ARENA_LOOK, PELLET_RADIUS } from './view';

const SPEED = 10;
const FLIGHT_SECONDS = 0.8;
/** In N·s. */
const KNOCK = 1.8;
const HIT_POINTS = 1;
const POP_POINTS = { player: 5, drone: 3 };

interface Pellet extends Pose {
  id: number;
  owner: Fighter;
  secondsLeft: number;
}

/** Pellets fly straight and are many, so they stay out of the simulation. */
export class Pellets {
  private flying: Pellet[] = [];

  constructor(private readonly context: FieldContext) {}

  fire(owner: Fighter, angle: number): void {
    const id = this.context.nextSpriteId();
    const muzzle = along(owner, angle, PLAYER_RADIUS);
    this.flying.push({ id, owner, angle, ...muzzle, secondsLeft: FLIGHT_SECONDS });
  }

  step(fighters: readonly Fighter[], cover: readonly Outline[]): void {
    this.flying = this.flying.filter((pellet) => {
      Object.assign(pellet, along(pellet, pellet.angle, SPEED * STEP_SECONDS));
      pellet.secondsLeft -= STEP_SECONDS;
      const near = cover.filter(({ pose, shape }) => isWithin(pellet, pose, outerRadius(shape)));
      if (pellet.secondsLeft <= 0 || pick(near, pellet, 0)) return false;
      const target = fighters.find(
        (fighter) =>
          isWithin(pellet, fighter, PLAYER_RADIUS + PELLET_RADIUS) &&
          fighter.alive &&
          fighter.isFoeOf(pellet.owner),
      );
      return !target || this.strike(pellet, target);
    });
  }

  sprites(): Sprite[] {
    return this.flying.map(({ id, x, y, angle, owner: { slot } }) => ({
      ...{ id, look: ARENA_LOOK.pellet, x, y, angle },
      ...(slot !== null && { values: [slot] }),
    }));
  }

  /** Returns whether the pellet flies on. One that meets a shield changes sides. */
  private strike(pellet: Pellet, target: Fighter): boolean {
    target.shove(pellet.angle, KNOCK);
    if (target.shielding) {
      const angle = headingOf(offset(target, pellet.owner));
      Object.assign(pellet, { owner: target, angle, secondsLeft: FLIGHT_SECONDS });
      return true;
    }
    if (target.guarded) return false;

    const { slot, team } = pellet.owner;
    const popped = target.wound();
    const points = popped ? POP_POINTS[target.slot === null ? 'drone' : 'player'] : HIT_POINTS;
    if (slot !== null) this.context.award(slot, points);
    if (team !== null) this.context.awardTeam(team, points);
    this.context.burst(target, { kind: popped ? 'pop' : 'hit', slot, team, points });
    return false;
  }
}

/** Asked a million times a second, so most pairs are ruled out before any square root. */
function isWithin(a: Pose, b: Pose, reach: number): boolean {
  return Math.abs(a.x - b.x) < reach && distance(a, b) < reach;
}
