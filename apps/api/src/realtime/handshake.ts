import type { ExtendedError } from 'socket.io';
import { toRefusal } from '../common/refusals';
import { countRefusal } from '../metrics/tally';

/** A socket.io middleware from a check that throws. The client finds the reason in `error.data`. */
export function handshake<Socket>(check: (socket: Socket) => Promise<void>) {
  return (socket: Socket, next: (error?: ExtendedError) => void): void => {
    check(socket).then(
      () => next(),
      (error: unknown) => {
        const data = toRefusal(error).toJSON();
        countRefusal('socket', data.code);
        next(Object.assign(new Error(data.message), { data }));
      },
    );
  };
}
