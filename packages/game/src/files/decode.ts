import type { Notes } from './notes';

/** Without a byte-order mark, UTF-16 shows by the zero byte in its first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

export function decodeText(bytes: Uint8Array, notes: Notes): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    if (/[\u00c0-\u024f]/.test(text)) {
      notes.add('Some bytes of the file are damaged. Check its names and labels');
      return text;
    }
    // A code page can change names and labels, but never a number.
    notes.add('The file is not UTF-8, so it was read as Western European. Check accented letters');
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
