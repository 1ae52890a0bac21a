import type { LabStatus } from '@puckroom/game/view';
import type { Member } from '@puckroom/protocol';
import { Crosshair, Pause, Play, RotateCcw, Snail, Snowflake, StepForward } from 'lucide-react';
import { Button, IconButton } from '@/ui/button';
import { Menu } from '@/ui/menu';
import type { HostGame } from '../../host-game';
import { GravityOptions, ShowOptions } from './options';
import type { LabRemote } from './remote';
import { SceneButtons } from './scene-buttons';
import { TouchOptions } from './touch-options';

const SPEEDS = [
  { speed: 1, label: 'Full speed' },
  { speed: 0.5, label: 'Half speed' },
  { speed: 0.25, label: 'Quarter speed' },
  { speed: 0.1, label: 'Tenth speed' },
];

interface ToolbarProps {
  game: HostGame;
  remote: LabRemote;
  lab: LabStatus;
  students: readonly Member[];
  onPredict: () => void;
}

export function Toolbar({ game, remote, lab, students, onPredict }: ToolbarProps) {
  const { paused } = lab;
  return (
    <>
      <SceneButtons game={game} remote={remote} />
      <div role="group" aria-label="Time" className="mx-auto flex items-center">
        <Button
          variant="primary"
          icon={paused ? Play : Pause}
          className="mr-1 w-26"
          onClick={() => remote.set({ paused: !paused })}
        >
          {paused ? 'Play' : 'Pause'}
        </Button>
        <IconButton icon={StepForward} label="Step" onClick={() => remote.send({ type: 'step' })} />
        <IconButton icon={RotateCcw} label="Reset" onClick={() => remote.send({ type: 'reset' })} />
        <IconButton
          icon={Snowflake}
          label="Freeze the pucks"
          onClick={() => remote.send({ type: 'freeze' })}
        />
        <Menu
          trigger={
            <Button variant="quiet" icon={Snail} title="Slow motion" className="px-2!">
              <span className="sr-only">Speed</span> {lab.speed}×
            </Button>
          }
          items={SPEEDS.map(({ speed, label }) => ({
            label,
            onSelect: () => remote.set({ speed }),
          }))}
        />
      </div>
      <div className="flex flex-wrap items-center justify-center">
        <GravityOptions remote={remote} lab={lab} />
        <ShowOptions remote={remote} lab={lab} />
        <TouchOptions stage={game.stage} {...{ remote, lab, students }} />
        <Button icon={Crosshair} className="ml-1 px-3!" onClick={onPredict}>
          Predict
        </Button>
      </div>
    </>
  );
}
