import { canInstallPackages, installPackages } from './debian.js';
import { run, tool } from './processes.js';
import { withProgress } from './progress.js';
import { findProgram } from './project.js';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The Chromium on PATH. Without one, the tests use Playwright's own. */
export function findBrowser() {
  return BROWSERS.map(findProgram).find(Boolean);
}

export async function installBrowser() {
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
