import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../infra/setup/ports.js';

export const PUCKROOM = fileURLToPath(new URL('../../apps/api/dist/main.js', import.meta.url));

export const ADMIN = { email: 'admin@school.test', password: 'a long test password' };

type Settings = Record<string, string>;

/** The built `puckroom start`, on loopback, with an embedded database of its own. */
export class Server {
  /** All that it has printed. */
  output = '';
  private process: ChildProcess | undefined;

  /** `command` is another `puckroom` than the checkout's. */
  static async start(
    settings: Settings = {},
    command = [process.execPath, PUCKROOM],
  ): Promise<Server> {
    const dataDir = await mkdtemp(join(tmpdir(), 'puckroom-e2e-'));
    const server = new Server(command, {
      HOST: '127.0.0.1',
      PORT: String(await freePort('127.0.0.1')),
      PUCKROOM_DATA_DIR: dataDir,
      PUCKROOM_ADMIN_EMAIL: ADMIN.email,
      PUCKROOM_ADMIN_PASSWORD: ADMIN.password,
      ...settings,
    });
    await server.run();
    return server;
  }

  private constructor(
    private readonly command: string[],
    readonly settings: Settings,
  ) {}

  get url(): string {
    return `http://127.0.0.1:${this.settings.PORT}`;
  }

  /** Starts the process, or starts it again after `kill`. */
  run(): Promise<void> {
    const env = { PATH: process.env.PATH, ...this.settings };
    const [program, ...args] = this.command;
    const child = spawn(program, [...args, 'start'], { env });
    this.process = child;
    return new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        if (chunk.includes('Puckroom is running')) resolve();
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('exit', () => reject(new Error(`The server stopped:\n${this.output}`)));
    });
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    const child = this.process;
    if (child?.kill(signal)) await once(child, 'exit');
  }

  async stop(): Promise<void> {
    await this.kill('SIGTERM');
    await rm(this.settings.PUCKROOM_DATA_DIR, { recursive: true, force: true });
  }
}
