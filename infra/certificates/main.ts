import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Keeper } from './keeper';
import { readSettings } from './settings';

const PORT = 8080;
const REFRESH_INTERVAL_MS = 5_000;

async function serve(keeper: Keeper): Promise<never> {
  let lastReport = '';
  // It listens before the first round, as that round may have a challenge to answer.
  createServer(({ url = '' }, response) => {
    const answer = url === '/health' ? lastReport : keeper.acme?.challenges.get(url);
    response.writeHead(answer ? 200 : 404).end(answer);
  }).listen(PORT);

  for (;;) {
    const report = (await keeper.refresh()).join('\n');
    if (report !== lastReport) console.log(report);
    lastReport = report;
    await sleep(REFRESH_INTERVAL_MS);
  }
}

try {
  await serve(new Keeper(readSettings(process.env)));
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
