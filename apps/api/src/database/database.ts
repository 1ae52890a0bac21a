import { hash } from 'node:crypto';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import { SECOND_MS } from '../common/time';
import { PrismaClient, type Prisma } from '../generated/prisma/client';

export const DATABASE_URL = Symbol('database URL');
export const CONNECT_TIMEOUT_MS = 10 * SECOND_MS;

/** A longer list of values makes a statement that is seldom seen again. */
const MAX_PREPARED_VALUES = 24;

export type Transaction = Prisma.TransactionClient;

@Injectable()
export class Database extends PrismaClient implements OnApplicationShutdown {
  constructor(@Inject(DATABASE_URL) connectionString: string) {
    super({
      adapter: new PrismaPg(
        {
          connectionString,
          connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
          // The adapter writes and reads times as if the session were in UTC.
          options: '-c TimeZone=UTC',
        },
        { statementNameGenerator: preparedName },
      ),
      // Any other format captures a stack trace for every query.
      errorFormat: 'minimal',
      transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 20 * SECOND_MS },
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.$disconnect();
  }
}

/**
 * PostgreSQL parses and plans a named statement once for each connection. One that selects `*` gets
 * no name: it would fail for good once a newer node had added a column.
 */
function preparedName({ sql, args }: { sql: string; args: unknown[] }): string {
  if (args.length > MAX_PREPARED_VALUES || /(SELECT |RETURNING |\.)\*/i.test(sql)) return '';
  return hash('sha256', sql, 'base64url');
}
