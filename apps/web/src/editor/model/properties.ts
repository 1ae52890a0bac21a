import { quantitySchema, type Scene, type SceneQuantity } from '@puckroom/protocol';
import { refit, setRodLength } from './arrange';
import { isBody, isPin, isPuck, isRod, mapParts, partsNamed, type Part } from './parts';

/** A number of a part. `path` leads to it, such as `velocity.x`. */
export interface Property {
  label: string;
  path: string;
  quantity: SceneQuantity;
}

const property = (label: string, path: string, quantity: SceneQuantity): Property => ({
  label,
  path,
  quantity,
});
const pair = (label: string, path: string, quantity: SceneQuantity) =>
  ['x', 'y'].map((axis) => property(`${label} ${axis}`, `${path}.${axis}`, quantity));

const POSITION = pair('Position', 'position', 'position');
const ANGLE = property('Angle', 'angle', 'angle');
const SURFACE = [
  property('Restitution', 'restitution', 'restitution'),
  property('Friction', 'friction', 'friction'),
];

const PUCK = [
  property('Mass', 'mass', 'mass'),
  property('Radius', 'shape.radius', 'radius'),
  property('Width', 'shape.width', 'side'),
  property('Height', 'shape.height', 'side'),
  ...POSITION,
  ...pair('Velocity', 'velocity', 'velocity'),
  ANGLE,
  property('Spin', 'spin', 'spin'),
  ...SURFACE,
  property('Drag', 'drag', 'drag'),
  property('Spin drag', 'spinDrag', 'drag'),
];
const PIN = [
  ...POSITION,
  ...pair('Swing', 'drive.swing', 'swing'),
  property('Period', 'drive.period', 'period'),
];
const WALL = [
  property('Width', 'width', 'side'),
  property('Height', 'height', 'side'),
  ...POSITION,
  ANGLE,
  property('Motor spin', 'spin', 'motorSpin'),
  ...SURFACE,
];
const CONNECTOR = [
  property('Stiffness', 'stiffness', 'stiffness'),
  property('Rest length', 'restLength', 'length'),
  property('Damping', 'damping', 'damping'),
  property('End drag', 'drag', 'damping'),
];
const ROD = [property('Length', 'length', 'rodLength')];
const ENDS = [...pair('Start', 'a.at', 'attachment'), ...pair('End', 'b.at', 'attachment')];

export function valueAt(whole: unknown, path: string): unknown {
  const step = (value: unknown, key: string) =>
    (value as Record<string, unknown> | undefined)?.[key];
  return path.split('.').reduce(step, whole);
}

function withValue<Whole>(whole: Whole, [key, ...rest]: string[], value: unknown): Whole {
  if (key === undefined) return value as Whole;
  return { ...whole, [key]: withValue(valueAt(whole, key), rest, value) };
}

function propertiesOf(part: Part): Property[] {
  const ofBody = isPuck(part) ? PUCK : isPin(part) ? PIN : WALL;
  const all = isBody(part) ? ofBody : [...(isRod(part) ? ROD : CONNECTOR), ...ENDS];
  return all.filter(({ path }) => valueAt(part, path) !== undefined);
}

/** The numbers that all of these parts have. */
export function sharedProperties(parts: readonly Part[]): Property[] {
  const [first = [], ...others] = parts.map(propertiesOf);
  return first.filter((one) => others.every((properties) => properties.includes(one)));
}

/** Undefined where the parts differ. */
export function sharedValue(parts: readonly Part[], path: string): unknown {
  const values = new Set(parts.map((part) => valueAt(part, path)));
  return values.size === 1 ? [...values][0] : undefined;
}

export function setValue(
  start: Scene,
  ids: readonly string[],
  path: string,
  value: unknown,
): Scene {
  if (path === 'length' && typeof value === 'number') {
    const rods = partsNamed(start, ids).filter(isRod);
    return rods.reduce((scene, rod) => setRodLength(scene, rod, value), start);
  }
  const changed = mapParts(start, (part) =>
    ids.includes(part.id) ? withValue(part, path.split('.'), value) : part,
  );
  return refit(start, changed);
}

/** A typed number, with a point or a comma, or the reason why it will not do. */
export function readQuantity(text: string, quantity: SceneQuantity): number | string {
  const typed = text.trim().replace('−', '-');
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(typed)) return 'could be thousands or a decimal: use no comma';
  const plain = typed.replace(',', '.');
  const number = /^[\d.e+-]+$/i.test(plain) ? Number(plain) : NaN;
  return quantitySchema(quantity).safeParse(number).error?.issues[0]?.message ?? number;
}
