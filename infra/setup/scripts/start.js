import { pathToFileURL } from 'node:url';
import { main, SERVER_BUNDLE } from '../project.js';
import { startRelay } from '../relay.js';
import { build } from '../steps.js';

await main(async () => {
  await build();
  Object.assign(process.env, await startRelay(process.env));
  // This process becomes the server, so there is no go-between for a signal to miss or to orphan.
  process.argv.splice(1, 1, SERVER_BUNDLE, 'start');
  await import(pathToFileURL(SERVER_BUNDLE).href);
});
