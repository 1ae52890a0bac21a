import {
  partIdSchema,
  PuckroomError,
  SCENE_RANGES,
  type Attachment,
  type SceneQuantity,
  type Vector,
} from '@puckroom/protocol';
import { clamp } from '../../geometry';
import type { Notes } from '../notes';
import { toHexColour } from './colours';

interface Captured {
  name?: string | null;
  color?: string | null;
}

/** Fits a capture's names, colours and numbers to what a scene allows, and notes each change. */
export class Fitter {
  private readonly ids = new Set<string>();
  /** The bodies' ids, by the names that springs and joints know them by. */
  private readonly bodies = new Map<string, string>();

  constructor(private readonly notes: Notes) {}

  part(key: string, { name, color }: Captured): { id: string; colour?: string } {
    const wanted = name ?? key;
    let id = partIdSchema.safeParse(wanted).data ?? 'part';
    for (let number = 2; this.ids.has(id); number++) id = `part${number}`;
    this.ids.add(id);
    if (id !== wanted) {
      this.notes.add('Names that are repeated or not plain were changed', `${wanted} to ${id}`);
    }

    const colour = color ? toHexColour(color) : undefined;
    if (color && !colour) this.notes.add('Colours that are not known became standard ones', color);
    return colour ? { id, colour } : { id };
  }

  body(key: string, body: Captured & { position_2d_m: Vector }) {
    const part = this.part(key, body);
    for (const name of [body.name ?? key, key]) {
      if (!this.bodies.has(name)) this.bodies.set(name, part.id);
    }
    return { ...part, position: this.vector(part.id, 'position', body.position_2d_m) };
  }

  /** `field` is where the capture names the body. */
  end(id: string, field: string, name: string, at: Vector): Attachment {
    const body = this.bodies.get(name);
    if (body) return { body, at: this.vector(id, 'attachment', at) };
    throw new PuckroomError(
      'invalid-payload',
      `${field}: no puck, pin or wall is called "${name}"`,
    );
  }

  number(id: string, quantity: SceneQuantity, value: number): number {
    const { min, max, unit } = SCENE_RANGES[quantity];
    const fitted = clamp(value, min, max);
    if (fitted !== value) {
      const words = quantity.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
      const change = value > max ? 'lowered to the most' : 'raised to the least';
      const limit = `${fitted} ${unit}`.trimEnd();
      this.notes.add(`The ${words} was ${change} that a scene allows, ${limit}`, id);
    }
    return fitted;
  }

  vector(id: string, quantity: SceneQuantity, { x, y }: Vector): Vector {
    return { x: this.number(id, quantity, x), y: this.number(id, quantity, y) };
  }
}
