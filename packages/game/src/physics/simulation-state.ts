import * as z from 'zod';

const coordinate = z.number().min(-1e9).max(1e9);
const speed = z.number().min(-1e4).max(1e4);

const motionSchema = z.object({
  x: coordinate,
  y: coordinate,
  angle: coordinate,
  vx: speed,
  vy: speed,
  spin: speed,
});
export type Motion = z.infer<typeof motionSchema>;

/** With its scene, all that a simulation needs to continue. */
export const simulationStateSchema = z.object({
  steps: z.int().min(0),
  bodies: z.array(motionSchema.extend({ id: z.string() })),
});
export type SimulationState = z.infer<typeof simulationStateSchema>;
