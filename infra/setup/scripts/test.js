import { installBrowser, withDisplay } from '../browser.js';
import { run, tool } from '../processes.js';
import { main } from '../project.js';
import { build } from '../steps.js';

await main(async () => {
  await build();
  await installBrowser();
  await run(tool('vitest', 'run'));
  await run(await withDisplay(tool('playwright', 'test', '--config', 'e2e')));
});
