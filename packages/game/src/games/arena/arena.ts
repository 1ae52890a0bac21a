import { parseScene, SCENE_VERSION, type Scene, type Vector } from '@puckroom/protocol';
import type { Layout } from '../../engine/game';
import { distance, TURN, type Outline } from '../../geometry';
import { IDLE_INPUT, type Input } from '../../input';
import { stageFor } from '../../match/crowd';
import { matchOf } from '../../match/match';
import type { Contestant, Field, FieldContext } from '../../match/rules';
import { roomiest, seatPieces } from '../../match/skater';
import { nearest } from '../../match/steering';
import { PLAYER_RADIUS, playerSprite } from '../../match/view';
import { fence } from '../../scene/fence';
import { Table } from '../../scene/table';
import { STEPS_PER_SECOND } from '../../timing';
import { arenaBot, duel } from './bot';
import { Fighter } from './fighter';
import { Pellets } from './pellets';
import { ARENA_LOOK, ARENA_LOOKS, fighterExtras, PICKUP_RADIUS } from './view';

const STEPS_PER_DRONE_THOUGHT = STEPS_PER_SECOND / 4;
const STEPS_PER_DELIVERY = 3 * STEPS_PER_SECOND;
const DRONE_ZEAL = 0.15;
/** Of a player's thrust, so that anyone can outrun a drone. */
const DRONE_THRUST = 0.45;

function arenaScene(crowd: number): Scene {
  const size = stageFor(crowd);
  const { width, height } = size;
  const side = width / 20;
  const blocks = [0.22, 0.78].flatMap((across, column) =>
    [0.28, 0.72].map((up, row) => ({
      id: `cover-${column}-${row}`,
      position: { x: across * width, y: up * height },
      ...{ width: side, height: side, angle: TURN / 8 },
    })),
  );
  const paddle = {
    id: 'cover-paddle',
    position: { x: width / 2, y: height / 2 },
    ...{ width: height / 3.5, height: 0.3, spin: 0.7 },
  };
  const walls = [...fence(size, 0.15), ...blocks, paddle];
  return parseScene({ version: SCENE_VERSION, name: 'Arena', size, walls });
}

class Arena implements Field {
  readonly layout: Layout;
  private readonly table: Table;
  private readonly pellets: Pellets;
  private readonly players = new Map<number, Fighter>();
  private readonly drones = new Map<Fighter, { id: number; input: Input }>();
  private readonly pickups = new Set<Vector & { id: number; kind: 'repair' | 'triple' }>();
  private steps = 0;

  constructor(private readonly context: FieldContext) {
    this.table = new Table(arenaScene(context.crowd));
    this.layout = { ...this.table.layout, looks: ARENA_LOOKS };
    this.pellets = new Pellets(context);
    while (this.drones.size < this.dronesWanted) this.addDrone();
  }

  seat(contestants: readonly Contestant[]): void {
    const { simulation } = this.table;
    seatPieces(
      this.players,
      contestants,
      ({ slot, team }) => new Fighter(simulation, `player-${slot}`, this.spot(team), slot, team),
    );
  }

  step(contestants: readonly Contestant[]): void {
    const fighters = this.fighters;
    if (this.steps++ % STEPS_PER_DRONE_THOUGHT === 0) this.guideDrones();
    if (this.steps % STEPS_PER_DELIVERY === 0) this.deliver();
    for (const { slot, input } of contestants) this.work(this.players.get(slot), input);
    for (const [drone, { input }] of this.drones) this.work(drone, input);

    this.table.simulation.step();
    for (const fighter of fighters) fighter.locate();
    this.pellets.step(fighters, this.cover);
    this.collectPickups();
    for (const drone of this.drones.keys()) {
      if (!drone.alive && this.drones.delete(drone)) drone.remove();
    }
  }

