import { connect } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { Bundle } from './bundle';

const TIMEOUT_MS = 10_000;

/** HAProxy, as far as its certificate goes: a file that it starts from, and a socket once it runs. */
export class Edge {
  private readonly file: string;
  private readonly socket: string;

  constructor(folder: string) {
    this.file = path.join(folder, 'site.pem');
    this.socket = path.join(folder, 'admin.sock');
  }

  get bundle(): Bundle | null {
    return Bundle.read(this.file);
  }

  isRunning(): Promise<boolean> {
    return this.ask('show version').then(Boolean, () => false);
  }

  /** New connections get the certificate. Those that are open carry on. */
  async install(bundle: Bundle): Promise<void> {
    // The running edge goes first: what it refuses must not become the file that it starts from.
    if (await this.isRunning()) {
      const staged = await this.ask(`set ssl cert ${this.file} <<\n${bundle.pem}`);
      const committed = await this.ask(`commit ssl cert ${this.file}`);
      if (!committed.includes('Success!')) {
        await this.ask(`abort ssl cert ${this.file}`);
        throw new Error(`The edge refused the certificate: ${staged.trim()} ${committed.trim()}`);
      }
    }
    bundle.write(this.file);
  }

  private ask(command: string): Promise<string> {
    const socket = connect({ path: this.socket, signal: AbortSignal.timeout(TIMEOUT_MS) });
    socket.write(`${command}\n`);
    return text(socket);
  }
}
