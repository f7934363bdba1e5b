import { baseLanguage } from '../codes.ts';
import type { Entry, Sense } from './entry.ts';
import { withArticle } from './gender.ts';
import { isEveryday, meaningsIn, shortSense } from './senses.ts';

/** A second sense that is longer than this is a definition, and no gloss. */
const MAX_SECOND_SENSE_CHARACTERS = 40;

/** As a learner should learn it: a noun with its article, where its gender is known. */
export function citationForm({ lemma, partOfSpeech, gender }: Entry, language: string): string {
  return partOfSpeech === 'noun' && gender ? withArticle(lemma, gender, baseLanguage(language)) : lemma;
}

function addsTo(first: Sense, other: Sense): boolean {
  const known = meaningsIn(first.text);
  const [meaning] = meaningsIn(other.text);
  const isNew = meaning !== undefined && !known.includes(meaning);
  return isNew && isEveryday(other) && shortSense(other).length <= MAX_SECOND_SENSE_CHARACTERS;
}

/** A meaning short enough for a word list or a card. Where the word has two everyday senses, it shows both. */
export function glossOf({ senses: [first, ...others] }: Entry): string {
  if (!first) return '';
  const second = others.find((other) => addsTo(first, other));
  const shown = shortSense(first).split(', ');
  const more = second
    ? shortSense(second)
        .split(', ')
        .filter((meaning) => !shown.includes(meaning))
    : [];
  return [shown.join(', '), more.join(', ')].filter(Boolean).join('; ');
}