  picture(): ReturnType<Field['picture']> {
    const players = Array.from(this.players, ([slot, fighter]) => {
      const { x, y, angle, team, jet } = fighter;
      return playerSprite({ x, y, angle, slot, team, jet, extras: fighterExtras(fighter) });
    });
    const drones = Array.from(this.drones, ([{ x, y, angle, health }, { id }]) => {
      return { id, look: ARENA_LOOK.drone, x, y, angle, values: [health] };
    });
    const pickups = Array.from(this.pickups, ({ id, kind, x, y }) => {
      return { id, look: ARENA_LOOK[kind], x, y, angle: 0 };
    });
    const sprites = [...players, ...pickups, ...drones, ...this.pellets.sprites()];
    return { bodies: this.table.bodies(), sprites };
  }

  private get fighters(): Fighter[] {
    return [...this.players.values(), ...this.drones.keys()];
  }

  private get cover(): Outline[] {
    return this.layout.bodies
      .filter(({ id }) => id.startsWith('cover'))
      .map(({ id, shape, pose, moves }) => ({
        shape,
        pose: moves ? this.table.bodyState(id) : pose,
      }));
  }

  /** Someone to play against in an empty room, and easy points in a full one. */
  private get dronesWanted(): number {
    return 3 + Math.floor(this.context.crowd / 14);
  }

  private work(fighter: Fighter | undefined, input: Readonly<Input>): void {
    if (!fighter) return;
    const headings = fighter.obey(input, () => this.nearestFoe(fighter));
    for (const heading of headings) this.pellets.fire(fighter, heading);
  }

  private nearestFoe(fighter: Fighter): Fighter | null {
    const foes = this.fighters.filter((other) => other.alive && other.isFoeOf(fighter));
    return nearest(fighter, foes);
  }

  private guideDrones(): void {
    for (const [drone, mind] of this.drones) {
      const foe = this.nearestFoe(drone);
      const input = {
        ...IDLE_INPUT,
        ...(foe && duel(drone, foe, this.context.random, DRONE_ZEAL)),
      };
      const move = { x: input.move.x * DRONE_THRUST, y: input.move.y * DRONE_THRUST };
      mind.input = { ...input, move };
    }
  }

  private deliver(): void {
    const { context } = this;
    if (this.drones.size < this.dronesWanted) this.addDrone();
    if (this.pickups.size >= 1 + context.crowd / 10) return;
    const kind = context.random() < 0.5 ? 'repair' : 'triple';
    this.pickups.add({ ...this.spot(null), id: context.nextSpriteId(), kind });
  }

  private addDrone(): void {
    const id = this.context.nextSpriteId();
    const drone = new Fighter(this.table.simulation, `drone-${id}`, this.spot(null), null, null);
    this.drones.set(drone, { id, input: IDLE_INPUT });
  }

  private collectPickups(): void {
    for (const pickup of this.pickups) {
      const finder = nearest(
        pickup,
        [...this.players.values()].filter(({ alive }) => alive),
      );
      if (!finder || distance(finder, pickup) > PLAYER_RADIUS + PICKUP_RADIUS) continue;
      finder.collect(pickup.kind);
      this.pickups.delete(pickup);
      this.context.burst(pickup, { kind: 'bonus', slot: finder.slot, team: finder.team });
    }
  }

  /** A clear place. Each team starts in a strip of its own. */
  private spot(team: number | null): Vector {
    const { teams, random } = this.context;
    const { width, height } = this.layout.size;
    const across = () =>
      team === null ? random() : (teams.indexOf(team) + random()) / teams.length;
    const suggest = () => ({ x: 1 + across() * (width - 2), y: 1 + random() * (height - 2) });
    return roomiest(suggest, [...this.fighters, ...this.cover.map(({ pose }) => pose)]);
  }
}

export const arena = matchOf({
  name: 'Arena',
  summary: 'Jet about and pop each other with pellets, in teams or each for themselves.',
  freeForAll: true,
  teamsFor: () => 2,
  layOut: (context) => new Arena(context),
  bot: arenaBot,
});
