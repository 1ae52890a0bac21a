import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { LinkReport } from '@puckroom/protocol';
import { logFailure } from '../common/refusals';
import { Repeating } from '../common/repeating';
import { SECOND_MS } from '../common/time';
import { Database } from '../database/database';
import type { SeatSocket } from '../realtime/seat-socket';
import { StaffNotices } from '../realtime/staff-notices';

const WRITE_EVERY_MS = 2 * SECOND_MS;

/** Stores each seat's latest link report and the paths it has used, all seats in one statement. */
@Injectable()
export class LinkRecords implements OnModuleInit, OnModuleDestroy {
  private readonly unwritten = new Map<SeatSocket, LinkReport & { paths: string[] }>();
  private readonly writing = new Repeating(WRITE_EVERY_MS, () => this.write());

  constructor(
    private readonly db: Database,
    private readonly staff: StaffNotices,
  ) {}

  onModuleInit(): void {
    this.writing.start();
  }

  async onModuleDestroy(): Promise<void> {
    await this.writing.stop();
    await this.write().catch(logFailure);
  }

  note(socket: SeatSocket, report: LinkReport): void {
    const earlier = this.unwritten.get(socket)?.paths ?? [];
    this.unwritten.set(socket, { ...report, paths: [...new Set([...earlier, report.path])] });
  }

  async write(): Promise<void> {
    const batch = [...this.unwritten];
    if (batch.length === 0) return;
    const reports = batch.map(([{ id, data }, report]) => ({
      ...report,
      id: data.seatId,
      socket: id,
    }));

    // A row that a turn holds is left for the next pass: waiting for it could deadlock.
    const skipped = await this.db.$queryRaw<{ id: string }[]>`
      WITH report AS (
        SELECT * FROM jsonb_to_recordset(${JSON.stringify(reports)}::jsonb)
          AS (id uuid, socket text, path text, "rttMs" float8, paths text[])
      ), written AS (
        UPDATE "Seat" seat SET
          path = CASE WHEN seat."socketId" = report.socket THEN report.path ELSE seat.path END,
          "rttMs" = CASE WHEN seat."socketId" = report.socket THEN report."rttMs" ELSE seat."rttMs" END,
          "pathsUsed" = ARRAY(SELECT DISTINCT unnest(seat."pathsUsed" || report.paths) ORDER BY 1)
        FROM report
        WHERE seat.id = report.id AND seat.id IN (
          SELECT id FROM "Seat" WHERE id IN (SELECT id FROM report) FOR NO KEY UPDATE SKIP LOCKED)
        RETURNING report.socket
      )
      SELECT socket AS id FROM report JOIN "Seat" USING (id)
      WHERE socket NOT IN (SELECT socket FROM written)`;

    const again = new Set(skipped.map(({ id }) => id));
    for (const [socket, report] of batch) {
      if (again.has(socket.id)) continue;
      if (this.unwritten.get(socket) === report) this.unwritten.delete(socket);
      this.staff.changed({ id: socket.data.roomId, teacherId: socket.data.teacherId }, 'seats');
    }
  }
}
