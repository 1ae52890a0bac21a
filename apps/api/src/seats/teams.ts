import { randomInt } from 'node:crypto';
import type { Seat } from '../generated/prisma/client';
import type { Turn } from '../rooms/room-turns';

/** The team for someone who starts to play now: the smallest, or none if there are no teams. */
export async function teamForNewcomer(turn: Turn, lessonId: string): Promise<number | null> {
  const { teamCount } = await turn.db.lesson.findUniqueOrThrow({
    where: { id: lessonId },
    select: { teamCount: true },
  });
  return smallestTeam(turn, lessonId, teamCount);
}

export async function smallestTeam(
  { db }: Turn,
  lessonId: string,
  teamCount: number,
): Promise<number | null> {
  if (teamCount === 0) return null;
  const players = await db.seat.findMany({
    where: { lessonId, endedAt: null, waiting: false, spectator: false },
    select: { team: true },
  });
  const sizes = Array.from(
    { length: teamCount },
    (_, team) => players.filter((player) => player.team === team).length,
  );
  return sizes.indexOf(Math.min(...sizes));
}

/** Deals at random, the connected first, so that teams are even with or without those away. */
export function dealTeams(students: Seat[], count: number): Map<string, number> {
  const order = students
    .filter(({ waiting, spectator }) => count > 0 && !waiting && !spectator)
    .map(({ id, socketId }) => ({ id, away: socketId === null, lot: randomInt(2 ** 32) }))
    .sort((a, b) => Number(a.away) - Number(b.away) || a.lot - b.lot);
  return new Map(order.map(({ id }, index) => [id, index % count]));
}
