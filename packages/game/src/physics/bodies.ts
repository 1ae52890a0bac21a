import type { Pin, Puck, Shape, Wall } from '@puckroom/protocol';
import { Box, Circle, type Body } from 'planck';
import { wrapAngle } from '../geometry';

/** By this route, because the linter mistakes planck's class for its deprecated factory. */
type World = ReturnType<Body['getWorld']>;

function addFixture(body: Body, shape: Shape, solid: Puck | Wall, mass = 0): void {
  const round = shape.kind === 'circle';
  const area = round ? Math.PI * shape.radius ** 2 : shape.width * shape.height;
  body.createFixture({
    shape: round ? new Circle(shape.radius) : new Box(shape.width / 2, shape.height / 2),
    density: mass / area,
    restitution: solid.restitution,
    friction: solid.friction,
    filterGroupIndex: solid.filter?.group ?? 0,
    filterCategoryBits: solid.filter?.category ?? 1,
    filterMaskBits: solid.filter?.mask ?? 0xffff,
  });
}

export function createPuck(world: World, puck: Puck): Body {
  const body = world.createBody({
    type: 'dynamic',
    position: puck.position,
    angle: wrapAngle(puck.angle),
    linearVelocity: puck.velocity,
    angularVelocity: puck.rotates ? puck.spin : 0,
    fixedRotation: !puck.rotates,
    linearDamping: puck.drag,
    angularDamping: puck.spinDrag,
    bullet: puck.bullet,
  });
  addFixture(body, puck.shape, puck, puck.mass);
  return body;
}

export function createPin(world: World, { position, drive }: Pin): Body {
  return world.createBody({ type: drive ? 'kinematic' : 'static', position });
}

export function wallShape({ width, height }: Wall): Shape {
  return { kind: 'rectangle', width, height };
}

export function createWall(world: World, wall: Wall): Body {
  const body = world.createBody({
    type: wall.spin === 0 ? 'static' : 'kinematic',
    position: wall.position,
    angle: wrapAngle(wall.angle),
    angularVelocity: wall.spin,
  });
  addFixture(body, wallShape(wall), wall);
  return body;
}
