import {
  isModeAllowed,
  type AllowedSettings,
  type NameMode,
  type Policy,
  type Room,
  type RoomSettings,
  type RoomView,
} from '@puckroom/protocol';
import type { Prisma, Room as RoomRow } from '../generated/prisma/client';
import { allowedBy } from '../policy/policy';

/** The settings in force. Whatever obeys a setting reads it through here. */
export function settingsOf(room: RoomRow, policy: Policy): RoomSettings {
  const { locked, waitingRoom, frozen } = room;
  const allowed = allowedBy(policy);
  return {
    locked,
    waitingRoom,
    frozen,
    names: namesOf(room, allowed),
    chat: isModeAllowed(allowed, 'chat', room.chat) ? room.chat : allowed.chat,
    privateChat: room.privateChat && allowed.privateChat,
    files: isModeAllowed(allowed, 'files', room.files) ? room.files : allowed.files,
  };
}

function namesOf({ names, classId }: RoomRow, allowed: AllowedSettings): NameMode {
  const mode = isModeAllowed(allowed, 'names', names) ? names : allowed.names;
  if (mode !== 'class' || classId !== null) return mode;
  return allowed.names === 'typed' ? 'typed' : 'generated';
}

export function capacityOf(room: RoomRow, policy: Policy): number {
  return Math.min(room.capacity, policy.capacity);
}

export function toRoomView(room: RoomRow, policy: Policy): RoomView {
  const { id, code, name, game } = room;
  return {
    id,
    code,
    name,
    game,
    capacity: capacityOf(room, policy),
    settings: settingsOf(room, policy),
    allowed: allowedBy(policy),
    maxFileBytes: policy.maxFileBytes,
  };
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
  policy: Policy,
  origin: string,
): Room {
  const connected = room.lesson?.seats ?? [];
  return {
    ...toRoomView(room, policy),
    closed: room.closed,
    lessonId: room.lessonId,
    joinUrl: `${origin}/j/${room.code}`,
    class: room.class,
    hostConnected: connected.some(({ role }) => role === 'host'),
    studentsConnected: connected.filter(({ role }) => role === 'student').length,
    createdAt: room.createdAt.toISOString(),
  };
}
