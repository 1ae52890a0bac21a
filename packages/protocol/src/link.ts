import * as z from 'zod';

export const PEER_PATHS = ['direct', 'turn-udp', 'turn-tcp', 'turn-tls'] as const;
export const SOCKET_PATHS = ['websocket', 'polling'] as const;

/** Every way from a student to the host, the best first. */
export const PATHS = [...PEER_PATHS, ...SOCKET_PATHS] as const;

export type PeerPath = (typeof PEER_PATHS)[number];
export type SocketPath = (typeof SOCKET_PATHS)[number];
export type Path = PeerPath | SocketPath;

export function isSocketPath(path: Path): path is SocketPath {
  return path === 'websocket' || path === 'polling';
}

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
