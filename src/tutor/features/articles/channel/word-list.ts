import { startOf } from '../../../../support/text.ts';

const MAX_GLOSS_CHARACTERS = 80;
const BULLET = /^\s*(?:[-•*🔑]|\d+[.)])\s*/u;
const BEFORE_GLOSS = /\s*[=:\t]\s*|\s+[-–—]\s+/;
const BETWEEN_WORDS = /[,;·、，]/;

/** Word → gloss, or "" for none. A line is "word = gloss" or several bare words; commas may also part pairs. */
export function parseWordList(text: string): Map<string, string> {
  const entries = text
    .split('\n')
    .map((line) => line.replace(BULLET, ''))
    .flatMap((line) => (line.split(BEFORE_GLOSS).length === 2 ? [line] : line.split(BETWEEN_WORDS)))
    .flatMap((entry): [string, string][] => {
      const [left = '', gloss = ''] = entry.split(BEFORE_GLOSS);
      const words = left.split(BETWEEN_WORDS).map((word) => word.trim());
      return words.map((word, at) => [
        word,
        at === words.length - 1 ? startOf(gloss.trim(), MAX_GLOSS_CHARACTERS) : '',
      ]);
    });
  return new Map(entries.filter(([word]) => /\p{L}/u.test(word)));
}
