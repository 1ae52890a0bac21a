import { readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { listFiles } from './fingerprint.js';

const COMPRESSIBLE = /\.(css|html|js|json|svg|txt|wasm|webmanifest)$/;
/** A smaller file fits in one packet as it is. */
const MIN_BYTES = 1024;
/** The highest quality, 11, saves a few per cent more and takes many times as long. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/**
 * Writes a `.br` and a `.gz` beside each text file, so that the server compresses nothing while a
 * whole school loads the page. Browsers accept Brotli only over HTTPS, hence both.
 * @param {string} folder
 */
export async function precompress(folder) {
  const files = listFiles(folder).filter((file) => COMPRESSIBLE.test(file));
  await Promise.all(files.map(compressFile));
}

/** @param {string} file */
async function compressFile(file) {
  const content = await readFile(file);
  if (content.length < MIN_BYTES) return;
  const level = constants.Z_BEST_COMPRESSION;
  await writeFile(`${file}.br`, await promisify(brotliCompress)(content, BROTLI));
  await writeFile(`${file}.gz`, await promisify(gzip)(content, { level }));
}
