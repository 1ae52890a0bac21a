import type { SchoolRoom, SchoolRoomsQuery } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { DoorClosed, DoorOpen, SlidersHorizontal, Users } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { api } from '@/api/client';
import { usePaged } from '@/api/use-paged';
import { roomPath } from '@/classroom/room-api';
import { toneOfRtt } from '@/link/path-words';
import { Badge } from '@/ui/badge';
import { FormDialog } from '@/ui/dialog';
import { counted, formatMs } from '@/ui/format';
import { PagedList } from '@/ui/loaded';
import { Menu } from '@/ui/menu';
import { SearchBox } from '@/ui/search-box';
import { Segmented } from '@/ui/segmented';
import { EmptyCard } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { Row, Rows } from '../rows';

export const OVERVIEW_KEY = ['overview'];

export function SchoolRooms() {
  const client = useQueryClient();
  const router = useRouter();
  const [show, setShow] = useState<SchoolRoomsQuery['show']>('live');
  const [search, setSearch] = useState('');
  // Kept here, because the room's own row leaves the list as it closes.
  const [closing, setClosing] = useState<SchoolRoom | null>(null);
  const rooms = usePaged<SchoolRoom>([...OVERVIEW_KEY, 'rooms'], '/overview/rooms', {
    show,
    ...(search && { search }),
  });

  async function setClosed({ id }: SchoolRoom, closed: boolean) {
    await api('PATCH', roomPath(id), { closed });
    await client.invalidateQueries({ queryKey: OVERVIEW_KEY });
  }

  function menuOf(room: SchoolRoom) {
    const reopen = () => void setClosed(room, false).catch(toastError);
    const manage = () => router.push(`/dashboard/room/?id=${room.id}`);
    return room.closed
      ? [{ label: 'Reopen', icon: DoorOpen, onSelect: reopen }]
      : [
          { label: 'Manage', icon: SlidersHorizontal, onSelect: manage },
          { label: 'Close room', icon: DoorClosed, danger: true, onSelect: () => setClosing(room) },
        ];
  }

  return (
    <section className="grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-center gap-3">
        <h2 className="mr-auto text-xl font-black">Rooms</h2>
        <Segmented
          label="Rooms to show"
          hideLabel
          value={show}
          options={[
            { value: 'live', label: 'Live' },
            { value: 'all', label: 'All' },
          ]}
          onChange={setShow}
        />
        <SearchBox label="Room, code or teacher" onSearch={setSearch} />
      </div>
      <PagedList
        query={rooms}
        empty={<EmptyCard icon={DoorOpen} title={show === 'live' ? 'No live rooms' : 'No rooms'} />}
      >
        {(items) => (
          <Rows label="Rooms">
            {items.map((room) => (
              <Row
                key={room.id}
                title={room.name}
                detail={`${room.teacher} · ${room.code}`}
                action={<Menu trigger={`More for ${room.name}`} items={menuOf(room)} />}
              >
                <RoomBadges room={room} />
              </Row>
            ))}
          </Rows>
        )}
      </PagedList>
      {closing && (
        <FormDialog
          title={`Close ${closing.name}?`}
          description={`The lesson ends for everyone in it. ${closing.teacher} can reopen the room.`}
          submit="Close room"
          danger
          onSubmit={() => setClosed(closing, true)}
          onClose={() => setClosing(null)}
        />
      )}
    </section>
  );
}

function RoomBadges({ room }: { room: SchoolRoom }) {
  const { closed, hostConnected, studentsConnected, medianRttMs } = room;
  if (closed) return <Badge>Closed</Badge>;
  return (
    <>
      {!hostConnected && studentsConnected > 0 && <Badge tone="warn">No host</Badge>}
      {medianRttMs !== null && <Badge tone={toneOfRtt(medianRttMs)}>{formatMs(medianRttMs)}</Badge>}
      <Badge icon={Users}>{counted(studentsConnected, 'student')}</Badge>
    </>
  );
}
