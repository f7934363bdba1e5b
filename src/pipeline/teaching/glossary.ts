import { z } from 'zod';
import { glossedWords, glossTask } from '../../content/lessons/glosses.ts';
import { baseLanguage } from '../../language/codes.ts';
import { wordKey } from '../../language/same-word.ts';
import type { Keyword } from '../../language/tags/schema.ts';
import { withoutReadingAids } from '../../language/words.ts';
import type { Material } from '../item.ts';
import { languageOf } from './adapted-material.ts';
import { cachedAdaptation, type TeachingContext } from './context.ts';

export type GlossedWord = Keyword & { gloss: string | null };

const glossKey = (word: string, language: string): string => wordKey(withoutReadingAids(word, language), language);

function courseGlosses({ courses }: TeachingContext, language: string, into: string): Map<string, string> {
  const entries = courses
    .filter((course) => baseLanguage(course.language) === baseLanguage(language))
    .flatMap(({ topics, glossLanguage }) =>
      topics
        .flatMap(({ words }) => words)
        .flatMap(({ text, gloss }) =>
          Object.entries(typeof gloss === 'string' ? { [glossLanguage]: gloss } : gloss)
            .filter(([code]) => baseLanguage(code) === baseLanguage(into))
            .map(([, meaning]) => [glossKey(text, language), meaning] as const),
        ),
    );
  return new Map(entries);
}

async function modelGlosses(teaching: TeachingContext, material: Material, into: string): Promise<Map<string, string>> {
  const words = material.tags.keywords;
  if (words.length === 0) return new Map();
  const [languageName, glossLanguageName] = [
    teaching.catalogue.get(languageOf(material)).name,
    teaching.catalogue.get(into).name,
  ];
  const pairs = await cachedAdaptation(teaching, {
    materialId: material.id,
    task: glossTask({ words, languageName, glossLanguageName }),
    schema: z.array(z.tuple([z.string(), z.string()])),
    validate: (answer) =>
      glossedWords(answer, words).flatMap(({ text, gloss }): [string, string][] =>
        typeof gloss === 'string' ? [[text, gloss]] : [],
      ),
  });
  return new Map(pairs ?? []);
}

/** The key words, each with the teacher's gloss, else the model's, else a course's, else none. */
export async function glossaryOf(teaching: TeachingContext, material: Material, into: string): Promise<GlossedWord[]> {
  const language = languageOf(material);
  const edited = Object.entries(material.edits.glosses?.[baseLanguage(into)] ?? {});
  const teachers = new Map([
    ...edited.map(([word, gloss]) => [withoutReadingAids(word, language), gloss] as const),
    ...edited,
  ]);
  const models = await modelGlosses(teaching, material, into);
  const courses = courseGlosses(teaching, language, into);
  return material.tags.keywords.map((keyword) => {
    const { word } = keyword;
    return {
      ...keyword,
      gloss: teachers.get(word) ?? models.get(word) ?? courses.get(glossKey(word, language)) ?? null,
    };
  });
}
