import type { Measures } from '../snapshot/picture';
import type { Simulation } from './simulation';

export function measure(simulation: Simulation): Measures {
  const { gravity } = simulation;
  const measures: Measures = {
    seconds: simulation.seconds,
    kineticEnergy: 0,
    springEnergy: simulation.springEnergy,
    gravityEnergy: 0,
    momentumX: 0,
    momentumY: 0,
    angularMomentum: 0,
    centreX: 0,
    centreY: 0,
  };
  const pucks = [...simulation.pucks.values()];
  const totalMass = pucks.reduce((sum, { mass }) => sum + mass, 0);

  for (const { id, mass, shape } of pucks) {
    const { x, y, vx, vy, spin } = simulation.motionOf(id);
    const inertia =
      shape.kind === 'circle'
        ? (mass * shape.radius ** 2) / 2
        : (mass * (shape.width ** 2 + shape.height ** 2)) / 12;
    measures.kineticEnergy += (mass * (vx ** 2 + vy ** 2) + inertia * spin ** 2) / 2;
    measures.gravityEnergy -= mass * (gravity.x * x + gravity.y * y);
    measures.momentumX += mass * vx;
    measures.momentumY += mass * vy;
    measures.angularMomentum += mass * (x * vy - y * vx) + inertia * spin;
    measures.centreX += (mass * x) / totalMass;
    measures.centreY += (mass * y) / totalMass;
  }
  return measures;
}
