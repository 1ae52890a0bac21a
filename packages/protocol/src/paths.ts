const PEER_PATHS = ['direct', 'turn-udp', 'turn-tcp', 'turn-tls'] as const;
export const SOCKET_PATHS = ['websocket', 'polling'] as const;

/** Every way from a student to the host, the best first. */
export const PATHS = [...PEER_PATHS, ...SOCKET_PATHS] as const;

export type PeerPath = (typeof PEER_PATHS)[number];
export type SocketPath = (typeof SOCKET_PATHS)[number];
export type Path = PeerPath | SocketPath;

export function isSocketPath(path: Path): path is SocketPath {
  return path === 'websocket' || path === 'polling';
}
