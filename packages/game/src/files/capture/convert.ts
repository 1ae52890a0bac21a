import {
  parseOrExplain,
  parseScene,
  SCENE_RANGES,
  SCENE_VERSION,
  type Hinge,
  type PuckDraft,
  type Rod,
  type Scene,
  type SceneQuantity,
  type Shape,
  type Spring,
  type WallDraft,
} from '@puckroom/protocol';
import { wrapAngle } from '../../geometry';
import { printable, type Notes } from '../notes';
import { Fitter } from './fitter';
import { noteMisfits } from './misfits';
import { captureSchema, type Capture, type CapturedPuck, type CapturedWall } from './schema';
import { noteUnsupported } from './unsupported';

const PIXELS_PER_METRE = 100;

/** A puck that does not say how it bounces and grips takes that from whether gravity is on. */
const UPRIGHT = { gravity: { x: 0, y: -9.8 }, restitution: 0.7, friction: 0.6 };
const LEVEL = { gravity: { x: 0, y: 0 }, restitution: 1, friction: 0.1 };

/** Turns a Springs & Pucks capture into a scene, and notes all that does not carry over. */
export function convertCapture(document: object, notes: Notes): Scene {
  const capture = parseOrExplain(captureSchema, document);
  noteUnsupported(capture, notes);

  const fit = new Fitter(notes);
  const table = capture.gravity ? UPRIGHT : LEVEL;
  const { width, height } = capture.canvasDimensions;
  const metres = (pixels: number) => fit.number('stage', 'stageSize', pixels / PIXELS_PER_METRE);
  const scene = parseScene({
    version: SCENE_VERSION,
    name: `Springs & Pucks ${printable(String(capture.demoVersion ?? 'capture'))}`,
    size: { width: metres(width), height: metres(height) },
    gravity: table.gravity,
    pucks: Object.entries(capture.puckMapData).map(([key, puck]) => toPuck(fit, key, puck, table)),
    pins: Object.entries(capture.pinMapData).map(([key, pin]) => fit.body(key, pin)),
    walls: Object.entries(capture.wallMapData).map(([key, wall]) => toWall(fit, key, wall)),
    ...toSpringsAndRods(fit, capture, notes),
    hinges: toHinges(fit, capture),
  });
  noteMisfits(scene, notes);
  return scene;
}

function shapeOf(puck: CapturedPuck): Shape {
  if (puck.shape === 'circle') return { kind: 'circle', radius: puck.radius_m };
  return {
    kind: 'rectangle',
    width: 2 * (puck.half_width_m ?? puck.radius_m * puck.aspectR),
    height: 2 * (puck.half_height_m ?? puck.radius_m),
  };
}

/** A wall or puck that has spun for hours has a huge angle, of which only the direction matters. */
function toAngle(angle: number): number {
  return Math.abs(angle) > SCENE_RANGES.angle.max ? wrapAngle(angle) : angle;
}

function toPuck(fit: Fitter, key: string, puck: CapturedPuck, table: typeof LEVEL): PuckDraft {
  const body = fit.body(key, puck);
  const number = (quantity: SceneQuantity, value: number) => fit.number(body.id, quantity, value);
  const shape = shapeOf(puck);
  const round = shape.kind === 'circle';
  const area = round ? Math.PI * shape.radius ** 2 : shape.width * shape.height;
  return {
    ...body,
    shape: round
      ? { ...shape, radius: number('radius', shape.radius) }
      : { ...shape, width: number('side', shape.width), height: number('side', shape.height) },
    mass: number('mass', puck.density * area),
    angle: toAngle(puck.angle_r),
    velocity: fit.vector(body.id, 'velocity', puck.velocity_2d_mps),
    spin: number('spin', puck.angularSpeed_rps),
    restitution: number('restitution', puck.restitution ?? table.restitution),
    friction: number('friction', puck.friction ?? table.friction),
    drag: number('drag', puck.linDamp ?? puck.linearDamping),
    spinDrag: number('drag', puck.angDamp),
    bullet: puck.bullet,
    filter: { group: puck.groupIndex, category: puck.categoryBits, mask: puck.maskBits },
  };
}

/** Its restitution and friction are Box2D's defaults, there as here. */
function toWall(fit: Fitter, key: string, wall: CapturedWall): WallDraft {
  const body = fit.body(key, wall);
  return {
    ...body,
    width: fit.number(body.id, 'side', 2 * wall.half_width_m),
    height: fit.number(body.id, 'side', 2 * wall.half_height_m),
    angle: toAngle(wall.angle_r),
    spin: fit.number(body.id, 'motorSpin', wall.angularSpeed_rps),
    ...(wall.sensor && { filter: { mask: 0 } }),
  };
}

function toSpringsAndRods(fit: Fitter, { springMapData }: Capture, notes: Notes) {
  const springs: Spring[] = [];
  const rods: Rod[] = [];
  for (const [key, spring] of Object.entries(springMapData)) {
    if (spring.navigationForNPC || spring.forCursor) {
      notes.add('Springs that steer a drone or belong to a cursor are left out', key);
      continue;
    }
    const part = fit.part(key, spring);
    const { id } = part;
    const a = fit.end(id, `springMapData.${key}.p1_name`, spring.p1_name, spring.spo1_ap_l_2d_m);
    const b = fit.end(id, `springMapData.${key}.p2_name`, spring.p2_name, spring.spo2_ap_l_2d_m);
    if (spring.fixedLength) {
      rods.push({ ...part, a, b, length: fit.number(id, 'rodLength', spring.length_m) });
      continue;
    }
    springs.push({
      ...part,
      a,
      b,
      stiffness: fit.number(id, 'stiffness', spring.strength_Npm),
      restLength: fit.number(id, 'length', spring.length_m),
      damping: fit.number(id, 'damping', spring.damper_Ns2pm2),
      drag: fit.number(id, 'damping', spring.drag_c),
    });
  }
  return { springs, rods };
}

function toHinges(fit: Fitter, { jointMapData }: Capture): Hinge[] {
  return Object.entries(jointMapData).map(([key, joint]) => {
    const part = fit.part(key, joint);
    return {
      ...part,
      a: fit.end(part.id, `jointMapData.${key}.jto1_name`, joint.jto1_name, joint.jto1_ap_l_2d_m),
      b: fit.end(part.id, `jointMapData.${key}.jto2_name`, joint.jto2_name, joint.jto2_ap_l_2d_m),
    };
  });
}
