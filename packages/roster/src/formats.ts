import { RosterError } from './errors';

const SAVE_AS = 'Save it as xlsx or CSV, or paste the names.';
const PASTE = 'Export the list as xlsx or CSV, or paste the names.';

/** What people bring in place of a class list, by how each kind of file begins. */
const SIGNATURES: [RegExp, string][] = [
  [/^%PDF-/, `This is a PDF. ${PASTE}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyphei)/s, `This is a picture. ${PASTE}`],
  [/^\{\\rtf/, 'This is a rich text document. Save it as plain text, or paste the names.'],
  [/^\s*<[?!a-z]/i, `This is a web page or XML, whatever its name says. ${SAVE_AS}`],
  [/^\s*(\{\s*"|\[\s*[{"[])/, `This is JSON. ${PASTE}`],
];

/** Zip files that are not xlsx workbooks, by a part that only they have. */
const ZIP_PARTS: [string, string][] = [
  ['content.xml', `This is an OpenDocument file (.ods or .odt). ${SAVE_AS}`],
  ['xl/workbook.bin', `This is a binary Excel workbook (.xlsb). ${SAVE_AS}`],
  ['word/document.xml', 'This is a Word document. Copy the names from it and paste them.'],
  ['index/document.iwa', `This is a Numbers or Pages file. ${PASTE}`],
];

const startsWith = (bytes: Uint8Array, prefix: number[]) =>
  prefix.every((byte, index) => bytes[index] === byte);

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6]);
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  // An old workbook and an encrypted new one come in the same container.
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1])) {
    if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
      throw new RosterError('encrypted');
    }
    throw new RosterError(
      'unsupported-format',
      `This is an old Office file (.xls or .doc). ${SAVE_AS}`,
    );
  }
  refuseSignature(String.fromCharCode(...bytes.subarray(0, 64)));
}

export function refuseForeignText(text: string): void {
  refuseSignature(text.slice(0, 256));
  // eslint-disable-next-line no-control-regex -- these mark a binary file
  const control = text.search(/[\0-\x08\x0e-\x19\x1b]/);
  if (control < 0) return;
  const line = text.slice(0, control).split('\n').length;
  throw new RosterError(
    'unsupported-format',
    `This is not a CSV, TSV or xlsx file: line ${line} holds a control character. ${PASTE}`,
  );
}

export function foreignZipError(hasPart: (path: string) => boolean): RosterError {
  const message =
    ZIP_PARTS.find(([path]) => hasPart(path))?.[1] ??
    'This is a zip archive, not a workbook. Unzip it and choose the class list inside.';
  return new RosterError('unsupported-format', message);
}

function refuseSignature(start: string): void {
  const message = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (message) throw new RosterError('unsupported-format', message);
}
