import { existsSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../infra/setup/fingerprint.js';
import { test as base, expect } from '../support/fixtures';
import { Server } from '../support/server';
import { RIGHT } from '../support/stage';
import { Installation, type Recipe } from './installation';

const test = base.extend<object, { recipe: Recipe; installed: Installation }>({
  recipe: [undefined, { scope: 'worker', option: true }],

  installed: [
    async ({ recipe }, use) => {
      const installed = await Installation.make(recipe);
      await use(installed);
      await installed.remove();
    },
    // From git, npm installs every tool and builds.
    { scope: 'worker', timeout: 900_000 },
  ],

  server: [
    async ({ installed }, use) => {
      const server = await Server.start({ PATH: installed.searchPath }, [installed.command]);
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 90_000 },
  ],
});

test('a student moves a puck in a lesson', async ({ installed, recipe, lesson }) => {
  expect(await installed.run(['node', '--version'])).toBe(`v${recipe.node}`);
  const ada = await lesson.join('Ada');
  await ada.expectPath('direct');
  await ada.stage.drag(RIGHT);
  await lesson.host.stage.expectHeldAt(RIGHT, 'Ada');
});

test('it holds no source, source map, test or secret', ({ installed: { packageDir } }) => {
  const files = listFiles(packageDir, /^node_modules$/).map((file) =>
    path.relative(packageDir, file),
  );
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'apps/web/out/index.html.br']));
  const unwanted = /\.(tsx?|map|pem|env)$|\.(test|spec)\.|(^|\/)(src|tests?|e2e)\//;
  expect(files.filter((file) => unwanted.test(file))).toEqual([]);
});

test('it passes on the licences of the code and the font that it bundles', async ({ server }) => {
  const licences = await (await fetch(`${server.url}/licences.txt`)).text();
  for (const name of ['react', 'planck', 'simple-peer', '@fontsource-variable/nunito']) {
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
  expect(licences).toContain('SIL OPEN FONT LICENSE');
});

test('its data goes to the home folder, where an upgrade leaves it alone', async ({
  installed,
  server,
}) => {
  const { command, folder } = installed;
  expect(await installed.run([command, 'doctor'], server.settings)).toMatch(/^ok +Database/m);
  await installed.run([command, 'backup', 'school.backup'], server.settings);
  await installed.run([command, 'restore', 'school.backup'], { HOME: folder });
  expect(existsSync(path.join(folder, '.puckroom/postgres/cluster'))).toBe(true);
});
