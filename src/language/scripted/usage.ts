import type { FaultName, Fix } from './faults.ts';

/**
 * `light` is a verb that frames a request or a wish, and can be put in many ways: "want", "quiero". A `filler` can be
 * added or left out almost anywhere: a greeting, "very", "today".
 */
export type Kind =
  | 'article'
  | 'determiner'
  | 'preposition'
  | 'subject'
  | 'object'
  | 'auxiliary'
  | 'light'
  | 'conjunction'
  | 'negation'
  | 'question'
  | 'filler'
  | 'number'
  | 'name'
  | 'content'
  | 'none';

export interface Word {
  /** As it is written in the middle of a sentence. */
  text: string;
  /** In lower case, and that without accents. */
  key: string;
  plain: string;
  kind: Kind;
  /** Two words that share one of these are forms of one word. */
  roots: string[];
  /** Two words that share one of these mean the same. */
  meanings: string[];
  /** What it is one of: "drink", "colour". */
  sets: string[];
  /** The parts of a contraction have the same place. */
  start: number;
  end: number;
  clause: number;
  isAsked: boolean;
}

/** What stands beyond the ends of a clause. */
export const NO_WORD: Word = {
  text: '',
  key: '',
  plain: '',
  kind: 'none',
  roots: [],
  meanings: [],
  sets: [],
  start: 0,
  end: 0,
  clause: -1,
  isAsked: false,
};

/** Her word this many places from the current one, within its clause. */
export type Around = (offset: number) => Word;

/** Her words around the one at `index`. */
export const around =
  (words: Word[], index: number): Around =>
  (offset) => {
    const word = words[index + offset];
    return word && word.clause === words[index]?.clause ? word : NO_WORD;
  };

/** The first place from `at` on whose word is not of this sort. */
export const skip = (word: Around, at: number, isSkipped: (word: Word) => boolean): number =>
  word(at).kind !== 'none' && isSkipped(word(at)) ? skip(word, at + 1, isSkipped) : at;

/** One word in which her line and the nearest accepted one differ, among words in which they agree. */
export interface Difference {
  type: 'form' | 'swap' | 'missing' | 'extra' | 'moved';
  /** `NO_WORD` if the word is missing. */
  hers: Word;
  /** `NO_WORD` if the word is extra. */
  expected: Word;
  before: Word;
  after: Word;
  /** Her clause, on either side of the word. */
  earlier: Word[];
  later: Word[];
  /** For a word that is out of place: those that it has to pass. */
  passed: Word[];
}

/** `doubt`: it may be wrong, but nobody here can tell, so the line is neither accepted nor corrected. */
export type Ruling = FaultName | 'fine' | 'doubt';

/** Finds a fault without an accepted line to compare with. `model` is the script's own line. */
export type LineRule = (word: Around, model: Word[]) => Fix | false | undefined | '' | 0;

/** Finds a run of words that the language does not allow. It need not know the mend, so it can cover a whole word class. */
export type Pattern = (word: Around) => boolean | Fix;

/** What is known of how a language's words are used. All words are in lower case. */
export interface Usage {
  kindOf(word: string): Kind | undefined;
  rootsOf(word: string): string[];
  isWord(word: string): boolean;
  /** The words in a contraction. */
  split(word: string, next: string | undefined): string[];
  /** A mend's wording and the text before it, contracted as in speech. `old` is what the wording replaces. */
  contract(before: string, wording: string, old: string): [before: string, wording: string];
  /** Makes the contractions that a mended text needs. */
  join(text: string): string;
  /** Fixed phrases, without accents, whose words are all fillers. */
  phrases: string[];
  /** Rows of words that learners take for one another, by their roots. */
  rivals: string[][];
  /** Whether her clauses tell of another time, person or attitude than the accepted answer, though they share its words. */
  saysOtherwise(hers: Word[], expected: Word[]): boolean;
  /** Whether it is a verb that has a subject. */
  isFinite(word: Word): boolean;
  rule(difference: Difference): Ruling;
  rules: LineRule[];
  forbidden: Pattern[];
}

/** Whether the word is one of these, which are parted by spaces. */
export const is = (word: Word, words: string): boolean => word.key !== '' && ` ${words} `.includes(` ${word.key} `);

/** Whether it is a form of one of these. */
export const isFormOf = (word: Word, roots: string): boolean =>
  word.roots.some((root) => ` ${roots} `.includes(` ${root} `));

export const isIn = (word: Word, ...sets: string[]): boolean => sets.some((set) => word.sets.includes(set));

export const isKind = (word: Word, ...kinds: Kind[]): boolean => kinds.includes(word.kind);

export const share = (some: readonly string[], others: readonly string[]): boolean =>
  some.some((each) => others.includes(each));

/** The kind of each listed word. The first kind that lists it decides. */
export function kindTable(lists: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  const rows = Object.entries(lists).flatMap(([kind, words]) =>
    words.split(/\s+/).map((word) => [word, kind as Kind] as const),
  );
  return new Map(rows.reverse());
}

/** The rows of a table, which commas part. */
export const rowsOf = (table: string): string[] => table.split(',').map((row) => row.trim().replace(/\s+/g, ' '));
