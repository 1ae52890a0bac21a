import type { Attachment, BodyView, ConnectorView, Hinge, Scene } from '@puckroom/protocol';
import type { Layout } from '../engine/game';

const PIN_SHAPE = { kind: 'circle', radius: 0.07 } as const;

/** How a scene looks at its start: walls at the back, then pucks, then pins. */
export function layOut(scene: Scene): Layout {
  const bodies: BodyView[] = [
    ...scene.walls.map(({ id, colour, position, angle, width, height, spin }) => ({
      id,
      kind: 'wall',
      shape: { kind: 'rectangle', width, height } as const,
      ...(colour && { colour }),
      pose: { ...position, angle },
      moves: spin !== 0,
      grabbable: false,
    })),
    ...scene.pucks.map(({ id, colour, label, position, angle, shape, mass, grabbable }) => ({
      id,
      kind: 'puck',
      shape,
      ...(colour && { colour }),
      ...(label && { label }),
      pose: { ...position, angle },
      moves: true,
      grabbable,
      mass,
    })),
    ...scene.pins.map(({ id, colour, position, drive }) => ({
      id,
      kind: 'pin',
      shape: PIN_SHAPE,
      ...(colour && { colour }),
      pose: { ...position, angle: 0 },
      moves: drive !== undefined,
      grabbable: false,
    })),
  ];

  const indices = new Map(bodies.map(({ id }, index) => [id, index]));
  const end = ({ body, at }: Attachment) => ({ body: indices.get(body) ?? -1, at });
  const connector = (kind: ConnectorView['kind'], part: Hinge, restLength: number) => {
    const { id, a, b, colour } = part;
    return { id, kind, a: end(a), b: end(b), restLength, ...(colour && { colour }) };
  };
  const connectors = [
    ...scene.springs.map((spring) => connector('spring', spring, spring.restLength)),
    ...scene.rods.map((rod) => connector('rod', rod, rod.length)),
    ...scene.hinges.map((hinge) => connector('hinge', hinge, 0)),
  ];
  return { size: scene.size, bodies, connectors, looks: [] };
}
