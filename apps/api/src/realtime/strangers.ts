import type { Namespace, Server, Socket } from 'socket.io';
import type { Site } from '../http/site';

type Connection = Socket['conn'];

/** Twice a large school that connects all at once. */
const MAX_STRANGERS = 4000;

/**
 * Bounds the connections of one address that no namespace has let in. Each namespace bounds its
 * own. The oldest makes way: refusing the newest would let one student shut a whole school out.
 */
export function limitStrangers(server: Server, site: Site, limit = MAX_STRANGERS): void {
  const byNetwork = new Map<string, Set<Connection>>();
  // Noted at the start, because a connection that has moved to WebSocket has lost its first socket.
  const networks = new WeakMap<Connection, string>();

  function add(connection: Connection): void {
    const network = networks.get(connection);
    if (network === undefined || connection.readyState !== 'open') return;
    const strangers = byNetwork.get(network) ?? new Set();
    byNetwork.set(network, strangers.add(connection));
    if (strangers.size <= limit) return;
    const [oldest = connection] = strangers;
    remove(oldest);
    oldest.close(true);
  }

  function remove(connection: Connection): void {
    const network = networks.get(connection) ?? '';
    const strangers = byNetwork.get(network);
    strangers?.delete(connection);
    if (strangers?.size === 0) byNetwork.delete(network);
  }

  function watch(namespace: Namespace): void {
    namespace.on('connection', (socket) => {
      remove(socket.conn);
      socket.once('disconnect', () => add(socket.conn));
    });
  }

  server.engine.on('connection', (connection: Connection) => {
    networks.set(connection, site.clientNetwork(connection.request));
    connection.once('close', () => remove(connection));
    add(connection);
  });
  watch(server.sockets);
  server.on('new_namespace', watch);
}
