import { fence } from '@puckroom/game';
import { distance, PUCK_COLOURS } from '@puckroom/game/view';
import {
  parseScene,
  puckSchema,
  SCENE_VERSION,
  wallSchema,
  zeroVector,
  type Attachment,
  type Scene,
  type Shape,
  type Vector,
} from '@puckroom/protocol';
import { placeHinge } from './arrange';
import { centreOf, plus, tidy, within } from './measures';
import {
  bodyNamed,
  idSource,
  isBody,
  isPuck,
  LISTS,
  mapParts,
  partsById,
  pointOf,
  spanOf,
  type Parts,
} from './parts';

export const BODY_KINDS = ['puck', 'block', 'pin', 'wall'] as const;
export type BodyKind = (typeof BODY_KINDS)[number];
export type ConnectorKind = 'spring' | 'rod' | 'hinge';

export const isBodyKind = (kind: string): kind is BodyKind =>
  BODY_KINDS.some((known) => known === kind);

const COLOURS = Object.values(PUCK_COLOURS);
const SHAPES: Record<'puck' | 'block', Shape> = {
  puck: { kind: 'circle', radius: 0.4 },
  block: { kind: 'rectangle', width: 1.2, height: 0.8 },
};
const WALL = { width: 3, height: 0.2 };
/** In N/m. Under gravity, a new puck stretches a new spring by half a metre. */
const STIFFNESS = 20;

export function blankScene(): Scene {
  const size = { width: 16, height: 9 };
  return parseScene({ version: SCENE_VERSION, name: 'New scene', size, walls: fence(size) });
}

export function addBody(scene: Scene, kind: BodyKind, position: Vector): Scene {
  const newId = idSource(scene);
  if (kind === 'pin') return { ...scene, pins: [...scene.pins, { id: newId('pins'), position }] };
  if (kind === 'wall') return addWall(scene, { position, ...WALL });
  const colour = COLOURS[scene.pucks.length % COLOURS.length];
  const puck = puckSchema.parse({ id: newId('pucks'), position, colour, shape: SHAPES[kind] });
  return { ...scene, pucks: [...scene.pucks, puck] };
}

function addWall(scene: Scene, place: object): Scene {
  const wall = wallSchema.parse({ id: idSource(scene)('walls'), ...place });
  return { ...scene, walls: [...scene.walls, wall] };
}

export function drawWall(scene: Scene, from: Vector, to: Vector): Scene {
  return addWall(scene, {
    position: centreOf([from, to]),
    angle: tidy(Math.atan2(to.y - from.y, to.x - from.x)),
    width: within('side', distance(from, to)),
    height: WALL.height,
  });
}

/** The middle of the stage, or the first place to its right or below that has no body yet. */
export function freeSpot(scene: Scene): Vector {
  const { width, height } = scene.size;
  const taken = [...partsById(scene).values()].filter(isBody);
  const step = 1.5;
  for (let y = height / 2; y > 0.5; y -= step) {
    for (let x = width / 2; x < width - 0.5; x += step) {
      if (taken.every(({ position }) => distance(position, { x, y }) > 1)) return { x, y };
    }
  }
  return { x: width / 2, y: height / 2 };
}

/** A point of a body, or a place on the stage that gets a new pin. */
export type End = Attachment | Vector;

function attach(scene: Scene, end: End): [Scene, Attachment] {
  if ('body' in end) return [scene, end];
  return [addBody(scene, 'pin', end), { body: idSource(scene)('pins'), at: zeroVector() }];
}

/** A new spring is at rest, and a new rod fits. A new hinge is at the end that is not on a puck. */
export function connect(start: Scene, kind: ConnectorKind, from: End, to: End): Scene {
  const [halfway, a] = attach(start, from);
  const [scene, b] = attach(halfway, to);
  const ends = { id: idSource(scene)(`${kind}s`), a, b };
  const span = spanOf(scene, ends);

  switch (kind) {
    case 'spring': {
      const spring = { stiffness: STIFFNESS, restLength: within('length', span), damping: 0 };
      return { ...scene, springs: [...scene.springs, { ...ends, ...spring, drag: 0 }] };
    }
    case 'rod':
      return { ...scene, rods: [...scene.rods, { ...ends, length: within('rodLength', span) }] };
    case 'hinge': {
      const fixed = [a, b].filter(({ body }) => !isPuck(bodyNamed(scene, body)));
      const point = centreOf((fixed.length === 1 ? fixed : [a, b]).map((e) => pointOf(scene, e)));
      return { ...scene, hinges: [...scene.hinges, placeHinge(scene, ends, point)] };
    }
  }
}

/** A body takes its springs, rods and hinges with it. */
export function remove(scene: Scene, ids: readonly string[]): Scene {
  const gone = new Set(ids);
  return mapParts(scene, (part) => {
    const loose = !isBody(part) && (gone.has(part.a.body) || gone.has(part.b.body));
    return loose || gone.has(part.id) ? null : part;
  });
}

/** The chosen bodies, and whatever joins them to each other. */
export function extract(scene: Parts, ids: readonly string[]): Parts {
  const chosen = new Set(ids);
  return mapParts(scene, (part) => {
    const bodies = isBody(part) ? [part.id] : [part.a.body, part.b.body];
    return bodies.every((id) => chosen.has(id)) ? part : null;
  });
}

export function insert(scene: Scene, parts: Parts, offset: Vector): Scene {
  const newId = idSource(scene);
  const ids = new Map<string, string>();
  const rejoin = ({ body, at }: Attachment) => ({ body: ids.get(body) ?? body, at });
  // Bodies come before the connectors that name them.
  const copies = mapParts(parts, (part, list) => {
    const id = newId(list);
    ids.set(part.id, id);
    return isBody(part)
      ? { ...part, id, position: plus(part.position, offset) }
      : { ...part, id, a: rejoin(part.a), b: rejoin(part.b) };
  });
  const lists = LISTS.map((list) => [list, [...scene[list], ...copies[list]]]);
  return { ...scene, ...(Object.fromEntries(lists) as Parts) };
}
