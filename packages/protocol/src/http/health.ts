import * as z from 'zod';
import { relayHealthSchema } from '../check';

/** `GET /api/health`. While the database is away, the answer is the error `unavailable`. */
export const healthSchema = z.object({ status: z.literal('ok'), relay: relayHealthSchema });
export type Health = z.infer<typeof healthSchema>;
