import { canInstallPackages, installPackages } from './debian.js';
import { run, tool } from './processes.js';
import { withProgress } from './progress.js';
import { findProgram } from './project.js';

const FIREFOXES = ['firefox-esr', 'firefox'];
const CHROMIUMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The Chromium on PATH. Without one, the tests use Playwright's own. */
export function findChromium() {
  return CHROMIUMS.map(findProgram).find(Boolean);
}

/** Chromium without its windows and tabs, in which a new device costs a test far less. */
export function findHeadlessChromium() {
  return findProgram('chromium-headless-shell') ?? findChromium();
}

export async function installChromium() {
  // Any Chromium passes the tests, but CI needs the headless one's speed.
  if (canInstallPackages && (process.env.CI || !findChromium())) {
    // Ubuntu has no such packages, which leaves Playwright's download.
    const packages = ['chromium', 'chromium-headless-shell'];
    await installPackages(packages).catch((error) => console.warn(error.message));
  }
  if (findChromium()) return;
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
