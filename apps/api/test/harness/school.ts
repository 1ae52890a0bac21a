import { randomUUID } from 'node:crypto';
import { SESSION_COOKIE, SessionsService } from '../../src/auth/sessions.service';
import { Database } from '../../src/database/database';
import { openDatabase } from '../../src/database/open-database';
import { startServer } from '../../src/server';
import { readSettings } from '../../src/settings/settings';
import { Browser } from './browser';
import { createDatabase } from './database';
import { Lesson } from './lesson';

/**
 * The real server, in this process and on a database of its own:
 *
 *     const school = await openSchool();
 *     afterAll(school.close);
 */
export async function openSchool(env = {}, overrides = {}) {
  const base = { PORT: '0', HOST: '127.0.0.1', DATABASE_URL: await createDatabase() };
  const settings = { ...readSettings({ ...base, ...env }), ...overrides };
  const { url: databaseUrl } = await openDatabase(settings);
  const server = await startServer(settings, databaseUrl);
  const url = `http://127.0.0.1:${server.port}`;
  const db = server.app.get(Database);

  /** Signed in without a password, whose hash is slow on purpose. */
  async function staff(role, name) {
    const user = await db.user.create({
      data: { role, name, email: `${randomUUID()}@school.test` },
    });
    const browser = Object.assign(new Browser(url), { user });
    browser.cookies.set(SESSION_COOKIE.name, await server.app.get(SessionsService).create(user.id));
    return browser;
  }
  const teacher = (name = 'Maria Okafor') => staff('teacher', name);

  return {
    ...server,
    url,
    db,
    databaseUrl,
    teacher,
    admin: (name = 'Ida Admin') => staff('admin', name),
    stranger: (headers = {}) => new Browser(url, headers),
    lesson: async (fields = {}) => Lesson.open(await teacher(), fields),
  };
}
