import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * A port on loopback that leads to the first of some others that is open. Frozen, it keeps its
 * connections and passes nothing, like a machine that has hung.
 */
export async function openDoor(...ports: number[]) {
  const sockets = new Set();
  let isFrozen = false;

  function pass(from, to) {
    sockets.add(from);
    from.on('data', (bytes) => to.write(bytes)).on('error', () => undefined);
    from.on('close', () => sockets.delete(from) && to.end());
    if (isFrozen) from.pause();
  }
  const server = createServer({ noDelay: true }, async (visitor) => {
    visitor.on('error', () => undefined);
    for (const port of ports) {
      const inside = connect({ port, host: '127.0.0.1', noDelay: true });
      if (!(await once(inside, 'connect').catch(() => null))) continue;
      pass(visitor, inside);
      pass(inside, visitor);
      return;
    }
    visitor.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });

  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    setFrozen(frozen: boolean) {
      isFrozen = frozen;
      for (const socket of sockets) socket[frozen ? 'pause' : 'resume']();
    },
  };
}
