import { expect } from '@playwright/test';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../infra/setup/project.js';
import { ADDRESSES, DOMAIN, type Network } from '../firewall/lab/network';
import { Docker } from './docker';

/** The real compose file, up on the lab's server, from a copy of infra/ with a .env of its own. */
export class Stack {
  private constructor(
    private readonly network: Network,
    readonly docker: Docker,
    private readonly program: string[],
  ) {}

  static async prepare(network: Network): Promise<Stack> {
    const isPrivate = (file: string) => /^(tls|\.env)$/.test(path.basename(file));
    cpSync(path.join(ROOT, 'infra'), network.directory('infra'), {
      recursive: true,
      filter: (file) => !isPrivate(file),
    });
    network.directory('infra/tls');
    const docker = await Docker.start(network.machines.server, [`--dns=${ADDRESSES.router}`]);
    const hasPlugin = await docker.succeeds('compose', 'version');
    return new Stack(network, docker, hasPlugin ? ['docker', 'compose'] : ['docker-compose']);
  }

  /** Writes .env as IT would: the example, with the name changed and any lines added. */
  configure(...lines: string[]): void {
    const example = readFileSync(path.join(ROOT, 'infra/.env.example'), 'utf8');
    const text = example.replace('rooms.example.org', DOMAIN);
    this.network.write('infra/.env', [text, ...lines].join('\n'));
  }

  compose(...args: string[]): Promise<string> {
    const folder = this.network.directory('infra');
    return this.docker.client(['env', `--chdir=${folder}`, ...this.program, ...args]);
  }

  async up(...options: string[]): Promise<void> {
    await this.compose('up', '-d', ...options);
    await expect.poll(() => this.unready(), { timeout: 90_000 }).toEqual([]);
  }

  /** Docker's description of each running container. */
  async containers() {
    const ids = (await this.docker.run('ps', '--quiet')).split('\n').filter(Boolean);
    return JSON.parse(await this.docker.run('inspect', ...ids));
  }

  private async unready(): Promise<string[]> {
    const rows = await this.docker.run('ps', '--format={{.Names}} {{.Status}}');
    return rows.split('\n').filter((row) => row && !row.endsWith('(healthy)'));
  }
}
