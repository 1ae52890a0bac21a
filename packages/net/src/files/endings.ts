import { fileEndSchema } from '@puckroom/protocol';
import type { SeatSocket } from '../room/seat-socket';
import type { Ending } from './transfer';

/** Tells the other seat how a transfer ended. To them, any reason of this seat's own is a cancel. */
export function tellEnding(socket: SeatSocket, id: string, ending: Ending): void {
  socket.send('file:end', {
    id,
    ending: fileEndSchema.shape.ending.catch('cancelled').parse(ending),
  });
}
