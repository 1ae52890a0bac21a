import { runFirewallLab } from '../lab.js';
import { run, runPlaywright, tool } from '../processes.js';
import { main } from '../project.js';
import { build } from '../steps.js';
import { installTestTools, reasonToSkipLab } from '../test-tools.js';

await main(async () => {
  await build();
  await installTestTools();

  await run(tool('vitest', 'run'));
  await runPlaywright('e2e', ['--project=paired', '--workers=2']);
  await runPlaywright('e2e', ['--project=alone']);
  const reason = reasonToSkipLab();
  if (reason) console.warn(`\nSKIPPED: the firewall lab, which ${reason}.`);
  else await runFirewallLab([]);
});
