/** File systems allow 255 bytes, and a browser adds to a name while it saves. */
export const FILE_NAME_BYTES = 200;

/** Joiners stay, because Persian, Indic scripts and emoji are spelt with them. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u00ad\u200b\u2060-\u206f\ufeff\ufff9-\uffff]/gu;
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*]/g;
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i;
const EXTENSION = /\.[^. ]{1,16}$/u;

/** A name that shows as what it is, and that every system saves as one ordinary, visible file. */
export function safeFileName(name: string): string {
  const cleaned = (name.split(/[/\\]/).at(-1) ?? '')
    .replace(/[^\S\ufeff]/g, ' ')
    .replace(INVISIBLE, '')
    .replace(FORBIDDEN_ON_WINDOWS, '_')
    .replace(/ +/g, ' ')
    .normalize('NFC');
  const fitted = shorten(trim(cleaned) || 'file');
  return WINDOWS_DEVICE.test(fitted) ? shorten(`_${fitted}`) : fitted;
}

/** A leading dot hides a file, and Windows drops trailing dots and spaces. */
function trim(name: string): string {
  return name.replace(/^[. ]+|[. ]+$/g, '');
}

function shorten(name: string): string {
  const encoder = new TextEncoder();
  if (encoder.encode(name).length <= FILE_NAME_BYTES) return name;
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  const room = new Uint8Array(FILE_NAME_BYTES - encoder.encode(extension).length);
  return trim(name.slice(0, encoder.encodeInto(name, room).read)) + extension;
}
