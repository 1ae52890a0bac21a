import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { processesOf } from '../browser-processes';
import type { Measure } from '../measure';
import { withTransferRig } from '../transfer-rig';

const SAMPLE_MS = 500;

export default {
  description:
    'the peak memory of each whole browser (the proportional set size of all its processes) while a 1 GB file is sent directly and saved, beside a 100 MB one. Each size gets new browsers.',
  obstacle: () => (existsSync('/proc/self/smaps_rollup') ? null : 'needs Linux'),

  async run() {
    const [small, large] = [await peaksWith(100), await peaksWith(1024)];
    return (['sender', 'receiver'] as const).map((name) => ({
      name,
      value: large[name],
      beside: small[name],
      unit: 'MB',
      atMost: 1.5,
    }));
  },
} satisfies Measure;

function peaksWith(megabytes: number) {
  return withTransferRig({}, async (rig) => {
    const saved = (await rig.offer(megabytes))();
    const [sender, receiver] = await Promise.all([
      peakMegabytes(rig.host, saved),
      peakMegabytes(rig.student, saved),
    ]);
    return { sender, receiver };
  });
}

async function peakMegabytes(page: Page, until: Promise<unknown>): Promise<number> {
  const devTools = await page.context().browser()?.newBrowserCDPSession();
  if (!devTools) throw new Error('The browser cannot be asked for its processes.');
  let peak = 0;
  do {
    const processes = await processesOf(devTools);
    const sizes = await Promise.all(processes.map(({ id }) => megabytesOf(id)));
    peak = Math.max(
      peak,
      sizes.reduce((sum, size) => sum + size),
    );
  } while (await Promise.race([until.then(() => false), sleep(SAMPLE_MS, true)]));
  return peak;
}

/** Nothing for a process that has just ended. */
async function megabytesOf(processId: number): Promise<number> {
  const summary = await readFile(`/proc/${processId}/smaps_rollup`, 'utf8').catch(() => '');
  return Number(/^Pss: +(\d+) kB/m.exec(summary)?.[1] ?? 0) / 1024;
}
