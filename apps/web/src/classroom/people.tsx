import { LIMITS, type SeatDetail } from '@puckroom/protocol';
import { Check, Shuffle, Users, X } from 'lucide-react';
import { Button, IconButton } from '@/ui/button';
import { counted } from '@/ui/format';
import { Menu } from '@/ui/menu';
import { Empty } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { useRoomActions, type RoomActions } from './room-api';
import { SeatRow } from './seat-row';

const TEAM_COUNTS = Array.from({ length: LIMITS.maxTeams - 1 }, (_, index) => index + 2);

/** Who is here, who is waiting, and what the teacher can do about each. */
export function People({ roomId, seats }: { roomId: string; seats: SeatDetail[] }) {
  const actions = useRoomActions(roomId);
  const students = seats.filter(({ role }) => role === 'student').sort(inReadingOrder);
  const waiting = students.filter((seat) => seat.waiting);
  const admitted = students.filter((seat) => !seat.waiting);
  const teamCount = Math.max(0, ...admitted.map(({ team }) => (team ?? -1) + 1));
  const here = admitted.filter(({ connected }) => connected).length;
  const formTeams = (count: number) => () => void actions.formTeams(count).catch(toastError);

  if (students.length === 0) {
    return (
      <Empty icon={Users} title="No one yet">
        Students appear here as they join.
      </Empty>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-2 p-3">
      {waiting.length > 0 && <WaitingRoom seats={waiting} actions={actions} />}
      <div className="flex items-center justify-between gap-2 pl-1">
        <p className="font-extrabold">{counted(here, 'student')} here</p>
        <Menu
          trigger={
            <Button size="sm" icon={Shuffle}>
              Teams
            </Button>
          }
          items={[
            teamCount > 0 && { label: 'No teams', onSelect: formTeams(0) },
            ...TEAM_COUNTS.map((count) => ({
              label: `${count} teams`,
              onSelect: formTeams(count),
            })),
          ]}
        />
      </div>
      <ul aria-label="Students">
        {admitted.map((seat) => (
          <SeatRow key={seat.id} seat={seat} teamCount={teamCount} actions={actions} />
        ))}
      </ul>
    </div>
  );
}

function WaitingRoom({ seats, actions }: { seats: SeatDetail[]; actions: RoomActions }) {
  return (
    <section aria-label="Waiting room" className="rounded-xl border-2 border-sun p-2 pl-3">
      <div className="flex items-center justify-between gap-2">
        <p className="font-extrabold">{seats.length} waiting</p>
        <Button
          size="sm"
          variant="primary"
          onClick={() => void actions.admitAll().catch(toastError)}
        >
          Let everyone in
        </Button>
      </div>
      <ul className="mt-1">
        {seats.map(({ id, name }) => (
          <li key={id} className="flex items-center">
            <bdi className="flex-1 truncate text-left font-bold">{name}</bdi>
            <IconButton
              icon={Check}
              label={`Let ${name} in`}
              size="sm"
              onClick={() => void actions.updateSeat(id, { waiting: false }).catch(toastError)}
            />
            <IconButton
              icon={X}
              label={`Turn ${name} away`}
              size="sm"
              onClick={() => void actions.removeSeat(id).catch(toastError)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Raised hands first, then by name. */
function inReadingOrder(a: SeatDetail, b: SeatDetail): number {
  return Number(b.handRaised) - Number(a.handRaised) || a.name.localeCompare(b.name);
}
