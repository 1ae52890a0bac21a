import type { ChatDraft, FileOffer, Welcome } from '@puckroom/protocol';
import { v4 as uuid } from 'uuid';
import { holdOffers } from '../files/early-offers';
import { Signalling } from '../peer/signalling';
import type { Store } from '../store';
import { followRoom, type RoomState } from './room-state';
import type { SeatSocket } from './seat-socket';
import type { SessionOptions } from './take-seat';

/** What the host and a student have in common: a seat in a room. */
export abstract class Session {
  readonly room: Store<RoomState>;
  protected readonly signalling: Signalling;
  private readonly takeEarlyOffers: () => FileOffer[];

  protected constructor(
    protected readonly socket: SeatSocket,
    welcome: Welcome,
    { webrtc }: SessionOptions,
  ) {
    this.room = followRoom(socket, welcome);
    this.signalling = new Signalling(socket, welcome.you.role, webrtc);
    this.takeEarlyOffers = holdOffers(socket);
  }

  /** Settles when the server has stored the message or refused it. It outlasts a drop. */
  sendChat(draft: Omit<ChatDraft, 'id'>): Promise<void> {
    return this.socket.deliver('chat:send', { ...draft, id: uuid() });
  }

  /** The round-trip time to the server, in milliseconds. */
  async pingServer(): Promise<number> {
    const startMs = performance.now();
    await this.socket.request('link:ping', null);
    return performance.now() - startMs;
  }

  /** Disconnects and keeps the seat, which its token can take again. */
  close(): void {
    this.socket.close();
  }

  /** What file sharing needs of any seat. */
  protected fileParts() {
    const { socket, signalling, room } = this;
    return { socket, signalling, room, earlyOffers: this.takeEarlyOffers() };
  }
}
