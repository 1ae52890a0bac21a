import { installChromium } from '../browser.js';
import { installDependencies } from '../dependencies.js';
import { runPlaywright } from '../processes.js';
import { main } from '../project.js';

await main(async () => {
  await installDependencies();
  await installChromium();
  await runPlaywright('e2e/package', process.argv.slice(2));
});
