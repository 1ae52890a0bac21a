import { once, setMaxListeners } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { freePort } from '../../../infra/setup/ports.js';
import { ADMIN, Server } from '../../support/server';
import { cpuMsOf } from './cpu';

export interface Memory {
  /** Objects and buffers that outlast a forced collection. */
  liveBytes: number;
  /** What the operating system has given the process, before that collection. */
  residentBytes: number;
}

/** The built server with its PostgreSQL, an administrator's session, and a probe inside it. */
export class School {
  /** Aborted before the server stops. Bots' sessions end with it, or they would reconnect for ever. */
  readonly closing = new AbortController();
  private cookie = '';
  private processId = 0;

  static async with<Result>(use: (school: School) => Promise<Result>): Promise<Result> {
    const server = await Server.start({
      NODE_OPTIONS: `--import=${new URL('probe.js', import.meta.url).href}`,
      PROBE_PORT: String(await freePort('127.0.0.1')),
    });
    const school = new School(server);
    setMaxListeners(Infinity, school.closing.signal);
    try {
      school.processId = await school.probe('/pid');
      const { headers } = await exchange('POST', `${server.url}/api/auth/login`, ADMIN);
      school.cookie = headers['set-cookie']?.[0]?.split(';')[0] ?? '';
      return await use(school);
    } finally {
      school.closing.abort();
      await server.stop();
    }
  }

  private constructor(private readonly server: Server) {}

  get url(): string {
    return this.server.url;
  }

  /** Calls a route as the administrator. */
  async call<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    return (await exchange(method, this.url + path, body, this.cookie)).answer;
  }

  /** Posts as a browser that has never been here. */
  async post<Answer>(path: string, body: object): Promise<Answer> {
    return (await exchange('POST', this.url + path, body)).answer;
  }

  /** Of the server and its PostgreSQL together. */
  cpuMs(): number {
    return cpuMsOf(this.processId);
  }

  /** Of the server alone. */
  memory(): Promise<Memory> {
    return this.probe('/memory');
  }

  /** With `BENCH_PROFILES` set to a folder, saves the server's CPU profile of this work there. */
  async profile<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const folder = process.env.BENCH_PROFILES;
    if (!folder) return work();
    await this.probe('/profile/start');
    try {
      return await work();
    } finally {
      const profile = JSON.stringify(await this.probe('/profile/stop'));
      await writeFile(join(folder, `${name}.cpuprofile`), profile);
    }
  }

  private async probe<Answer>(path: string): Promise<Answer> {
    const url = `http://127.0.0.1:${this.server.settings.PROBE_PORT}${path}`;
    return (await exchange('GET', url)).answer;
  }
}

/** With `node:http`, because `fetch` would take much of the CPU that the bots have. */
async function exchange(method: string, url: string, body?: object, cookie = '') {
  const headers = { 'content-type': 'application/json', cookie };
  const sent = request(url, { method, headers }).end(JSON.stringify(body));
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const answer = await text(response);
  if ((response.statusCode ?? 0) >= 300) throw new Error(`${method} ${url}: ${answer}`);
  return { answer: JSON.parse(answer || 'null'), headers: response.headers };
}
