import { installChromium, installFirefox } from './browser.js';
import { canInstallPackages, installPackages } from './debian.js';
import { labObstacle, prepareLab } from './lab.js';

/** Why `npm test` leaves out the firewall lab here, or null if it does not. CI never does. */
export function reasonToSkipLab() {
  return process.env.CI ? null : labObstacle();
}

/** The browsers and servers that `npm test` needs. Some API tests use the lab's coturn. */
export async function installTestTools() {
  await installChromium();
  await installFirefox();
  if (canInstallPackages) await installPackages(['haproxy', 'redis-server']);
  if (!reasonToSkipLab()) await prepareLab();
}
