import { expect } from '@playwright/test';
import { X509Certificate } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../infra/setup/project.js';
import { ADDRESSES, DOMAIN, ORIGIN, type Network } from '../firewall/lab/network';
import { ADMIN } from '../support/server';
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

  /** Writes docker-compose.override.yml. JSON is YAML too. */
  override(services: Record<string, object>): void {
    this.network.write('infra/docker-compose.override.yml', JSON.stringify({ services }));
  }

  compose(...args: string[]): Promise<string> {
    return this.inInfra([...this.program, ...args]);
  }

  /** Runs a command line as the manual has it. */
  sh(line: string): Promise<string> {
    return this.inInfra(['sh', '-ec', line.replace('docker compose', this.program.join(' '))]);
  }

  async up(...options: string[]): Promise<void> {
    await this.compose('up', '-d', ...options);
    await expect.poll(() => this.unready(), { timeout: 90_000 }).toEqual([]);
  }

  /** Removes every container and volume, of any profile, and leaves .env as the example has it. */
  async wipe(): Promise<void> {
    this.configure('COMPOSE_PROFILES=cluster');
    await this.compose('down', '--volumes', '--timeout=1');
    this.configure();
    await this.sh('rm -f tls/*');
  }

  /** Gives the running stack a certificate that the lab's machines trust. */
  async installCertificate(): Promise<void> {
    const { certificate, key } = await this.network.authority.issue(DOMAIN);
    this.network.write('infra/fullchain.pem', certificate);
    this.network.write('infra/privkey.pem', key);
    await this.sh('install -o 1000 -m 600 fullchain.pem privkey.pem tls/');
    await expect.poll(async () => (await this.certificate()).issuer).toBe('CN=Test authority');
  }

  /** The one that the edge serves. */
  async certificate(): Promise<X509Certificate> {
    const handshake = `openssl s_client -connect ${DOMAIN}:443 </dev/null`;
    return new X509Certificate(await this.network.machines.teacher.sh(handshake));
  }

  async createAdministrator(): Promise<void> {
    const [, token] = /\/setup\/#(\S+)/.exec(await this.compose('logs', '--no-color', 'app'));
    await this.post('/api/auth/setup', { ...ADMIN, name: 'IT', token });
  }

  /** Asks from the student's machine, and keeps cookies. */
  async get(route: string, ...options: string[]) {
    const jar = path.join(this.network.directory('student'), 'cookies');
    const curl = ['curl', '-sS', '--fail-with-body', '--cacert', this.network.authorityFile];
    const request = ['--cookie', jar, '--cookie-jar', jar, ...options, `${ORIGIN}${route}`];
    return JSON.parse(await this.network.machines.student.run([...curl, ...request]));
  }

  post(route: string, body = {}) {
    return this.get(route, '--json', JSON.stringify(body));
  }

  /** Docker's description of each running container. */
  async containers() {
    const ids = (await this.docker.run('ps', '--quiet')).split('\n').filter(Boolean);
    return JSON.parse(await this.docker.run('inspect', ...ids));
  }

  private inInfra(command: string[]): Promise<string> {
    return this.docker.client(['env', `--chdir=${this.network.directory('infra')}`, ...command]);
  }

  private async unready(): Promise<string[]> {
    const rows = await this.docker.run('ps', '--format={{.Names}} {{.Status}}');
    return rows.split('\n').filter((row) => row && !row.endsWith('(healthy)'));
  }
}
