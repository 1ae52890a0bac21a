import clsx from 'clsx';
import { Check, CircleHelp, Gamepad2 } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { useWakeLock } from '@/stage/controls/use-wake-lock';
import { IconButton } from '@/ui/button';
import { LaterMenu } from '@/ui/later-menu';
import type { StudentScreenProps } from '../front';
import { useViewChoice, VIEWS, type ViewChoice } from '../view-choice';
import { Controller } from './controller';
import type { Guide } from './guide';
import { HowToPlay } from './how-to-play';
import { viewMatch } from './match-view';
import { OwnPuck } from './own-puck';
import { PhaseOverlay } from './phase-overlay';
import { ScoreBar } from './score-bar';
import { SoundButton } from './sound-button';

export function StudentScreen(props: StudentScreenProps & { guide: Guide }) {
  const { session, stage, guide, children } = props;
  const { status, scene, members, you } = useStore(session.room);
  const match = viewMatch(status, scene?.game, members.values(), you.slot);
  const withPicture = useViewChoice(({ view }) => view !== 'controller');
  const [touch] = useState(() => matchMedia('(pointer: coarse)').matches);
  useWakeLock();

  // The card is open in the lobby and for a late joiner, until they close it or the phase ends.
  const [help, setHelp] = useState({ phase: match?.phase, open: true });
  if (match && match.phase !== help.phase)
    setHelp({ phase: match.phase, open: match.phase === 'lobby' });
  const helpOpen = help.open;
  const atBoard = match?.phase === 'results' || match?.phase === 'podium';
  const withController = !atBoard && (!withPicture || (touch && !guide.touchesPicture));

  return (
    <div className="relative isolate flex size-full flex-col">
      {match && (
        <ScoreBar match={match}>
          <IconButton
            icon={CircleHelp}
            label="How to play"
            aria-expanded={helpOpen}
            className="aria-expanded:bg-well"
            onClick={() => setHelp({ phase: match.phase, open: !helpOpen })}
          />
          <SoundButton role="student" stage={stage} match={match} />
          <ViewMenu />
        </ScoreBar>
      )}
      <div className="flex min-h-0 flex-1 portrait:flex-col">
        {helpOpen && (
          <div
            tabIndex={0}
            className="mx-2 mb-2 shrink-0 overflow-y-auto card p-3 max-lg:text-sm portrait:max-h-1/2 landscape:w-[18em]"
          >
            <HowToPlay guide={guide} keys={!touch} touch={touch} />
          </div>
        )}
        <div className="relative flex min-h-0 min-w-0 flex-1 flex-col lg:text-xl">
          {/* A hidden canvas draws nothing, and still takes keys and gamepads. */}
          <div className={clsx('min-h-0 flex-1', !withPicture && 'hidden')}>{children}</div>
          {!withPicture && match?.own && !helpOpen && (
            <div className="portrait:flex-1">
              <OwnPuck own={match.own} />
            </div>
          )}
          {withController && (
            <Controller controls={stage.controls} guide={guide} besidePicture={withPicture} />
          )}
          {match && <PhaseOverlay match={match} goal={guide.goal} />}
        </div>
      </div>
    </div>
  );
}

function ViewMenu() {
  const chosen = useViewChoice(({ view }) => view);
  const views = Object.keys(VIEWS) as ViewChoice[];
  return (
    <LaterMenu
      icon={Gamepad2}
      label={`View: ${VIEWS[chosen]}`}
      items={views.map((view) => ({
        label: VIEWS[view],
        ...(view === chosen && { icon: Check }),
        onSelect: () => {
          useViewChoice.setState({ view });
          // The game takes keys only while no other control has the focus.
          if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
        },
      }))}
    />
  );
}
