import type { Role } from '../inflection/grammar.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { LISTED_VERBS } from '../inflection/spanish-verb-tables.ts';
import { dictionaryForm, rootFromTables } from '../lexicon/dictionary-form.ts';
import type { Entry } from './entry.ts';
import { canInflect } from './likelihood.ts';
import { everydayFirst, isWarning, shortSense } from './senses.ts';

/** Ways to find a word that the dictionary does not list. Each gives only what the dictionary then confirms. */

type Find = (word: string) => Entry[];

const MAX_LEMMAS_OF_A_FORM = 4;
const MAX_ENDING_LETTERS = 3;
const MIN_STEM_LETTERS = 3;

/** The languages that write compounds as one word, with the letters that may join their parts. */
const JOINTS: Record<string, string[]> = {
  de: ['', 's', 'n', 'en', 'es'],
  nl: ['', 's', 'en'],
  sv: ['', 's'],
  da: ['', 's', 'e'],
  no: ['', 's', 'e'],
  nb: ['', 's', 'e'],
  fi: [''],
};
/** Shorter parts are found in any word by chance. */
const MIN_PART_LETTERS = 4;

/** "l'homme", "el gato" and "to run" without their first word. */
export function withoutLead(text: string, language: string): string | undefined {
  const { articles, verbMarkers, split } = grammarOf(language);
  const [, lead = '', rest] = /^(\p{L}+'|\S+(?= )) ?(.+)$/u.exec(text) ?? [];
  const lower = lead.toLowerCase();
  const isElided = lower.endsWith("'") && split(text.toLowerCase(), undefined)[0] === lower;
  if (isElided || lower.split('/').every((each) => articles.has(each) || verbMarkers.has(each))) return rest;
  return language === 'en' ? /^(.+)'s$/.exec(text)?.[1] : undefined;
}

/** "que" for "qu'". */
export const withoutElision = (word: string, language: string): string =>
  (word.endsWith("'") ? grammarOf(language).basesOf(word.toLowerCase())[0] : undefined) ?? word;

const roleOf = ({ partOfSpeech }: Entry): Role =>
  partOfSpeech === 'noun' || partOfSpeech === 'verb' ? partOfSpeech : partOfSpeech ? 'adjective' : 'unknown';

const hasForm = (entry: Entry, form: string, language: string): boolean =>
  grammarOf(language).formsOf(entry.lemma.toLowerCase(), roleOf(entry)).includes(form.toLowerCase());

/** Of the entries of one lemma, those that can have this form: "fue" is from the verb "ser", and not from the noun. */
export function takingForm(entries: Entry[], form: string, language: string): Entry[] {
  if (entries.length < 2) return entries;
  const inflecting = entries.filter(canInflect);
  const confirmed = inflecting.filter((entry) => hasForm(entry, form, language));
  const verbs = inflecting.filter(({ partOfSpeech }) => partOfSpeech === 'verb');
  return [confirmed, verbs, inflecting].find(({ length }) => length > 0) ?? entries;
}

/** Conjugation tables put an auxiliary among the forms of every verb that takes it: "ont" under "tomber". */
export function withoutAuxiliaryUses(inflected: Entry[], word: string, language: string): Entry[] {
  if (new Set(inflected.map(({ lemma }) => lemma)).size <= MAX_LEMMAS_OF_A_FORM) return inflected;
  const confirmed = inflected.filter((entry) => hasForm(entry, word, language));
  return confirmed.length > 0 ? confirmed : inflected;
}

/** A table of forms may give each form one lemma only, and then "vino" is never from "venir". */
export function conjugated(word: string, language: string, find: Find): Entry[] {
  const lower = word.toLowerCase();
  const irregular =
    language === 'es' ? [...LISTED_VERBS].flatMap(([verb, forms]) => (forms.includes(lower) ? verb : [])) : [];
  const roots = new Set([rootFromTables(lower, language), ...irregular]);
  const verbs = [...roots].flatMap((root) => (root && root !== lower ? find(root) : []));
  return verbs.flatMap((entry) =>
    entry.partOfSpeech === 'verb' ? { ...entry, form: { text: word, description: null } } : [],
  );
}

/** A dictionary may lack "hermana" and have "hermano", whose meaning then needs a mark. */
export function asFeminine(word: string, language: string, find: Find): Entry[] {
  const [, feminine = '', stem = ''] = (language === 'es' && /^((.{3,})a)s?$/.exec(word.toLowerCase())) || [];
  const masculines = stem ? find(stem.endsWith('or') ? stem : `${stem}o`).filter(({ form }) => !form) : [];
  // The feminine of an adjective is a mere form of it.
  const noun = masculines[0]?.partOfSpeech === 'noun' ? masculines[0] : undefined;
  if (!noun) return [];
  const senses = noun.senses.slice(0, 1).map((sense) => ({ ...sense, text: `♀ ${sense.text}` }));
  const form = feminine === word.toLowerCase() ? null : { text: word, description: null };
  return [{ ...noun, lemma: feminine, gender: 'feminine', reading: null, senses, form }];
}

/** By the inflection rules: a dictionary's table of forms is never whole, and many have none. */
export function byRules(word: string, language: string, find: Find): Entry[] {
  const grammar = grammarOf(language);
  const lower = word.toLowerCase();
  const asForm = (entry: Entry): Entry => ({ ...entry, form: { text: word, description: null } });
  const hosts = grammar.basesOf(lower).flatMap((base) => (base.endsWith('+') ? base.slice(0, -1) : []));
  const verbs = hosts.flatMap(find).filter(({ partOfSpeech }) => partOfSpeech === 'verb');
  if (verbs.length > 0) return verbs.map(asForm);
  const stems = Array.from({ length: MAX_ENDING_LETTERS }, (_, cut) => lower.slice(0, -cut - 1));
  const guesses = [dictionaryForm(lower, language, true), dictionaryForm(lower, language, false)];
  const near = [...stems.filter((stem) => stem.length >= MIN_STEM_LETTERS), ...guesses.flatMap((guess) => guess ?? [])];
  return [...new Set(near)]
    .filter((each) => each !== lower)
    .flatMap(find)
    .filter(
      (entry) =>
        (canInflect(entry) && hasForm(entry, lower, language)) ||
        (!entry.form && guesses.includes(entry.lemma.toLowerCase())),
    )
    .map(asForm);
}

/** A noun made of two that the dictionary has. Its one sense is those of its parts, marked as a mere hint. */
export function asCompound(word: string, language: string, find: Find): Entry[] {
  const joints = JOINTS[language] ?? [];
  const isPart = ({ partOfSpeech }: Entry): boolean => partOfSpeech === 'noun' || partOfSpeech === 'adjective';
  for (let at = MIN_PART_LETTERS; joints.length > 0 && at <= word.length - MIN_PART_LETTERS; at++) {
    const [start, end] = [word.slice(0, at), word.slice(at)];
    const head = find(end).find(({ partOfSpeech }) => partOfSpeech === 'noun');
    const firsts = head ? joints.filter((joint) => start.endsWith(joint)) : [];
    const first = firsts
      .map((joint) => start.slice(0, start.length - joint.length).replace(/-$/, ''))
      .flatMap((part) => (part.length >= MIN_PART_LETTERS ? find(part).filter(isPart) : []))[0];
    if (!head || !first) continue;
    const lemma = start + (start.endsWith('-') ? head.lemma : head.lemma.toLowerCase());
    const senses = [first, head].flatMap((part) => everydayFirst(part.senses).slice(0, 1));
    const text = senses.map((sense) => shortSense({ ...sense, labels: [] }).split(', ')[0]).join(' + ');
    const labels = [...new Set(['compound', ...senses.flatMap((sense) => sense.labels.filter(isWarning))])];
    const form = head.form && { ...head.form, text: word };
    return [{ ...head, lemma, form, reading: null, ipa: null, senses: [{ text: `≈ ${text}`, labels }] }];
  }
  return [];
}
