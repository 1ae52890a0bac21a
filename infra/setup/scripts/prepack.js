/*
 * Builds what goes into the package. `npm pack` runs this as `prepack`. For a git URL npm runs only
 * `prepare`, as it also does after every `npm install` in a checkout, so there package.json asks for
 * the variable that npm sets while it prepares a clone.
 */
import { main, SetupError } from '../project.js';
import { build } from '../steps.js';

await main(async () => {
  const { env } = process;
  // npm would link the package to its temporary clone, delete that, and report success.
  if (env._PACOTE_NO_PREPARE_ && env.npm_config_global) {
    throw new SetupError(
      'npm cannot install globally from git. Run `npm pack URL`, and install the tarball.',
    );
  }
  // These were meant for the npm that packs, and would mislead those that the build runs.
  for (const option of ['dry_run', 'json', 'loglevel']) {
    env[`npm_config_${option}`] = '';
  }
  await build();
});
