import type { Page } from '@playwright/test';
import { StudentSession } from '@puckroom/net';
import { call, signInNewTeacher } from '../support/api';
import { LAPTOP } from '../support/browser';
import { test as base, type DeviceOptions } from '../support/fixtures';
import { Guide, type Inspect } from './guide';

interface Tour {
  /** A guide to a new browser. */
  device(options?: DeviceOptions): Promise<Guide>;
  /** The same on a laptop, signed in as a new teacher. */
  teacher(): Promise<Guide>;
  /** Students with the real client and no browser, who fill the lists. */
  classmates(code: string, names: string[]): Promise<StudentSession[]>;
}

export type Leg = (tour: Tour) => Promise<void>;

/** A `test` whose `tour` walks a leg, and inspects each stop in the given way. */
export function touring(inspect: Inspect) {
  return base.extend<{ tour: (leg: Leg) => Promise<void> }>({
    tour: async ({ newDevice, admin, server }, use) => {
      await use(async (leg) => {
        const ending = new AbortController();
        const pages: Page[] = [];

        const device: Tour['device'] = async (options = LAPTOP) => {
          const page = await newDevice(options);
          pages.push(page);
          return new Guide(page, inspect);
        };

        const teacher = async () => {
          const guide = await device();
          await signInNewTeacher(guide.page, admin);
          return guide;
        };

        const classmates: Tour['classmates'] = async (code, names) => {
          const sessions = [];
          for (const name of names) {
            const { token } = await call(admin, 'POST', '/api/join', { code, name });
            const seat = { url: server.url, code, token, signal: ending.signal };
            sessions.push(await StudentSession.open({ ...seat, webrtc: false }));
          }
          return sessions;
        };

        await leg({ device, teacher, classmates }).finally(() => ending.abort());
        await Promise.all(pages.map((page) => page.close()));
      });
    },
  });
}

export function api(page: Page, method: string, path: string, body?: object) {
  return call(page.request, method, `/api${path}`, body);
}

/** One is very long, and one is written from the right. */
export const CLASSMATES = ['Ben Ito', 'Maximiliana Featherstonehaugh', 'ليلى', 'Zoë Müller'];

/** A room with a class list, on which one student is absent. */
export async function createRoom(page: Page): Promise<{ id: string; code: string }> {
  const { id: classId } = await api(page, 'POST', '/classes', { name: '9B' });
  const students = ['Ada', 'Sam Lee', ...CLASSMATES].map((name) => ({ name }));
  await api(page, 'POST', `/classes/${classId}/import`, { students });
  return api(page, 'POST', '/rooms', { name: 'Year 9 physics', classId });
}
