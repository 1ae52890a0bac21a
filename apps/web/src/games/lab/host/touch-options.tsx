import { MAX_CHOSEN_STUDENTS, teamStyle, type LabSettings } from '@puckroom/game/view';
import type { Member } from '@puckroom/protocol';
import { Pointer, PointerOff } from 'lucide-react';
import type { Stage } from '@/stage/stage';
import { Select } from '@/ui/field';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { ToolPicker } from '../tool-picker';
import { Options, type OptionsProps } from './options';

const PRACTICE_PLAYERS = [0, 1, 3, 7, 15, 29].map((value) => ({
  value,
  label: value === 0 ? 'None' : String(value),
}));

type Touch = LabSettings['touch'];

function kindOf(touch: Touch) {
  if (typeof touch === 'string') return touch;
  return 'team' in touch ? 'team' : 'chosen';
}

type TouchOptionsProps = OptionsProps & { stage: Stage; students: readonly Member[] };

export function TouchOptions({ remote, lab, stage, students }: TouchOptionsProps) {
  const { touch } = lab;
  const allow = (allowed: Touch) => remote.set({ touch: allowed });
  const teams = [...new Set(students.flatMap(({ team }) => team ?? []))].sort((a, b) => a - b);
  const firstOfKind: Record<ReturnType<typeof kindOf>, Touch> = {
    everyone: 'everyone',
    teacher: 'teacher',
    team: { team: teams[0] ?? 0 },
    chosen: { seatIds: [] },
  };

  return (
    <Options label="Touch" icon={touch === 'everyone' ? Pointer : PointerOff}>
      <Segmented
        label="Which students may touch"
        hint={teams.length === 0 ? 'To choose a team, first put students into teams.' : undefined}
        value={kindOf(touch)}
        options={[
          { value: 'everyone', label: 'Everyone' },
          { value: 'teacher', label: 'No one' },
          { value: 'team', label: 'A team', disabled: teams.length === 0 },
          { value: 'chosen', label: 'Chosen' },
        ]}
        onChange={(kind) => allow(firstOfKind[kind])}
      />
      {typeof touch === 'object' &&
        ('team' in touch ? (
          <Select
            label="Team"
            value={touch.team}
            onChange={({ target }) => allow({ team: Number(target.value) })}
          >
            {[...new Set([...teams, touch.team])].map((team) => (
              <option key={team} value={team}>
                {teamStyle(team).name}
              </option>
            ))}
          </Select>
        ) : (
          <Chosen {...touch} students={students} onChange={(seatIds) => allow({ seatIds })} />
        ))}
      <ToolPicker stage={stage} />
      <Segmented
        label="Practice players"
        hint="To try the lab alone. They are left out of reports."
        value={lab.practicePlayers}
        options={PRACTICE_PLAYERS}
        onChange={(practicePlayers) => remote.set({ practicePlayers })}
      />
    </Options>
  );
}

interface ChosenProps {
  seatIds: readonly string[];
  students: readonly Member[];
  onChange: (seatIds: string[]) => void;
}

function Chosen({ seatIds, students, onChange }: ChosenProps) {
  if (students.length === 0) return <p className="text-muted">No one has joined yet.</p>;
  const chosen = students.map(({ id }) => id).filter((id) => seatIds.includes(id));
  return (
    <div className="grid max-h-60 grid-cols-1 gap-2 overflow-y-auto p-1.5 wrap-anywhere">
      {students
        .toSorted((a, b) => a.name.localeCompare(b.name))
        .map(({ id, name }) => (
          <Switch
            key={id}
            label={name}
            checked={chosen.includes(id)}
            disabled={!chosen.includes(id) && chosen.length >= MAX_CHOSEN_STUDENTS}
            onChange={(on) => onChange(on ? [...chosen, id] : chosen.filter((one) => one !== id))}
          />
        ))}
    </div>
  );
}
