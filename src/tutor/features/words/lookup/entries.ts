import { baseLanguage } from '../../../../language/codes.ts';
import { headword } from '../../../../language/find-words/find-words.ts';
import { dictionaryForm } from '../../../../language/lexicon/dictionary-form.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { entrySchema, entryTask, MAX_SENSES, type Sense } from '../../../../language/tasks/words.ts';
import { caseless } from '../../../../language/words.ts';
import type { Outcome } from '../../../../model/model.ts';
import { cacheKeyOf, loadCached, saveCached } from '../../../../store/model-cache.ts';
import type { Turn } from '../../../core/turn.ts';
import { isFormOf } from '../glossary.ts';
import { pairOf } from '../parts.ts';

/** What is looked up for a text. It is all of her text that the model sees, and all of it is in the entry's key. */
export function queryOf(text: string, language: string): string {
  return caseless(text, language)
    .replace(/\s+/g, ' ')
    .replace(/^[\s\p{P}]+|[\s\p{P}]+$/gu, '');
}

const hashOf = ({ study, learner }: Turn, query: string): string =>
  cacheKeyOf('word card', study.language, learner.native, query);

async function load(turn: Turn, query: string): Promise<Sense[]> {
  const hash = hashOf(turn, query);
  return (await loadCached(turn.db, [hash], entrySchema)).get(hash)?.senses ?? [];
}

/** The first entry for a query stands, so that two who ask at once get the same. */
async function share(turn: Turn, query: string, senses: Sense[]): Promise<Sense[]> {
  await saveCached(turn.db, new Map([[hashOf(turn, query), { senses }]]));
  return load(turn, query);
}

/** The senses that were made before, for anyone. "el gato" is found under "gato". */
export async function madeSenses(turn: Turn, query: string): Promise<Sense[]> {
  const { language } = turn.study;
  const own = await load(turn, query);
  if (own.length > 0 || wordKey(query, language) === query) return own;
  return (await load(turn, wordKey(query, language))).filter(({ word }) => queryOf(word, language) === query);
}

/** Those of the word that code takes the query to be a form of. A model would know better: "saw" is also a tool. */
export async function sensesOfRoot(turn: Turn, query: string): Promise<Sense[]> {
  for (const isNoun of [false, true]) {
    const root = dictionaryForm(query, baseLanguage(turn.study.language), isNoun);
    const senses = root && root !== query ? await load(turn, root) : [];
    if (senses.length > 0) return senses;
  }
  return [];
}

/**
 * The word whose entry this also is. A query can steer the model, so its answer is filed under another word only
 * where code sees that the query is a mere form of that word.
 */
function rootOf(query: string, senses: Sense[], language: string): string | undefined {
  const [root, ...others] = new Set(senses.map(({ word }) => wordKey(word, language)));
  if (!root || root === query || others.length > 0) return undefined;
  return isFormOf(query, { text: root, forms: [] }, language) ? root : undefined;
}

/** Has the model write the entry, and shares it. That there is no such word is not kept: it may be the model's lapse. */
export async function makeSenses(turn: Turn, query: string): Promise<Outcome<Sense[]>> {
  const outcome = turn.ask(entryTask(pairOf(turn), query));
  if (!outcome.ok) return outcome;
  const senses = outcome.answer.senses.slice(0, MAX_SENSES);
  if (senses.length === 0) return { ok: true, answer: [] };
  const root = rootOf(query, senses, turn.study.language);
  return { ok: true, answer: await share(turn, query, root ? await share(turn, root, senses) : senses) };
}

/** The offline voice's reading of a word. Null where there is none. */
export function phonemesOf(turn: Turn, word: string): string | null {
  const { speech, catalogue } = turn.services;
  const { code, voices } = catalogue.get(turn.study.language);
  const text = headword(word, code);
  return turn.detour(`phonemes ${code} ${text}`, async () => (await speech.phonemes?.(text, code, voices)) ?? null);
}

/** Models bring their own slashes or brackets, or none. */
export const inSlashes = (ipa: string): string => `/${ipa.replace(/^[/[]|[/\]]$/g, '')}/`;
