import * as z from 'zod';
import { relayHealthSchema } from '../check';

/** `GET /api/health`. The error `unavailable` while the database or Redis is away, or in a drain. */
export const healthSchema = z.object({ status: z.literal('ok'), relay: relayHealthSchema });
export type Health = z.infer<typeof healthSchema>;

/** `GET /api/health/live`: the process answers, whatever the state of what it depends on. */
export const livenessSchema = z.object({ status: z.literal('ok') });
export type Liveness = z.infer<typeof livenessSchema>;
