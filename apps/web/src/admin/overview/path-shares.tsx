import { PATHS, type Path, type PathUse } from '@puckroom/protocol';
import { PATH_WORDS } from '@/link/path-words';
import { formatMs } from '@/ui/format';

/** What it says of the network that students end up on each path. */
const CAUSES: Record<Path, string> = {
  direct: 'Browsers reach each other',
  'turn-udp': 'Devices are kept apart',
  'turn-tcp': 'UDP is blocked',
  'turn-tls': 'Only port 443 is open',
  websocket: 'WebRTC does not get through',
  polling: 'WebSocket is blocked too',
};

export function PathShares({ paths, students }: { paths: PathUse[]; students: number }) {
  const inOrder = [...PATHS, null].flatMap((path) => paths.filter((use) => use.path === path));
  return (
    <section className="card p-4">
      <table className="w-full text-right tabular-nums">
        <caption className="mb-2 text-left text-xl font-black">How students are connected</caption>
        <thead className="text-sm text-muted">
          <tr className="*:pl-3 *:font-bold">
            <th className="pl-0! text-left">Path</th>
            <th className="text-left sm:w-2/5">Share</th>
            <th>Students</th>
            <th>Median round trip</th>
            <th className="max-sm:hidden">95th percentile</th>
          </tr>
        </thead>
        <tbody>
          {inOrder.map((use) => (
            <PathRow key={use.path} use={use} percent={(100 * use.students) / students} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function PathRow({ use, percent }: { use: PathUse; percent: number }) {
  return (
    <tr className="border-t border-line *:py-2 *:pl-3">
      <th scope="row" className="pl-0! text-left font-extrabold sm:whitespace-nowrap">
        {use.path ? PATH_WORDS[use.path].name : 'Connecting'}
        {use.path && (
          <span className="block text-sm font-normal text-muted max-sm:hidden">
            {CAUSES[use.path]}
          </span>
        )}
      </th>
      <td>
        <div className="flex items-center gap-2">
          <div className="h-2.5 flex-1 rounded-full bg-well max-sm:hidden">
            <div className="h-full rounded-full bg-brand" style={{ width: `${percent}%` }} />
          </div>
          <span className="w-11">{Math.round(percent)}%</span>
        </div>
      </td>
      <td>{use.students}</td>
      <td>{formatMs(use.medianRttMs)}</td>
      <td className="max-sm:hidden">{formatMs(use.p95RttMs)}</td>
    </tr>
  );
}
