import type { Exercise } from '../content/exercises/schema.ts';
import { LESSON_TYPES } from '../content/lessons/assign-gaps.ts';
import { answerOf } from '../content/lessons/gaps/gap.ts';
import { type Target, useFinder, vocabularyGaps } from '../content/lessons/gaps/vocabulary.ts';
import {
  keywordsInSandbox,
  makeExercisesInSandbox,
  searchableInSandbox,
  tagInSandbox,
} from '../content/lessons/jobs.ts';
import { SourceError, throwTooComplex } from '../content/readers/failure.ts';
import { type Format, READERS, readSource } from '../content/readers/read-source.ts';
import type { Source, Tools } from '../content/readers/source.ts';
import { baseLanguage } from '../language/codes.ts';
import type { Dictionary } from '../language/dictionary/dictionary.ts';
import { wordKey } from '../language/same-word.ts';
import { sampleOf, sentencesOf } from '../language/sentences.ts';
import { formOf } from '../language/tags/keywords.ts';
import { refineTags, withEarlierRefinement } from '../language/tags/refine.ts';
import type { Keyword, Tags } from '../language/tags/schema.ts';
import { TAGS_VERSION } from '../language/tags/tag-text.ts';
import type { Model } from '../model/model.ts';
import type { Store } from '../store/store.ts';
import type { Dictionaries } from './dictionaries/dictionaries.ts';
import { type Item, KEYWORDS_STEP, renewKeywords } from './item.ts';

/** What one run of the pipeline works with. The model's calls are already charged to whoever asked for it. */
export interface PipelineContext {
  store: Pick<Store, 'db' | 'transaction'>;
  dictionaries: Dictionaries;
  model: Model | null;
  tools: Tools;
  allowPrivate: boolean;
  now: Date;
}

interface StepContext extends Pick<PipelineContext, 'model' | 'tools'> {
  source(): Promise<Source>;
  /** Into any language, so it is good for lemmas only. */
  dictionaryOf(language: string): Promise<Dictionary>;
  /** For when the item is stored. A dictionary that has come since the steps ran could not make it due. */
  renewIfDictionaryChanged(): Promise<void>;
}

export function stepContext(
  { model, tools, store, dictionaries }: PipelineContext,
  source: StepContext['source'],
): StepContext {
  const open = (language: string): Promise<Dictionary> => dictionaries.open(store.db, language, null);
  const used = new Map<string, Dictionary>();
  return {
    model,
    tools,
    source,
    async dictionaryOf(language) {
      const dictionary = used.get(language) ?? (await open(language));
      used.set(language, dictionary);
      return dictionary;
    },
    async renewIfDictionaryChanged() {
      for (const [language, dictionary] of used)
        if ((await open(language)) !== dictionary) await renewKeywords(store.db, language);
    },
  };
}

interface Step {
  /** Stored with each item, so it must never change. */
  name: string;
  /** Raise it when the same input would give a better result: stored items then go through it, and all that follows it, again. */
  version: number | Record<Format, { version: number }>;
  run(item: Item, context: StepContext): Partial<Item> | Promise<Partial<Item>>;
}

export const extract: Step = {
  name: 'extract',
  version: READERS,
  async run(item, { source, tools }) {
    const reading = await readSource(await source(), tools);
    if (reading.kind === 'feed') throw new SourceError({ code: 'is_feed' });
    const { reader, title, text, url, language, warnings } = reading;
    // Another text has been through no step.
    const versions = text === item.text ? item.versions : {};
    return { format: reader.name, title, text, url, languageHint: language, warnings, versions };
  },
};

/** The model is asked once for a text, so an upgrade costs nothing, and loses nothing where there is no model any more. */
const tag: Step = {
  name: 'tag',
  version: TAGS_VERSION,
  async run({ text, title, languageHint, versions, foundTags: earlier }, { model }) {
    const options = { title, languageHint: languageHint ?? undefined, length: text.length };
    const tags = await tagInSandbox(sampleOf(text), options).catch(throwTooComplex);
    if (versions.tag && earlier.language.value === tags.language.value)
      return { foundTags: withEarlierRefinement(tags, earlier) };
    return { foundTags: model ? await refineTags(model, text, tags) : tags };
  },
};

/** The key words as the language's dictionary cites them. With none, or if it cannot be read, they stay as they are. */
export async function withDictionaryKeywords(
  tags: Tags,
  { text, title }: Pick<Item, 'text' | 'title'>,
  dictionaryOf: StepContext['dictionaryOf'],
): Promise<Tags> {
  const dictionary = tags.language.value ? await dictionaryOf(tags.language.value) : null;
  if (!dictionary || dictionary.isEmpty) return tags;
  const { language, files } = dictionary;
  const proposed = tags.keywords.filter(({ isProposed }) => isProposed);
  const options = { level: tags.level.value ?? 'B1', title, proposed };
  return {
    ...tags,
    keywords: await keywordsInSandbox(sampleOf(text), { language, files }, options).catch(() => tags.keywords),
  };
}

