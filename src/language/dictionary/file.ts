import { startOf } from '../../support/text.ts';
import { baseLanguage } from '../codes.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { commonWords } from '../lexicon/word-lists.ts';
import type { DictionaryRow, Headword } from './entry.ts';
import { isEveryday, meaningsIn } from './senses.ts';
import { openSortedFile, SortedFileWriter } from './sorted-file.ts';

/*
 * A dictionary is one sorted file. A key is a letter for its kind and then `keyOf` a text:
 * "w" and a word holds the rows of all words that are spelt so, "m" and a meaning the lemmas that have it, and "p" and a
 * word the phrases that start with it. Stored dictionaries are in this format, so it may only be added to.
 */

/** Longer ones are sentences or damage. */
const MAX_WORD_CHARACTERS = 100;
const MAX_PHRASE_WORDS = 6;
const MAX_SENSES = 20;
const MAX_SENSE_CHARACTERS = 300;
const MAX_LABELS = 20;
const MAX_ROWS_OF_A_WORD = 100;
const MAX_LEMMAS_OF_A_MEANING = 30;
const MAX_PHRASES_OF_A_WORD = 2000;
/** A word is found from the learner's language by so many of its first senses. */
const SENSES_FOUND_BY_MEANING = 4;

/** Plain data, from which any process can open the file. */
export interface DictionaryFile {
  path: string;
  credit: string;
}

/** `usage` is the share of running text that a common form takes, in millionths, and is filed under its lemma. */
export type StoredRow = DictionaryRow | { kind: 'usage'; lemma: string; form: string; usage: number };

export interface OpenDictionaryFile extends DictionaryFile {
  /** Those of every word that is spelt so, apart from case, accents and reading aids. */
  rowsOf(word: string): StoredRow[];
  /** The lemmas with that meaning, each with the place of the sense that has it. */
  lemmasMeaning(meaning: string, native: string): [lemma: string, sense: number][];
  phrasesStartingWith(word: string): string[];
  close(): void;
}

export interface DictionaryCounts {
  headwords: number;
  forms: number;
  pronunciations: number;
}

