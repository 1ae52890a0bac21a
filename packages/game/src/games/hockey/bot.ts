import type { Bot } from '../../engine/game';
import { distance, wrapAngle } from '../../geometry';
import { BUTTONS } from '../../input';
import { along, headingOf, nearest, offset, tiltTowards } from '../../match/steering';
import { playersIn } from '../../match/view';
import type { Random } from '../../random';
import { goalsOf, HOCKEY_LOOK, KICK_REACH } from './view';

/** Gets behind a puck and kicks it at a goal. Bots spread themselves over the pucks. */
export function hockeyBot(slot: number, random: Random): Bot {
  return ({ layout, picture }) => {
    const own = playersIn(picture).find((player) => player.slot === slot);
    if (!own) return {};
    const pucks = picture.sprites.filter(({ look }) => look === HOCKEY_LOOK.puck);
    const puck = pucks[Math.floor(slot / 2) % pucks.length];
    const goal =
      puck &&
      nearest(
        puck,
        goalsOf(layout).filter(({ team }) => team !== own.team),
      );
    if (!puck || !goal) return {};

    const shot = headingOf(offset(puck, goal));
    const error = wrapAngle(headingOf(offset(own, puck)) - shot);
    const linedUp = Math.abs(error) < 0.4;
    // From the wrong side it goes round the puck, not through it.
    const behind = along(
      puck,
      shot + Math.PI + (Math.abs(error) > 1.8 ? Math.sign(error) : 0),
      1.1,
    );
    const kicks = linedUp && distance(own, puck) < KICK_REACH && random() < 0.7;
    return {
      move: tiltTowards(own, linedUp ? puck : behind),
      buttons: kicks ? BUTTONS.primary : 0,
    };
  };
}
