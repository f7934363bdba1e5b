import { createCatalogue } from '../../language/catalogue/catalogue.ts';
import { baseLanguage } from '../../language/codes.ts';
import { detectLanguage } from '../../language/detect.ts';
import { DictionaryError } from './dictionary-error.ts';
import type { DictionarySource } from './source.ts';

export interface LanguagePair {
  language: string;
  native: string;
}

type Stated = { [Side in keyof LanguagePair]?: string | undefined };

/** Fewer words than this do not show their language. */
const MIN_JUDGED_HEADWORDS = 200;
const SAMPLED_HEADWORDS = 400;
/** Enough of a large dictionary to get past the names and abbreviations with which it opens. */
const MAX_ROWS_READ = 30_000;
/** The detector's confidence from which its word stands against the operator's. */
const SURE = 0.9;

const catalogue = createCatalogue();
const nameOf = (code: string): string => catalogue.get(code).name;

function codeOf(stated: string | undefined): string | undefined {
  const found = stated ? (catalogue.findCode(stated) ?? (stated.length > 3 ? catalogue.find(stated) : null)) : null;
  return found ? baseLanguage(found.code) : undefined;
}

/** From a name such as "Spanish-English", "wty-es-en" or "freedict-spa-eng". */
function pairNamedIn(name: string): Stated {
  for (const [run] of name.matchAll(/\p{L}+(?:(?:\s?[-–→>_]+\s?| to )\p{L}+)+/gu)) {
    const codes = run
      .split(/\s?[-–→>_]+\s?| to /)
      .filter((part) => !/^(?:wty|kty|ipa|tar|zip)$/.test(part))
      .map(codeOf);
    const at = codes.findIndex((code, index) => code && codes[index + 1]);
    if (at >= 0) return { language: codes[at], native: codes[at + 1] };
  }
  return {};
}

/** The language of its headwords and of its senses, where the detector is sure. */
async function detectPair(source: DictionarySource, expected: Stated): Promise<Stated> {
  const found: { word: string; sense: string }[] = [];
  let read = 0;
  for await (const row of source.rows()) {
    if (row.kind === 'headword' && row.partOfSpeech !== 'name')
      found.push({ word: row.lemma, sense: row.senses[0]?.text.slice(0, 60) ?? '' });
    if (++read >= MAX_ROWS_READ) break;
  }
  if (found.length < MIN_JUDGED_HEADWORDS) return {};
  const sample = found.filter((_, at) => at % Math.ceil(found.length / SAMPLED_HEADWORDS) === 0);
  async function detect(texts: string[], hint: string | undefined): Promise<string | undefined> {
    const { value, confidence } = await detectLanguage(texts.join(' '), hint);
    // A language that the detector has never seen is taken for its nearest neighbour.
    const canTell = !hint || (await import('eld/extrasmall')).eld.info().Languages;
    const isKnown = canTell === true || Object.values(canTell).includes(hint);
    return value && confidence >= SURE && isKnown ? value : undefined;
  }
  const [words, senses] = [sample.map(({ word }) => word), sample.map(({ sense }) => sense)];
  return { language: await detect(words, expected.language), native: await detect(senses, expected.native) };
}

/**
 * The pair that a dictionary is for. What the operator gives must agree with what the file states, and where it states
 * nothing, with its words. A title can mislead, so it counts only where its words do not say otherwise.
 */
export async function pairOf(source: DictionarySource, given: Stated, fileName = ''): Promise<LanguagePair> {
  const stated = { language: codeOf(source.languages.language), native: codeOf(source.languages.native) };
  const named = { ...pairNamedIn(fileName), ...pairNamedIn(source.title) };
  const wanted = {
    language: given.language && baseLanguage(given.language),
    native: given.native && baseLanguage(given.native),
  };
  const expected = { language: wanted.language ?? named.language, native: wanted.native ?? named.native };
  const detected = stated.language && stated.native ? {} : await detectPair(source, expected);
  const titled = pairNamedIn(source.title);
  const [language, native] = (['language', 'native'] as const).map(
    (side) => stated[side] ?? detected[side] ?? titled[side] ?? expected[side],
  );
  if (!language || !native) {
    const problem = 'The dictionary does not say which languages it is for.';
    throw new DictionaryError('no-language', problem, 'Name them with --language and --native.');
  }
  const differs = (asked: string | undefined, found: string): boolean => !!asked && !sameWrittenLanguage(asked, found);
  if (!differs(wanted.language, language) && !differs(wanted.native, native))
    return { language: wanted.language ?? language, native: wanted.native ?? native };
  const asked = `from ${nameOf(wanted.language ?? language)} into ${nameOf(wanted.native ?? native)}`;
  throw new DictionaryError(
    'wrong-language',
    `This dictionary is from ${nameOf(language)} into ${nameOf(native)}, not ${asked}.`,
    'Check the file, and the languages that were named.',
  );
}

/** Wiktionary files these under one code. */
const FILED_TOGETHER = [
  ['no', 'nb', 'nn'],
  ['sh', 'sr', 'hr', 'bs'],
  ['ms', 'id'],
  ['zh', 'yue'],
];

const sameWrittenLanguage = (a: string, b: string): boolean =>
  a === b || FILED_TOGETHER.some((codes) => codes.includes(a) && codes.includes(b));
