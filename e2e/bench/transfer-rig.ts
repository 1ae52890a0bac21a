import { randomBytes } from 'node:crypto';
import { mkdtemp, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { LIMITS, MIB, type Path } from '@puckroom/protocol';
import { call, signIn } from '../support/api';
import { launchOptions } from '../support/browser';
import { FilesPanel } from '../support/files';
import { Host } from '../support/host';
import { removeWebRtc } from '../support/network';
import { FRAME_GAPS, slowTheScreen } from '../support/screen';
import { ADMIN, Server } from '../support/server';
import { Student } from '../support/student';

const TIMEOUT_MS = 900_000;

export interface TransferRig {
  host: Page;
  student: Page;
  /** Offers the student a file of this size. The result accepts it, and gives the seconds taken. */
  offer(megabytes: number): Promise<() => Promise<number>>;
}

interface RigOptions {
  path?: Extract<Path, 'direct' | 'websocket'>;
  prepareStudent?: (context: BrowserContext) => Promise<unknown>;
}

/** A lesson in progress on loopback: the built server, and a browser each for host and student. */
export async function withTransferRig<Result>(
  { path = 'direct', prepareStudent }: RigOptions,
  use: (rig: TransferRig) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'puckroom-bench-'));
  const server = await Server.start();
  const browsers: BrowserContext[] = [];

  // With a profile, because a private window keeps its "disk" in memory.
  async function launch(name: string): Promise<BrowserContext> {
    const browser = await chromium.launchPersistentContext(join(folder, name), {
      ...launchOptions,
      baseURL: server.url,
      viewport: { width: 800, height: 600 },
      permissions: ['microphone'],
    });
    browsers.push(browser);
    await slowTheScreen(browser, FRAME_GAPS.watched);
    // tsx wraps named functions in this helper, also those that are sent to a page.
    await browser.addInitScript('globalThis.__name = (named) => named');
    return browser;
  }

  try {
    const host = await (await launch('host')).newPage();
    await signIn(host.request, ADMIN);
    await call(host.request, 'PATCH', '/api/policy', { maxFileBytes: LIMITS.maxFileBytes });
    const room = await call(host.request, 'POST', '/api/rooms', { name: 'Benchmark' });
    await new Host(host).open(room.id);

    const device = await launch('student');
    if (path === 'websocket') await removeWebRtc(device);
    await prepareStudent?.(device);
    const ada = new Student(await device.newPage(), 'Ada');
    await ada.join(room.code);
    await ada.expectPath(path);
    const [sender, receiver] = [await FilesPanel.open(host), await FilesPanel.open(ada.page)];

    let count = 0;
    const offer = async (megabytes: number) => {
      const name = `file-${++count}.bin`;
      await writeNoise(join(folder, name), megabytes);
      await sender.send(join(folder, name), ada.name);
      return () => timeDownload(receiver, name, megabytes, path === 'direct' ? 'peer' : 'relay');
    };
    return await use({ host, student: ada.page, offer });
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()));
    await server.stop();
    await rm(folder, { recursive: true, force: true });
  }
}

async function writeNoise(path: string, megabytes: number): Promise<void> {
  const file = await open(path, 'w');
  const noise = randomBytes(MIB);
  for (let written = 0; written < megabytes; written++) await file.write(noise);
  await file.sync();
  await file.close();
}

/** From pressing Download until the page has the whole file, timed inside the page. */
async function timeDownload(panel: FilesPanel, name: string, megabytes: number, route: string) {
  const timing = await panel.row(name).evaluateHandle((row) => {
    const times = { startMs: NaN, endMs: NaN };
    row.addEventListener('click', ({ timeStamp }) => (times.startMs = timeStamp));
    const noteTime = () => (times.endMs = performance.now());
    new MutationObserver(noteTime).observe(row, { attributeFilter: ['data-phase'] });
    return times;
  });
  const download = await panel.accept(name, TIMEOUT_MS);
  const { size } = await stat(await download.path());
  await download.delete();
  const taken = await panel.row(name).getAttribute('data-route');
  if (size !== megabytes * MIB || taken !== route) {
    throw new Error(`${size} bytes arrived by ${taken}, not ${megabytes} MB by ${route}.`);
  }
  const { startMs, endMs } = await timing.jsonValue();
  return (endMs - startMs) / 1000;
}
