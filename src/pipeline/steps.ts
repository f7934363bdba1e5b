import type { Exercise } from '../content/exercises/schema.ts';
import { LESSON_TYPES } from '../content/lessons/assign-gaps.ts';
import { answerOf } from '../content/lessons/gaps/gap.ts';
import { vocabularyGaps } from '../content/lessons/gaps/vocabulary.ts';
import { makeExercisesInSandbox, searchableInSandbox, tagInSandbox } from '../content/lessons/jobs.ts';
import { SourceError, throwTooComplex } from '../content/readers/failure.ts';
import { type Format, READERS, readSource } from '../content/readers/read-source.ts';
import type { Source, Tools } from '../content/readers/source.ts';
import { baseLanguage } from '../language/codes.ts';
import { sampleOf, sentencesOf } from '../language/sentences.ts';
import { refineTags } from '../language/tags/refine.ts';
import type { Keyword, Tags } from '../language/tags/schema.ts';
import { TAGS_VERSION } from '../language/tags/tag-text.ts';
import { caseless } from '../language/words.ts';
import type { Model } from '../model/model.ts';
import type { Store } from '../store/store.ts';
import type { Dictionaries } from './dictionaries/dictionaries.ts';
import type { Item } from './item.ts';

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
  async run(_item, { source, tools }) {
    const reading = await readSource(await source(), tools);
    if (reading.kind === 'feed') throw new SourceError({ code: 'is_feed' });
    const { reader, title, text, url, language, warnings } = reading;
    return { format: reader.name, title, text, url, languageHint: language, warnings };
  },
};

const tag: Step = {
  name: 'tag',
  version: TAGS_VERSION,
  async run({ text, title, languageHint }, { model }) {
    const options = { title, languageHint: languageHint ?? undefined, length: text.length };
    const tags = await tagInSandbox(sampleOf(text), options).catch(throwTooComplex);
    return { foundTags: model ? await refineTags(model, text, tags) : tags };
  },
};

/** Each word or phrase with a sentence that uses it, in any form. Those that the text does not have are left out. */
export function keywordsIn({ text, foundTags }: Pick<Item, 'text' | 'foundTags'>, words: string[]): Keyword[] {
  const language = baseLanguage(foundTags.language.value ?? 'und');
  const sentences = sentencesOf(sampleOf(text), language);
  const gaps = vocabularyGaps(
    sentences,
    words.map((word) => ({ text: word })),
    language,
  );
  const asWritten = (word: string): Pick<Keyword, 'form' | 'sentence'>[] =>
    sentences.flatMap(({ text: sentence, tokens }) =>
      tokens.flatMap(({ start }) => {
        const form = sentence.slice(start, start + word.length);
        const isIt = caseless(form, language) === caseless(word, language);
        return isIt && tokens.some(({ end }) => end === start + word.length) ? { form, sentence } : [];
      }),
    );
  return words.flatMap((word) => {
    const gap = gaps.find(({ point }) => point === word);
    const use =
      foundTags.keywords.find((found) => found.word === word) ??
      (gap ? { form: answerOf(gap), sentence: gap.sentence.text } : asWritten(word)[0]);
    return use ? { word, form: use.form, sentence: use.sentence, confidence: 1 } : [];
  });
}

export function editedTags(item: Pick<Item, 'text' | 'foundTags' | 'edits'>): Tags {
  const { level, topic, words } = item.edits;
  return {
    ...item.foundTags,
    ...(level && { level: { value: level, confidence: 1 } }),
    ...(topic && { topic: { value: topic, confidence: 1 } }),
    ...(words && { keywords: keywordsIn(item, words) }),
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
    words: tags.keywords.map(({ word }) => ({ text: word })),
    seed: text.length,
  }).catch(throwTooComplex);
}

const activities: Step = {
  name: 'activities',
  version: 1,
  run: async (item) => ({ exercises: await exercisesFor(item) }),
};

/** The pipeline, in order. */
const STEPS: Step[] = [extract, tag, review, index, activities];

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
