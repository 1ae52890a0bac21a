import type { Room, RoomSettings, RoomView } from '@puckroom/protocol';
import type { Prisma, Room as RoomRow } from '../generated/prisma/client';

/** The settings in force. Whatever obeys a setting reads it through here. */
export function settingsOf(room: RoomRow): RoomSettings {
  const { locked, waitingRoom, frozen, chat, privateChat } = room;
  const names = room.names === 'class' && room.classId === null ? 'typed' : room.names;
  return { locked, waitingRoom, frozen, names, chat, privateChat };
}

export function toRoomView(room: RoomRow): RoomView {
  const { id, code, name, game, capacity } = room;
  return { id, code, name, game, capacity, settings: settingsOf(room) };
}

export const ROOM_DETAILS = {
  class: { select: { id: true, name: true } },
  lesson: {
    select: {
      seats: { where: { socketId: { not: null }, waiting: false }, select: { role: true } },
    },
  },
} satisfies Prisma.RoomInclude;

export function toRoom(
  room: Prisma.RoomGetPayload<{ include: typeof ROOM_DETAILS }>,
  origin: string,
): Room {
  const connected = room.lesson?.seats ?? [];
  return {
    ...toRoomView(room),
    closed: room.closed,
    joinUrl: `${origin}/j/${room.code}`,
    class: room.class,
    hostConnected: connected.some(({ role }) => role === 'host'),
    studentsConnected: connected.filter(({ role }) => role === 'student').length,
    createdAt: room.createdAt.toISOString(),
  };
}
