import { chromium, type Browser, type Page } from '@playwright/test';
import { StudentSession, type WebRtc } from '@puckroom/net';
import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';
import { setSctpSettings } from 'node-datachannel';
import { findChromium } from '../../../infra/setup/browser.js';
import { call, signIn } from '../../support/api';
import { LAPTOP, launchOptions } from '../../support/browser';
import { Host } from '../../support/host';
import { slowTheScreen } from '../../support/screen';
import { ADMIN, Server } from '../../support/server';
import { isDirect, until } from './bot';

/** As a teacher has. The headless shell answers input some 5 ms later. */
const WHOLE_BROWSER = { ...launchOptions, executablePath: findChromium() };

// By default a bot acknowledges each snapshot by itself. Like Chromium, it now waits for a second one.
setSctpSettings({ delayedSackTime: 200 });

export interface PlayRig {
  browser: Browser;
  /** The real host page, with the lab's first scene running. */
  host: Page;
  /** A new student on the real client under Node, once their link is `direct`. */
  join(webrtc?: WebRtc): Promise<StudentSession>;
}

interface RigOptions {
  /** Draws the host's stage less often than the screen's 60 times a second. */
  frameGapMs?: number;
}

/** A lesson in progress on loopback: the built server, and the host's page in Chromium. */
export async function withPlayRig<Result>(
  { frameGapMs }: RigOptions,
  use: (rig: PlayRig) => Promise<Result>,
): Promise<Result> {
  const server = await Server.start();
  const browser = await chromium.launch(WHOLE_BROWSER);
  const students = new Set<StudentSession>();
  try {
    const context = await browser.newContext({
      baseURL: server.url,
      permissions: ['microphone'],
      ...LAPTOP,
    });
    if (frameGapMs) await slowTheScreen(context, frameGapMs);
    // tsx wraps named functions in this helper, also those that are sent to a page.
    await context.addInitScript('globalThis.__name = (named) => named');
    await signIn(context.request, ADMIN);
    const { id, code } = await call(context.request, 'POST', '/api/rooms', { name: 'Benchmark' });
    const host = await context.newPage();
    await new Host(host).open(id);

    let joined = 0;
    const join: PlayRig['join'] = async (webrtc = NODE_WEBRTC) => {
      const name = `Student ${++joined}`;
      const { token } = await call(context.request, 'POST', '/api/join', { code, name });
      const student = await StudentSession.open({ url: server.url, code, token, webrtc });
      students.add(student);
      student.room.subscribe(({ connection }) => {
        if (connection.phase === 'closed') students.delete(student);
      });
      const isPlaying = () => isDirect(student) && student.room.getState().scene !== null;
      await until(isPlaying, `${name} plays on a direct link`);
      return student;
    };
    return await use({ browser, host, join });
  } finally {
    for (const student of students) student.close();
    await browser.close();
    await server.stop();
  }
}
