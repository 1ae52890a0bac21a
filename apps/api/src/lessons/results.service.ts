import { Injectable } from '@nestjs/common';
import type { RoundResult } from '@puckroom/protocol';
import { Database } from '../database/database';

@Injectable()
export class ResultsService {
  constructor(private readonly db: Database) {}

  /** Stores a round once, however often it is sent. Scores of seats from elsewhere are left out. */
  record(lessonId: string, { id, game, round, scores }: RoundResult): Promise<void> {
    return this.db.$transaction(async (db) => {
      const { count } = await db.round.createMany({
        data: { id, lessonId, game, number: round },
        skipDuplicates: true,
      });
      if (count === 0) return;

      const seats = await db.seat.findMany({ where: { lessonId }, select: { id: true } });
      const known = new Set(seats.map((seat) => seat.id));
      await db.score.createMany({
        data: scores
          .filter(({ seatId }) => known.has(seatId))
          .map(({ seatId, points, rank, team }) => ({ roundId: id, seatId, points, rank, team })),
        skipDuplicates: true,
      });
    });
  }
}
