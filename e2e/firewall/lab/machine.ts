import { execFile, execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { signalGroup } from '../../../infra/setup/processes.js';
import { ROOT } from '../../../infra/setup/project.js';

type Environment = Record<string, string | undefined>;

export interface Service {
  /** All that it has printed so far. */
  readonly log: string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/**
 * A computer of the lab: namespaces of its own for the network, mounts and processes. They have no
 * name, so runs cannot collide. They last as long as a pipe from this process, and when that closes
 * the kernel ends every program in them, so not even `kill -9` leaves anything behind.
 */
export class Machine {
  private readonly logs: (() => string)[] = [];

  private constructor(
    readonly name: string,
    private readonly holder: ChildProcess,
  ) {}

  static async boot(name: string, { ownNetwork = true } = {}): Promise<Machine> {
    const namespaces = ['--mount', '--pid', '--mount-proc', ...(ownNetwork ? ['--net'] : [])];
    // The shell stays as process 1, to collect the orphans of what runs here.
    const init = 'mount -t tmpfs tmpfs /dev/shm; echo up; cat; exit';
    const holder = spawn('unshare', [...namespaces, '--fork', 'sh', '-ec', init], {
      stdio: ['pipe', 'pipe', 'inherit'],
      detached: true,
    });
    const [greeting] = await Promise.race([once(holder.stdout, 'data'), once(holder, 'exit')]);
    if (!Buffer.isBuffer(greeting)) throw new Error(`Could not make the namespaces of ${name}.`);
    return new Machine(name, holder);
  }

  /** Runs a cable from a new port of this machine to `eth0` of the other. */
  cable(port: string, other: Machine): void {
    const near = ['name', port, 'netns', String(this.holder.pid)];
    const far = ['name', 'eth0', 'netns', String(other.holder.pid)];
    execFileSync('ip', ['link', 'add', ...near, 'type', 'veth', 'peer', ...far]);
  }

  /** What to put before a command to run it here. */
  get prefix(): [string, ...string[]] {
    const at = `/proc/${this.holder.pid}/ns`;
    const namespaces = [`--net=${at}/net`, `--mount=${at}/mnt`, `--pid=${at}/pid_for_children`];
    return ['nsenter', ...namespaces, 'env', `--chdir=${ROOT}`];
  }

  get log(): string {
    return this.logs.map((read) => read()).join('\n');
  }

  /** Runs a program to its end, and answers with what it printed. It throws if that fails. */
  async run(command: string[], env: Environment = {}): Promise<string> {
    const [program, ...args] = this.prefix;
    const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(program, [...args, ...command], options)).stdout;
  }

  sh(script: string): Promise<string> {
    return this.run(['sh', '-ec', script]);
  }

  /** Starts a program that runs until it is stopped, or the machine is. */
  start(command: string[], env: Environment = {}): Service {
    const [program, ...args] = this.prefix;
    const child = spawn(program, [...args, ...command], {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    const closed = once(child, 'close');
    let log = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
    this.logs.push(() => `--- ${this.name}: ${command.join(' ')}\n${log}`);
    return {
      get log() {
        return log;
      },
      async stop(signal = 'SIGTERM') {
        signalGroup(child, signal);
        await closed;
      },
    };
  }

  /** Waits until something here listens on a TCP port. */
  async listensOn(port: number, timeoutS = 60): Promise<void> {
    const wait = `until ss -Hltn 'sport = ${port}' | grep -q .; do sleep 0.1; done`;
    await this.run(['timeout', String(timeoutS), 'sh', '-c', wait]).catch(() => {
      throw new Error(`Nothing listens on port ${port} of ${this.name}.\n${this.log}`);
    });
  }

  async shutDown(): Promise<void> {
    const ended = once(this.holder, 'exit');
    this.holder.stdin?.end();
    await ended;
  }
}
