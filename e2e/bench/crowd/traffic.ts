import { setTimeout as sleep } from 'node:timers/promises';
import type { Figure } from '../measure';

/** Counts of what has crossed the server. One snapshot is owed to each relayed student. */
export class Traffic {
  snapshotsSent = 0;
  snapshotsOwed = 0;
  snapshotsReceived = 0;
  inputsSent = 0;
  inputsReceived = 0;
  /** Students' sockets that had to reconnect. */
  drops = 0;
}

export interface Load extends Traffic {
  seconds: number;
  cpuMs: number;
  /** How long the bots' own process had work. Near `seconds`, they are what holds the load back. */
  botsBusySeconds: number;
}

export async function loadDuring(
  seconds: number,
  server: { cpuMs(): number },
  traffic: Traffic,
): Promise<Load> {
  const read = () => ({
    ...traffic,
    cpuMs: server.cpuMs(),
    seconds: performance.now() / 1000,
    botsBusySeconds: performance.eventLoopUtilization().active / 1000,
  });
  const before = read();
  await sleep(seconds * 1000);
  const load = read();
  for (const key of Object.keys(load) as (keyof Load)[]) load[key] -= before[key];
  return load;
}

export function percentOfCore({ cpuMs, seconds }: Load): number {
  return cpuMs / seconds / 10;
}

/** CPU time means nothing unless the work was done. The edges of a window take a little. */
export function delivered(name: string, received: number, owed: number): Figure {
  return { name, value: (100 * received) / owed, unit: '%', atLeast: 95 };
}

export async function until(
  what: string,
  isSo: () => boolean | Promise<boolean>,
  timeoutMs = 60_000,
): Promise<void> {
  const deadlineMs = performance.now() + timeoutMs;
  while (!(await isSo())) {
    if (performance.now() > deadlineMs) throw new Error(`Waited in vain until ${what}.`);
    await sleep(100);
  }
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
