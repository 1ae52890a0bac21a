import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, expect, type Browser } from '@playwright/test';
import { StudentSession } from '@puckroom/net';
import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';
import { call, signIn } from '../../support/api';
import { LAPTOP, launchOptions } from '../../support/browser';
import { Host, pickFromMenu } from '../../support/host';
import { FRAME_GAPS, slowTheScreen } from '../../support/screen';
import { ADMIN, Server } from '../../support/server';
import { cpuSecondsOf } from '../browser-processes';
import { median, type Measure } from '../measure';

const ROUNDS = 3;
const SAMPLE_MS = 5_000;

export default {
  description: `the CPU of the host's whole browser for each picture of the stage that it presents to 8 students, beside 1, in turn, as medians of ${ROUNDS}. The students are the real client under Node, each a child of the host, and do not decode.`,

  async run() {
    const server = await Server.start();
    const browser = await chromium.launch(launchOptions);
    try {
      const context = await browser.newContext({
        baseURL: server.url,
        permissions: ['microphone'],
        ...LAPTOP,
      });
      await slowTheScreen(context, FRAME_GAPS.watched);
      // tsx wraps named functions in this helper, also those that are sent to a page.
      await context.addInitScript('globalThis.__name = (named) => named');
      await signIn(context.request, ADMIN);
      const { id, code } = await call(context.request, 'POST', '/api/rooms', { name: 'Benchmark' });
      const host = new Host(await context.newPage());
      await host.open(id);
      await pickFromMenu(host.page, 'Present', 'The stage');

      let joined = 0;
      const join = async () => {
        const name = `Student ${++joined}`;
        const { token } = await call(context.request, 'POST', '/api/join', { code, name });
        return StudentSession.open({ url: server.url, code, token, webrtc: NODE_WEBRTC });
      };
      const costWith = async (count: number) => {
        const students = await Promise.all(Array.from({ length: count }, join));
        const cost = await cpuMsPerPicture(browser, students);
        await Promise.all(students.map((student) => student.leave()));
        return cost;
      };

      const [one, eight]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        one.push(await costWith(1));
        eight.push(await costWith(8));
      }
      return [
        {
          name: '8 students',
          value: median(eight),
          beside: median(one),
          unit: 'ms',
          atMost: 1.5,
        },
      ];
    } finally {
      await browser.close();
      await server.stop();
    }
  },
} satisfies Measure;

async function cpuMsPerPicture(browser: Browser, students: StudentSession[]): Promise<number> {
  const isSettled = ({ tree, link }: StudentSession) =>
    tree.isFedByParent && link.state.getState().path === 'direct';
  await expect.poll(() => students.every(isSettled), { timeout: 30_000 }).toBe(true);
  const pictures = students.map(() => 0);
  students.forEach(({ tree }, index) => tree.on('picture', () => (pictures[index] += 1)));

  const devTools = await browser.newBrowserCDPSession();
  const before = await cpuSecondsOf(devTools);
  pictures.fill(0);
  await sleep(SAMPLE_MS);
  // For each picture, so that a host that kept its cost down by sending fewer would not pass.
  return (1000 * ((await cpuSecondsOf(devTools)) - before)) / Math.min(...pictures);
}
