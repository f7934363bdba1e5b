import { readPair, withoutBullet } from '../../../../content/decks/lists/word-pairs.ts';
import { MAX_GLOSS_CHARACTERS } from '../../../../content/lessons/glosses.ts';
import { startOf } from '../../../../support/text.ts';

const BETWEEN_WORDS = /[,;·、，]/;

/** Word → gloss, or "" for none. A line is "word = gloss" or several bare words; commas may also part pairs. */
export function parseWordList(text: string): Map<string, string> {
  const entries = text
    .split('\n')
    .flatMap((line) => {
      const parts = line.split(BETWEEN_WORDS);
      return parts.filter(readPair).length > 1 ? parts : [line];
    })
    .flatMap((entry) => {
      const { word: left, meaning } = readPair(entry) ?? { word: withoutBullet(entry), meaning: '' };
      // The words are an article's, so a dash or a sign around one is no part of it.
      const words = left.split(BETWEEN_WORDS).map((word) => word.trim().replace(/^[-*]+|\s*[=:]$/g, ''));
      return words.map(
        (word, at) => [word, at === words.length - 1 ? startOf(meaning, MAX_GLOSS_CHARACTERS) : ''] as const,
      );
    });
  return new Map(entries.filter(([word]) => /^[^=:]*\p{L}/u.test(word)));
}
