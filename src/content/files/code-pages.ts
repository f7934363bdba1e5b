import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = ['windows-1252', 'macintosh', 'cp850'];

/** The code pages in which each group of languages used to be saved, the commonest first. */
const CODE_PAGES: [languages: string, encodings: string[]][] = [
  ['bs cs hr hu pl ro sk sl sq', ['windows-1250', 'iso-8859-2', 'cp852']],
  ['be bg mk ru sr uk', ['windows-1251', 'koi8-r', 'cp866']],
  ['el', ['windows-1253', 'iso-8859-7']],
  ['az tr', ['windows-1254']],
  ['he yi', ['windows-1255']],
  ['ar fa ur', ['windows-1256', 'iso-8859-6']],
  ['et lt lv', ['windows-1257']],
  ['vi', ['windows-1258']],
  ['th', ['windows-874']],
  ['ja', ['shift_jis', 'euc-jp']],
  ['ko', ['euc-kr']],
  ['zh yue', ['gb18030', 'big5']],
];

const SAMPLE_BYTES = 64 * 1024;

/** What a wrong code page makes of words: "caf‚s", "cafÈ", "cafй". */
const ODDITIES = new RegExp(
  [
    /[\uFFFD\x80-\x9F\u2500-\u259F†‡ˆ˜ƒ¤¦¨¬¯¸]/u,
    /(?<=\p{Ll})(?![A-Z])\p{Lu}/u,
    /(?<=[a-zA-Z])(?![\0-\x7F’´·–—…\u00AD])[\p{P}\p{S}\p{No}](?=[a-zA-Z])/u,
    /(?<=[a-z])[‚„¡¿¢£]/u,
    /(?<=[a-zA-Z])[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}]/u,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gu',
);

/**
 * The likeliest code page of bytes that are not Unicode. Statistics alone go wrong on short and mostly ASCII files,
 * so the text's languages narrow the field where they are known, and the reading with the fewest oddities wins.
 */
export function guessCodePage(bytes: Buffer, languages: readonly string[]): string {
  const sample = linesBeyondAscii(bytes);
  const detected = analyse(sample)
    .map(({ name }) => name.toLowerCase().replace(/^iso-8859-1$/, 'windows-1252'))
    .filter((name) => !name.startsWith('utf') && iconv.encodingExists(name));
  const expected = languages.flatMap(codePagesOf);
  const candidates =
    languages.length === 0
      ? [...detected.slice(0, 1), ...WESTERN]
      : [
          ...detected.slice(0, 1).filter((name) => expected.includes(name)),
          ...expected,
          ...WESTERN,
          ...detected.slice(0, 1),
        ];
  const scored = candidates.map((name) => ({
    name,
    oddities: iconv.decode(sample, name).match(ODDITIES)?.length ?? 0,
  }));
  return scored.reduce((best, next) => (next.oddities < best.oddities ? next : best)).name;
}

function codePagesOf(language: string): string[] {
  const base = language.toLowerCase().replace(/[-_].*/, '');
  return CODE_PAGES.find(([languages]) => languages.split(' ').includes(base))?.[1] ?? [];
}

function linesBeyondAscii(bytes: Buffer): Buffer {
  const lines = bytes.toString('latin1').split(/[\r\n]+/);
  const telling = lines.filter((line) => /[\x80-\xFF]/.test(line)).join('\n');
  return Buffer.from(telling.slice(0, SAMPLE_BYTES), 'latin1');
}
