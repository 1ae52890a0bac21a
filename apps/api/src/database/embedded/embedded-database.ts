import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, OperatorError } from '../../common/operator-error';
import { claimPort } from '../../common/ports';
import { MINUTE_MS, SECOND_MS } from '../../common/time';
import { newToken } from '../../common/tokens';
import { log } from '../../logs/log';
import type { OpenDatabase } from '../open-database';
import { withClient } from '../with-client';
import { lockDirectory, lockHolder } from './directory-lock';
import { PostgresPrograms } from './postgres-programs';
import { processMark } from './processes';

const RESTART_DELAY_MS = 3 * SECOND_MS;

export interface EmbeddedOptions {
  /** Keeps a terminal's Ctrl-C from PostgreSQL, for a caller that needs it while stopping. */
  outlastsCtrlC?: boolean;
}

/** Starts a PostgreSQL of Puckroom's own, on loopback, with its files in the data directory. */
export async function startEmbeddedDatabase(
  dataDir: string,
  options: EmbeddedOptions = {},
): Promise<OpenDatabase> {
  const folder = join(dataDir, 'postgres');
  let unlock: () => void;
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
    unlock = lockDirectory(dataDir);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`PUCKROOM_DATA_DIR: cannot write to ${dataDir} (${errorCode(error)}).`);
  }

  try {
    const postgres = new EmbeddedPostgres(folder, join(dataDir, 'postgres.log'), options);
    const url = await postgres.start();
    return { url, close: () => postgres.stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

/** For a command that works beside a running Puckroom: the URL of its database, if there is one. */
export function runningEmbeddedDatabase(dataDir: string): string | undefined {
  return lockHolder(dataDir) === null ? undefined : lastStarted(join(dataDir, 'postgres'))?.url;
}

class EmbeddedPostgres {
  private readonly programs: PostgresPrograms;
  private server?: ChildProcess;
  private restart?: NodeJS.Timeout;

  constructor(
    private readonly folder: string,
    private readonly logFile: string,
    private readonly options: EmbeddedOptions,
  ) {
    this.programs = new PostgresPrograms(folder, logFile);
  }

  async start(): Promise<string> {
    fs.writeFileSync(this.logFile, '', { mode: 0o600 });
    if (fs.existsSync(join(this.folder, 'cluster'))) await this.stopOrphan();
    else await this.create();

    const port = await claimPort(0, '127.0.0.1');
    const url = connectionUrl(this.folder, port);
    const server = this.launch(port);
    await waitUntil(async () => hasEnded(server) || (await answers(url)), 2 * MINUTE_MS);
    if (!hasEnded(server) && (await answers(url))) return url;
    await this.stop();
    throw this.failure('did not start');
  }

  async stop(): Promise<void> {
    if (this.server && !hasEnded(this.server)) {
      this.server.kill('SIGINT');
      await once(this.server, 'exit');
    }
    clearTimeout(this.restart);
  }

  /** Made under another name and then renamed, so that an interrupted start leaves no half. */
  private async create(): Promise<void> {
    const draft = join(this.folder, 'draft');
    const passwordFile = join(this.folder, 'password');
    fs.rmSync(draft, { recursive: true, force: true });
    fs.writeFileSync(passwordFile, newToken(), { mode: 0o600 });
    this.programs.handOver(passwordFile);

    const { folderPath } = this.programs;
    const options = [
      '--username=puckroom',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      // Knows the letter case of every script, whatever locales the machine has.
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ];
    const paths = [`--pgdata=${folderPath}/draft`, `--pwfile=${folderPath}/password`];
    const initdb = this.programs.spawn('initdb', [...options, ...paths]);
    await once(initdb, 'exit');
    if (initdb.exitCode !== 0) throw this.failure('could not be created');
    fs.renameSync(draft, join(this.folder, 'cluster'));
  }

  private launch(port: number): ChildProcess {
    const options = [
      `--port=${port}`,
      '--listen_addresses=127.0.0.1',
      '--unix_socket_directories=',
      // A failed statement, its error or its details could carry a student's name into the log.
      '--log_min_messages=log',
      '--log_min_error_statement=panic',
      '--log_error_verbosity=terse',
      '--log_checkpoints=off',
    ];
    const cluster = `${this.programs.folderPath}/cluster`;
    // On Windows, a detached program would open a console of its own.
    const detached = this.options.outlastsCtrlC && process.platform !== 'win32';
    this.server = this.programs.spawn('postgres', ['-D', cluster, ...options], { detached });
    return this.server.once('exit', () => {
      this.restart = setTimeout(() => {
        log.warn({ file: this.logFile }, 'The embedded database stopped, and is being restarted.');
        this.launch(port);
      }, RESTART_DELAY_MS);
    });
  }

  /** PostgreSQL outlives a Puckroom that was killed. That it takes our password proves it ours. */
  private async stopOrphan(): Promise<void> {
    const orphan = lastStarted(this.folder);
    if (!orphan) return;
    const isGone = () => processMark(orphan.pid) === null;
    await waitUntil(async () => isGone() || (await answers(orphan.url)), 10 * SECOND_MS);
    if (!isGone() && (await answers(orphan.url))) {
      process.kill(orphan.pid, 'SIGINT');
      await waitUntil(isGone, MINUTE_MS);
    }
    // PostgreSQL would take a dead process that no parent has collected for a running one.
    if (isGone()) fs.rmSync(join(this.folder, 'cluster/postmaster.pid'), { force: true });
  }

  private failure(what: string): OperatorError {
    const output = fs.readFileSync(this.logFile, 'utf8');
    const cause =
      /(?:FATAL|PANIC|error):\s+(.*)/.exec(output)?.[1] ?? output.trim().split('\n').at(-1) ?? '';
    return new OperatorError(`The embedded database ${what}: ${cause}. See ${this.logFile}.`);
  }
}

function connectionUrl(folder: string, port: number): string {
  const password = fs.readFileSync(join(folder, 'password'), 'utf8');
  return `postgresql://puckroom:${password}@127.0.0.1:${port}/postgres`;
}

function lastStarted(folder: string): { pid: number; url: string } | undefined {
  const pidFile = join(folder, 'cluster/postmaster.pid');
  if (!fs.existsSync(pidFile)) return undefined;
  const [pid, , , port] = fs.readFileSync(pidFile, 'utf8').split('\n');
  return { pid: Number(pid), url: connectionUrl(folder, Number(port)) };
}

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

function answers(url: string): Promise<boolean> {
  return withClient(url, () => Promise.resolve(true)).catch(() => false);
}

/** Returns when the condition holds or the time is up, whichever is first. */
async function waitUntil(condition: () => boolean | Promise<boolean>, timeoutMs: number) {
  const deadline = Date.now() + timeoutMs;
  while (!(await condition()) && Date.now() < deadline) await sleep(50);
}
