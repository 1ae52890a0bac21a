import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { newAuthority, type Issued } from '../../../infra/certificates/test/authority';
import { Machine } from './machine';

export const DOMAIN = 'rooms.test';
export const ORIGIN = `https://${DOMAIN}`;

export const ADDRESSES = {
  router: '10.77.0.1',
  server: '10.77.0.10',
  proxy: '10.77.0.20',
  teacher: '10.77.0.30',
  student: '10.77.0.40',
} as const;

type Role = Exclude<keyof typeof ADDRESSES, 'router'>;

/** WebRTC looks a name up with a final dot, so to it the short name `rooms` does not exist. */
const HOSTS = `127.0.0.1 localhost\n${ADDRESSES.server} ${DOMAIN} ${DOMAIN}. rooms\n`;

/** A school's machines on one switch, with no way out to any real network. */
export class Network {
  private constructor(
    readonly machines: Record<Role | 'router', Machine>,
    /** Every machine trusts it. */
    readonly authority: Issued,
    private readonly folder: string,
  ) {}

  static async build(): Promise<Network> {
    const folder = mkdtempSync(path.join(tmpdir(), 'puckroom-lab-'));
    // Squid, nginx and PostgreSQL give up root before they read their files.
    chmodSync(folder, 0o755);
    const booted = Object.keys(ADDRESSES).map(async (name) => [name, await Machine.boot(name)]);
    const machines = Object.fromEntries(await Promise.all(booted));
    const network = new Network(machines, await newAuthority(), folder);
    try {
      await network.wire();
      return network;
    } catch (error) {
      await network.tearDown();
      throw error;
    }
  }

  get authorityFile(): string {
    return path.join(this.folder, 'authority.pem');
  }

  get log(): string {
    return Object.values(this.machines).reduce((all, { log }) => all + log, '');
  }

  /** Makes a folder that lasts as long as the network. */
  directory(name: string): string {
    const directory = path.join(this.folder, name);
    mkdirSync(directory, { recursive: true });
    return directory;
  }

  write(name: string, content: string, mode = 0o644): string {
    const file = path.join(this.directory(path.dirname(name)), path.basename(name));
    writeFileSync(file, content, { mode });
    return file;
  }

  async tearDown(): Promise<void> {
    await Promise.all(Object.values(this.machines).map((machine) => machine.shutDown()));
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async wire(): Promise<void> {
    const { router, ...others } = this.machines;
    this.write('authority.pem', this.authority.certificate);
    const hosts = this.write('hosts', HOSTS);
    // No DNS server runs, so a name that is not in the hosts file fails at once.
    const resolver = this.write('resolv.conf', 'nameserver 127.0.0.1\n');

    await router.sh(`
      ip link add switch type bridge
      ip address add ${ADDRESSES.router}/24 dev switch
      ip link set switch up`);
    for (const [name, machine] of Object.entries(others)) {
      router.cable(name, machine);
      await router.sh(`ip link set ${name} master switch up`);
      // Without a default route, Chromium gathers no candidates.
      await machine.sh(`
        mount --bind ${hosts} /etc/hosts
        mount --bind ${resolver} /etc/resolv.conf
        ip link set lo up
        ip address add ${ADDRESSES[name as Role]}/24 dev eth0
        ip link set eth0 addrgenmode none
        ip link set eth0 up
        ip route add default via ${ADDRESSES.router}`);
    }
  }
}
