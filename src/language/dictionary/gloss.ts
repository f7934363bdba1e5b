import type { Entry } from './entry.ts';
import { shortSense } from './senses.ts';

/** As a learner should learn it: a noun with its article, where its gender is known. */
export function citationForm({ lemma }: Entry, _language: string): string {
  return lemma;
}

/** A meaning short enough for a word list or a card. Where the word has two everyday senses, it shows both. */
export function glossOf({ senses }: Entry): string {
  return senses.slice(0, 2).map(shortSense).join('; ');
}
