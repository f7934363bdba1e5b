import { baseLanguage } from '../codes.ts';
import type { Entry } from './entry.ts';
import { withArticle } from './gender.ts';
import { isGrammarLabel, isTranslation, meaningsIn, shortSense } from './senses.ts';

/** Later senses than these are seldom the one meant. */
const SENSES_CONSIDERED = 3;

/** As a learner should learn it: a noun with its article, where its gender is known. */
export function citationForm({ lemma, partOfSpeech, gender, isPlural }: Entry, language: string): string {
  return partOfSpeech === 'noun' && gender ? withArticle(lemma, gender, baseLanguage(language), isPlural) : lemma;
}

/**
 * A meaning short enough for a word list or a card. Where the word has a second sense that is bound to no subject,
 * region or style, it shows both: "station; season".
 */
export function glossOf({ senses: [first, ...others] }: Entry): string {
  if (!first) return '';
  const known = meaningsIn(first.text);
  const second = others
    .slice(0, SENSES_CONSIDERED - 1)
    .filter(({ labels }) => labels.every((label) => isGrammarLabel(label) || /reflexive|pronominal/.test(label)))
    .filter(({ text }) => isTranslation(text))
    .map(({ text }) => meaningsIn(text))
    .find((meanings) => meanings.length > 0 && !meanings.some((meaning) => known.includes(meaning)));
  return second ? `${shortSense(first)}; ${second[0]}` : shortSense(first);
}
