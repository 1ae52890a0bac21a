import { schema, type SchemaType } from '@colyseus/schema';
import { TURN, type Picture } from '@puckroom/game';
import type { StageSize, Vector } from '@puckroom/protocol';

const STEPS = 0xffff;

const Body = schema({ x: 'uint16', y: 'uint16', angle: 'uint16' }, 'Body');
const Cursor = schema({ x: 'uint16', y: 'uint16', pressed: 'boolean', hold: 'int16' }, 'Cursor');

/** A picture in 16-bit fields. Cursors are by slot, and `hold` is a body's index or -1. */
export const State = schema({ bodies: [Body], cursors: { map: Cursor } }, 'State');
export type State = SchemaType<typeof State>;

export function packPoint({ x, y }: Vector, { width, height }: StageSize): Vector {
  return {
    x: Math.round((x / width) * STEPS) & STEPS,
    y: Math.round((y / height) * STEPS) & STEPS,
  };
}

export function unpackPoint({ x, y }: Vector, { width, height }: StageSize): Vector {
  return { x: (x / STEPS) * width, y: (y / STEPS) * height };
}

/** Colyseus notices which fields change, and sends only those. */
export function writePicture(
  state: State,
  { bodies, cursors }: Pick<Picture, 'bodies' | 'cursors'>,
  stage: StageSize,
): void {
  bodies.forEach((body, index) => {
    if (index === state.bodies.length) state.bodies.push(new Body());
    const angle = Math.round((body.angle / TURN) * STEPS) & STEPS;
    Object.assign(state.bodies[index], packPoint(body, stage), { angle });
  });

  const gone = new Set(state.cursors.keys());
  for (const { slot, pressed, hold, ...point } of cursors) {
    const fields = { ...packPoint(point, stage), pressed, hold: hold?.body ?? -1 };
    const cursor = state.cursors.get(String(slot));
    if (cursor) Object.assign(cursor, fields);
    else state.cursors.set(String(slot), new Cursor(fields));
    gone.delete(String(slot));
  }
  for (const slot of gone) state.cursors.delete(slot);
}
