import type { Vector } from '@puckroom/protocol';
import type { Bot } from '../../engine/game';
import { distance } from '../../geometry';
import { BUTTONS, type Input } from '../../input';
import { along, headingOf, nearest, offset, STILL, tiltTowards } from '../../match/steering';
import { playersIn } from '../../match/view';
import type { Random } from '../../random';
import { ARENA_LOOK, fighterLook } from './view';

const FIRING_RANGE = 7;
const CIRCLING_RANGE = 3.5;

/** Closes in on a foe and circles it, with a shaky aim. `zeal` is the share of time it fires. */
export function duel(own: Vector, foe: Vector, random: Random, zeal: number): Partial<Input> {
  const heading = headingOf(offset(own, foe));
  const firing = distance(own, foe) < FIRING_RANGE && random() < zeal;
  return {
    move: tiltTowards(own, along(foe, heading + Math.PI + 0.3, CIRCLING_RANGE)),
    aim: firing ? along(STILL, heading + (random() - 0.5) * 0.5, 1) : STILL,
  };
}

export function arenaBot(slot: number, random: Random): Bot {
  return ({ picture }) => {
    const players = playersIn(picture);
    const own = players.find((player) => player.slot === slot);
    if (!own) return {};
    const sprites = (...looks: number[]) => picture.sprites.filter((s) => looks.includes(s.look));
    const rivals = players.filter(
      (other) =>
        other !== own &&
        (own.team === null || other.team !== own.team) &&
        fighterLook(other).health > 0,
    );
    const foe = nearest<Vector>(own, [...rivals, ...sprites(ARENA_LOOK.drone)]);
    const pickup = nearest(own, sprites(ARENA_LOOK.repair, ARENA_LOOK.triple));
    const threatened = sprites(ARENA_LOOK.pellet).some(
      (pellet) => pellet.values?.[0] !== slot && distance(own, pellet) < 2,
    );
    return {
      ...(foe && duel(own, foe, random, 0.4)),
      ...(pickup && distance(own, pickup) < 3 && { move: tiltTowards(own, pickup) }),
      buttons: threatened && random() < 0.3 ? BUTTONS.secondary : 0,
    };
  };
}
