import { readFileSync } from 'node:fs';
import { readSceneFile } from '../src/files';

/** Never edit this file: it stands for the scenes that teachers have already exported. */
export const VERSION_1 = readFileSync(new URL('scenes/version-1.json', import.meta.url), 'utf8');

export const readText = (text) => readSceneFile(Buffer.from(text));
export const readJson = (document) => readText(JSON.stringify(document));

export const captured = (x, y, rest = {}) => ({ position_2d_m: { x, y }, ...rest });
