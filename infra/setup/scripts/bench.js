import { run, tool } from '../processes.js';
import { main } from '../project.js';
import { build } from '../steps.js';

await main(async () => {
  await build();
  await run(tool('tsx', 'e2e/bench/run.ts', ...process.argv.slice(2)));
});
