import { PATHS, type LessonReport, type Path } from '@puckroom/protocol';
import { Wifi } from 'lucide-react';
import { PATH_WORDS } from '@/link/path-words';
import { Empty } from '@/ui/states';
import { Ring } from './charts';
import { hasClassList } from './report-words';

const PATH_COLOURS: Record<Path, string> = {
  direct: 'text-emerald-600',
  'turn-udp': 'text-brand',
  'turn-tcp': 'text-sky-600',
  'turn-tls': 'text-fuchsia-600',
  websocket: 'text-amber-600',
  polling: 'text-bad',
};

export function AttendanceRing({ report }: { report: LessonReport }) {
  const { present, absent, guest } = report.attendance;
  const came = { label: 'Present', colour: 'text-emerald-600' };
  if (!hasClassList(report)) {
    return (
      <Ring
        label="Attendance"
        figure={String(guest)}
        caption="came"
        slices={[{ ...came, count: guest }]}
      />
    );
  }
  return (
    <Ring
      label="Attendance"
      figure={`${present}/${present + absent}`}
      caption="present"
      slices={[
        { ...came, count: present },
        { label: 'Absent', colour: 'text-bad', count: absent },
        { label: 'Guests', colour: 'text-brand', count: guest },
      ]}
    />
  );
}

/** Every link starts through the server, so each student counts under the best path they reached. */
export function PathsRing({ report }: { report: LessonReport }) {
  const best = report.attendees.flatMap(({ paths }) => paths.slice(0, 1));
  if (best.length === 0) return <Empty icon={Wifi} title="No connections recorded" />;

  const countOn = (path: Path) => best.filter((other) => other === path).length;
  return (
    <Ring
      label="Best connection of each student"
      figure={`${Math.round((100 * countOn('direct')) / best.length)}%`}
      caption="direct"
      slices={PATHS.filter(countOn).map((path) => ({
        label: PATH_WORDS[path].inReport,
        colour: PATH_COLOURS[path],
        count: countOn(path),
      }))}
    />
  );
}
