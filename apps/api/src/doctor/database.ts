import { runningEmbeddedDatabase } from '../database/embedded/embedded-database';
import { withClient } from '../database/with-client';
import type { Settings } from '../settings/settings';
import { about, causeOf, type Finding } from './finding';

const database = about('Database');

export async function examineDatabase({ databaseUrl, dataDir }: Settings): Promise<Finding> {
  try {
    const url = databaseUrl ?? runningEmbeddedDatabase(dataDir);
    if (!url)
      return database('FAIL', `No Puckroom is running on ${dataDir}, and DATABASE_URL is not set.`);
    const { rows } = await withClient(url, (client) =>
      client.query<{ version: string; migrations: string }>(
        `SELECT current_setting('server_version') AS version, count(*) AS migrations
         FROM _prisma_migrations`,
      ),
    );
    const [{ version, migrations } = { version: '', migrations: '' }] = rows;
    return database('ok', `PostgreSQL ${version}, at migration ${migrations}.`);
  } catch (error) {
    return database('FAIL', `It cannot be used (${causeOf(error)}). Check DATABASE_URL.`);
  }
}
