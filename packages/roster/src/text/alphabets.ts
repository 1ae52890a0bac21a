import type { Encoding } from './encodings';

/** Each language by the letters that it adds to a to z. German names turn up everywhere. */
function alphabets(languages: Record<string, string>): RegExp[] {
  return Object.values({ german: 'äöüßé', ...languages }).map(
    (letters) => new RegExp(`^[a-z${letters}]+$`),
  );
}

const WESTERN = alphabets({
  french: 'àâæçéèêëîïôœùûüÿ',
  spanish: 'áéíñóúü',
  catalan: 'àçéèíïòóúü',
  portuguese: 'áâãàçéêíóôõú',
  italian: 'àèéìòù',
  danish: 'æøåé',
  swedish: 'åäöé',
  icelandic: 'áæðéíóöúýþ',
  estonian: 'äöõüšž',
  czechInPart: 'áéíóšúýž',
});

const CENTRAL = alphabets({
  czechAndSlovak: 'áäčďéěíľňóôřšťúůýž',
  polish: 'ąćęłńóśźż',
  hungarian: 'áéíóöőúüű',
  croatian: 'čćđšž',
  romanian: 'ăâîşţ',
});

/** The languages that each Latin code page is used for. */
export const ALPHABETS: Partial<Record<Encoding, RegExp[]>> = {
  'windows-1252': WESTERN,
  macintosh: WESTERN,
  ibm850: WESTERN,
  'windows-1250': CENTRAL,
  'iso-8859-2': CENTRAL,
  'windows-1254': alphabets({ turkish: 'âçğıîöşü' }),
  'windows-1257': alphabets({ estonian: 'äöõüšž', latvian: 'āčēģīķļņšūž', lithuanian: 'čėšūž' }),
};
