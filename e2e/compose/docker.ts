import { expect } from '@playwright/test';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../infra/setup/project.js';
import type { Machine, Service } from '../firewall/lab/machine';

/** Images and build layers are kept between runs. Delete the folder to start afresh. */
export const CACHE_DIR = path.join(ROOT, '.cache/compose');

const SOCKET = 'unix:///run/puckroom-docker.sock';

/** A Docker daemon of the test's own, on one machine of the lab. It shares nothing with any other. */
export class Docker {
  private constructor(
    private readonly machine: Machine,
    private readonly daemon: Service,
  ) {}

  static async start(machine: Machine, options: string[] = []): Promise<Docker> {
    mkdirSync(CACHE_DIR, { recursive: true });
    // Only this machine's mounts change: they hide the real daemon's sockets and settings from it.
    await machine.sh(`
      resolver=$(cat /etc/resolv.conf)
      mount -t tmpfs tmpfs /run
      [ -e /etc/resolv.conf ] || echo "$resolver" | install -D -m 644 /dev/stdin "$(readlink -m /etc/resolv.conf)"
      mount -t tmpfs tmpfs /etc/docker`);
    const daemon = machine.start([
      'dockerd',
      `--host=${SOCKET}`,
      `--data-root=${CACHE_DIR}/docker`,
      '--log-level=warn',
      ...options,
    ]);
    const docker = new Docker(machine, daemon);
    const isReady = async () => (await docker.succeeds('version')) || daemon.log;
    await expect.poll(isReady, { timeout: 60_000 }).toBe(true);
    return docker;
  }

  run(...args: string[]): Promise<string> {
    return this.client(['docker', ...args]);
  }

  succeeds(...args: string[]): Promise<boolean> {
    return this.run(...args).then(
      () => true,
      () => false,
    );
  }

  /** Runs any command with this daemon as its Docker. */
  client(command: string[]): Promise<string> {
    // The classic builder, as Debian's Docker has no other.
    return this.machine.run(command, { DOCKER_HOST: SOCKET, DOCKER_BUILDKIT: '0' });
  }

  stop(): Promise<void> {
    return this.daemon.stop();
  }
}
