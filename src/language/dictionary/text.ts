import { grammarOf } from '../inflection/grammars.ts';
import { analyseJapanese } from '../japanese.ts';
import { type WordAt, wordsIn } from '../words.ts';
import type { Dictionary } from './dictionary.ts';
import type { Entry } from './entry.ts';
import { keyOf } from './file.ts';
import { isFunctionWord } from './likelihood.ts';
import { isEveryday, isReflexive, REFLEXIVE_PRONOUN } from './senses.ts';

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

/** The phrases that start with these two words. */
type PhraseFinder = (first: string, second: string) => Phrase[];

/** These put a verb's particle at the end of the clause: "ich stehe früh auf". */
const DETACHING = ['de', 'nl'];

function japaneseWords(text: string, dictionary: Dictionary): TextWord[] {
  return analyseJapanese(text).map(({ lemma, reading, partOfSpeech, isContent, ...word }) => {
    const form = lemma === word.text ? null : { text: word.text, description: null };
    const stem = form ? reading.slice(0, 1) : reading;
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
    if (previous === undefined) clauses.push([]);
    const context = { previous, previousEntry: clauses.at(-1)?.at(-1)?.entries[0], startsSentence };
    const entries = /\p{L}/u.test(word.text) ? dictionary.lookUp(word.text, context) : [];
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

function phraseFinder(dictionary: Dictionary): PhraseFinder {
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

/** What the word may stand for in a phrase: its own spelling and, where it may be inflected, its lemma. */
function keysOf({ text, entries }: TextWord, mayInflect: boolean): string[] {
  return [...new Set([text, ...(mayInflect ? entries.slice(0, 1).map(({ lemma }) => lemma) : [])].map(keyOf))];
}

const isContent = ({ entries: [entry] }: TextWord): boolean => !entry || !isFunctionWord(entry);

/**
 * The phrases that the words open with, the likeliest first. A phrase's first word may be inflected ("echa de menos"),
 * and with it an adjective ("medios ambientes"); so may a verb after its pronoun ("se rend compte").
 */
function phrasesAt(clause: TextWord[], at: number, language: string, find: PhraseFinder): Phrase[] {
  const [word, next] = clause.slice(at, at + 2);
  if (!word || !next) return [];
  const [head] = word.entries;
  const laterKeysOf = (later: TextWord): string[] => {
    const partOfSpeech = later.entries[0]?.partOfSpeech;
    const followsPronoun = partOfSpeech === 'verb' && grammarOf(language).verbMarkers.has(word.text.toLowerCase());
    return keysOf(later, followsPronoun || (partOfSpeech === 'adjective' && !!head?.form));
  };
  const startingWith = (firsts: string[]): Phrase[] =>
    firsts
      .flatMap((first) => laterKeysOf(next).flatMap((second) => find(first, second)))
      .filter(({ laterKeys }) =>
        laterKeys.every((key, index) =>
          clause
            .slice(at + 1 + index, at + 2 + index)
            .flatMap(laterKeysOf)
            .includes(key),
        ),
      )
      .sort((a, b) => b.laterKeys.length - a.laterKeys.length);
  // Spanish dictionaries join the pronoun to the infinitive: "darse cuenta" for "se dio cuenta".
  const hasPronoun =
    language === 'es' && head?.partOfSpeech === 'verb' && REFLEXIVE_PRONOUN.test(clause[at - 1]?.text ?? '');
  const verbs = isContent(word) ? word.entries.slice(1).filter(({ partOfSpeech }) => partOfSpeech === 'verb') : [];
  return [
    ...startingWith(hasPronoun ? word.entries.map(({ lemma }) => keyOf(`${lemma}se`)) : []),
    ...startingWith(keysOf(word, isContent(word))),
    // Two more words that fit outweigh the likelier reading: "vale" is a voucher, but not in "vale la pena".
    ...startingWith(verbs.map(({ lemma }) => keyOf(lemma))).filter(({ laterKeys }) => laterKeys.length > 1),
  ];
}

/**
 * Two function words are no phrase: "de una" is an idiom far less often than it is two words. Nor is a noun with its
 * article, for which the look-up gives the noun itself.
 */
function markPhrases(clause: TextWord[], text: string, dictionary: Dictionary, find: PhraseFinder): void {
  for (const [at, word] of clause.entries()) {
    for (const { lemma, laterKeys } of word.phrase ? [] : phrasesAt(clause, at, dictionary.language, find)) {
      const words = clause.slice(at, at + 1 + laterKeys.length);
      const entries = dictionary
        .lookUp(lemma, { previous: clause[at - 1]?.text })
        .filter(
          ({ senses, partOfSpeech }) =>
            senses.some(isEveryday) && (partOfSpeech !== 'name' || /^\p{Lu}/u.test(word.text)),
        );
      if (entries.length === 0 || (words.length < 3 && !words.some(isContent))) continue;
      if (words.length === 2 && entries[0]?.lemma === words[1]?.entries[0]?.lemma) continue;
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

/** The reflexive senses of a verb whose infinitive was typed with its pronoun, as an entry of their own: "acordarse". */
function asReflexive(entry: Entry, typed: string): Entry[] {
  const { lemma } = entry;
  const spelt = [`${lemma}se`, `se ${lemma}`, `s'${lemma}`, `sich ${lemma}`].find(
    (each) => keyOf(each) === keyOf(typed),
  );
  const senses = entry.senses.filter(isReflexive);
  return spelt && senses.length > 0 ? [{ ...entry, lemma: spelt, senses, form: null, reading: null, ipa: null }] : [];
}

/** A word or an idiom on its own, in any form. Phones start each message with a capital, so that one says nothing. */
export function entriesOfTyped(dictionary: Dictionary, text: string): Entry[] {
  const entries = dictionary.lookUp(text, { startsSentence: true });
  if (entries.length > 0) return [...entries.flatMap((entry) => asReflexive(entry, text)), ...entries];
  if (!text.trim().includes(' ')) return [];
  const words = lookUpText(text, dictionary);
  const phrase = words.at(-1)?.phrase;
  const isIdiom = words.every((word, at) => word.phrase === phrase || (at === 0 && REFLEXIVE_PRONOUN.test(word.text)));
  return phrase && isIdiom ? phrase.entries : [];
}
