import { existsSync, readFileSync } from 'node:fs';
import { errorCode } from '../../common/operator-error';

export const HAS_PROC = existsSync('/proc/self/stat');

/**
 * Null for a process that has ended. Otherwise a mark that, where the system allows, tells it from
 * a later process with the same id.
 */
export function processMark(pid: number): string | null {
  if (!Number.isInteger(pid) || pid <= 0) return null;
  try {
    if (!HAS_PROC) {
      process.kill(pid, 0);
      return 'running';
    }
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const startTicks = fields[18] ?? null;
    return state === 'Z' ? null : startTicks;
  } catch (error) {
    return errorCode(error) === 'EPERM' ? 'running' : null;
  }
}
