/** With `unknown`, only the forms that are safe to assume, and none of a verb: those are asked for separately. */
export type Role = 'noun' | 'verb' | 'adjective' | 'unknown';

/** Words that stand where an entry has none: "it" in "pick it up". */
export interface Gap {
  /** The entry's words on either side. */
  after: string;
  before: string;
  words: string[];
  /** What follows `before` in the same clause. */
  next: string | undefined;
}

/**
 * What is known of a language's words, all in lower case. A word of a text is a form of an entry's word when the
 * first's `basesOf` and the second's `formsOf` meet. Making a form that does not exist is harmless, since no text
 * holds it; making one that is another word is the mistake to avoid.
 */
export interface Grammar {
  articles: ReadonlySet<string>;
  /** What marks an entry as a verb: "to", "sich". */
  verbMarkers: ReadonlySet<string>;
  /** Entries that only seem to start with an article or a marker: "a lot", "to the left". */
  fixedOpening?: RegExp;
  /** Words of an entry that stand for whatever is said there: "sth". */
  placeholders: ReadonlySet<string>;
  /** Common words that only look like another's form: "news", "mais". */
  lookalikes: ReadonlySet<string>;
  /** The words in a contraction: "don't", "del", "l'acqua". */
  split(word: string, next: string | undefined): string[];
  formsOf(word: string, role: Role): string[];
  /** What is left of a word without that which is attached to it. */
  basesOf(word: string): string[];
  /** Other shapes that a whole entry takes: "aufstehen" as "stehen … auf". */
  variantsOf(words: string[]): string[][];
  /** What may come next in the clause after a variant's last word: "stehe auf", but not "stehe auf dem Tisch". */
  mayFollowDetached(next: string | undefined): boolean;
  allowsGap(gap: Gap): boolean;
  /** Whether the word before shows that this one is no verb ("la cuenta"), or no noun ("se cuenta"). */
  rulesOutVerb(word: string, previous: string | undefined): boolean;
  rulesOutNoun(word: string, previous: string | undefined): boolean;
  /** Set where words are written without spaces: may this much of what the segmenter calls a word lie outside a match? */
  isSeparable?(rest: string, side: 'before' | 'after', segment: string): boolean;
}

export function defineGrammar(known: Partial<Grammar>): Grammar {
  return {
    articles: new Set(),
    verbMarkers: new Set(),
    placeholders: new Set(),
    lookalikes: new Set(),
    split: (word) => [word],
    formsOf: () => [],
    basesOf: () => [],
    variantsOf: () => [],
    mayFollowDetached: () => true,
    allowsGap: () => false,
    rulesOutVerb: () => false,
    rulesOutNoun: () => false,
    ...known,
  };
}

/** The words of a table. A lone "-" is the empty ending. */
export function list(words: string): string[] {
  return (words.match(/\S+/g) ?? []).map((word) => (word === '-' ? '' : word));
}

export function setOf(words: string): ReadonlySet<string> {
  return new Set(list(words));
}

/** Rows separated by commas, each a word and then its forms: "go went gone, see saw seen". */
export function formTable(rows: string): ReadonlyMap<string, string[]> {
  return new Map(
    rows
      .split(',')
      .map(list)
      .map(([word = '', ...forms]) => [word, forms]),
  );
}

export function withEndings(stem: string, endings: string): string[] {
  return list(endings).map((ending) => stem + ending);
}

/** Swaps the word's ending for each of those listed under it. The first ending that fits, and leaves a stem, decides. */
export function paradigm(word: string, endings: Record<string, string>): string[] {
  const [ending, others] =
    Object.entries(endings).find(([end]) => word.endsWith(end) && word.length > end.length + 1) ?? [];
  return ending === undefined || others === undefined
    ? []
    : withEndings(word.slice(0, word.length - ending.length), others);
}

/** "l'acqua" is "l'" and "acqua". */
export function splitElision(word: string): string[] {
  return word.split(/(?<=')/);
}
