import { type WordAt, wordsIn } from '../words.ts';
import type { Dictionary } from './dictionary.ts';
import type { Entry } from './entry.ts';

export interface TextWord extends WordAt {
  /** The likeliest here first. Empty for an unknown word. */
  entries: Entry[];
  /** The longest multi-word entry that it is part of. All words of one occurrence share the object. */
  phrase: TextPhrase | null;
}

export interface TextPhrase extends WordAt {
  entries: Entry[];
}

/** Every word of a text, looked up in its context. */
export function lookUpText(text: string, dictionary: Dictionary): TextWord[] {
  return wordsIn(text, dictionary.language).map((word) => ({
    ...word,
    entries: dictionary.lookUp(word.text),
    phrase: null,
  }));
}
