/** Bright on the navy table, and each far in hue or lightness from its neighbours. */
const COLOURS = [
  ['white', '#f4f7fb'],
  ['orange', '#ff9f43'],
  ['sky blue', '#54c7fc'],
  ['pink', '#ff8ad0'],
  ['lime', '#b5e853'],
  ['violet', '#b39bff'],
  ['yellow', '#ffe066'],
  ['teal', '#35dcc0'],
  ['red', '#ff6b6b'],
  ['blue', '#7396ff'],
  ['green', '#4fcf6f'],
] as const;

const SHAPES = [
  ['circle', 'M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0Z'],
  ['triangle', 'M0-11 11 8H-11Z'],
  ['square', 'M-8-8H8V8H-8Z'],
  ['star', 'M0-11 3.3-4 11-3 5.4 2.3 6.8 10 0 6.3-6.8 10-5.4 2.3-11-3-3.3-4Z'],
  ['diamond', 'M0-11 9.5 0 0 11-9.5 0Z'],
  ['heart', 'M0 10C-17-2-7-14 0-5 7-14 17-2 0 10Z'],
  ['cross', 'M-4-10H4V-4H10V4H4V10H-4V4H-10V-4H-4Z'],
  ['moon', 'M3-10A10 10 0 1 0 10 4 8 8 0 0 1 3-10Z'],
] as const;

export interface SlotStyle {
  colour: string;
  /** SVG path data, centred on the origin and 24 units across. */
  outline: string;
  /** Such as "orange triangle". */
  description: string;
}

/** The two lists' lengths share no factor, so the first 88 slots all differ. */
export function slotStyle(slot: number): SlotStyle {
  const [colourName, colour] = COLOURS[slot % COLOURS.length] ?? COLOURS[0];
  const [shape, outline] = SHAPES[slot % SHAPES.length] ?? SHAPES[0];
  return { colour, outline, description: `${colourName} ${shape}` };
}
