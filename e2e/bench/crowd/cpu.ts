import { readdirSync, readFileSync } from 'node:fs';

/** Linux counts in hundredths of a second, whatever its own tick. */
const TICK_MS = 10;

export function needsLinux(): string | null {
  return process.platform === 'linux' ? null : 'reads CPU time from /proc, which needs Linux';
}

/** The CPU time so far, user and kernel, of a process and of all that it has started. */
export function cpuMsOf(processId: number): number {
  const all = readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? statOf(name) : []));
  const ticksOf = (id: number): number =>
    all.reduce(
      (sum, stat) =>
        sum + (stat.id === id ? stat.ticks : stat.parentId === id ? ticksOf(stat.id) : 0),
      0,
    );
  return ticksOf(processId) * TICK_MS;
}

/** Nothing for a process that has just ended. Its time then shows among its parent's. */
function statOf(id: string) {
  try {
    const line = readFileSync(`/proc/${id}/stat`, 'utf8');
    // After the name, which may hold spaces: see proc_pid_stat(5).
    const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
    const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
    return [{ id: Number(id), parentId: Number(fields[1]), ticks }];
  } catch {
    return [];
  }
}
