export interface InspectedPoint {
  /** In metres, with y up. */
  world: { x: number; y: number };
  /** In CSS pixels from the canvas's top left corner. */
  css: { x: number; y: number };
}

export interface InspectedBody extends InspectedPoint {
  kind: string;
  angle: number;
  /** In metres, from the centre to the furthest point. */
  radius: number;
  grabbable: boolean;
  values: readonly number[];
}

export interface InspectedCursor extends InspectedPoint {
  slot: number;
  name: string;
  own: boolean;
  pressed: boolean;
  /** The id of the body that its spring is attached to. */
  holding: string | null;
}

/** What the stage last drew. All but `snapshots` stands still while the tab is hidden. */
export interface Inspection {
  game: string | null;
  /** How many snapshots have arrived and been used. */
  snapshots: number;
  /** What the own cursor holds is this page's guess, which the host has yet to answer. */
  guessing: boolean;
  pixelsPerMetre: number;
  bodies: Record<string, InspectedBody>;
  sprites: (InspectedBody & { id: number })[];
  cursors: InspectedCursor[];
}

/** The element with `data-testid="stage"`. */
export interface StageElement extends HTMLCanvasElement {
  inspect(): Inspection;
}
