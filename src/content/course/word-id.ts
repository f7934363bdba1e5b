import type { Word } from './schema.ts';

/** The name under which a learner's progress on a word is stored. Topics that list the same word share it. */
export function wordId(word: Pick<Word, 'id' | 'text'>): string {
  return word.id ?? word.text.normalize('NFC').toLowerCase();
}
