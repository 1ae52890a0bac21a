import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';

const { dependencies } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

/** The root package's dependencies are installed beside the bundle. All else goes into it. */
const isInstalled = (id) =>
  Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

export default defineConfig({
  cwd: import.meta.dirname,
  input: 'src/main.ts',
  platform: 'node',
  tsconfig: 'tsconfig.json',
  // jsonc-parser's `main` is a UMD wrapper, whose imports no bundler can follow.
  resolve: { mainFields: ['module', 'main'] },
  external: isInstalled,
  output: { dir: 'dist', cleanDir: true, sourcemap: true, keepNames: true },
});
