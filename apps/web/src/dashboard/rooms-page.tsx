'use client';

import type { Room } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { DoorOpen, Plus } from 'lucide-react';
import { useState } from 'react';
import { api } from '@/api/client';
import { usePaged } from '@/api/use-paged';
import { roomKeys } from '@/classroom/room-api';
import { readRoomFields, RoomFields } from '@/classroom/room-fields';
import { StaffPage } from '@/staff/staff-page';
import { useLiveRooms } from '@/staff/use-live-rooms';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import type { Fields } from '@/ui/form';
import { PagedList } from '@/ui/loaded';
import { EmptyCard } from '@/ui/states';
import { RoomCard } from './room-card';

export function RoomsPage() {
  const client = useQueryClient();
  const rooms = usePaged<Room>(roomKeys.list, '/rooms');
  const [creating, setCreating] = useState(false);
  useLiveRooms();

  async function create(field: Fields) {
    const { classId, ...fields } = readRoomFields(field);
    await api('POST', '/rooms', { ...fields, ...(classId && { classId }) });
    await client.invalidateQueries({ queryKey: roomKeys.list });
  }

  return (
    <StaffPage
      title="Your rooms"
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New room
        </Button>
      }
    >
      <PagedList
        query={rooms}
        empty={
          <EmptyCard icon={DoorOpen} title="No rooms yet">
            Make one, put its code on the board, and your class can play within a minute.
          </EmptyCard>
        }
      >
        {(items) => (
          <ul aria-label="Rooms" className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
            {items.map((room) => (
              <RoomCard key={room.id} room={room} />
            ))}
          </ul>
        )}
      </PagedList>
      {creating && (
        <FormDialog
          title="New room"
          submit="Create"
          onSubmit={create}
          onClose={() => setCreating(false)}
        >
          <RoomFields />
        </FormDialog>
      )}
    </StaffPage>
  );
}
