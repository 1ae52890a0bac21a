/** One figure, beside another from the same run. Only their ratio carries over between machines. */
export interface Comparison {
  name: string;
  value: number;
  beside: number;
  unit: string;
  /** The target: `value` is at most this many times `beside`. */
  atMost: number;
}

/** A figure that stands alone, such as a size or a count. Without a bound it is only reported. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

export type Row = Comparison | Figure;

/** What each file in `measures/` exports by default. The file's name is the measure's. */
export interface Measure {
  /** What is measured, beside what, and how. */
  description: string;
  /** Why it cannot run on this machine, if it cannot. */
  obstacle?: () => string | null;
  run: () => Promise<Row[]>;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
