import { teamStyle } from '@puckroom/game/view';
import type { SeatDetail, UpdateSeatRequest } from '@puckroom/protocol';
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
import { formatMs } from '@/ui/format';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import type { RoomActions } from './room-api';
import { SeatDialog, type SeatQuestion } from './seat-dialog';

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
  const [asking, setAsking] = useState<SeatQuestion | null>(null);
  const change = (changes: UpdateSeatRequest) => () =>
    void actions.updateSeat(id, changes).catch(toastError);
  const otherTeams = [...Array(teamCount).keys()].filter((other) => other !== team);

  return (
    <li
      data-path={link?.path}
      className="flex flex-wrap items-center gap-x-2 rounded-xl py-1 pl-1 hover:bg-well/50"
    >
      <SlotIcon slot={slot} className={clsx('size-6 shrink-0', !connected && 'opacity-40')} />
      <bdi
        className={clsx('min-w-0 flex-1 truncate text-left font-bold', !connected && 'text-muted')}
      >
        {name}
      </bdi>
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
            label: `Move to ${teamStyle(other).name}`,
            icon: Users,
            onSelect: change({ team: other }),
          })),
          { label: 'Rename', icon: Pencil, onSelect: () => setAsking('rename') },
          { label: 'Remove', icon: UserX, danger: true, onSelect: () => setAsking('remove') },
          { label: 'Ban', icon: Ban, danger: true, onSelect: () => setAsking('ban') },
        ]}
      />

      <div className="flex basis-full flex-wrap gap-1 pl-8 not-empty:-mt-1 not-empty:pb-1">
        {team !== null && <TeamBadge team={team} />}
        {FLAGS.filter(({ flag }) => seat[flag]).map(({ flag, icon, badge }) => (
          <Badge key={flag} tone="warn" icon={icon}>
            {badge}
          </Badge>
        ))}
      </div>
      {asking && (
        <SeatDialog
          question={asking}
          seat={seat}
          actions={actions}
          onClose={() => setAsking(null)}
        />
      )}
    </li>
  );
}
