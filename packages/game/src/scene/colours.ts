/** Calmer than the players' colours, so that cursors stand out against pucks. */
export const PUCK_COLOURS = {
  blue: '#4f9be0',
  coral: '#ea7b68',
  gold: '#e6b650',
  green: '#58b98b',
  lilac: '#a088dc',
  teal: '#45b5c0',
} as const;
