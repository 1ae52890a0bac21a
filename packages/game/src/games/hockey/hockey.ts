import type { Vector } from '@puckroom/protocol';
import type { Layout } from '../../engine/game';
import { distance, toWorld } from '../../geometry';
import { stageFor } from '../../match/crowd';
import { matchOf } from '../../match/match';
import type { Contestant, Field, FieldContext } from '../../match/rules';
import { roomiest, seatPieces, type Skater } from '../../match/skater';
import { along, headingOf, offset, STILL } from '../../match/steering';
import { playerSprite } from '../../match/view';
import { Table } from '../../scene/table';
import { hockeyBot } from './bot';
import { HockeyPuck, Keeper, Striker } from './pieces';
import { placeGoals, rinkScene } from './rink';
import { HOCKEY_LOOK, HOCKEY_LOOKS, KICK_REACH, type Goal } from './view';

const PLAYERS_PER_PUCK = 5;
const KICK_SPEED = 13;
/** The whole team gains from a goal, so defending is worth something too. */
const POINTS = { team: 1, scorer: 5, assist: 3 };

class Hockey implements Field {
  readonly layout: Layout;
  private readonly table: Table;
  private readonly goals: Goal[];
  private readonly strikers = new Map<number, Striker>();
  private readonly keepers = new Map<Goal, Keeper>();
  private readonly pucks = new Set<HockeyPuck>();

  constructor(private readonly context: FieldContext) {
    const size = stageFor(context.crowd);
    this.table = new Table(rinkScene(size));
    this.goals = placeGoals(size, context.teams);
    const data = { goals: this.goals.map((goal) => ({ ...goal })) };
    this.layout = { ...this.table.layout, looks: HOCKEY_LOOKS, data };
  }

  seat(contestants: readonly Contestant[]): void {
    seatPieces(
      this.strikers,
      contestants,
      ({ slot, team }) => new Striker(this.table.simulation, this.spotFor(team), slot, team),
    );
    this.seatKeepers(contestants);
    while (this.pucks.size < 1 + Math.floor(contestants.length / PLAYERS_PER_PUCK)) this.faceOff();
  }

  step(contestants: readonly Contestant[]): void {
    for (const { slot, input } of contestants) {
      const striker = this.strikers.get(slot);
      if (striker?.obey(input)) this.kick(striker);
    }
    for (const keeper of this.keepers.values()) keeper.guard(this.pucks);

    for (const ids of this.table.simulation.step()) {
      const puck = [...this.pucks].find(({ id }) => ids.includes(id));
      const striker = puck && [...this.strikers.values()].find(({ id }) => ids.includes(id));
      if (striker) puck.touch(striker);
    }
    for (const piece of this.pieces) piece.locate();
    for (const puck of this.pucks) {
      puck.limitSpeed();
      const goal = this.goals.find((candidate) => puck.isIn(candidate));
      if (goal) this.score(puck, goal);
    }
  }

  picture(): ReturnType<Field['picture']> {
    const strikers = Array.from(this.strikers.values(), ({ x, y, slot, team, jet, canKick }) =>
      playerSprite({ x, y, angle: 0, slot, team, jet, extras: [Number(canKick)] }),
    );
    const keepers = Array.from(this.keepers.values(), ({ x, y, goal, spriteId }) => {
      return { id: spriteId, look: HOCKEY_LOOK.keeper, x, y, angle: 0, values: [goal.team] };
    });
    const pucks = Array.from(this.pucks, ({ id, spriteId }) => ({
      id: spriteId,
      look: HOCKEY_LOOK.puck,
      ...this.table.bodyState(id, { velocities: true }),
    }));
    return { bodies: this.table.bodies(), sprites: [...strikers, ...keepers, ...pucks] };
  }

  private get pieces(): Skater[] {
    return [...this.strikers.values(), ...this.keepers.values(), ...this.pucks];
  }

  private seatKeepers(contestants: readonly Contestant[]): void {
    const sizeOf = (goal: Goal) => contestants.filter(({ team }) => team === goal.team).length;
    const largest = Math.max(...this.goals.map(sizeOf));
    for (const goal of this.goals) {
      const keeper = this.keepers.get(goal);
      if (sizeOf(goal) === largest) {
        keeper?.remove();
        this.keepers.delete(goal);
      } else if (!keeper) {
        const spriteId = this.context.nextSpriteId();
        this.keepers.set(goal, new Keeper(this.table.simulation, goal, spriteId));
      }
    }
  }

  private kick(striker: Striker): void {
    for (const puck of this.pucks) {
      if (distance(striker, puck) > KICK_REACH) continue;
      puck.send(along(STILL, headingOf(offset(striker, puck)), KICK_SPEED));
      puck.touch(striker);
      this.context.burst(puck, { kind: 'hit', slot: striker.slot, team: striker.team });
    }
    this.context.burst(striker, { kind: 'kick', slot: striker.slot, team: striker.team });
  }

  /** A goal is the last attacker's, so no one is ever named for an own goal. */
  private score(puck: HockeyPuck, goal: Goal): void {
    const { context } = this;
    puck.remove();
    this.pucks.delete(puck);
    const [scorer, ...earlier] = puck.touches.filter(({ team }) => team !== goal.team);
    const others = context.teams.filter((team) => team !== goal.team);
    const team = scorer?.team ?? (others.length === 1 ? others[0] : undefined);
    if (team === undefined) {
      context.burst(puck, { kind: 'pop' });
      return;
    }

    const helper = earlier.find((striker) => striker.team === team);
    context.awardTeam(team, 1);
    for (const striker of this.strikers.values()) {
      if (striker.team !== team) continue;
      const role = striker === scorer ? 'scorer' : striker === helper ? 'assist' : 'team';
      context.award(striker.slot, POINTS[role]);
    }
    const credit = scorer && { slot: scorer.slot, points: POINTS.scorer };
    context.burst(puck, { kind: 'cheer', team, ...credit });
  }

  /** Play never stops for a goal: the next puck drops near the centre. */
  private faceOff(): void {
    const { context } = this;
    const { width, height } = this.layout.size;
    const spread = this.pucks.size === 0 ? 0.1 : context.teams.length > 2 ? 0.3 : 0.7;
    const suggest = () => ({ x: width / 2, y: height * (0.5 + (context.random() - 0.5) * spread) });
    const at = roomiest(suggest, this.pieces);
    this.pucks.add(new HockeyPuck(this.table.simulation, at, context.nextSpriteId()));
  }

  private spotFor(team: number | null): Vector {
    const { random } = this.context;
    const { width, height } = this.layout.size;
    const goal = this.goals.find((own) => own.team === team) ?? { x: 0, y: height / 2, angle: 0 };
    const reach =
      this.goals.length > 2 ? { x: 0.2, y: 0.3 } : { x: (0.27 * width) / height, y: 0.66 };
    const suggest = () =>
      toWorld(goal, {
        x: 1.8 + random() * reach.x * height,
        y: (random() - 0.5) * reach.y * height,
      });
    return roomiest(suggest, this.pieces);
  }
}

export const hockey = matchOf({
  name: 'Hockey',
  summary: 'Every team guards a goal and attacks the others. More players bring more pucks.',
  freeForAll: false,
  teamsFor: () => 2,
  layOut: (context) => new Hockey(context),
  bot: hockeyBot,
});
