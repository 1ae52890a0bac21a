import { withClient } from '../../src/database/with-client';

/** Every stored score, with the number of its round. */
export async function storedScores(databaseUrl: string) {
  const { rows } = await withClient(databaseUrl, (client) =>
    client.query(`SELECT number AS round, "seatId" FROM "Round"
      LEFT JOIN "Score" ON "roundId" = "Round".id ORDER BY number`),
  );
  return rows;
}
