import type { Server, Socket } from 'node:net';

/** Keeps the set of a server's connections. Node's own leaves out those upgraded to WebSocket. */
export function trackConnections(server: Server): ReadonlySet<Socket> {
  const open = new Set<Socket>();
  server.on('connection', (socket) => {
    open.add(socket);
    socket.once('close', () => open.delete(socket));
  });
  return open;
}
