import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * The preferred TCP port if it is free on this address, or else any that is.
 * @param {string} host
 * @param {number} [preferred]
 * @returns {Promise<number>}
 */
export async function freePort(host, preferred = 0) {
  const server = createServer().listen(preferred, host);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort(host);
  }
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}
