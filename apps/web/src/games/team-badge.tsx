import { teamStyle } from '@puckroom/game/view';

export function TeamBadge({ team }: { team: number }) {
  const { name, colour } = teamStyle(team);
  return (
    <span
      className="shrink-0 rounded-full px-2 py-0.5 text-xs font-extrabold whitespace-nowrap text-night"
      style={{ background: colour }}
    >
      {name}
    </span>
  );
}
