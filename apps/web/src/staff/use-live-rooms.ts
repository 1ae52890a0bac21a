import { STAFF_NAMESPACE, type StaffEvents } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { io, type Socket } from 'socket.io-client';
import { roomKeys } from '@/classroom/room-api';

const RECONNECT_MS = 2_000;

/** Refreshes the queries about rooms whenever the server says that one changed. */
export function useLiveRooms(): void {
  const client = useQueryClient();

  useEffect(() => {
    const refresh = (queryKey: readonly unknown[]) => void client.invalidateQueries({ queryKey });
    const socket: Socket<StaffEvents> = io(STAFF_NAMESPACE, { forceNew: true });
    let timer: ReturnType<typeof setTimeout> | undefined;

    // socket.io gives up on a socket that the server ended or refused. The session may be why.
    const recover = () => {
      if (socket.active) return;
      refresh(['me']);
      timer = setTimeout(() => socket.connect(), RECONNECT_MS);
    };
    socket
      .on('connect', () => refresh(roomKeys.all))
      .on('disconnect', recover)
      .on('connect_error', recover)
      .on('room:changed', ({ roomId, topics }) => {
        for (const topic of topics) refresh(roomKeys.topic(roomId, topic));
        if (topics.some((topic) => topic !== 'chat')) refresh(roomKeys.list);
      });

    return () => {
      clearTimeout(timer);
      socket.off().disconnect();
    };
  }, [client]);
}
