import type { Room } from '@puckroom/protocol';
import clsx from 'clsx';
import { Lock, Radio, SlidersHorizontal, Users } from 'lucide-react';
import { RoomCode } from '@/classroom/room-code';
import { RoomMenu } from '@/classroom/room-menu';
import { Badge } from '@/ui/badge';
import { ButtonLink } from '@/ui/button';
import { HostButton } from './host-button';

export function RoomCard({ room }: { room: Room }) {
  const { id, name, code, closed, hostConnected, studentsConnected, capacity } = room;
  return (
    <li className="flex flex-col gap-3 card p-5">
      <div className="flex items-start justify-between gap-2">
        <div className="min-w-0">
          <h2 dir="auto" className="text-xl font-black wrap-anywhere">
            {name}
          </h2>
          {room.class && <p className="truncate text-sm text-muted">{room.class.name}</p>}
        </div>
        <RoomMenu room={room} inList />
      </div>
      <RoomCode
        code={code}
        className={clsx('mt-auto text-4xl', closed ? 'text-muted' : 'text-brand')}
      />
      <div className="flex flex-wrap gap-1.5">
        {closed ? (
          <Badge>Closed</Badge>
        ) : (
          <Badge icon={Users}>
            {studentsConnected} of {capacity} here
          </Badge>
        )}
        {hostConnected && (
          <Badge tone="good" icon={Radio}>
            Live
          </Badge>
        )}
        {room.settings.locked && (
          <Badge tone="warn" icon={Lock}>
            Locked
          </Badge>
        )}
      </div>
      <div className="mt-1 flex flex-wrap gap-2 *:flex-auto">
        <HostButton room={room} />
        {!closed && (
          <ButtonLink
            href={`/dashboard/room/?id=${id}`}
            variant={hostConnected ? 'primary' : 'secondary'}
            icon={SlidersHorizontal}
          >
            Manage
          </ButtonLink>
        )}
      </div>
    </li>
  );
}
