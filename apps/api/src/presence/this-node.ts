import { randomInt } from 'node:crypto';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import pg from 'pg';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { CONNECT_TIMEOUT_MS, Database, DATABASE_URL } from '../database/database';

/**
 * This process, among all that share the database. It shows that it lives by holding an advisory
 * lock, which PostgreSQL frees the moment the process dies, however it dies.
 */
@Injectable()
export class ThisNode implements OnApplicationShutdown {
  readonly id = randomInt(1, 2 ** 31);
  private holder?: pg.Client;

  constructor(
    private readonly db: Database,
    @Inject(DATABASE_URL) private readonly connectionString: string,
  ) {}

  /** Takes the lock, at first and again after the database has been away. */
  async showAlive(): Promise<void> {
    if (this.holder) return;
    const client = new pg.Client({
      connectionString: this.connectionString,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      // So that the lock of a machine that loses its power goes within half a minute.
      options: '-c tcp_keepalives_idle=10 -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3',
    });
    const forget = () => {
      if (this.holder === client) this.holder = undefined;
    };
    client.on('error', forget).on('end', forget);
    await client.connect();
    await client.query('SELECT pg_advisory_lock_shared($1, $2)', [ADVISORY_LOCKS.node, this.id]);
    this.holder = client;
  }

  async livingNodeIds(): Promise<number[]> {
    const locks = await this.db.$queryRaw<{ id: number }[]>`
      SELECT objid::int AS id FROM pg_locks
      WHERE locktype = 'advisory' AND classid::int = ${ADVISORY_LOCKS.node}`;
    return [this.id, ...locks.map(({ id }) => id)];
  }

  async onApplicationShutdown(): Promise<void> {
    await this.holder?.end();
  }
}
