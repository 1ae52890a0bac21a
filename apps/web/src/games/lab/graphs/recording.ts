import { SNAPSHOTS_PER_SECOND, type Measures } from '@puckroom/game/view';
import type { CsvRows } from '../../../ui/csv';

/** Ten minutes at full speed. */
export const MAX_SAMPLES = 600 * SNAPSHOTS_PER_SECOND;

export function totalEnergy({ kineticEnergy, springEnergy, gravityEnergy }: Measures): number {
  return kineticEnergy + springEnergy + gravityEnergy;
}

const COLUMNS: Record<string, (measures: Measures) => number> = {
  'Time (s)': (m) => m.seconds,
  'Kinetic energy (J)': (m) => m.kineticEnergy,
  'Spring energy (J)': (m) => m.springEnergy,
  'Gravitational energy (J)': (m) => m.gravityEnergy,
  'Total energy (J)': totalEnergy,
  'Momentum x (kg·m/s)': (m) => m.momentumX,
  'Momentum y (kg·m/s)': (m) => m.momentumY,
  'Angular momentum (kg·m²/s)': (m) => m.angularMomentum,
  'Centre of mass x (m)': (m) => m.centreX,
  'Centre of mass y (m)': (m) => m.centreY,
};

/** Measures travel as 32-bit floats, whose further digits are noise. */
const FIGURES = 7;

/** The measures of one run of a scene, by the simulation's clock. */
export class Recording {
  private readonly samples: Measures[] = [];

  /** A pause adds nothing, and a clock that has gone back means a new run. */
  add(measures: Measures): void {
    const lastSeconds = this.samples.at(-1)?.seconds ?? -Infinity;
    if (measures.seconds < lastSeconds) this.samples.length = 0;
    if (measures.seconds === lastSeconds) this.samples.pop();
    if (this.samples.push(measures) > MAX_SAMPLES) this.samples.shift();
  }

  latest(seconds: number): Measures[] {
    const from = (this.samples.at(-1)?.seconds ?? 0) - seconds;
    return this.samples.slice(this.samples.findLastIndex((one) => one.seconds < from) + 1);
  }

  toRows(): CsvRows {
    const cells = (sample: Measures) =>
      Object.values(COLUMNS).map((read) => Number(read(sample).toPrecision(FIGURES)));
    return [Object.keys(COLUMNS), ...this.samples.map(cells)];
  }
}
