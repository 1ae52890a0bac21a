import { CHECK_NAMESPACE, type CheckEvents, type SocketPath } from '@puckroom/protocol';
import { io, type ManagerOptions, type Socket, type SocketOptions } from 'socket.io-client';
import { failed, timeRoundTrips, withinTimeout, type Outcome } from './outcome';

export type CheckSocket = Socket<CheckEvents, CheckEvents>;

export function openCheckSocket(
  url: string,
  options: Partial<ManagerOptions & SocketOptions>,
): CheckSocket {
  return io(`${url}${CHECK_NAMESPACE}`, { forceNew: true, reconnection: false, ...options });
}

/** Times the way to the server and back over one socket transport alone. */
export async function probeSocket(path: SocketPath, url: string): Promise<Outcome> {
  const socket = openCheckSocket(url, { transports: [path] });
  const connected = new Promise<void>((resolve, reject) => {
    socket.on('connect', resolve).on('connect_error', reject);
  });
  const ping = () => socket.emitWithAck('check:ping');

  const outcome = await withinTimeout(connected.then(() => timeRoundTrips(ping)));
  socket.disconnect();
  return outcome ?? failed('blocked');
}
