import type { MatchSettings as Settings } from '@puckroom/game/match';
import { Select } from '@/ui/field';
import type { MatchView } from './match-view';

interface MatchSettingsProps {
  match: MatchView;
  onChange: (settings: Partial<Settings>) => void;
}

const NUMBERS = [
  { key: 'rounds', label: 'Rounds', values: [1, 2, 3, 5, 10], unit: '' },
  { key: 'roundSeconds', label: 'Length', values: [15, 30, 60, 90, 120, 180, 300], unit: ' s' },
  { key: 'practicePlayers', label: 'Practice players', values: [0, 1, 3, 7, 15, 29, 40], unit: '' },
] as const;

export function MatchSettings({ match, onChange }: MatchSettingsProps) {
  const { settings, teams, freeForAllAllowed } = match;
  return (
    <div className="flex flex-wrap items-end gap-x-3 gap-y-1 text-sm">
      {NUMBERS.map(({ key, label, values, unit }) => (
        <Select
          key={key}
          label={label}
          value={settings[key]}
          onChange={({ target }) => onChange({ [key]: Number(target.value) })}
        >
          {values.map((value) => (
            <option key={value} value={value}>
              {value === 0 ? 'None' : `${value}${unit}`}
            </option>
          ))}
        </Select>
      ))}
      {freeForAllAllowed && (
        <Select
          label="Sides"
          value={teams.length > 0 ? 'teams' : 'alone'}
          onChange={({ target }) => onChange({ inTeams: target.value === 'teams' })}
        >
          <option value="alone">Free-for-all</option>
          <option value="teams">Teams</option>
        </Select>
      )}
      <Select
        label="You"
        value={settings.teacherPlays ? 'play' : 'watch'}
        onChange={({ target }) => onChange({ teacherPlays: target.value === 'play' })}
      >
        <option value="watch">Watch</option>
        <option value="play">Play too</option>
      </Select>
    </div>
  );
}
