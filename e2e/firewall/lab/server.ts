import { randomBytes } from 'node:crypto';
import { ADMIN, PUCKROOM } from '../../support/server';
import type { Machine, Service } from './machine';
import { ADDRESSES, DOMAIN, ORIGIN, type Network } from './network';

type Settings = Record<string, string>;

/** The server's machine as docker-compose.yml lays it out, from the same files, with no Docker. */
export class SchoolServer {
  readonly turnSecret = randomBytes(16).toString('hex');
  readonly machine: Machine;
  private readonly services = new Map<string, Service>();

  constructor(private readonly network: Network) {
    this.machine = network.machines.server;
  }

  async start(): Promise<void> {
    await this.renewCertificate();
    await this.startCoturn();
    await Promise.all([this.startApp(), this.startCertificates().then(() => this.startEdge())]);
  }

  get settings(): Settings {
    return {
      HOST: '127.0.0.1',
      PORT: '3000',
      PUBLIC_URL: ORIGIN,
      DATABASE_URL: '',
      PUCKROOM_DATA_DIR: this.network.directory('data'),
      PUCKROOM_ADMIN_EMAIL: ADMIN.email,
      PUCKROOM_ADMIN_PASSWORD: ADMIN.password,
      PUCKROOM_TRUST_PROXY: '127.0.0.1',
      PUCKROOM_TURN_SECRET: this.turnSecret,
      PUCKROOM_TURN_URLS: `turn:${DOMAIN}:3478,turn:${DOMAIN}:3478?transport=tcp,turns:${DOMAIN}:443`,
      NODE_EXTRA_CA_CERTS: this.network.authorityFile,
    };
  }

  /** Puts a new certificate where IT would, and answers with it. */
  async renewCertificate() {
    const { certificate, key } = await this.network.authority.issue(DOMAIN);
    return { certificate, file: this.network.write('tls/site.pem', certificate + key) };
  }

  async startApp(changes: Settings = {}): Promise<void> {
    const command = [process.execPath, PUCKROOM, 'start'];
    await this.serve('app', 3000, command, { ...this.settings, ...changes });
    // The edge takes a moment to notice.
    await this.until(`curl -sf --cacert ${this.network.authorityFile} ${ORIGIN}/api/health`);
  }

  startCoturn(): Promise<void> {
    return this.serve('coturn', 3478, ['sh', 'infra/coturn/start.sh'], {
      TURN_SECRET: this.turnSecret,
      TMPDIR: this.network.directory('coturn'),
    });
  }

  startEdge(): Promise<void> {
    return this.serve('edge', 443, ['haproxy', '-f', 'infra/edge/haproxy.cfg'], {
      ...this.edgeSettings,
      APP_ADDRESS: '127.0.0.1:3000',
      TURN_ADDRESS: `${ADDRESSES.server}:3478`,
      CERTIFICATES_ADDRESS: '127.0.0.1:8080',
    });
  }

  /** Puts nginx on port 443 in place of the edge, with the given server block. */
  startNginx(site: string): Promise<void> {
    const file = this.network.write(
      'nginx.conf',
      `daemon off; pid /dev/shm/nginx.pid; events {} http { access_log off; ${site} }`,
    );
    return this.serve('edge', 443, ['nginx', '-e', 'stderr', '-c', file], {});
  }

  async kill(name: 'coturn'): Promise<void> {
    await this.services.get(name)?.stop('SIGKILL');
  }

  private async startCertificates(): Promise<void> {
    const command = [process.execPath, '--import=tsx', 'infra/certificates/main.ts'];
    const settings = { ...this.edgeSettings, TLS_DIR: this.network.directory('tls') };
    await this.serve('certificates', 8080, command, settings);
    await this.until('bash infra/image/http-ok 8080 /health');
  }

  private async until(check: string): Promise<void> {
    await this.machine.run(['timeout', '60', 'sh', '-c', `until ${check}; do sleep 0.2; done`]);
  }

  private get edgeSettings(): Settings {
    return { PUCKROOM_DOMAIN: DOMAIN, EDGE_DIR: this.network.directory('edge') };
  }

  /** Starts a service, in place of the one that had its name. */
  private async serve(name: string, port: number, command: string[], settings: Settings) {
    await this.services.get(name)?.stop();
    this.services.set(name, this.machine.start(command, settings));
    await this.machine.listensOn(port);
  }
}
