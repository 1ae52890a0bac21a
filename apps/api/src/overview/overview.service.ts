import { Injectable } from '@nestjs/common';
import {
  idSchema,
  type Overview,
  type Page,
  type PathUse,
  type SchoolRoom,
  type SchoolRoomsQuery,
} from '@puckroom/protocol';
import { containing } from '../common/search';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { olderThan, toPage } from '../http/paging';
import { RelayMonitor } from '../turn/relay-monitor';

/** By `nodeId`, whose index passes over the seats of past lessons. */
const CONNECTED = { nodeId: { not: null }, waiting: false } satisfies Prisma.SeatWhereInput;
const LIVE = { lesson: { seats: { some: CONNECTED } } } satisfies Prisma.RoomWhereInput;

@Injectable()
export class OverviewService {
  constructor(
    private readonly db: Database,
    private readonly relay: RelayMonitor,
  ) {}

  async read(): Promise<Overview> {
    const paths = await this.db.$queryRaw<PathUse[]>`
      SELECT path, count(*)::int AS students,
        percentile_disc(0.5) WITHIN GROUP (ORDER BY "rttMs") AS "medianRttMs",
        percentile_disc(0.95) WITHIN GROUP (ORDER BY "rttMs") AS "p95RttMs"
      FROM "Seat" WHERE "nodeId" IS NOT NULL AND NOT waiting AND role = 'student'
      GROUP BY path`;
    return {
      liveRooms: await this.db.room.count({ where: LIVE }),
      students: paths.reduce((sum, { students }) => sum + students, 0),
      paths,
      database: await this.databaseHealth(),
      relay: this.relay.health,
    };
  }

  async rooms({ cursor, limit, show, search }: SchoolRoomsQuery): Promise<Page<SchoolRoom>> {
    const text = search && containing(search);
    const rooms = await this.db.room.findMany({
      where: {
        ...(show === 'live' && LIVE),
        id: olderThan(cursor, idSchema),
        OR: text ? [{ name: text }, { code: text }, { teacher: { name: text } }] : undefined,
      },
      orderBy: { id: 'desc' },
      take: limit + 1,
      include: {
        teacher: { select: { name: true } },
        lesson: { select: { seats: { where: CONNECTED, select: { role: true, rttMs: true } } } },
      },
    });
    return toPage(
      rooms,
      limit,
      ({ id }) => id,
      ({ id, code, name, closed, teacher, lesson }) => {
        const seats = lesson?.seats ?? [];
        const rttsMs = seats.flatMap(({ rttMs }) => rttMs ?? []).sort((a, b) => a - b);
        return {
          id,
          code,
          name,
          closed,
          teacher: teacher.name,
          hostConnected: seats.some(({ role }) => role === 'host'),
          studentsConnected: seats.filter(({ role }) => role === 'student').length,
          medianRttMs: rttsMs[Math.ceil(rttsMs.length / 2) - 1] ?? null,
        };
      },
    );
  }

  private async databaseHealth(): Promise<Overview['database']> {
    const startMs = performance.now();
    await this.db.$queryRaw`SELECT 1`;
    const rttMs = performance.now() - startMs;
    const [{ sizeBytes }] = await this.db.$queryRaw<[{ sizeBytes: number }]>`
      SELECT pg_database_size(current_database())::float8 AS "sizeBytes"`;
    return { rttMs, sizeBytes };
  }
}
