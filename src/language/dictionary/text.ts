import { analyseJapanese } from '../japanese.ts';
import { type WordAt, wordsIn } from '../words.ts';
import type { Dictionary } from './dictionary.ts';
import type { Entry } from './entry.ts';
import { keyOf } from './file.ts';
import { isFunctionWord } from './likelihood.ts';
import { isEveryday } from './senses.ts';

export interface TextWord extends WordAt {
  /** The likeliest here first. Empty for an unknown word. */
  entries: Entry[];
  /** The longest multi-word entry that it is part of. All words of one occurrence share the object. */
  phrase: TextPhrase | null;
}

export interface TextPhrase extends WordAt {
  entries: Entry[];
}

interface Phrase {
  lemma: string;
  laterKeys: string[];
}

/** These put a verb's particle at the end of the clause: "ich stehe früh auf". */
const DETACHING = ['de', 'nl'];

function japaneseWords(text: string, dictionary: Dictionary): TextWord[] {
  return analyseJapanese(text).map(({ lemma, reading, partOfSpeech, isContent, ...word }) => {
    const form = lemma === word.text ? null : { text: word.text, description: null };
    const stem = (form ? reading.slice(0, 1) : reading) ?? '';
    const fit = (entry: Entry): number =>
      Number(entry.partOfSpeech === partOfSpeech) + Number((entry.reading ?? entry.lemma).startsWith(stem));
    // A particle is spelt as many nouns are read.
    const found = dictionary.lookUp(lemma).filter((entry) => isContent || entry.lemma === lemma);
    const entries = found.map((entry) => ({ ...entry, form: form ?? entry.form })).sort((a, b) => fit(b) - fit(a));
    return { ...word, entries, phrase: null };
  });
}

/** The words of a text, in runs that only spaces part. */
function clausesOf(text: string, dictionary: Dictionary): TextWord[][] {
  const clauses: TextWord[][] = [];
  let last: WordAt | undefined;
  for (const word of wordsIn(text, dictionary.language)) {
    const between = text.slice(last?.end ?? 0, word.start);
    const previous = /^[^\S\n]*$/.test(between) ? last?.text : undefined;
    const startsSentence = !last || /[.!?:…¿¡\n"“«„–—]/.test(between);
    const entries = /\p{L}/u.test(word.text) ? dictionary.lookUp(word.text, { previous, startsSentence }) : [];
    if (previous === undefined) clauses.push([]);
    clauses.at(-1)?.push({ ...word, entries, phrase: null });
    last = word;
  }
  return clauses;
}

function joinDetachedParticle(clause: TextWord[], dictionary: Dictionary): void {
  const particle = clause.at(-1);
  const partOfSpeech = particle?.entries[0]?.partOfSpeech;
  if (!particle || (partOfSpeech !== 'preposition' && partOfSpeech !== 'adverb')) return;
  const verb = clause.findLast(({ entries: [entry] }) => entry?.partOfSpeech === 'verb');
  const lemma = particle.text + verb?.entries[0]?.lemma;
  if (!verb || !dictionary.has(lemma)) return;
  const form = { text: `${verb.text} … ${particle.text}`, description: verb.entries[0]?.form?.description ?? null };
  const entries = dictionary
    .lookUp(lemma)
    .flatMap((entry) => (entry.partOfSpeech === 'verb' ? { ...entry, form } : []));
  verb.entries = [...entries, ...verb.entries];
  particle.entries = [...entries, ...particle.entries];
}

/** The phrases that start with a word, by their second word. */
function phraseFinder(dictionary: Dictionary): (first: string, second: string) => Phrase[] {
  const known = new Map<string, Map<string, Phrase[]>>();
  return (first, second) => {
    const bySecond = known.get(first) ?? new Map<string, Phrase[]>();
    for (const lemma of known.has(first) ? [] : dictionary.phrasesStartingWith(first)) {
      const laterKeys = keyOf(lemma).split(' ').slice(1);
      bySecond.set(laterKeys[0] ?? '', [...(bySecond.get(laterKeys[0] ?? '') ?? []), { lemma, laterKeys }]);
    }
    known.set(first, bySecond);
    return bySecond.get(second) ?? [];
  };
}

const lemmaKeyOf = ({ entries, text }: TextWord): string => keyOf(entries[0]?.lemma ?? text);

/**
 * A phrase's first word may be inflected, and with it an adjective: "echa de menos", "medios ambientes". Function words
 * alone are no phrase: "de una" is an idiom far less often than it is two words.
 */
function markPhrases(
  clause: TextWord[],
  text: string,
  dictionary: Dictionary,
  find: ReturnType<typeof phraseFinder>,
): void {
  for (const [at, word] of clause.entries()) {
    const next = clause[at + 1];
    if (word.phrase || !next) continue;
    const keysOf = (each: TextWord, inflects: boolean): string[] => [
      ...new Set([keyOf(each.text), ...(inflects ? [lemmaKeyOf(each)] : [])]),
    ];
    const agrees = (each: TextWord): boolean =>
      !!word.entries[0]?.form && each.entries[0]?.partOfSpeech === 'adjective';
    const isContent = ({ entries: [entry] }: TextWord): boolean => !entry || !isFunctionWord(entry);
    const fitting = keysOf(word, isContent(word))
      .flatMap((first) => keysOf(next, agrees(next)).flatMap((second) => find(first, second)))
      .filter(({ laterKeys }) =>
        laterKeys.every((key, index) => {
          const later = clause[at + 1 + index];
          return later && keysOf(later, agrees(later)).includes(key);
        }),
      )
      .sort((a, b) => b.laterKeys.length - a.laterKeys.length);
    for (const { lemma, laterKeys } of fitting) {
      const words = clause.slice(at, at + 1 + laterKeys.length);
      const entries = dictionary
        .lookUp(lemma, { previous: clause[at - 1]?.text })
        .filter(
          (entry) => entry.senses.some(isEveryday) && (entry.partOfSpeech !== 'name' || /^\p{Lu}/u.test(word.text)),
        );
      if (entries.length === 0 || (words.length < 3 && !words.some(isContent))) continue;
      const [start, end] = [word.start, words.at(-1)?.end ?? word.end];
      const phrase = { text: text.slice(start, end), start, end, entries };
      for (const each of words) each.phrase = phrase;
      break;
    }
  }
}

/** Every word of a text, looked up in its context. */
export function lookUpText(text: string, dictionary: Dictionary): TextWord[] {
  if (dictionary.language === 'ja') return japaneseWords(text, dictionary);
  const clauses = clausesOf(text, dictionary);
  const find = phraseFinder(dictionary);
  for (const clause of clauses) {
    if (DETACHING.includes(dictionary.language)) joinDetachedParticle(clause, dictionary);
    markPhrases(clause, text, dictionary, find);
  }
  return clauses.flat();
}
