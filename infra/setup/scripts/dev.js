import { once } from 'node:events';
import path from 'node:path';
import { freePort } from '../ports.js';
import { launch, stopAll, tool } from '../processes.js';
import { main, ROOT, SERVER_BUNDLE } from '../project.js';
import { build, SERVER } from '../steps.js';

const LOOPBACK = '127.0.0.1';

await main(async () => {
  await build([SERVER]);
  const port = await freePort(LOOPBACK);
  const pages = launch(tool('next', 'dev', '--hostname', LOOPBACK, '--port', String(port)), {
    cwd: path.join(ROOT, 'apps/web'),
  });
  // A rebuild that first emptied the folder would take the bundle from under Node's watcher.
  const bundler = launch(tool('rolldown', '--config', '--watch', '--no-cleanDir'), {
    cwd: path.join(ROOT, 'apps/api'),
  });
  const server = launch(
    [process.execPath, '--watch', '--watch-preserve-output', SERVER_BUNDLE, 'start'],
    { env: { PUCKROOM_DEV_WEB_URL: `http://${LOOPBACK}:${port}` } },
  );

  await Promise.race([pages, bundler, server].map((child) => once(child, 'exit')));
  stopAll('SIGTERM');
});
