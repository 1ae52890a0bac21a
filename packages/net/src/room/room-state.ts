import {
  LIMITS,
  type ChatMessage,
  type CloseReason,
  type GameStatus,
  type Member,
  type RoomView,
  type SceneView,
  type Seat,
  type Welcome,
} from '@puckroom/protocol';
import { createStore } from 'zustand/vanilla';
import { withEntry, withoutEntry, type Store } from '../store';
import type { SeatSocket } from './seat-socket';

export type Connection =
  { phase: 'online' | 'reconnecting' } | { phase: 'closed'; reason: CloseReason | null };

/** The room as one seat knows it. A field keeps its identity until it changes. */
export interface RoomState {
  connection: Connection;
  room: RoomView;
  you: Seat;
  members: ReadonlyMap<string, Member>;
  /** Seats in full: all of them for the host, and only their own for a student. */
  seats: ReadonlyMap<string, Seat>;
  chat: readonly ChatMessage[];
  scene: SceneView | null;
  status: GameStatus | null;
}

/** Keeps a store in step with what the server says. */
export function followRoom(socket: SeatSocket, first: Welcome): Store<RoomState> {
  const store = createStore(() => stateOf(first));
  const set = store.setState;

  socket.io
    .on('room:welcome', (welcome) => set(stateOf(welcome)))
    .on('room:update', (room) => set({ room }))
    .on('member:update', (member) =>
      set(({ members }) => ({ members: withEntry(members, member.id, member) })),
    )
    .on('member:gone', ({ seatId }) =>
      set(({ members, seats }) => ({
        members: withoutEntry(members, seatId),
        seats: withoutEntry(seats, seatId),
      })),
    )
    .on('seat:update', (seat) =>
      set(({ you, seats }) => ({
        you: seat.id === you.id ? seat : you,
        seats: withEntry(seats, seat.id, seat),
      })),
    )
    .on('game:scene', (scene) => set({ scene }))
    .on('game:status', (status) => set({ status }))
    .on('chat:message', (message) =>
      set(({ chat }) => ({
        chat: [...without(chat, message.id), message].slice(-LIMITS.chatHistory),
      })),
    )
    .on('chat:deleted', ({ id }) => set(({ chat }) => ({ chat: without(chat, id) })))
    .on('disconnect', () => {
      if (store.getState().connection.phase === 'online') {
        set({ connection: { phase: 'reconnecting' } });
      }
    });
  socket.onClosed((reason) => set({ connection: { phase: 'closed', reason } }));

  return store;
}

export function hostOf({ members }: Pick<RoomState, 'members'>): Member | undefined {
  for (const member of members.values()) if (member.role === 'host') return member;
  return undefined;
}

function stateOf({ room, you, members, seats = [you], chat, scene, status }: Welcome): RoomState {
  return {
    connection: { phase: 'online' },
    room,
    you,
    members: byId(members),
    seats: byId(seats),
    chat,
    scene,
    status,
  };
}

function byId<Item extends { id: string }>(items: Item[]): ReadonlyMap<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

function without(chat: readonly ChatMessage[], id: string): ChatMessage[] {
  return chat.filter((message) => message.id !== id);
}
