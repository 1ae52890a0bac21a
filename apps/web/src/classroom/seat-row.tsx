import { LIMITS, type SeatDetail, type UpdateSeatRequest } from '@puckroom/protocol';
import clsx from 'clsx';
import {
  Ban,
  Binoculars,
  Hand,
  MessageCircleOff,
  Pencil,
  Snowflake,
  UserX,
  Users,
} from 'lucide-react';
import { useState } from 'react';
import { PATH_WORDS, toneOfRtt } from '@/link/path-words';
import { TeamBadge } from '@/games/team-badge';
import { SlotIcon } from '@/stage/slot-icon';
import { Badge } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { formatMs } from '@/ui/format';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import type { RoomActions } from './room-api';

/** What a teacher can switch on and off for one student. */
const FLAGS = [
  { flag: 'muted', icon: MessageCircleOff, badge: 'Muted', on: 'Mute', off: 'Unmute' },
  { flag: 'frozen', icon: Snowflake, badge: 'Frozen', on: 'Freeze', off: 'Unfreeze' },
  { flag: 'spectator', icon: Binoculars, badge: 'Watching', on: 'Make spectator', off: 'Let play' },
] as const;

interface SeatRowProps {
  seat: SeatDetail;
  teamCount: number;
  actions: RoomActions;
}

export function SeatRow({ seat, teamCount, actions }: SeatRowProps) {
  const { id, name, slot, team, link, connected } = seat;
  const [asking, setAsking] = useState<'rename' | 'remove' | 'ban' | null>(null);
  const onClose = () => setAsking(null);
  const change = (changes: UpdateSeatRequest) => () =>
    void actions.updateSeat(id, changes).catch(toastError);
  const otherTeams = [...Array(teamCount).keys()].filter((other) => other !== team);

  return (
    <li
      data-path={link?.path}
      className="flex min-h-11 items-center gap-2 rounded-xl pl-1 hover:bg-well/50"
    >
      <SlotIcon slot={slot} className={clsx('size-6 shrink-0', !connected && 'opacity-40')} />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-1.5 py-1">
        <bdi className={clsx('max-w-full truncate font-bold', !connected && 'text-muted')}>
          {name}
        </bdi>
        {team !== null && <TeamBadge team={team} />}
        {FLAGS.filter(({ flag }) => seat[flag]).map(({ flag, icon, badge }) => (
          <Badge key={flag} tone="warn" icon={icon}>
            {badge}
          </Badge>
        ))}
      </div>
      {seat.handRaised && (
        <IconButton
          icon={Hand}
          label={`Lower ${name}’s hand`}
          size="sm"
          className="bg-sun! text-night!"
          onClick={change({ handRaised: false })}
        />
      )}
      <span title={link?.path} className="flex">
        {connected && link ? (
          <Badge tone={toneOfRtt(link.rttMs)}>
            {PATH_WORDS[link.path].label} {formatMs(link.rttMs)}
          </Badge>
        ) : (
          <Badge>{connected ? 'Connecting' : 'Away'}</Badge>
        )}
      </span>
      <Menu
        trigger={`Manage ${name}`}
        items={[
          ...FLAGS.map(({ flag, icon, on, off }) => ({
            label: seat[flag] ? off : on,
            icon,
            onSelect: change({ [flag]: !seat[flag] }),
          })),
          ...otherTeams.map((other) => ({
            label: `Move to team ${other + 1}`,
            icon: Users,
            onSelect: change({ team: other }),
          })),
          { label: 'Rename', icon: Pencil, onSelect: () => setAsking('rename') },
          { label: 'Remove', icon: UserX, danger: true, onSelect: () => setAsking('remove') },
          { label: 'Ban', icon: Ban, danger: true, onSelect: () => setAsking('ban') },
        ]}
      />

      {asking === 'rename' && (
        <FormDialog
          title={`Rename ${name}`}
          submit="Rename"
          onSubmit={(field) => actions.updateSeat(id, { name: field('name') })}
          onClose={onClose}
        >
          <Field
            label="Name"
            name="name"
            defaultValue={name}
            maxLength={LIMITS.seatNameLength}
            required
          />
        </FormDialog>
      )}
      {asking === 'remove' && (
        <FormDialog
          title={`Remove ${name}?`}
          description="They lose their seat. They can join again unless you lock the room."
          submit="Remove"
          danger
          onSubmit={() => actions.removeSeat(id)}
          onClose={onClose}
        />
      )}
      {asking === 'ban' && (
        <FormDialog
          title={`Ban ${name}?`}
          description="Their name and their browser are kept out until this lesson ends."
          submit="Ban"
          danger
          onSubmit={() => actions.banSeat(id)}
          onClose={onClose}
        />
      )}
    </li>
  );
}
