import { randomInt } from 'node:crypto';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import pg from 'pg';
import { SECOND_MS } from '../common/time';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { CONNECT_TIMEOUT_MS, Database, DATABASE_URL } from '../database/database';

/** How long the others get to take their locks again, once the database is back. */
const REGROUP_MS = 10 * SECOND_MS;

/**
 * This process, among all that share the database. It shows that it lives by holding an advisory
 * lock, which PostgreSQL frees the moment the process dies, however it dies.
 */
@Injectable()
export class ThisNode implements OnApplicationShutdown {
  readonly id = randomInt(1, 2 ** 31);
  private holder?: pg.Client;
  private showing?: Promise<void>;
  private hasLostLock = false;
  private regroupedAtMs = 0;

  constructor(
    private readonly db: Database,
    @Inject(DATABASE_URL) private readonly connectionString: string,
  ) {}

  /** Takes the lock, at first and again after the database has been away, and sees that it answers. */
  async showAlive(): Promise<void> {
    await (this.showing ??= this.ask().finally(() => (this.showing = undefined)));
  }

  /** Null while a missing lock may only mean that its node has not yet seen the database return. */
  async livingNodeIds(): Promise<number[] | null> {
    if (performance.now() < this.regroupedAtMs) return null;
    const locks = await this.db.$queryRaw<{ id: number }[]>`
      SELECT objid::int AS id FROM pg_locks
      WHERE locktype = 'advisory' AND classid::int = ${ADVISORY_LOCKS.node}`;
    return [this.id, ...locks.map(({ id }) => id)];
  }

  async onApplicationShutdown(): Promise<void> {
    await this.showing?.catch(() => undefined);
    await this.holder?.end();
  }

  /** A connection that fails in any way is given up: its other end may be gone for good. */
  private async ask(): Promise<void> {
    const client = this.holder ?? this.newClient();
    try {
      if (this.holder) await client.query('SELECT 1');
      else await this.takeLock(client);
    } catch (error) {
      this.holder = undefined;
      this.hasLostLock = true;
      void client.end();
      throw error;
    }
  }

  private async takeLock(client: pg.Client): Promise<void> {
    await client.connect();
    await client.query('SELECT pg_advisory_lock_shared($1, $2)', [ADVISORY_LOCKS.node, this.id]);
    this.holder = client;
    if (this.hasLostLock) this.regroupedAtMs = performance.now() + REGROUP_MS;
  }

  private newClient(): pg.Client {
    const client = new pg.Client({
      connectionString: this.connectionString,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      // So that the lock of a machine that loses its power goes within half a minute.
      options: '-c tcp_keepalives_idle=10 -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3',
    });
    // A lost connection also fails the next query, which is where it is handled.
    return client.on('error', () => undefined);
  }
}
