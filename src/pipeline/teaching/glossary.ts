import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { glossedWords, glossTask, MAX_GLOSS_CHARACTERS } from '../../content/lessons/glosses.ts';
import { baseLanguage } from '../../language/codes.ts';
import type { Dictionary } from '../../language/dictionary/dictionary.ts';
import type { Entry } from '../../language/dictionary/entry.ts';
import { citationForm, glossOf } from '../../language/dictionary/gloss.ts';
import { isVulgar } from '../../language/dictionary/senses.ts';
import { headword } from '../../language/find-words/find-words.ts';
import { joinMeanings, wordKey } from '../../language/same-word.ts';
import type { Keyword } from '../../language/tags/schema.ts';
import { folded, withoutReadingAids } from '../../language/words.ts';
import { previewOf } from '../../support/text.ts';
import type { Material } from '../item.ts';
import { keywordsIn } from '../steps.ts';
import { languageOf } from './adapted-material.ts';
import { cachedAdaptation, type TeachingContext } from './context.ts';

export type GlossedWord = Keyword & {
  gloss: string | null;
  /** Of the dictionary that the gloss is from. */
  credit?: string;
};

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
  // Without its sentence there is no telling which of a word's meanings in a course is meant.
  const glosses = new Map<string, string>();
  for (const [key, meaning] of entries) glosses.set(key, joinMeanings(glosses.get(key) ?? '', meaning));
  return glosses;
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

/** A class is shown no vulgar sense, even with its label. This may leave the entry with none. */
export const withoutVulgarSenses = (entry: Entry): Entry => ({
  ...entry,
  senses: entry.senses.filter((sense) => !isVulgar(sense)),
});

export function dictionaryGloss(
  { word, partOfSpeech }: Keyword,
  dictionary: Dictionary,
): Pick<GlossedWord, 'gloss' | 'credit'> | undefined {
  const { language } = dictionary;
  const cited = headword(word, language);
  const lemma = [word, cited].find((each) => dictionary.has(each));
  const wanted = partOfSpeech ?? (lemma === word ? undefined : 'noun');
  const fit = (entry: Entry): number =>
    4 * Number(!entry.form) +
    2 * Number(entry.partOfSpeech === wanted) +
    Number(citationForm(entry, language) === word);
  const [entry] = (lemma ? dictionary.lookUp(lemma) : []).sort((a, b) => fit(b) - fit(a));
  const gloss = entry && glossOf(withoutVulgarSenses(entry));
  return gloss ? { gloss: previewOf(gloss, MAX_GLOSS_CHARACTERS - 1), credit: entry.credit } : undefined;
}

/** "la región", which means "region" and nothing else, explains itself. */
function isLikeItsGloss({ word, gloss, credit }: GlossedWord, language: string): boolean {
  const spelling = folded(headword(word, language), language);
  return !!credit && distance(spelling, folded(gloss ?? '')) <= spelling.length / 4;
}

/**
 * The key words, each with the teacher's gloss, else the model's, else the dictionary's, else a course's, else none.
 * A course comes last because it has only the one sense that it teaches.
 */
export async function glossaryOf(teaching: TeachingContext, material: Material, into: string): Promise<GlossedWord[]> {
  const language = languageOf(material);
  const edited = Object.entries(material.edits.glosses?.[baseLanguage(into)] ?? {});
  // She may have glossed "estación" before a dictionary made it "la estación".
  const teachers = new Map([...edited.map(([word, gloss]) => [glossKey(word, language), gloss] as const), ...edited]);
  const dictionary = await teaching.dictionaryFor(language, into);
  const models = await modelGlosses(teaching, material, into);
  const courses = courseGlosses(teaching, language, into);
  const glossed = material.tags.keywords.map((keyword): GlossedWord => {
    const { word } = keyword;
    const key = glossKey(word, language);
    const listed = dictionaryGloss(keyword, dictionary);
    const chosen = teachers.get(word) ?? teachers.get(key) ?? models.get(word);
    // A teacher who sends the list back keeps some of the dictionary's glosses as they were.
    if (listed && (chosen ?? listed.gloss) === listed.gloss) return { ...keyword, ...listed };
    return { ...keyword, gloss: chosen ?? courses.get(key) ?? null };
  });
  if (material.edits.words || dictionary.isEmpty) return glossed;
  // A post has room for only the first few.
  const place = (word: GlossedWord): number => (word.gloss ? Number(isLikeItsGloss(word, language)) : 2);
  return glossed.sort((a, b) => place(a) - place(b));
}

/** The same for these words of the material, whether or not they are its key words. The model is not asked. */
export function glossaryOfWords(
  teaching: TeachingContext,
  material: Material,
  words: string[],
  into: string,
): Promise<GlossedWord[]> {
  const keywords = keywordsIn(
    material,
    words.map((text) => ({ text })),
  );
  return glossaryOf({ ...teaching, model: null }, { ...material, tags: { ...material.tags, keywords } }, into);
}

/** The dictionaries to credit for these words. */
export const creditsOf = (words: GlossedWord[]): string[] => [...new Set(words.flatMap(({ credit }) => credit ?? []))];
