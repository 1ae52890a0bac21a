import type {
  Ban,
  ChatDraft,
  Room,
  RoomSettings,
  RoomTopic,
  UpdateRoomRequest,
  UpdateSeatRequest,
} from '@puckroom/protocol';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api } from '@/api/client';

export const roomKeys = {
  all: ['rooms'],
  list: ['rooms', 'list'],
  one: (roomId: string) => ['rooms', roomId],
  topic: (roomId: string, topic: RoomTopic) => ['rooms', roomId, topic],
};

export function roomPath(roomId: string): string {
  return `/rooms/${encodeURIComponent(roomId)}`;
}

export function useRoom(roomId: string) {
  return useQuery({
    queryKey: roomKeys.topic(roomId, 'room'),
    queryFn: () => api<Room>('GET', roomPath(roomId)),
  });
}

export function useBans(roomId: string) {
  return useQuery({
    queryKey: [...roomKeys.topic(roomId, 'seats'), 'bans'],
    queryFn: () => api<Ban[]>('GET', `${roomPath(roomId)}/bans`),
    // Bans end with their lesson, so a list from earlier is not worth showing.
    gcTime: 0,
  });
}

export type RoomActions = ReturnType<typeof useRoomActions>;

/** All that a teacher can do to a room. The host page and the dashboard use the same routes. */
export function useRoomActions(roomId: string) {
  const client = useQueryClient();

  async function change(method: 'POST' | 'PATCH' | 'DELETE', path: string, body?: object) {
    await api(method, roomPath(roomId) + path, body);
    void client.invalidateQueries({ queryKey: roomKeys.one(roomId) });
    void client.invalidateQueries({ queryKey: roomKeys.list });
  }

  return {
    update: (changes: UpdateRoomRequest) => change('PATCH', '', changes),
    set: (settings: Partial<RoomSettings>) => change('PATCH', '', { settings }),
    duplicate: () => change('POST', '/duplicate'),
    changeCode: () => change('POST', '/code'),
    delete: () => change('DELETE', ''),
    admitAll: () => change('POST', '/admit'),
    formTeams: (count: number) => change('POST', '/teams', { count }),
    updateSeat: (seatId: string, changes: UpdateSeatRequest) =>
      change('PATCH', `/seats/${seatId}`, changes),
    removeSeat: (seatId: string) => change('DELETE', `/seats/${seatId}`),
    banSeat: (seatId: string) => change('POST', `/seats/${seatId}/ban`),
    liftBan: (seatId: string) => change('DELETE', `/seats/${seatId}/ban`),
    sendChat: (draft: ChatDraft) => change('POST', '/chat', draft),
    deleteChat: (messageId: string) => change('DELETE', `/chat/${messageId}`),
  };
}
