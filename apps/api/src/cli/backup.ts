import { Command } from 'commander';
import { STANDARD_STREAM } from '../backup/files';
import { OperatorError } from '../common/operator-error';
import { readSettings } from '../settings/settings';

export const backupCommand = new Command('backup')
  .description('copy the whole database to a file, even while lessons run')
  .argument('<file>', 'where to write it, or - for standard output')
  .option('--overwrite', 'replace the file if it exists', false)
  .action(backup);

async function backup(file: string, { overwrite }: { overwrite: boolean }): Promise<void> {
  if (file === STANDARD_STREAM && process.stdout.isTTY) {
    throw new OperatorError(
      'A terminal would garble the backup. Send it to a file, and give docker compose exec -T.',
    );
  }
  const settings = readSettings(process.env);
  const { backUp } = await import('../backup/commands');
  await backUp(settings, file, { overwrite, signal: interruption() });
  if (file !== STANDARD_STREAM) console.log(`Saved the backup as ${file}.`);
}

/** The first Ctrl-C lets the unfinished file be removed. A second one ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => controller.abort());
  return controller.signal;
}
