import type { Bot } from '../../engine/game';
import { distance } from '../../geometry';
import { BUTTONS } from '../../input';
import { tiltTowards } from '../../match/steering';
import { playersIn } from '../../match/view';
import type { Random } from '../../random';
import { BOT_THOUGHTS_PER_SECOND } from '../../timing';
import { beadsIn, heldBy, traysOf } from './view';

const CLOSE = 0.2;
const ASTRAY = 0.45;
/** It gives up on a bead after this long. */
const PATIENCE = 6 * BOT_THOUGHTS_PER_SECOND;

/** Carries stray beads back to where the layout has them. It stops to think between beads. */
export function untangleBot(slot: number, random: Random): Bot {
  let errand: { body: number; patience: number } | null = null;

  return ({ layout, picture }) => {
    const hands = playersIn(picture);
    const own = hands.find((hand) => hand.slot === slot);
    const tray = traysOf(layout).find(({ team }) => team === own?.team);
    if (!own || !tray) return {};
    const beads = beadsIn(
      tray,
      layout.bodies.map(({ pose }, body) => ({
        body,
        home: pose,
        at: picture.bodies[body] ?? pose,
      })),
    );
    const taken = hands.filter((hand) => hand !== own).map(heldBy);

    const held = heldBy(own);
    const bead = beads.find(({ body }) => body === (held ?? errand?.body));
    if (!errand || !bead) {
      const strays = beads.filter(({ at, home }) => distance(at, home) > ASTRAY);
      const chosen = random() < 0.12 ? strays[Math.floor(random() * strays.length)] : undefined;
      errand = chosen ? { body: chosen.body, patience: PATIENCE } : null;
      return {};
    }
    const done = distance(bead.at, bead.home) < CLOSE || taken.includes(bead.body);
    if (done || errand.patience-- <= 0) {
      errand = null;
      return {};
    }
    if (held !== null) return { move: tiltTowards(bead.at, bead.home), buttons: BUTTONS.primary };
    const grabs = distance(own, bead.at) < CLOSE;
    return { move: tiltTowards(own, bead.at), buttons: grabs ? BUTTONS.primary : 0 };
  };
}
