import * as z from 'zod';
import { LIMITS } from './limits';
import { idSchema, lineSchema } from './text';

export const seatNameSchema = lineSchema(LIMITS.seatNameLength);
export const teamSchema = z
  .int()
  .min(0)
  .max(LIMITS.maxTeams - 1);

export const seatRoleSchema = z.enum(['host', 'student']);
export type SeatRole = z.infer<typeof seatRoleSchema>;

/** A seat as classmates see it. */
const memberSchema = z.object({
  id: idSchema,
  role: seatRoleSchema,
  name: z.string(),
  /**
   * The lowest number that was free in the room: 0 for the host, then 1 to the capacity. It picks
   * the seat's colour and shape, and stands for the seat in snapshots.
   */
  slot: z.int().min(0).max(LIMITS.maxCapacity),
  connected: z.boolean(),
  team: teamSchema.nullable(),
});
export type Member = z.infer<typeof memberSchema>;

/** A seat as its holder and the teacher see it. */
export const seatSchema = memberSchema.extend({
  /** In the waiting room: such a seat sees nothing of the room and reaches no one in it. */
  waiting: z.boolean(),
  muted: z.boolean(),
  frozen: z.boolean(),
  spectator: z.boolean(),
  handRaised: z.boolean(),
});
export type Seat = z.infer<typeof seatSchema>;

/** The token is the seat's identity. The server keeps only its hash. */
export const seatTicketSchema = z.object({ seatId: idSchema, token: z.string() });
export type SeatTicket = z.infer<typeof seatTicketSchema>;
