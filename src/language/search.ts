import { folded } from './words.ts';

/** Latin, Greek, Cyrillic and Armenian, with their accented letters; and the curly apostrophe. */
const BLOCKS = [
  [0x20, 0x58f],
  [0x1e00, 0x1fff],
  [0x2019, 0x2019],
] as const;
/** Accents that are typed after their letter, and the vowel signs of Hebrew and Arabic. */
const MARKS = String.raw`[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]*`;

/** Folded, and with one sigma, since a search for part of a Greek word may end in either. */
export const searchKey = (text: string): string => folded(text).replaceAll('ς', 'σ');

let spellings: Map<string, string[]> | undefined;

function spellingsOf(plain: string): string[] {
  if (!spellings) {
    spellings = new Map();
    for (const [first, last] of BLOCKS) {
      for (let code = first; code <= last; code++) {
        const letter = String.fromCodePoint(code);
        spellings.set(searchKey(letter), [...(spellings.get(searchKey(letter)) ?? []), letter]);
      }
    }
  }
  return spellings.get(plain) ?? [plain];
}

const escaped = (sign: string): string => `\\U${(sign.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`;

const anyOf = (plain: string): string => `[${spellingsOf(plain).map(escaped).join('')}]${MARKS}`;

/**
 * A PostgreSQL pattern that finds the text whatever its case and accents. It spells out each letter's forms, because
 * what the database's own `lower` knows depends on the locale that it was created with.
 */
export function searchPattern(text: string): string {
  return searchKey(text).replace(/ss|[ao]e|./gsu, (plain) => {
    const letters = [...plain].map(anyOf).join('');
    return [...plain].length > 1 ? `(?:${letters}|${anyOf(plain)})` : letters;
  });
}
