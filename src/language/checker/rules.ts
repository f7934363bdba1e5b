import type { ErrorTag } from '../corrections/error-tags.ts';
import { isName } from '../corrections/names.ts';
import { caseless, inCaseOf, unitsIn, type WordAt } from '../words.ts';
import type { Finding } from './check.ts';
import type { Speller } from './spelling.ts';

/** Replaces a name or a compound, so that no rule's word list matches it. */
const NAME = '<name>';

/** The lower-case word this many places from the current one, or "" if punctuation comes first. */
export type Words = (offset: number) => string;

/** `count` words, from the one `at` places on, become `to`. */
export interface Fix {
  to: string;
  at?: number;
  count?: number;
}

export interface Rule<Lexicon> {
  tag: ErrorTag;
  reason: string;
  /** `before` is the text up to the current word. */
  fix(word: Words, lexicon: Lexicon, before: string): Fix | undefined | false | '';
}

/** Addresses, mentions, commands and code, which are in no language. */
const NOT_PROSE = /^[`/]|[@#_\\]|:\/\/|\w\.(?:com|org|net|edu|io)\b|www\./;

/** The text with what is not prose blanked out, and everything else in its place. */
export function proseOf(text: string): string {
  return text.replace(/`[^`\n]+`|\S+/g, (run) => (NOT_PROSE.test(run) ? '*'.repeat(run.length) : run));
}

function clausesOf(text: string): WordAt[][] {
  const clauses: WordAt[][] = [];
  for (const unit of unitsIn(text)) {
    const clause = clauses.at(-1);
    if (clause && /^[^\S\n]+$/.test(text.slice(clause.at(-1)?.end, unit.start))) clause.push(unit);
    else clauses.push([unit]);
  }
  return clauses;
}

/** The rules skip compounds such as "well-known" and "he/she". */
function isCompound({ start, end }: WordAt, text: string): boolean {
  return /^[-/]\p{L}/u.test(text.slice(end, end + 2)) || /\p{L}[-/]$/u.test(text.slice(Math.max(0, start - 2), start));
}

/** What the rules find, in the order of the rules. */
export function applyRules<Lexicon>(
  text: string,
  language: string,
  rules: readonly Rule<Lexicon>[],
  lexicon: Lexicon,
): Finding[] {
  const places = clausesOf(text).flatMap((clause) => {
    const keys = clause.map((unit) =>
      isName(unit, text, language) || isCompound(unit, text) ? NAME : caseless(unit.text, language),
    );
    return clause.map(({ start }, index) => ({
      clause,
      index,
      word: (offset: number): string => keys[index + offset] ?? '',
      before: text.slice(0, start),
    }));
  });
  return rules.flatMap(({ fix, tag, reason }) =>
    places.flatMap(({ clause, index, word, before }): Finding[] => {
      const found = fix(word, lexicon, before);
      if (!found) return [];
      const { at = 0, count = 1, to } = found;
      const [first, last] = [clause[index + at], clause[index + at + count - 1]];
      if (!first || !last || to.includes(NAME)) return [];
      const from = text.slice(first.start, last.end);
      const cased = /^\p{Lu}/u.test(to) ? to : inCaseOf(from, to);
      return [{ start: first.start, end: last.end, from, to: cased, tag, reason }];
    }),
  );
}

/** A rule from rows like "depend of > depend on", where "a|b" is either word and "$1" the first one matched. */
export function phraseRule(tag: ErrorTag, reason: string, rows: string): Rule<unknown> {
  const phrases = rows.split(',').map((row) => {
    const [wrong = '', right = ''] = row.split('>').map((side) => side.trim());
    return { wrong: wrong.split(/\s+/).map((choices) => choices.split('|')), right };
  });
  return {
    tag,
    reason,
    fix(word): Fix | undefined {
      const phrase = phrases.find(({ wrong }) => wrong.every((choices, at) => choices.includes(word(at))));
      if (!phrase) return undefined;
      const to = phrase.right.replace(/\$(\d)/g, (_, place) => word(Number(place) - 1));
      return { to, count: phrase.wrong.length };
    },
  };
}

export interface Engine {
  speller: Speller;
  /** The surest first. */
  findGrammarFaults?(text: string): Promise<Finding[]>;
}
