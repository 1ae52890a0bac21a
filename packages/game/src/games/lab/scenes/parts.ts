import {
  parseScene,
  SCENE_VERSION,
  type PuckDraft,
  type Scene,
  type SceneDraft,
  type Vector,
  type WallDraft,
} from '@puckroom/protocol';

export const STAGE = { width: 16, height: 9 };
export const EARTH = { x: 0, y: -9.8 };
/** Bodies with this filter pass through each other, but not through the rest. */
export const SIDE_BY_SIDE = { group: -1 };

export function buildScene(draft: Omit<SceneDraft, 'version' | 'size'>): Scene {
  return parseScene({ version: SCENE_VERSION, size: STAGE, ...draft });
}

export function disc(id: string, position: Vector, radius: number, colour: string): PuckDraft {
  return { id, position, colour, shape: { kind: 'circle', radius } };
}

/** A mass, written on the puck that has it. */
export function weighing(mass: number) {
  return { mass, label: `${mass} kg` };
}

export function joining(a: string, b: string) {
  return { id: `${a}.${b}`, a: { body: a }, b: { body: b } };
}

export function polar(length: number, degrees: number, from: Vector = { x: 0, y: 0 }): Vector {
  const angle = (degrees * Math.PI) / 180;
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}

/** Where a bob hangs, drawn aside anticlockwise. */
export function hanging(pivot: Vector, length: number, degrees: number): Vector {
  return polar(length, degrees - 90, pivot);
}

/** Something to look at, such as a stand or a finishing line. Nothing collides with it. */
export function scenery(id: string, position: Vector, width: number, height: number): WallDraft {
  return { id, position, width, height, filter: { mask: 0 } };
}

/** What things hang from. */
export function beam(y: number, width: number): WallDraft {
  return scenery('beam', { x: STAGE.width / 2, y }, width, 0.3);
}

/** From blue, at 0, through violet and red to gold, at 1. */
export function spectrum(part: number): string {
  const channel = (shift: number) => {
    const level = 172 + 68 * Math.cos(2 * Math.PI * (0.57 + 0.57 * part - shift));
    return Math.round(level).toString(16);
  };
  return `#${[0, 1 / 3, 2 / 3].map(channel).join('')}`;
}
