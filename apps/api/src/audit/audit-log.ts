import { Injectable } from '@nestjs/common';
import {
  auditDetailsSchema,
  auditKindSchema,
  idSchema,
  type AuditEntry,
  type AuditKind,
  type AuditQuery,
  type Page,
} from '@puckroom/protocol';
import { logFailure } from '../common/refusals';
import { containing } from '../common/search';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { olderThan, toPage } from '../http/paging';

type NewEntry = Prisma.AuditEntryCreateInput & { kind: AuditKind };

@Injectable()
export class AuditLog {
  constructor(private readonly db: Database) {}

  /** Never fails: what it tells of has already happened, and the caller must hear so. */
  async record(describe: () => NewEntry | Promise<NewEntry>): Promise<void> {
    try {
      await this.db.auditEntry.createMany({ data: await describe() });
    } catch (error) {
      logFailure(error);
    }
  }

  /** What a person would call the thing with this id, under a route of this path. */
  async nameOf(path: string, id: string | undefined): Promise<string | undefined> {
    if (!id) return undefined;
    switch (path.split('/')[2]) {
      case 'users':
        return (await this.db.user.findUnique({ where: { id } }))?.email;
      case 'rooms':
        return (await this.db.room.findUnique({ where: { id } }))?.name;
      case 'classes':
        return (await this.db.class.findUnique({ where: { id } }))?.name;
      case 'lessons':
        return (await this.db.lesson.findUnique({ where: { id } }))?.roomName;
      case 'scenes':
        return (await this.db.savedScene.findUnique({ where: { id } }))?.name;
      default:
        return undefined;
    }
  }

  /** An address that is no one's here may be a student's, and is not kept. */
  async ifAccount(email: string | undefined): Promise<string | undefined> {
    return email && (await this.db.user.findUnique({ where: { email } }))?.email;
  }

  async list({ cursor, limit, kind, search }: AuditQuery): Promise<Page<AuditEntry>> {
    const rows = await this.db.auditEntry.findMany({
      where: {
        kind,
        id: olderThan(cursor, idSchema),
        OR: search ? [{ actor: containing(search) }, { subject: containing(search) }] : undefined,
      },
      orderBy: { id: 'desc' },
      take: limit + 1,
    });
    const seats = await this.db.seat.findMany({
      where: { id: { in: rows.flatMap(({ seatId }) => seatId ?? []) } },
      select: { id: true, name: true },
    });
    return toPage(
      rows,
      limit,
      ({ id }) => id,
      ({ seatId, ...row }) => ({
        ...row,
        at: row.at.toISOString(),
        kind: auditKindSchema.parse(row.kind),
        student: seats.find(({ id }) => id === seatId)?.name ?? null,
        details: auditDetailsSchema.parse(row.details),
      }),
    );
  }
}
