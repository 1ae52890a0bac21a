import type { ExtendedError } from 'socket.io';
import { toRefusal } from '../common/refusals';

/** A socket.io middleware from a check that throws. The client finds the reason in `error.data`. */
export function handshake<Socket>(check: (socket: Socket) => Promise<void>) {
  return (socket: Socket, next: (error?: ExtendedError) => void): void => {
    check(socket).then(
      () => next(),
      (error: unknown) => {
        const data = toRefusal(error).toJSON();
        next(Object.assign(new Error(data.message), { data }));
      },
    );
  };
}
