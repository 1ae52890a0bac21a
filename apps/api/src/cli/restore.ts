import { Command } from 'commander';
import { STANDARD_STREAM } from '../backup/files';
import { OperatorError } from '../common/operator-error';
import { readSettings } from '../settings/settings';

export const restoreCommand = new Command('restore')
  .description('load a backup into the database, while the server is stopped')
  .argument('<file>', 'a backup from this release or an earlier one, or - for standard input')
  .option('--replace', 'delete the data that the database holds', false)
  .action(load);

async function load(file: string, options: { replace: boolean }): Promise<void> {
  if (file === STANDARD_STREAM && process.stdin.isTTY) {
    throw new OperatorError('Send the backup to standard input, and give docker compose run -T.');
  }
  const settings = readSettings(process.env);
  const { restore } = await import('../backup/commands');
  const { rows, skippedTables, createdAt } = await restore(settings, file, options);
  for (const table of skippedTables)
    console.error(`Left out ${table}: it is not Puckroom's table.`);
  console.log(`Restored the backup of ${createdAt}. Rows loaded: ${rows}.`);
}
