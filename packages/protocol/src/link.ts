import * as z from 'zod';
import { PATHS } from './paths';

/** A student's account of their own link. On a socket path, the server relays snapshots to them. */
export const linkReportSchema = z.object({
  path: z.enum(PATHS),
  rttMs: z.number().min(0).max(60_000).nullable(),
  /** The student has chosen the video view. The host answers with `video:answer`. */
  wantsVideo: z.boolean().optional(),
});
export type LinkReport = z.infer<typeof linkReportSchema>;

export const iceConfigSchema = z.object({
  iceServers: z.array(
    z.object({
      urls: z.array(z.string()),
      username: z.string().optional(),
      credential: z.string().optional(),
    }),
  ),
  /** `relay` keeps all WebRTC traffic on TURN, so that no one learns another's address. */
  iceTransportPolicy: z.enum(['all', 'relay']),
});
export type IceConfig = z.infer<typeof iceConfigSchema>;
