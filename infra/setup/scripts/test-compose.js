import { installDependencies } from '../dependencies.js';
import { runComposeTest } from '../lab.js';
import { main } from '../project.js';

await main(async () => {
  await installDependencies();
  await runComposeTest(process.argv.slice(2));
});
