import { expect, type Browser, type Page } from '@playwright/test';
import { SMALL } from '../../support/browser';
import { Host } from '../../support/host';
import { FRAME_GAPS, slowTheScreen } from '../../support/screen';
import { ADMIN } from '../../support/server';
import { LEFT, RIGHT } from '../../support/stage';
import { Student } from '../../support/student';
import { launchBrowser } from './browser';
import { FIREWALLS, setFirewall } from './firewall';
import { ORIGIN, type Network } from './network';
import type { Profile } from './profiles';
import type { ProxyKind } from './proxy';

type Conditions = Pick<Profile, 'student' | 'teacher' | 'proxy'>;

/** A teacher who hosts a room, and the students who come and go on the lab's other device. */
export class Classroom {
  private readonly studentBrowsers = new Map<ProxyKind | undefined, Browser>();
  private studentCount = 0;

  private constructor(
    private readonly network: Network,
    private readonly teacherBrowser: Browser,
    readonly host: Host,
    readonly room: { id: string; code: string },
  ) {}

  static async open(network: Network): Promise<Classroom> {
    const browser = await launchBrowser(network, 'teacher');
    const page = await newDevice(browser, { viewport: { width: 1024, height: 600 } });
    await page.goto('/login/');
    await callFrom(page, 'POST', '/api/auth/login', ADMIN);
    const room = await callFrom(page, 'POST', '/api/rooms', { name: 'Physics', capacity: 500 });
    const host = new Host(page);
    await host.open(room.id);
    return new Classroom(network, browser, host, room);
  }

  async impose({ student, teacher = FIREWALLS.open }: Conditions): Promise<void> {
    await setFirewall(this.network, 'student', student);
    await setFirewall(this.network, 'teacher', teacher);
  }

  /** A new student under these conditions, with nothing cached and no page open yet. */
  async student(conditions: Conditions): Promise<Student> {
    await this.impose(conditions);
    const { proxy } = conditions;
    const browser =
      this.studentBrowsers.get(proxy) ?? (await launchBrowser(this.network, 'student', proxy));
    this.studentBrowsers.set(proxy, browser);
    this.studentCount += 1;
    return new Student(await newDevice(browser, SMALL), `Student ${this.studentCount}`);
  }

  async join(conditions: Conditions): Promise<Student> {
    const student = await this.student(conditions);
    await student.join(this.room.code);
    return student;
  }

  /** The student drags a puck and chats, and both ends see both. */
  async play(student: Student): Promise<void> {
    const point = this.studentCount % 2 ? LEFT : RIGHT;
    await student.stage.drag(point);
    await this.host.stage.expectHeldAt(point, student.name);
    await student.stage.expectHeldAt(point, student.name);
    await student.page.mouse.up();

    const text = `Hello from ${student.name}!`;
    await student.say(text);
    await this.host.showTab('Chat');
    await expect(this.host.messages).toContainText(text);
    await expect(student.messages).toContainText(text);
  }

  /** Closes every student's pages, and opens the firewalls. */
  async dismiss(): Promise<void> {
    await this.impose({ student: FIREWALLS.open });
    const devices = [...this.studentBrowsers.values()].flatMap((browser) => browser.contexts());
    await Promise.all(devices.map((device) => device.close()));
  }

  async close(): Promise<void> {
    const browsers = [this.teacherBrowser, ...this.studentBrowsers.values()];
    await Promise.all(browsers.map((browser) => browser.close()));
  }
}

async function newDevice(browser: Browser, screen: typeof SMALL): Promise<Page> {
  const context = await browser.newContext({ baseURL: ORIGIN, ...screen });
  context.setDefaultTimeout(30_000);
  await slowTheScreen(context, FRAME_GAPS.glanced);
  return context.newPage();
}

/** Calls a route from inside a page: the test's own process is not on the lab's network. */
export async function callFrom(page: Page, method: string, route: string, body?: object) {
  const request = {
    method,
    body: JSON.stringify(body),
    headers: { 'Content-Type': 'application/json' },
  };
  const { ok, text } = await page.evaluate(
    async ({ route, request }) => {
      const response = await fetch(route, request);
      return { ok: response.ok, text: await response.text() };
    },
    { route, request },
  );
  expect(ok, text).toBe(true);
  return JSON.parse(text);
}
