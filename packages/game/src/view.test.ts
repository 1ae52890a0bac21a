import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { expect, it } from 'vitest';

async function librariesIn(entry) {
  const bundle = await rolldown({ input: fileURLToPath(new URL(entry, import.meta.url)) });
  const { output } = await bundle.generate();
  await bundle.close();
  const modules = output[0].moduleIds.join();
  return ['planck', 'zod'].filter((name) => modules.includes(`node_modules/${name}/`));
}

it('gives students an entry point without the physics engine or the schemas', async () => {
  expect(await librariesIn('./index.ts')).toEqual(['planck', 'zod']);
  expect(await librariesIn('./view.ts')).toEqual([]);
});
