import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../../infra/setup/ports.js';

/** Colyseus 0.17 with its defaults, on loopback, in a process of its own. */
export class ColyseusServer {
  static async start(): Promise<ColyseusServer> {
    const port = await freePort('127.0.0.1');
    const child = fork(new URL('main.ts', import.meta.url), [String(port)], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
    await new Promise((resolve, reject) => {
      child.once('message', resolve);
      child.once('exit', () => reject(new Error('The Colyseus server stopped.')));
    });
    return new ColyseusServer(`http://127.0.0.1:${port}`, child);
  }

  private constructor(
    readonly url: string,
    readonly process: ChildProcess,
  ) {}

  async stop(): Promise<void> {
    if (this.process.kill('SIGKILL')) await once(this.process, 'exit');
  }
}
