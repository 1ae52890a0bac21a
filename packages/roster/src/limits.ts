import { CLASS_LIMITS, MIB } from '@puckroom/protocol';

export const ROSTER_LIMITS = {
  fileBytes: 5 * MIB,
  /** What the parts of a workbook really inflate to, whatever its directory claims. */
  unzippedBytes: 25 * MIB,
  /** In one sheet. Empty rows do not count. */
  rows: 5000,
  /** The header and any title above it, which come on top of `rows`. */
  headingRows: 30,
  /** How far to the right a value may stand. A year's gradebook has a few hundred columns. */
  columns: 1000,
  /** In the whole file, with the gaps to the left of each value. */
  cells: 1_000_000,
  sheets: 100,
  xmlDepth: 32,
  /** A longer cell is cut here: it is neither a name nor a header. */
  cellLength: 256,
  nameLength: CLASS_LIMITS.studentNameLength,
} as const;