/** Stored keys are made by this, so it shares no code with the ways of comparing words, which may change. */
export function keyOf(text: string): string {
  if (/^[A-Za-z]*$/.test(text)) return text.toLowerCase();
  return text
    .replace(/[’‘ʼ´`]/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\u0640\u0670\p{Cf}\p{Cs}]/gu, '')
    .replace(/[ßœæıς]/g, (letter) => ({ ß: 'ss', œ: 'oe', æ: 'ae', ı: 'i', ς: 'σ' })[letter] ?? letter)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** The line and paragraph separators are the only line breaks that JSON leaves as they are. */
const encode = (value: unknown): string => JSON.stringify(value).replace(/[\u2028\u2029]/g, ' ');

function encodeRow(row: StoredRow): string {
  switch (row.kind) {
    case 'headword': {
      const senses = row.senses.map(({ text, labels }) => [text, ...labels]);
      return encode(['h', row.lemma, row.partOfSpeech, row.gender, row.reading, senses]);
    }
    case 'form':
      return encode(['f', row.form, row.lemma, row.description ?? 0]);
    case 'pronunciation':
      return encode(['i', row.word, row.ipa]);
    case 'usage':
      return encode(['u', row.lemma, row.form, row.usage]);
  }
}

function decodeRow(value: string): StoredRow {
  const [kind, word, first, second, reading, senses] = JSON.parse(value);
  if (kind === 'f') return { kind: 'form', form: word, lemma: first, description: second || null };
  if (kind === 'i') return { kind: 'pronunciation', word, ipa: first };
  if (kind === 'u') return { kind: 'usage', lemma: word, form: first, usage: second };
  return {
    kind: 'headword',
    lemma: word,
    partOfSpeech: first,
    gender: second,
    reading,
    senses: senses.map(([text, ...labels]: string[]) => ({ text, labels })),
  };
}

const shortened = (text: string): string =>
  text.length > MAX_SENSE_CHARACTERS ? `${startOf(text, MAX_SENSE_CHARACTERS).replace(/\s\S*$/, '')}…` : text;

const fits = (word: string): boolean => word.length <= MAX_WORD_CHARACTERS;

/** With no part too long to index or to show. Null if nothing of use is left. */
function withinLimits(row: DictionaryRow): DictionaryRow | null {
  if (row.kind === 'pronunciation') return fits(row.ipa) ? row : null;
  if (!fits(row.lemma)) return null;
  if (row.kind === 'form') return { ...row, description: row.description && shortened(row.description) };
  const senses = row.senses
    .filter(({ text }, at) => text !== row.senses[at - 1]?.text)
    .slice(0, MAX_SENSES)
    .map(({ text, labels }) => ({ text: shortened(text), labels: labels.slice(0, MAX_LABELS).map(shortened) }));
  return senses.length > 0 ? { ...row, senses, reading: fits(row.reading ?? '') ? row.reading : null } : null;
}

/** By Zipf's law, the word of rank r takes about a tenth of r⁻¹ of a text. */
export const usageOfRank = (rank: number | undefined): number => (rank ? Math.round(100_000 / rank) : 0);

/** "to run" and "a cat" are filed as "run" and "cat". */
function meaningKey(meaning: string, native: string): string {
  const { articles, verbMarkers } = grammarOf(native);
  const [, lead = '', rest] = /^(\S+) (.+)$/.exec(keyOf(meaning)) ?? [];
  return `m${articles.has(lead) || verbMarkers.has(lead) ? rest : keyOf(meaning)}`;
}

function indexHeadword(writer: SortedFileWriter, row: Headword, native: string): void {
  const { lemma, partOfSpeech, senses } = row;
  const words = keyOf(lemma).split(' ');
  if (words.length > 1 && words.length <= MAX_PHRASE_WORDS) writer.add(`p${words[0]}`, encode(lemma));
  if (partOfSpeech === 'affix') return;
  for (const [at, { text }] of senses.filter(isEveryday).slice(0, SENSES_FOUND_BY_MEANING).entries())
    for (const meaning of meaningsIn(text)) writer.add(meaningKey(meaning, native), encode([lemma, at]));
}

/** Headwords and the commonest lemmas are kept first where a key has too many values. */
function tidier(language: string): (key: string, values: string[]) => string[] {
  const ranks = commonWords(language);
  const rankOf = (value: string): number => ranks.get(JSON.parse(value)[0].toLowerCase()) ?? ranks.size + 1;
  return (key, values) => {
    if (values.length === 1) return values;
    const distinct = [...new Set(values)];
    if (key.startsWith('p')) return distinct.slice(0, MAX_PHRASES_OF_A_WORD);
    if (key.startsWith('m')) return distinct.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MAX_LEMMAS_OF_A_MEANING);
    const isHeadword = (value: string): number => Number(value.startsWith('["h"'));
    return distinct.sort((a, b) => isHeadword(b) - isHeadword(a)).slice(0, MAX_ROWS_OF_A_WORD);
  };
}

/** `languages` are those of the headwords and of the senses. Memory does not grow with the number of rows. */
export async function writeDictionaryFile(
  path: string,
  languages: { language: string; native: string },
  rows: Iterable<DictionaryRow> | AsyncIterable<DictionaryRow>,
  onSorting: (share: number) => unknown = () => {},
): Promise<DictionaryCounts> {
  const [language, native] = [baseLanguage(languages.language), baseLanguage(languages.native)];
  const ranks = commonWords(language);
  const counts: DictionaryCounts = { headwords: 0, forms: 0, pronunciations: 0 };
  const writer = new SortedFileWriter(path);
  const add = (word: string, row: StoredRow): void => writer.add(`w${keyOf(word)}`, encodeRow(row));
  try {
    for await (const given of rows) {
      const row = withinLimits(given);
      if (!row) continue;
      const word = row.kind === 'headword' ? row.lemma : row.kind === 'form' ? row.form : row.word;
      if (!fits(word) || keyOf(word) === '') continue;
      add(word, row);
      if (row.kind === 'pronunciation') counts.pronunciations++;
      else if (row.kind === 'headword') {
        counts.headwords++;
        indexHeadword(writer, row, native);
      } else {
        counts.forms++;
        const usage = usageOfRank(ranks.get(word.toLowerCase()));
        if (usage > 0) add(row.lemma, { kind: 'usage', lemma: row.lemma, form: word, usage });
      }
    }
    await writer.finish(tidier(language), onSorting);
    return counts;
  } finally {
    writer.cleanUp();
  }
}

/** Throws if the file is missing or cut short. */
export function openDictionaryFile({ path, credit }: DictionaryFile): OpenDictionaryFile {
  const file = openSortedFile(path);
  const parsed = <Value>(key: string): Value[] => file.get(key).map((value) => JSON.parse(value));
  return {
    path,
    credit,
    rowsOf: (word) => file.get(`w${keyOf(word)}`).map(decodeRow),
    lemmasMeaning: (meaning, native) => parsed(meaningKey(meaning, baseLanguage(native))),
    phrasesStartingWith: (word) => parsed(`p${keyOf(word)}`),
    close: file.close,
  };
}
