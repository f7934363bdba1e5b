import { baseLanguage } from '../codes.ts';
import { withoutAccents } from '../words.ts';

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
  const [plainTyped, plainExpected] = [withoutAccents(typed), withoutAccents(expected)];
  if (plainTyped === plainExpected) return 'accent';
  const rivals = RIVAL_ARTICLES[baseLanguage(language)]?.map((group) => group.split(' '));
  if (rivals?.some((group) => group.includes(typed) && group.includes(expected))) return 'article';

  const letters = [...plainExpected];
  if (letters.length < MIN_TYPO_LETTERS || /\p{N}/u.test(expected)) return null;
  const at = singleEditAt([...plainTyped], letters);
  if (at === null) return null;
  return at >= letters.length - 2 ? 'ending' : 'typo';
}
