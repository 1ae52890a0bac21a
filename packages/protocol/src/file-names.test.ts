import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FILE_NAME_BYTES, safeFileName } from './file-names';

test.for([
  ['../../etc/passwd', 'passwd'],
  ['C:\\Users\\sam\\essay.docx', 'essay.docx'],
  ['photo\u202egpj.exe', 'photogpj.exe'],
  ['two\r\nlines\0.txt', 'two lines.txt'],
  ['what?: <this>.txt', 'what__ _this_.txt'],
  ['CON', '_CON'],
  ['lpt1 .tar.gz', '_lpt1 .tar.gz'],
  ['.bashrc', 'bashrc'],
  ['run.exe. . ', 'run.exe'],
  ['..', 'file'],
  ['', 'file'],
  ['Zoe\u0308.pdf', 'Zoë.pdf'],
  [`${'物'.repeat(100)}.pdf`, `${'物'.repeat(65)}.pdf`],
])('%j is saved as %j', ([name, saved]) => {
  expect(safeFileName(name)).toBe(saved);
});

test.for(['console.log', 'דוח מעבדה.pdf', 'می\u200cخواهم.txt', '👩\u200d🔬 प्रयोग (2).tar.gz'])(
  '%s is left alone',
  (name) => expect(safeFileName(name)).toBe(name),
);

test('any text becomes a short, plain name that a second cleaning leaves alone', () => {
  const awkward = fc.constantFrom('.', ' ', '/', '\\', 'nul', '\u202e', '\ud800', '\u0301', '😀');
  const part = fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 40, size: 'max' }));
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const name = safeFileName(parts.join(''));
      expect(name).not.toMatch(/^$|^[. ]|[. ]$|^nul(\.|$)|[/\\:\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(FILE_NAME_BYTES);
      expect(safeFileName(name)).toBe(name);
    }),
    { seed: 6, numRuns: 2_000 },
  );
});
