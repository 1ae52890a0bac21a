/** Cyrillic and Greek letters, in lower case, whose capital or small form looks like a Latin one. */
const LOOK_ALIKES = new Map(
  'аa вb еe кk мm нh оo рp сc тt уy хx іi јj ѕs ԁd ԛq ԝw һh ӏl αa βb εe ζz ηh ιi κk μm νn οo ρp τt υy χx ϲc ɑa ɡg ıi ǀl'
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.charAt(1)]),
);

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800]/gu;

/** Persian and Indic spelling, and emoji, need a joiner between two characters. Latin never does. */
const NEEDED_INVISIBLE =
  /(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{DI}])[\u200c\u200d]|(?<=\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f)\u200d(?=\p{Extended_Pictographic})|(?<=\p{Extended_Pictographic})\ufe0f/uy;

/** Removes what takes no space, or turns the text around it backwards. */
export function withoutInvisibles(text: string): string {
  const visible = text.replace(INVISIBLE, (character, offset: number) => {
    NEEDED_INVISIBLE.lastIndex = offset;
    return NEEDED_INVISIBLE.test(text) ? character : '';
  });
  return visible.normalize('NFC').replace(/\s+/g, ' ').trim();
}

/** Lower case, with each look-alike replaced by the Latin letter. Accents are split off but kept. */
export function toLatinShapes(text: string): string {
  const lower = text.normalize('NFKD').replace(INVISIBLE, '').toLowerCase();
  return lower.replace(/[^\0-\x7f]/gu, (letter) => LOOK_ALIKES.get(letter) ?? letter);
}

/** Two names with one key would be taken for each other. Accents count: Lê and Le are two names. */
export function nameKey(name: string): string {
  const words = name.normalize('NFKC').replace(INVISIBLE, '').split(' ');
  // Inside a word of small letters, these read as an l and an o.
  const spelt = words.map((word) =>
    /\p{Ll}/u.test(word)
      ? word.replace(/(?<=\p{L})(?:I|[1|]+(?=\p{L}))/gu, (run) => 'l'.repeat(run.length))
      : word,
  );
  const shapes = toLatinShapes(spelt.join(' ').replace(/(?<=\p{L})0(?=\p{L})/gu, 'o'));
  return shapes.replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

export function withoutAccents(text: string): string {
  return text.replace(/[\u0300-\u036f]/g, '');
}
