import { chromium, request, type Browser } from '@playwright/test';
import type { StageElement } from '../../../apps/web/src/stage/inspection';
import { call, signIn } from '../../support/api';
import { INSECURE_HOST, launchOptions, PHONE } from '../../support/browser';
import { Host } from '../../support/host';
import { ADMIN, Server } from '../../support/server';
import { Student } from '../../support/student';
import type { Figure, Measure } from '../measure';

/** One of planck's setting names, which a minifier keeps. */
const PHYSICS_ENGINE = 'maxTOIContacts';

export default {
  description:
    'the script that a student’s Chromium asks for, with an empty cache, from opening the join page ' +
    'to the first frame. The bodies’ bytes as sent. Plain HTTP gets gzip, and HTTPS or ' +
    'localhost gets Brotli.',

  async run() {
    const server = await Server.start();
    const browser = await chromium.launch(launchOptions);
    try {
      const rows: Figure[] = [];
      for (const game of ['lab', 'arena']) rows.push(...(await measure(browser, server, game)));
      return rows;
    } finally {
      await browser.close();
      await server.stop();
    }
  },
} satisfies Measure;

async function measure(browser: Browser, server: Server, game: string): Promise<Figure[]> {
  const context = await browser.newContext({ baseURL: server.url });
  await signIn(context.request, ADMIN);
  const room = await call(context.request, 'POST', '/api/rooms', { name: game, game });
  const host = new Host(await context.newPage());
  const hostScripts: string[] = [];
  context.on('request', (asked) => hostScripts.push(asked.url()));
  await host.open(room.id);
  await host.page.waitForFunction(hasDrawn);
  if ((await withEngine(server, hostScripts)) === 0) {
    throw new Error('The host’s physics engine was not recognised, so a student’s would not be.');
  }

  const rows: Figure[] = [];
  const origins = { gzip: server.url.replace('127.0.0.1', INSECURE_HOST), Brotli: server.url };
  for (const [encoding, origin] of Object.entries(origins)) {
    const scripts = await scriptsBeforeFirstFrame(browser, origin, room.code, encoding);
    const bytes = scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
    const engines = await withEngine(
      server,
      scripts.map(({ name }) => name),
    );
    rows.push(
      { name: `${game}, ${encoding}`, value: bytes / 1000, unit: 'kB', atMost: 250 },
      { name: `${game}, ${encoding}: with planck`, value: engines, unit: 'files', atMost: 0 },
    );
  }
  await context.close();
  return rows;
}

/** A script counts if it was asked for before the frame, even if it arrived after. */
async function scriptsBeforeFirstFrame(
  browser: Browser,
  origin: string,
  code: string,
  name: string,
) {
  const page = await browser.newPage(PHONE);
  await new Student(page, name).tryToJoin(code, origin);
  const drawnAtMs = await (await page.waitForFunction(hasDrawn)).jsonValue();
  // A script is listed once it has arrived. The files’ panel is the last that the page asks for.
  await page.getByRole('button', { name: 'Files' }).click();
  await page.getByRole('switch', { name: 'Sound for a new file' }).waitFor();

  const resources = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map((entry) => entry.toJSON() as PerformanceResourceTiming),
  );
  await page.context().close();
  return resources.filter(({ name, startTime }) => isScript(name) && startTime < drawnAtMs);
}

/** Runs in the page. The time, or 0 until the stage shows a scene. */
function hasDrawn(): number {
  const stage = document.querySelector<StageElement>('[data-testid=stage]');
  return stage?.inspect?.().game ? performance.now() : 0;
}

function isScript(url: string): boolean {
  return new URL(url).pathname.endsWith('.js');
}

/** How many of these addresses are scripts that hold the physics engine. */
async function withEngine(server: Server, urls: string[]): Promise<number> {
  const client = await request.newContext({ baseURL: server.url });
  let count = 0;
  for (const url of urls.filter(isScript)) {
    const response = await client.get(new URL(url).pathname);
    if ((await response.text()).includes(PHYSICS_ENGINE)) count++;
  }
  await client.dispose();
  return count;
}
