import type { StageSize } from '@puckroom/protocol';
import type { Contestant, FieldContext } from '../../match/rules';
import { roomiest } from '../../match/skater';
import { playerSprite } from '../../match/view';
import type { Sprite } from '../../snapshot/picture';
import { STEP_SECONDS } from '../../timing';
import { Hand } from './hand';
import { Jelly } from './jelly';
import type { Tray } from './view';

/** A jelly that is flat only in passing does not count. */
const FLAT_SECONDS = 0.4;
const CHEER_SECONDS = 2;
/** Beads are still flying to a new knot for this long. */
const KNOTTING_SECONDS = 0.6;
const STEPS_PER_CHECK = 6;
/** The rest of the beads stay put, and show what the shape should be. */
const MAX_KNOTTED_SHARE = 0.75;
const POINTS = { pulled: 10, watched: 5 };

/** A team at its tray: it flattens a jelly, cheers, and is given a worse one. */
export class Crew {
  readonly jelly: Jelly;
  private readonly hands = new Map<number, Hand>();
  /** Who has had hold of this knot. */
  private readonly pullers = new Set<number>();
  private phase: 'knotting' | 'pulling' | 'cheering' = 'pulling';
  private seconds = 0;
  private steps = 0;

  constructor(
    private readonly context: FieldContext,
    private readonly tray: Tray,
    size: StageSize,
  ) {
    this.jelly = new Jelly(tray, size);
    this.jelly.knot(this.beadsToKnot, context.random, { atOnce: true });
  }

  seat(contestants: readonly Contestant[]): void {
    const { team, left, bottom, width } = this.tray;
    const slots = contestants.filter((one) => one.team === team).map(({ slot }) => slot);
    const suggest = () => ({
      x: left + width * (0.1 + 0.8 * this.context.random()),
      y: bottom + 0.5,
    });
    for (const slot of this.hands.keys()) if (!slots.includes(slot)) this.hands.delete(slot);
    for (const slot of slots) {
      if (this.hands.has(slot)) continue;
      this.hands.set(slot, new Hand(slot, this.tray, roomiest(suggest, [...this.hands.values()])));
    }
  }

  step(contestants: readonly Contestant[]): void {
    for (const { slot, input } of contestants) this.hands.get(slot)?.obey(input);
    this.jelly.step(this.phase === 'pulling' ? [...this.hands.values()] : []);
    for (const slot of this.jelly.table.cursorSprings.holds.keys()) this.pullers.add(slot);

    this.seconds += STEP_SECONDS;
    if (this.phase === 'cheering') {
      if (this.seconds > CHEER_SECONDS) this.knot();
    } else if (this.phase === 'knotting') {
      if (this.seconds > KNOTTING_SECONDS) this.enter('pulling');
    } else if (this.steps++ % STEPS_PER_CHECK === 0) {
      if (!this.jelly.isFlat) this.seconds = 0;
      else if (this.pullers.size === 0) this.knot();
      else if (this.seconds > FLAT_SECONDS) this.cheer();
    }
  }

  sprites(): Sprite[] {
    const { team, firstBody } = this.tray;
    const { cursorSprings, scene } = this.jelly.table;
    const { holds } = cursorSprings;
    return Array.from(this.hands.values(), ({ slot, x, y }) => {
      const bead = scene.pucks.findIndex(({ id }) => id === holds.get(slot)?.body);
      const extras = [bead < 0 ? 0 : 1 + firstBody + bead];
      return playerSprite({ x, y, angle: 0, slot, team, jet: null, extras });
    });
  }

  private get beadsToKnot(): number {
    const { team, columns, rows } = this.tray;
    const beads = columns * rows;
    const wanted = Math.floor(beads / 2) + this.context.teamPoints(team);
    return Math.min(wanted, Math.floor(beads * MAX_KNOTTED_SHARE));
  }

  private enter(phase: 'knotting' | 'pulling' | 'cheering'): void {
    this.phase = phase;
    this.seconds = 0;
  }

  private knot(): void {
    this.enter('knotting');
    this.pullers.clear();
    this.jelly.knot(this.beadsToKnot, this.context.random);
  }

  private cheer(): void {
    const { context } = this;
    const { team, left, bottom, width, height } = this.tray;
    this.enter('cheering');
    this.jelly.relax();
    context.awardTeam(team, 1);
    for (const slot of this.hands.keys()) {
      context.award(slot, POINTS[this.pullers.has(slot) ? 'pulled' : 'watched']);
    }
    context.burst({ x: left + width / 2, y: bottom + height / 2 }, { kind: 'cheer', team });
  }
}
