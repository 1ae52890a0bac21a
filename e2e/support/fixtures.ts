import {
  test as base,
  expect,
  type APIRequestContext,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test';
import { call, signIn, signInNewTeacher } from './api';
import { SMALL } from './browser';
import { Host } from './host';
import { FRAME_GAPS, slowTheScreen } from './screen';
import { ADMIN, Server } from './server';
import { Student } from './student';

export interface DeviceOptions extends BrowserContextOptions {
  /** Done to the browser before it opens a page, such as `removeWebRtc`. */
  prepare?: ((context: BrowserContext) => Promise<unknown>)[];
  /** The time between animation frames. */
  frameGapMs?: number;
}

interface Lesson {
  room: { id: string; code: string };
  host: Host;
  /** A new student on a device of their own, playing. */
  join(name: string, options?: DeviceOptions): Promise<Student>;
  /** The same student, before they have opened any page. */
  student(name: string, options?: DeviceOptions): Promise<Student>;
}

interface Fixtures {
  /** The time between the animation frames of `page`. */
  frameGapMs: number;
  /** Opens a browser that shares nothing with the others. An uncaught error in it fails the test. */
  newDevice(options?: DeviceOptions): Promise<Page>;
  /** A new teacher, whom `page` is signed in as. */
  teacher: Awaited<ReturnType<typeof signInNewTeacher>>;
  /** A new room of that teacher's, hosted in `page`. */
  lesson: Lesson;
}

interface WorkerFixtures {
  server: Server;
  admin: APIRequestContext;
}

/** So that a few students make a tree of several levels. */
const NARROW_TREE = { PUCKROOM_TREE_K1: '2', PUCKROOM_TREE_K: '2' };

export const test = base.extend<Fixtures, WorkerFixtures>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const server = await Server.start(NARROW_TREE);
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 90_000 },
  ],

  admin: [
    async ({ playwright, server }, use) => {
      const client = await playwright.request.newContext({ baseURL: server.url });
      await signIn(client, ADMIN);
      await use(client);
      await client.dispose();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),

  frameGapMs: [FRAME_GAPS.glanced, { option: true }],

  context: async ({ context, frameGapMs }, use) => {
    const errors = await setUp(context, frameGapMs);
    await use(context);
    expect(errors).toEqual([]);
  },

  newDevice: async ({ browser, baseURL }, use) => {
    const devices: { context: BrowserContext; errors: Error[] }[] = [];
    await use(async ({ prepare = [], frameGapMs = FRAME_GAPS.glanced, ...options } = {}) => {
      const context = await browser.newContext({ baseURL, ...SMALL, ...options });
      devices.push({ context, errors: await setUp(context, frameGapMs) });
      for (const step of prepare) await step(context);
      return context.newPage();
    });
    await Promise.all(devices.map(({ context }) => context.close()));
    expect(devices.flatMap(({ errors }) => errors)).toEqual([]);
  },

  teacher: async ({ admin, page }, use) => {
    await use(await signInNewTeacher(page, admin));
  },

  lesson: async ({ teacher, page, newDevice }, use) => {
    const name = `${teacher.name}’s physics`;
    const room = await call(page.request, 'POST', '/api/rooms', { name });
    const host = new Host(page);
    await host.open(room.id);

    const student: Lesson['student'] = async (name, options) =>
      new Student(await newDevice(options), name);
    const join: Lesson['join'] = async (name, options) => {
      const joining = await student(name, options);
      await joining.join(room.code);
      return joining;
    };
    await use({ room, host, join, student });
  },
});

export { expect };

/** Returns the list to which the pages' uncaught errors are added. */
async function setUp(context: BrowserContext, frameGapMs: number): Promise<Error[]> {
  // Chromium offers loopback addresses to peers only on a page that may use the microphone.
  await context.grantPermissions(['microphone']);
  await slowTheScreen(context, frameGapMs);
  const errors: Error[] = [];
  context.on('weberror', (failure) => errors.push(failure.error()));
  return errors;
}
