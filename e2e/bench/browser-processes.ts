import type { CDPSession } from '@playwright/test';

/** `devTools` is a session with a whole browser, not with a page. */
export async function processesOf(devTools: CDPSession) {
  return (await devTools.send('SystemInfo.getProcessInfo')).processInfo;
}

export async function cpuSecondsOf(devTools: CDPSession): Promise<number> {
  return (await processesOf(devTools)).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}
