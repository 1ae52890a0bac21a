import { runFirewallLab } from '../lab.js';
import { main } from '../project.js';
import { build } from '../steps.js';

await main(async () => {
  await build();
  await runFirewallLab(process.argv.slice(2));
});
