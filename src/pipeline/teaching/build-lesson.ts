import { z } from 'zod';
import { ACTIVITY_FORMAT, activityJsonSchema } from '../../content/exercises/schema.ts';
import { LESSON_TYPES } from '../../content/lessons/assign-gaps.ts';
import { makeExercisesInSandbox } from '../../content/lessons/jobs.ts';
import type { Lesson, LessonWord } from '../../content/lessons/lesson.ts';
import { MEDIA } from '../../content/readers/read-source.ts';
import { LEVELS } from '../../language/levels.ts';
import { TOPICS } from '../../language/tags/schema.ts';
import type { Db } from '../../store/engine.ts';
import { excerptOf } from '../../support/text.ts';
import type { Material } from '../item.ts';
import { searchMaterials } from '../search.ts';
import { keywordsIn } from '../steps.ts';
import { type AdaptedMaterial, adaptToLevel, questionsOn } from './adapted-material.ts';
import type { TeachingContext } from './context.ts';
import { creditsOf, type GlossedWord, glossaryOf } from './glossary.ts';

/** `questions` needs a model. */
export const ACTIVITY_TYPES = [...LESSON_TYPES, 'questions'] as const;
export const MAX_SOURCES = 3;
const MAX_WORDS = 12;
const MAX_TEXT_CHARACTERS = 6000;

/** What a teacher asks for. */
export const briefSchema = z.object({
  language: z.string(),
  glossLanguage: z.string(),
  level: z.enum(LEVELS),
  /** The name of a topic, or any words to search for. */
  topic: z.string().nullable(),
  medium: z.enum(MEDIA).nullable(),
  types: z.array(z.enum(ACTIVITY_TYPES)),
  objective: z.string().nullable(),
});
export type Brief = z.infer<typeof briefSchema>;

export function suggestSources(db: Db, brief: Brief, ownerId: number | null, limit: number): Promise<Material[]> {
  const { language, level, topic: words, medium } = brief;
  const topic = TOPICS.find((name) => name === words?.toLowerCase());
  return searchMaterials(db, {
    language,
    level,
    ownerId,
    topic,
    words: words ?? undefined,
    medium: medium ?? undefined,
    limit,
  });
}

/** A long text gives its opening, and only the words that are in that. */
function shortened(article: AdaptedMaterial): AdaptedMaterial {
  if (article.text.length <= MAX_TEXT_CHARACTERS) return article;
  const text = excerptOf(article.text, MAX_TEXT_CHARACTERS);
  const foundTags = { ...article.tags, keywords: [] };
  const keywords = article.tags.keywords.flatMap((keyword) =>
    keywordsIn({ text, foundTags }, [{ text: keyword.word, form: keyword.form }]).map((use) => ({
      ...keyword,
      ...use,
    })),
  );
  return { ...article, text, tags: { ...article.tags, keywords } };
}

async function wordsOf(
  teaching: TeachingContext,
  articles: AdaptedMaterial[],
  glossLanguage: string,
): Promise<GlossedWord[]> {
  const words = new Map<string, GlossedWord>();
  for (const article of articles) {
    const glossary = await glossaryOf(teaching, article, glossLanguage);
    for (const each of glossary.slice(0, MAX_WORDS / articles.length)) words.set(each.word, each);
  }
  return [...words.values()];
}

/** Minutes of work with a slow model, so it belongs in a job. */
export async function buildLesson(teaching: TeachingContext, brief: Brief, sources: Material[]): Promise<Lesson> {
  const { language, glossLanguage, level } = brief;
  const objective = brief.objective ?? undefined;
  const articles: AdaptedMaterial[] = [];
  for (const source of sources) articles.push(shortened(await adaptToLevel(teaching, source, level)));
  const glossary = await wordsOf(teaching, articles, glossLanguage);
  const words = glossary.map(
    ({ word, gloss, sentence }): LessonWord => ({ text: word, ...(gloss && { gloss }), example: sentence }),
  );
  const targets = glossary.map(({ word, form, gloss }) => ({ text: word, form, gloss: gloss ?? undefined }));
  const questions: Lesson['exercises'] = [];
  if (brief.types.includes('questions'))
    for (const article of articles) questions.push(...(await questionsOn(teaching, article, level)));

  const texts = articles.map(({ text }) => text);
  const types = LESSON_TYPES.filter((type) => brief.types.includes(type));
  const options = { language, glossLanguage, level, types, objective, words: targets, seed: texts.join().length };
  return activityJsonSchema.parse({
    format: ACTIVITY_FORMAT,
    language,
    glossLanguage,
    title: sources[0]?.title,
    level,
    objective,
    sources: [
      ...sources.map(({ title, url }) => ({ title, url: url ?? undefined })),
      ...creditsOf(glossary).map((title) => ({ title })),
    ],
    texts: articles.map(({ title, text, adaptedTo }) => ({ title, text, ...(adaptedTo && { adapted: true }) })),
    words,
    exercises: [...questions, ...(await makeExercisesInSandbox(texts, options))],
  });
}
