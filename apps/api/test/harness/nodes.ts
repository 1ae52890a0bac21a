import { claimPort } from '../../src/common/ports';
import { Browser } from './browser';
import { puckroom } from './command';
import { createDatabase } from './database';

const ADMIN = { email: 'it@school.test', password: 'correct horse' };

/** The built server as a process of its own. With its `env`, another starts in its place. */
export async function startNode(settings) {
  const env = {
    HOST: '127.0.0.1',
    PORT: await claimPort(0, '127.0.0.1'),
    PUCKROOM_ADMIN_EMAIL: ADMIN.email,
    PUCKROOM_ADMIN_PASSWORD: ADMIN.password,
    ...settings,
  };
  const command = puckroom(['start'], env);
  await command.listening();
  const url = `http://${env.HOST}:${env.PORT}`;
  return {
    ...command,
    env,
    url,
    port: env.PORT,
    /** `ok`, or the code of the refusal. */
    health: (path = '') => new Browser(url).outcome('GET', `/api/health${path}`),
    async kill() {
      command.child.kill('SIGKILL');
      await command.exited;
    },
  };
}

/** Two nodes of one school, started at the same moment on an empty database. */
export async function startPair(redis, settings = {}) {
  const env = { DATABASE_URL: await createDatabase(), REDIS_URL: redis.url, ...settings };
  return Promise.all([startNode(env), startNode(env)]);
}

export async function signIn({ url }) {
  const admin = new Browser(url);
  await admin.post('/api/auth/login', ADMIN);
  return admin;
}

/** The same browser, with its requests going to another node. */
export function via({ url }, browser: Browser) {
  return Object.assign(new Browser(url), { cookies: browser.cookies });
}
