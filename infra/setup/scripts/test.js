import { installChromium, installFirefox } from '../browser.js';
import { canInstallPackages, installPackages } from '../debian.js';
import { labObstacle, prepareLab, runFirewallLab } from '../lab.js';
import { run, tool } from '../processes.js';
import { main } from '../project.js';
import { build } from '../steps.js';

await main(async () => {
  await build();
  await installChromium();
  await installFirefox();
  if (canInstallPackages) await installPackages(['haproxy', 'redis-server']);
  // CI never skips the lab. It is prepared first, as some API tests use its coturn.
  const obstacle = process.env.CI ? null : labObstacle();
  if (!obstacle) await prepareLab();

  await run(tool('vitest', 'run'));
  await run(tool('playwright', 'test', '--config', 'e2e', '--project=paired', '--workers=2'));
  await run(tool('playwright', 'test', '--config', 'e2e', '--project=alone'));
  if (obstacle) console.warn(`\nSKIPPED: the firewall lab, which ${obstacle}.`);
  else await runFirewallLab([]);
});
