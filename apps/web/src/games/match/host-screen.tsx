import type { MatchCommand } from '@puckroom/game/match';
import { CircleStop, Flag, Play, RotateCcw, SkipForward } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { Button, IconButton } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { counted } from '@/ui/format';
import { toastError } from '@/ui/toast';
import type { HostScreenProps } from '../front';
import type { Guide } from './guide';
import { HowToPlay } from './how-to-play';
import { MatchSettings } from './match-settings';
import { viewMatch } from './match-view';
import { PhaseOverlay } from './phase-overlay';
import { ScoreBar } from './score-bar';
import { SoundButton } from './sound-button';

/** The teacher's likely next step in each phase. */
const NEXT_STEPS = {
  lobby: { type: 'start', label: 'Start', icon: Play, variant: 'primary' },
  countdown: null,
  playing: { type: 'end-round', label: 'End round', icon: Flag, variant: 'secondary' },
  paused: { type: 'end-round', label: 'End round', icon: Flag, variant: 'secondary' },
  results: { type: 'next', label: 'Next', icon: SkipForward, variant: 'primary' },
  podium: { type: 'lobby', label: 'Play again', icon: RotateCcw, variant: 'primary' },
} as const;

export default function HostScreen(props: HostScreenProps & { guide: Guide }) {
  const { session, game, guide, children } = props;
  const { status, view } = useStore(game.state);
  const members = useStore(session.room, (state) => state.members);
  const ownSlot = useStore(session.room, ({ you }) => you.slot);
  const [stopping, setStopping] = useState(false);
  const match = viewMatch(status, view?.game, members.values(), ownSlot);
  const send = (command: MatchCommand) => void game.command(command).catch(toastError);
  const next = match && NEXT_STEPS[match.phase];
  const inLobby = match?.phase === 'lobby';

  return (
    <div className="isolate flex size-full flex-col overflow-y-auto">
      {match && (
        <ScoreBar match={match} large>
          <SoundButton role="host" stage={game.stage} match={match} />
          {!inLobby && match.phase !== 'podium' && (
            <IconButton
              icon={CircleStop}
              label="Stop the match"
              onClick={() => setStopping(true)}
            />
          )}
          {next && (
            <Button
              key={next.type}
              icon={next.icon}
              variant={next.variant}
              onClick={() => send({ type: next.type })}
            >
              {next.label}
            </Button>
          )}
        </ScoreBar>
      )}
      <div className="flex min-h-48 flex-1 text-[clamp(0.9rem,min(2.2vh,2vw),1.75rem)] max-sm:flex-col max-sm:gap-2">
        {inLobby && (
          <div
            tabIndex={0}
            className="mx-3 shrink-0 overflow-y-auto card p-[0.9em] max-sm:max-h-2/5 sm:w-[18em] sm:max-w-1/2"
          >
            <HowToPlay guide={guide} keys touch />
          </div>
        )}
        <div className="relative min-w-0 flex-1 text-[1.25em]">
          {children}
          {match && <PhaseOverlay match={match} goal={guide.goal} />}
        </div>
      </div>
      {inLobby && (
        <div className="flex flex-wrap items-end justify-between gap-2 px-3 py-2">
          <MatchSettings match={match} onChange={(settings) => send({ type: 'set', settings })} />
          <p className="pb-2 text-lg font-black">{counted(match.placings.length, 'player')}</p>
        </div>
      )}
      {stopping && (
        <FormDialog
          title="Stop this match?"
          description="Everyone goes back to the lobby. Rounds that have ended stay in the report."
          submit="Stop the match"
          danger
          onSubmit={() => game.command({ type: 'lobby' })}
          onClose={() => setStopping(false)}
        />
      )}
    </div>
  );
}
