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

/**
 * Gives a command a display where there is none: only a tab in a real window can be hidden.
 * @param {import('./processes.js').Command} command
 * @returns {Promise<import('./processes.js').Command>}
 */
export async function withDisplay(command) {
  if (process.platform !== 'linux' || process.env.DISPLAY) return command;
  if (canInstallPackages) await installPackages(['xvfb', 'xauth']);
  return findProgram('xvfb-run') ? ['xvfb-run', '--auto-servernum', ...command] : command;
}
