export interface TeamStyle {
  name: string;
  /** Bright on the navy table, and under dark text. */
  colour: string;
}

/** The first few are told apart even with red-green colour blindness. */
const TEAMS = [
  { name: 'Red Foxes', colour: '#ff6f66' },
  { name: 'Blue Whales', colour: '#4db5ff' },
  { name: 'Yellow Bees', colour: '#ffdd55' },
  { name: 'White Wolves', colour: '#e8edf7' },
  { name: 'Green Frogs', colour: '#55d67f' },
  { name: 'Purple Owls', colour: '#b592ff' },
  { name: 'Orange Tigers', colour: '#ffa143' },
  { name: 'Pink Flamingos', colour: '#ff94d6' },
] as const;

export function teamStyle(team: number): TeamStyle {
  return TEAMS[team] ?? TEAMS[0];
}
