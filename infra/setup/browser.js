import { canInstallPackages, installPackages } from './debian.js';
import { run, tool } from './processes.js';
import { withProgress } from './progress.js';
import { findProgram } from './project.js';

const FIREFOXES = ['firefox-esr', 'firefox'];
const CHROMIUMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The Chromium on PATH. Without one, the tests use Playwright's own. */
export function findBrowser() {
  return CHROMIUMS.map(findProgram).find(Boolean);
}

export async function installChromium() {
  if (findBrowser()) return;
  if (canInstallPackages) {
    // Ubuntu has no such package, which leaves Playwright's download.
    await installPackages(['chromium']).catch((error) => console.warn(error.message));
    if (findBrowser()) return;
  }
  await withProgress("Installing Playwright's Chromium", () =>
    run(tool('playwright', 'install', 'chromium'), { quiet: true }),
  );
}

export function findFirefox() {
  return FIREFOXES.map(findProgram).find(Boolean);
}

/** Where there is none to be had, the tests that need it say that they were skipped. */
export async function installFirefox() {
  if (findFirefox() || !canInstallPackages) return;
  await installPackages(['firefox-esr']).catch((error) => console.warn(error.message));
}
