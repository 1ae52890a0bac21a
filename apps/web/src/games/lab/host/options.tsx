import type { LabStatus } from '@puckroom/game/view';
import { ArrowDownToLine, ChartSpline, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { formatQuantity } from '@/stage/quantities';
import { Button } from '@/ui/button';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { WORLDS } from '../worlds';
import type { LabRemote } from './remote';

export interface OptionsProps {
  remote: LabRemote;
  lab: LabStatus;
}

/** A toolbar button that opens a card, and leaves the stage in view. */
export function Options(props: { label: string; icon: LucideIcon; children: ReactNode }) {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button variant="quiet" icon={props.icon} className="px-2.5! aria-expanded:bg-well">
          {props.label}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={props.label}
          side="top"
          sideOffset={10}
          collisionPadding={8}
          className="z-30 grid max-h-(--radix-popper-available-height) w-84 max-w-(--radix-popper-available-width) animate-rise grid-cols-1 gap-3 overflow-y-auto card border-edge/60! p-4"
        >
          {props.children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function GravityOptions({ remote, lab: { gravity } }: OptionsProps) {
  return (
    <Options label="Gravity" icon={ArrowDownToLine}>
      <Segmented
        label={`Gravity: ${formatQuantity(Math.hypot(gravity.x, gravity.y), 'm/s²')}`}
        value={gravity.x === 0 ? gravity.y : NaN}
        options={WORLDS}
        onChange={(y) => remote.set({ gravity: { x: 0, y } })}
      />
    </Options>
  );
}

const INSTRUMENTS = [
  ['velocities', 'Velocity arrows'],
  ['momenta', 'Momentum arrows'],
  ['trails', 'Trails'],
  ['centre', 'Centre of mass'],
  ['graphs', 'Graphs'],
  ['counter', 'Collision counter'],
] as const;

const ARROW_LENGTHS = [
  { value: 0.2, label: 'Short' },
  { value: 0.5, label: 'Medium' },
  { value: 1, label: 'Long' },
];

export function ShowOptions({ remote, lab }: OptionsProps) {
  return (
    <Options label="Show" icon={ChartSpline}>
      {INSTRUMENTS.map(([name, label]) => (
        <Switch
          key={name}
          label={label}
          checked={lab[name]}
          onChange={(shown) => remote.set({ [name]: shown })}
        />
      ))}
      <Segmented
        label="Arrow length"
        value={lab.arrowSeconds}
        options={ARROW_LENGTHS}
        onChange={(arrowSeconds) => remote.set({ arrowSeconds })}
      />
    </Options>
  );
}
