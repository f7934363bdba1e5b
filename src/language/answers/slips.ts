import { caseless, withoutAccents, withoutReadingAids } from '../words.ts';

/** How a typed word differs from the expected one, from the slightest to the gravest. */
export const SLIPS = ['none', 'accent', 'typo', 'ending', 'article'] as const;
export type Slip = (typeof SLIPS)[number];

/** In a shorter word, one letter more or less is another word: "un", "una". */
const MIN_TYPO_LETTERS = 4;

/** Articles of which the following word allows only one. */
const RIVAL_ARTICLES: Record<string, string[]> = {
  en: ['a an'],
  es: ['un una', 'el la', 'los las', 'unos unas'],
  fr: ['un une', 'le la'],
  it: ['un uno una', 'il lo la', 'i gli le'],
  pt: ['um uma', 'o a', 'os as'],
};

/** What is typed for a letter that the keyboard lacks. `withoutAccents` knows "ss" for "ß", and "ae" for "æ". */
const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
/** Lists often mark a Russian word's stress with the Latin letter that looks the same. */
const STRESSED_LOOKALIKES: Record<string, string> = { á: 'а', é: 'е', ó: 'о', ý: 'у' };
const VIETNAMESE_TONE = /[\u0300\u0301\u0303\u0309\u0323]/;
/** "hoà" and "thuý" are "hòa" and "thúy" by another convention. */
const LATE_TONE = new RegExp(`((?<=o)[ae]|(?<=(?<!q)u)y)(${VIETNAMESE_TONE.source})$`);

/** A word as answers are compared: without letter case, apostrophes, and the reading aids that nobody types. */
export function answerKey(word: string, language: string): string {
  const lower = caseless(word, language).replace(/['ʼ]/g, '');
  if (/^[a-z]*$/.test(lower)) return lower;
  const key = withoutReadingAids(lower, language);
  if (/^la\b/.test(language)) return withoutAccents(key);
  if (/^vi\b/.test(language)) return key.normalize('NFD').replace(LATE_TONE, '$2$1').normalize('NFC');
  // An Arabic keyboard has other code points for these two Persian letters.
  if (/^(?:fa|ur)\b/.test(language)) return key.replace(/[يى]/g, 'ی').replaceAll('ك', 'ک');
  if (!/\p{sc=Cyrillic}/u.test(key)) return key;
  return key.replace(/[áéóý]|\u0300/g, (letter) => STRESSED_LOOKALIKES[letter] ?? '');
}

/** Without accents. Unicode takes "й", "ї" and "ў" apart, but they are letters of their own. */
const plainOf = (key: string): string => (/^[a-z]*$/.test(key) ? key : key.replace(/[^йїў]+/g, withoutAccents));

/** The ways to type a word on a keyboard that lacks its special letters. */
function plainSpellings(key: string): string[] {
  if (!/[äöüøå]/.test(key)) return [plainOf(key)];
  return [plainOf(key), plainOf(key.replace(/[äöüøå]/g, (letter) => DIGRAPHS[letter] ?? letter))];
}

/** A Vietnamese tone that is left out is a missing accent, but another tone makes another word. */
function hasOtherTone(typed: string, expected: string, language: string): boolean {
  if (!/^vi\b/.test(language)) return false;
  const [hers, right] = [typed, expected].map((word) => VIETNAMESE_TONE.exec(word.normalize('NFD'))?.[0]);
  return hers !== undefined && hers !== right;
}

/** Where the one wrong, missing, extra or swapped letter is, or null when there is more to it than that. */
function singleEditAt(typed: string[], expected: string[]): number | null {
  const at = expected.findIndex((letter, index) => letter !== typed[index]);
  const from = at === -1 ? expected.length : at;
  const agree = (typedSkip: number, expectedSkip: number): boolean =>
    typed.slice(from + typedSkip).join('') === expected.slice(from + expectedSkip).join('');
  const swapped = typed[from] === expected[from + 1] && typed[from + 1] === expected[from] && agree(2, 2);
  return swapped || agree(1, 1) || agree(1, 0) || agree(0, 1) ? from : null;
}

/** Takes lower-case words. Null means that they are different words. */
export function slipBetween(typed: string, expected: string, language: string): Slip | null {
  if (typed === expected) return 'none';
  if (hasOtherTone(typed, expected, language)) return null;
  const [hers, right] = [plainSpellings(typed), plainSpellings(expected)];
  if (hers.some((spelling) => right.includes(spelling))) return 'accent';
  const rivals = RIVAL_ARTICLES[language.replace(/-.*/, '')]?.map((group) => group.split(' '));
  if (rivals?.some((group) => group.includes(typed) && group.includes(expected))) return 'article';

  if ([...plainOf(expected)].length < MIN_TYPO_LETTERS || /\p{N}/u.test(expected)) return null;
  for (const letters of right.map((spelling) => [...spelling])) {
    const at = singleEditAt([...plainOf(typed)], letters);
    if (at !== null) return at >= letters.length - 2 ? 'ending' : 'typo';
  }
  return null;
}
