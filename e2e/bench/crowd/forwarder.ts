import { fork, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { encodeFrame } from '@puckroom/protocol';
import { io, type Socket } from 'socket.io-client';
import { freePort } from '../../../infra/setup/ports.js';
import { times } from './bot-room';
import { cpuMsOf } from './cpu';
import type { Traffic } from './traffic';

/** A bare socket.io server in a process of its own, with socket.io's own client at both ends. */
export class Forwarder {
  static async with<Result>(use: (forwarder: Forwarder) => Promise<Result>): Promise<Result> {
    const port = await freePort('127.0.0.1');
    const main = new URL('forwarder-main.js', import.meta.url);
    const child = fork(main, [String(port)], { execArgv: [] });
    try {
      await once(child, 'message');
      return await use(new Forwarder(`http://127.0.0.1:${port}`, child));
    } finally {
      child.kill();
    }
  }

  private constructor(
    private readonly url: string,
    private readonly process: ChildProcess,
  ) {}

  cpuMs(): number {
    return cpuMsOf(this.process.pid ?? NaN);
  }

  async openRoom(size: number, traffic: Traffic) {
    const room = randomUUID();
    const host = await this.connect({ room, role: 'host' });
    const students = await times(size, () => this.connect({ room, role: 'student' }));
    for (const student of students) {
      student.on('relay:from-host', () => (traffic.snapshotsReceived += 1));
    }
    return {
      broadcast(snapshot: Uint8Array) {
        traffic.snapshotsSent += 1;
        traffic.snapshotsOwed += size;
        host.emit('relay:snapshot', encodeFrame('snapshot', 0, snapshot));
      },
      close() {
        for (const socket of [host, ...students]) socket.close();
      },
    };
  }

  private connect(query: Record<string, string>): Promise<Socket> {
    const socket = io(this.url, { query, transports: ['websocket'], forceNew: true });
    return new Promise((resolve) => socket.once('connect', () => resolve(socket)));
  }
}
