import {
  parseScene,
  SCENE_VERSION,
  type Scene,
  type StageSize,
  type Vector,
} from '@puckroom/protocol';
import { distance } from '../../geometry';
import type { Input } from '../../input';
import type { Tether } from '../../physics/tether';
import type { Random } from '../../random';
import { Table } from '../../scene/table';
import { crossed, springsOf, type Tray } from './view';

/** In N/m, on beads of 1 kg: enough for a pull to be felt all through the jelly. */
const STIFFNESS = 7;
/** In rad/s. Beads stick where they are put, or the springs would undo a lone player's work. */
const STICKINESS = 12;
/** Of the tray, which the flat jelly covers. */
const SPREAD = 0.62;
const MIN_CROSSED = 3;

function jellyScene(tray: Tray, size: StageSize): Scene {
  const { team, left, bottom, width, height, columns, rows } = tray;
  const share = (index: number, count: number) => 0.5 + SPREAD * (index / (count - 1) - 0.5);
  const pucks = Array.from({ length: columns * rows }, (_, index) => ({
    id: `bead-${team}-${index}`,
    position: {
      x: left + width * share(index % columns, columns),
      y: bottom + height * (share(Math.floor(index / columns), rows) - 0.04),
    },
    shape: { kind: 'circle', radius: columns > 4 ? 0.26 : 0.32 },
    rotates: false,
    restitution: 0,
  }));
  const springs = springsOf(tray, pucks).map(([a, b]) => ({
    id: `${a.id}.${b.id}`,
    a: { body: a.id },
    b: { body: b.id },
    stiffness: STIFFNESS,
    restLength: distance(a.position, b.position),
  }));
  return parseScene({ version: SCENE_VERSION, name: 'Jelly', size, pucks, springs });
}

/** One team's net of beads and springs. */
export class Jelly {
  readonly table: Table;
  /** What holds each bead in place, unless a hand does. */
  private readonly spots = new Map<string, Tether>();

  constructor(
    readonly tray: Tray,
    size: StageSize,
  ) {
    this.table = new Table(jellyScene(tray, size));
  }

  get isFlat(): boolean {
    return crossed(springsOf(this.tray, this.table.bodies())).length === 0;
  }

  /** Sends so many beads to each other's places, at once or on their springs. */
  knot(count: number, random: Random, { atOnce = false } = {}): void {
    const { pucks } = this.table.scene;
    const flat = pucks.map(({ position }) => position);
    let places;
    do places = swapSome(flat, count, random);
    while (crossed(springsOf(this.tray, places)).length < MIN_CROSSED);
    for (const [index, { id, position }] of pucks.entries()) {
      const place = places[index] ?? position;
      this.stick(id, place);
      if (atOnce) this.table.simulation.place(id, place);
    }
  }

  /** Lets the jelly spring back to its true shape. */
  relax(): void {
    for (const { id, position } of this.table.scene.pucks) this.stick(id, position);
  }

  step(hands: readonly { slot: number; input: Input }[]): void {
    const { cursorSprings, simulation } = this.table;
    cursorSprings.update(hands);
    for (const { body } of cursorSprings.holds.values())
      this.stick(body, simulation.motionOf(body));
    simulation.step();
  }

  private stick(body: string, { x, y }: Vector): void {
    const end = { body, at: { x: 0, y: 0 } };
    const spot = this.spots.get(body) ?? this.table.simulation.tether(end, { x, y }, STICKINESS);
    spot.target = { x, y };
    this.spots.set(body, spot);
  }
}

/** Each lands a little off, so that no spring lies exactly along another. */
function swapSome(places: readonly Vector[], count: number, random: Random): Vector[] {
  const left = [...places];
  const chosen = Array.from({ length: count }, () => left.splice(random() * left.length, 1)).flat();
  const nudge = () => (random() - 0.5) * 0.9;
  return places.map((place) => {
    const turn = chosen.indexOf(place);
    const { x, y } = chosen[(turn + 1) % chosen.length] ?? place;
    return turn < 0 ? place : { x: x + nudge(), y: y + nudge() };
  });
}
