#!/usr/bin/env node
import { program } from 'commander';
import { backupCommand } from './cli/backup';
import { doctorCommand } from './cli/doctor';
import { resetPasswordCommand } from './cli/reset-password';
import { restoreCommand } from './cli/restore';
import { rosterCommand } from './cli/roster';
import { simulateCommand } from './cli/simulate';
import { startCommand } from './cli/start';
import { OperatorError } from './common/operator-error';

process.setSourceMapsEnabled(true);

program
  .name('puckroom')
  .description('A room service that a school hosts itself.')
  .addCommand(startCommand)
  .addCommand(doctorCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand)
  .addCommand(resetPasswordCommand)
  .addCommand(rosterCommand)
  .addCommand(simulateCommand);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? `puckroom: ${error.message}` : error);
  process.exit(1);
}
