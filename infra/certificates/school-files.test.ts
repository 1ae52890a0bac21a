import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readSchoolFiles } from './school-files';
import { newAuthority } from './test/authority';

const DOMAIN = 'rooms.school.test';

test('a damaged file gives a certificate for the name, or none, or a sentence that says why', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'puckroom-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { certificate, key } = await (await newAuthority()).issue(DOMAIN);
  const original = Buffer.from(certificate + key);
  const edits = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { maxLength: 3 });
  const length = fc.oneof(fc.constant(original.length), fc.nat(original.length));

  fc.assert(
    fc.property(edits, length, (changes, end) => {
      const bytes = Buffer.from(original);
      for (const [at, byte] of changes) bytes[at] = byte;
      writeFileSync(path.join(folder, 'site.pem'), bytes.subarray(0, end));
      let bundle;
      try {
        bundle = readSchoolFiles(folder, DOMAIN);
      } catch (error) {
        expect(error.message).toMatch(/^(site\.pem|The|There) .*\.$/);
        return;
      }
      expect(bundle?.covers(DOMAIN) ?? true).toBe(true);
    }),
    { seed: 7, numRuns: 200 },
  );
});
