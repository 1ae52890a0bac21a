import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { errorCode, OperatorError } from './operator-error';

/** Listens and lets go again. Returns the port, which for 0 is a free one. */
export async function claimPort(port: number, host?: string): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(probe, 'listening');
    return (probe.address() as AddressInfo).port;
  } catch (error) {
    throw explainListenError(error, port);
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}

export function explainListenError(error: unknown, port: number, setting = 'PORT'): unknown {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return new OperatorError(
        `Port ${port} is in use. Stop what uses it, or set another ${setting}.`,
      );
    case 'EACCES':
      return new OperatorError(
        `This user may not listen on port ${port}. Set a ${setting} above 1023.`,
      );
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new OperatorError('HOST is not an address of this machine.');
    default:
      return error;
  }
}
