import { baseLanguage, perLanguage } from '../codes.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { standardSpelling } from '../words.ts';
import { headwordOf, type Matcher, type Occurrence, readingsOf, roleNamed } from './entry.ts';
import { spacedMatcher } from './spaced.ts';
import { unspacedMatcher } from './unspaced.ts';

interface Entry {
  text: string;
  forms: readonly string[];
  /** "noun", "verb" or "adjective" narrows the forms that count. */
  type?: string | undefined;
}

/** For each entry, where the text has it. */
type Search = (text: string, entries: readonly Entry[], dictionary: Dictionary | undefined) => Occurrence[][];

const MAX_CACHED_ENTRIES = 5000;

function createSearch<Text>(language: string, matcher: Matcher<Text>): Search {
  const grammar = grammarOf(language);
  const compiled = new Map<string, (text: Text) => Occurrence[]>();

  // Entries are cached by content: a course that is read from the store again brings new objects.
  function finderOf({ text, forms, type = '' }: Entry): (text: Text) => Occurrence[] {
    const key = [text, type, ...forms].join('\0');
    const known = compiled.get(key);
    if (known) return known;
    const finder = matcher.compile(
      readingsOf(standardSpelling(text, language), grammar, roleNamed(type)),
      forms.flatMap((form) => readingsOf(standardSpelling(form, language), grammar)).map((reading) => reading.text),
    );
    if (compiled.size >= MAX_CACHED_ENTRIES) compiled.clear();
    compiled.set(key, finder);
    return finder;
  }

  return (text, entries, dictionary) => {
    const read = matcher.read(standardSpelling(text, language), dictionary);
    return entries.map((entry) => finderOf(entry)(read));
  };
}

const searchFor = perLanguage((language): Search => {
  const grammar = grammarOf(language);
  return grammar.isSeparable
    ? createSearch(language, unspacedMatcher(language, grammar))
    : createSearch(language, spacedMatcher(grammar));
});

/** A longer match wins ("buenos días" over "días"), and so does an exact one ("la cuenta" over a form of "contar"). */
function hides(other: Occurrence, occurrence: Occurrence): boolean {
  if (!occurrence.positions.every((at) => other.positions.includes(at))) return false;
  return other.positions.length > occurrence.positions.length || (other.isExact && !occurrence.isExact);
}

/**
 * Which of the entries a text really uses, in any of their forms, in order of first appearance.
 * The dictionary tells a word's lemmas, and rules stand in for what it lacks.
 */
export function findWords<W extends Entry>(
  text: string,
  words: readonly W[],
  language: string,
  dictionary?: Dictionary,
): W[] {
  if (words.length === 0) return [];
  const occurrences = searchFor(baseLanguage(language))(text, words, dictionary);
  const covering: { entry: number; occurrence: Occurrence }[][] = [];
  for (const [entry, own] of occurrences.entries()) {
    for (const occurrence of own) {
      for (const at of occurrence.positions) covering[at] = [...(covering[at] ?? []), { entry, occurrence }];
    }
  }
  return words
    .map((word, entry) => {
      const first = (occurrences[entry] ?? []).reduce((earliest, occurrence) => {
        const [start = 0] = occurrence.positions;
        const isHidden = covering[start]?.some((other) => other.entry !== entry && hides(other.occurrence, occurrence));
        return isHidden ? earliest : Math.min(earliest, start);
      }, Number.POSITIVE_INFINITY);
      return { word, first };
    })
    .filter(({ first }) => Number.isFinite(first))
    .sort((a, b) => a.first - b.first)
    .map(({ word }) => word);
}

/** The entry without its article, infinitive marker and notes: "Hund" for "der Hund", "run" for "to run (fast)". */
export function headword(text: string, language: string): string {
  return headwordOf(text, grammarOf(baseLanguage(language)));
}
