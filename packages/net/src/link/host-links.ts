import { encodeFrame, isSocketPath, nextSequence, type LinkReport } from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import { createStore } from 'zustand/vanilla';
import { toBytes } from '../bytes';
import type { Tracks } from '../peer/outgoing-tracks';
import type { PeerRequest, Signalling } from '../peer/signalling';
import type { RoomState } from '../room/room-state';
import type { SeatSocket } from '../room/seat-socket';
import { withEntry, type Store } from '../store';
import { Guest } from './guest';
import { LossyRelay } from './lossy-relay';

/** Each peer costs the host a copy of every snapshot. Students past this stay on the relay. */
const MAX_PEERED_STUDENTS = 64;

export type InputListener = (seatId: string, input: Uint8Array) => void;
export type LinkReports = ReadonlyMap<string, LinkReport>;

/**
 * The host's end of every student's link. It sets no timer, because a hidden tab's timers are
 * throttled: students run the heartbeats, and say which path they are on.
 */
export class HostLinks {
  private readonly store = createStore<LinkReports>(() => new Map());
  private readonly events = createNanoEvents<{ input: InputListener }>();
  private readonly guests = new Map<string, Guest>();
  private readonly relay: LossyRelay;
  private sequence = 0;

  constructor(
    socket: SeatSocket,
    signalling: Signalling,
    private readonly room: Store<RoomState>,
  ) {
    this.relay = new LossyRelay(socket, 'relay:snapshot');
    signalling.onRequest('link', (request) => this.answer(request));
    socket.io
      .on('relay:from-seat', ({ seatId, frame }) => {
        const reply = (answer: Uint8Array) =>
          socket.send('relay:to-seat', { seatId, frame: answer });
        this.guests.get(seatId)?.receive(toBytes(frame), reply);
      })
      .on('link:report', ({ seatId, ...report }) => {
        if (this.guests.has(seatId))
          this.store.setState((all) => withEntry(all, seatId, report), true);
      });

    room.subscribe(({ members }, before) => {
      if (members !== before.members) this.followMembers();
    });
    this.followMembers();
  }

  /** Each student's path and round-trip time, by seat id. */
  get reports(): Store<LinkReports> {
    return this.store;
  }

  onInput(listener: InputListener): Unsubscribe {
    return this.events.on('input', listener);
  }

  /** Sends a copy down each peer, and uploads one for the server to fan out if anyone needs it. */
  broadcast(snapshot: Uint8Array): void {
    const frame = this.frameOf(snapshot);
    for (const guest of this.guests.values()) guest.send(frame);
    if (this.anyoneIsRelayed()) this.relay.send(frame);
  }

  /** Sends a snapshot down these seats' peers alone. The relay carries no extra ones. */
  sendExtra(snapshot: Uint8Array, seatIds: readonly string[]): void {
    const frame = this.frameOf(snapshot);
    for (const seatId of seatIds) this.guests.get(seatId)?.send(frame);
  }

  sendTracks(seatId: string, tracks: Tracks): void {
    this.guests.get(seatId)?.sendTracks(tracks);
  }

  private frameOf(snapshot: Uint8Array): Uint8Array {
    this.sequence = nextSequence(this.sequence);
    return encodeFrame('snapshot', this.sequence, snapshot);
  }

  private anyoneIsRelayed(): boolean {
    const reports = this.store.getState();
    for (const { id, role, connected } of this.room.getState().members.values()) {
      if (role === 'student' && connected && isSocketPath(reports.get(id)?.path ?? 'polling')) {
        return true;
      }
    }
    return false;
  }

  private answer(request: PeerRequest): void {
    const guest = this.guests.get(request.seatId);
    const peered = [...this.guests.values()].filter(({ hasPeer }) => hasPeer).length;
    if (guest && (guest.hasPeer || peered < MAX_PEERED_STUDENTS)) void guest.accept(request);
    else request.reject({ code: 'refused' });
  }

  /** A seat that has ended loses its peers: the server cannot end those. */
  private followMembers(): void {
    const { members } = this.room.getState();
    for (const [seatId, guest] of this.guests) {
      if (members.has(seatId)) continue;
      guest.cutOff(Infinity);
      this.guests.delete(seatId);
    }
    for (const { id, role } of members.values()) {
      if (role !== 'student' || this.guests.has(id)) continue;
      this.guests.set(id, new Guest((input) => this.events.emit('input', id, input)));
    }
    const reports = [...this.store.getState()].filter(([id]) => members.get(id)?.connected);
    this.store.setState(new Map(reports), true);
  }
}
