import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import { SECOND_MS } from '../common/time';
import { PrismaClient, type Prisma } from '../generated/prisma/client';

export const DATABASE_URL = Symbol('database URL');
export const CONNECT_TIMEOUT_MS = 10 * SECOND_MS;

export type Transaction = Prisma.TransactionClient;

@Injectable()
export class Database extends PrismaClient implements OnApplicationShutdown {
  constructor(@Inject(DATABASE_URL) connectionString: string) {
    super({
      adapter: new PrismaPg({
        connectionString,
        connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
        // The adapter writes and reads times as if the session were in UTC.
        options: '-c TimeZone=UTC',
      }),
      transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 20 * SECOND_MS },
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.$disconnect();
  }
}
