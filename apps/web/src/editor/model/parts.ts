import { distance, toWorld, type Outline, type Pose } from '@puckroom/game/view';
import {
  BODY_LISTS,
  CONNECTOR_LISTS,
  type Attachment,
  type Hinge,
  type Pin,
  type Puck,
  type Rod,
  type Scene,
  type Shape,
  type Spring,
  type Vector,
  type Wall,
} from '@puckroom/protocol';

export type Body = Puck | Pin | Wall;
export type Connector = Spring | Rod | Hinge;
export type Part = Body | Connector;

export const LISTS = [...BODY_LISTS, ...CONNECTOR_LISTS] as const;
export type List = (typeof LISTS)[number];
export type Parts = Pick<Scene, List>;

export const isBody = (part: Part): part is Body => 'position' in part;
export const isPuck = (part: Part): part is Puck => 'mass' in part;
export const isPin = (part: Part): part is Pin => isBody(part) && !('angle' in part);
export const isRod = (part: Part): part is Rod => 'length' in part;

export function collidesWithAll(part: Part): boolean {
  const filter = 'filter' in part ? part.filter : undefined;
  return !filter || (filter.group >= 0 && filter.category !== 0 && filter.mask === 0xffff);
}

/** Scenes are never changed in place, so each is indexed once. */
const indices = new WeakMap<Parts, Map<string, Part>>();

export function partsById(scene: Parts): ReadonlyMap<string, Part> {
  const index =
    indices.get(scene) ??
    new Map(LISTS.flatMap((list): Part[] => scene[list]).map((part) => [part.id, part]));
  indices.set(scene, index);
  return index;
}

export function partsNamed(scene: Parts, ids: readonly string[]): Part[] {
  return ids.flatMap((id) => partsById(scene).get(id) ?? []);
}

export function bodyNamed(scene: Parts, id: string): Body {
  const part = partsById(scene).get(id);
  if (part && isBody(part)) return part;
  throw new Error(`There is no body called "${id}".`);
}

/** Replaces each part with what `change` returns, or drops it for null. */
export function mapParts<Whole extends Parts>(
  scene: Whole,
  change: (part: Part, list: List) => Part | null,
): Whole {
  const lists = LISTS.map((list) => [
    list,
    scene[list].flatMap((part: Part) => change(part, list) ?? []),
  ]);
  return { ...scene, ...(Object.fromEntries(lists) as Parts) };
}

export function poseOf(body: Body): Pose {
  return { ...body.position, angle: 'angle' in body ? body.angle : 0 };
}

function shapeOf(body: Body): Shape {
  if ('shape' in body) return body.shape;
  if ('width' in body) return { kind: 'rectangle', width: body.width, height: body.height };
  return { kind: 'circle', radius: 0 };
}

export function outlineOf(body: Body): Outline {
  return { shape: shapeOf(body), pose: poseOf(body) };
}

export function pointOf(scene: Parts, { body, at }: Attachment): Vector {
  return toWorld(poseOf(bodyNamed(scene, body)), at);
}

/** How far apart a connector's ends are. */
export function spanOf(scene: Parts, { a, b }: Pick<Connector, 'a' | 'b'>): number {
  return distance(pointOf(scene, a), pointOf(scene, b));
}

/** Hands out ids such as `puck3` that the scene does not use yet. */
export function idSource(scene: Parts): (list: List) => string {
  const taken = new Set(partsById(scene).keys());
  return (list) => {
    const kind = list.slice(0, -1);
    let number = 1;
    while (taken.has(`${kind}${number}`)) number++;
    taken.add(`${kind}${number}`);
    return `${kind}${number}`;
  };
}