/** Apart from `tag`, so that a new dictionary costs no call to the model and changes no level. */
export const keywords: Step = {
  name: KEYWORDS_STEP,
  version: 1,
  run: async (item, { dictionaryOf }) => ({
    foundTags: await withDictionaryKeywords(item.foundTags, item, dictionaryOf),
  }),
};

/** Each word or phrase with a sentence that uses it, in any form. Those that the text does not have are left out. */
export function keywordsIn({ text, foundTags }: Pick<Item, 'text' | 'foundTags'>, words: Target[]): Keyword[] {
  const language = baseLanguage(foundTags.language.value ?? 'und');
  const sentences = sentencesOf(sampleOf(text), language);
  function useOf(word: Target): Pick<Keyword, 'form' | 'sentence'> | undefined {
    const [gap] = vocabularyGaps(sentences, [word], language);
    if (gap) return { form: answerOf(gap), sentence: gap.sentence.text };
    const usesIn = useFinder([word], language);
    for (const sentence of sentences) {
      const [first, ...later] = usesIn(sentence)[0]?.tokens ?? [];
      if (first)
        return {
          form: formOf(first, language) + sentence.text.slice(first.end, later.at(-1)?.end ?? 0),
          sentence: sentence.text,
        };
    }
    return undefined;
  }
  return words.flatMap((word) => {
    const key = wordKey(word.text, language);
    const found = foundTags.keywords.find((keyword) => wordKey(keyword.word, language) === key);
    const use = found ?? useOf(word);
    return use ? { ...use, word: word.text, confidence: 1 } : [];
  });
}

export function editedTags(item: Pick<Item, 'text' | 'foundTags' | 'edits'>): Tags {
  const { level, topic, words, forms = {} } = item.edits;
  return {
    ...item.foundTags,
    ...(level && { level: { value: level, confidence: 1 } }),
    ...(topic && { topic: { value: topic, confidence: 1 } }),
    ...(words && {
      keywords: keywordsIn(
        item,
        words.map((text) => ({ text, form: Object.hasOwn(forms, text) ? forms[text] : undefined })),
      ),
    }),
  };
}

/** Lays a teacher's edits over what was found, which is how they outlast any reprocessing. */
export const review: Step = { name: 'review', version: 1, run: (item) => ({ tags: editedTags(item) }) };

export const index: Step = {
  name: 'index',
  version: 1,
  async run({ title, text, tags }) {
    const wordsOf = (part: string): Promise<string> =>
      searchableInSandbox(part, tags.language.value).catch(throwTooComplex);
    return { searchWords: { title: await wordsOf(title), text: await wordsOf(sampleOf(text)) } };
  },
};

/** Exercises that hold no glosses, and so serve learners of any language. */
export async function exercisesFor({ text, tags }: Pick<Item, 'text' | 'tags'>): Promise<Exercise[]> {
  const language = tags.language.value;
  if (!language) return [];
  return makeExercisesInSandbox([sampleOf(text)], {
    language,
    glossLanguage: language,
    level: tags.level.value ?? 'B1',
    types: LESSON_TYPES,
    words: tags.keywords.map(({ word, form }) => ({ text: word, form })),
    seed: text.length,
  }).catch(throwTooComplex);
}

const activities: Step = {
  name: 'activities',
  version: 1,
  run: async (item) => ({ exercises: await exercisesFor(item) }),
};

/** The pipeline, in order. */
const STEPS: Step[] = [extract, tag, keywords, review, index, activities];

/** The sum of all versions. It only grows, so old and new processes on one store never undo each other's work. */
export function revision(): number {
  const versions = STEPS.flatMap(({ version }) => (typeof version === 'number' ? { version } : Object.values(version)));
  return versions.reduce((sum, { version }) => sum + version, 0);
}

const versionFor = ({ version }: Step, { format }: Item): number =>
  typeof version === 'number' ? version : version[format].version;

/** The first step that the item has not been through in its present version, and all after it. */
export function dueSteps(item: Item): Step[] {
  const first = STEPS.findIndex((step) => (item.versions[step.name] ?? 0) < versionFor(step, item));
  return first < 0 ? [] : STEPS.slice(first);
}

export async function runSteps(start: Item, steps: Step[], context: StepContext): Promise<Item> {
  let item = start;
  for (const step of steps) {
    item = { ...item, ...(await step.run(item, context)) };
    item.versions = { ...item.versions, [step.name]: versionFor(step, item) };
  }
  return item;
}
