const CLEAR_LINE = '\r\x1b[K';

/**
 * Names a piece of work while it runs, with a running clock on a terminal.
 * @param {string} label
 * @param {() => Promise<void>} work
 */
export async function withProgress(label, work) {
  const { stdout } = process;
  const startedAt = Date.now();
  const elapsed = () => `${Math.round((Date.now() - startedAt) / 1000)} s`;
  const redraw = () => stdout.write(`${CLEAR_LINE}${label}... ${elapsed()}`);
  const clock = stdout.isTTY ? setInterval(redraw, 1000) : undefined;

  stdout.write(clock ? `${label}...` : `${label}...\n`);
  try {
    await work();
  } finally {
    clearInterval(clock);
    if (clock) stdout.write(CLEAR_LINE);
  }
  console.log(`${label}: done in ${elapsed()}`);
}
