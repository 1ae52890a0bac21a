import type { Signalling } from '../peer/signalling';
import type { RoomState } from '../room/room-state';
import type { SeatSocket } from '../room/seat-socket';
import type { Store } from '../store';
import type { OpenSink } from './sink';
import type { Description, Transfer } from './transfer';

/** What every kind of transfer works with. */
export interface FileContext {
  socket: SeatSocket;
  signalling: Signalling;
  room: Store<RoomState>;
  /** Whether this seat can, and wants to, use WebRTC just now. */
  usesPeers: () => boolean;
  openSink: OpenSink;
  isListed: (id: string) => boolean;
  /** Lists a new transfer, in place of any with its id. */
  begin: (description: Description) => Transfer;
}
