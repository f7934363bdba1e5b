import { z } from 'zod';
import { type Exercise, exerciseSchema } from '../../content/exercises/schema.ts';
import { comprehensionTask, supportedQuestions } from '../../content/lessons/comprehension.ts';
import { easierTask } from '../../content/lessons/easier.ts';
import { easierTextInSandbox, tagInSandbox } from '../../content/lessons/jobs.ts';
import type { Dictionary } from '../../language/dictionary/dictionary.ts';
import { LEVELS, type Level } from '../../language/levels.ts';
import { tagsSchema } from '../../language/tags/schema.ts';
import type { Db } from '../../store/engine.ts';
import { toJson } from '../../store/json.ts';
import type { Material } from '../item.ts';
import { hasNewTags } from '../review.ts';
import { exercisesFor, withDictionaryKeywords } from '../steps.ts';
import { cachedAdaptation, type TeachingContext } from './context.ts';

const QUESTIONS = 3;

const versionSchema = z.object({ text: z.string(), tags: tagsSchema, exercises: z.array(exerciseSchema) });

/** Some material as one reader gets it: the original, or a version that the model made easier. */
export type AdaptedMaterial = Material & { adaptedTo: Level | null };

export const languageOf = ({ tags }: Material): string => tags.language.value ?? 'und';

type Version = z.infer<typeof versionSchema>;
type DictionaryOf = (language: string) => Promise<Dictionary>;

async function versionOf(
  { text, tags: found }: Omit<Version, 'exercises'>,
  { title }: Material,
  dictionaryOf: DictionaryOf,
): Promise<Version> {
  const tags = await withDictionaryKeywords(found, { text, title }, dictionaryOf);
  return { text, tags, exercises: await exercisesFor({ text, tags }).catch(() => []) };
}

/** Gives the easier versions that are stored the key words of today's dictionary. The model is not asked again. */
export async function renewEasierVersions(db: Db, material: Material, dictionaryOf: DictionaryOf): Promise<void> {
  for (const { materialId, key, value } of await db.adaptation.findMany({ where: { materialId: material.id } })) {
    const stored = z.object({ made: versionSchema }).safeParse(value).data;
    if (!stored) continue;
    const made = await versionOf(stored.made, material, dictionaryOf);
    await db.adaptation.updateMany({ where: { materialId, key }, data: { value: toJson({ made }) } });
  }
}

/** The original, unless it is above the level and an easier version exists or can be made. */
export async function adaptToLevel(
  teaching: TeachingContext,
  material: Material,
  level: Level | null,
): Promise<AdaptedMaterial> {
  const original = { ...material, adaptedTo: null };
  const own = material.tags.level.value;
  if (!level || !own || LEVELS.indexOf(own) <= LEVELS.indexOf(level)) return original;
  const language = languageOf(material);
  const dictionary = await teaching.dictionaryFor(language, null);
  const version = await cachedAdaptation(teaching, {
    materialId: material.id,
    task: easierTask({ text: material.text, languageName: teaching.catalogue.get(language).name, level }),
    schema: versionSchema.nullable(),
    async validate(answer) {
      const text = await easierTextInSandbox(answer, material.text);
      if (!text) return null;
      const found = await tagInSandbox(text, { languageHint: language, title: material.title });
      const tags = { ...found, level: { ...found.level, value: level } };
      return versionOf({ text, tags }, material, async () => dictionary);
    },
  });
  return version ? { ...material, ...version, textBlob: null, adaptedTo: level } : original;
}

/** Its exercises that need no model. Those of an edited post are made anew, for its own level and words. */
export async function exercisesOf(
  { outsideTransaction }: TeachingContext,
  article: AdaptedMaterial,
): Promise<Exercise[]> {
  if (article.adaptedTo || !hasNewTags(article)) return article.exercises;
  const own = await outsideTransaction(`exercises ${article.id}`, () => exercisesFor(article).catch(() => []));
  return own.length > 0 ? own : article.exercises;
}

/** The model's reading questions that the text supports. */
export async function questionsOn(
  teaching: TeachingContext,
  article: AdaptedMaterial,
  level: Level,
): Promise<Exercise[]> {
  const { id: materialId, text } = article;
  const languageName = teaching.catalogue.get(languageOf(article)).name;
  const questions = await cachedAdaptation(teaching, {
    materialId,
    task: comprehensionTask({ text, languageName, level, count: QUESTIONS, avoid: [] }),
    schema: z.array(exerciseSchema),
    validate: (answer) => supportedQuestions(answer, text).slice(0, QUESTIONS),
  });
  return questions ?? [];
}
