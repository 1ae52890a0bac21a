import path from 'node:path';
import { runIfStale } from './cached-step.js';
import { precompress } from './compress.js';
import { installDependencies } from './dependencies.js';
import { writeLicences } from './licences.js';
import { run } from './processes.js';
import { ROOT } from './project.js';

const SHARED_INPUTS = ['packages', 'package-lock.json', 'tsconfig.base.json'];

/** @type {import('./cached-step.js').Step} */
export const SERVER = {
  name: 'server',
  label: 'Building the server',
  inputs: ['apps/api', 'prisma', 'package.json', ...SHARED_INPUTS],
  output: 'apps/api/dist',
  build: () => run(['npm', 'run', 'build', '-w', 'apps/api'], { quiet: true }),
};

/** @type {import('./cached-step.js').Step} */
const PAGES = {
  name: 'pages',
  label: 'Building the pages',
  inputs: ['apps/web', 'infra/setup/compress.js', 'infra/setup/licences.js', ...SHARED_INPUTS],
  output: 'apps/web/out',
  async build() {
    const env = { NODE_ENV: /** @type {const} */ ('production') };
    await run(['npm', 'run', 'build', '-w', 'apps/web'], { quiet: true, env });
    await writeLicences(path.join(ROOT, PAGES.output, 'licences.txt'));
    await precompress(path.join(ROOT, PAGES.output));
  },
};

/** Brings the dependencies and the given builds up to date with the source. */
export async function build(steps = [SERVER, PAGES]) {
  await installDependencies();
  for (const step of steps) await runIfStale(ROOT, step);
}
