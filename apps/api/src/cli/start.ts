import { Command } from 'commander';
import { claimPort } from '../common/ports';
import { readSettings } from '../settings/settings';

export const startCommand = new Command('start')
  .description('run the server, with its settings taken from the environment')
  .action(start);

async function start(): Promise<void> {
  const settings = readSettings(process.env);
  const stopRequested = stopSignal();
  // Said at once, rather than after the seconds that the database takes.
  await claimPort(settings.port, settings.host);

  // Loaded late, so that other commands and `--help` do not wait for the framework.
  const { openDatabase } = await import('../database/open-database');
  const { startServer } = await import('../server');
  const { logCrashes } = await import('../logs/log');
  logCrashes();

  console.log(settings.databaseUrl ? 'Connecting to the database…' : 'Starting the database…');
  const database = await openDatabase(settings, { outlastsCtrlC: true });
  try {
    const server = await startServer(settings, database.url);
    console.log(`\nPuckroom is running.\n`);
    console.log(`  Students join at     ${server.studentUrl}`);
    console.log(`  Teachers sign in at  ${server.teacherUrl}/login/\n`);
    if (server.setupUrl) {
      console.log(`Create the administrator with this one-time link:\n\n  ${server.setupUrl}\n`);
    }
    await stopRequested;
    await server.close();
  } finally {
    await database.close();
  }
  // All is stored by now, but Engine.IO keeps a timer of 30 s for each device that stopped polling.
  process.exit(0);
}

/** The handlers stay, because npm passes on a Ctrl-C that the terminal has already delivered. */
function stopSignal(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}
