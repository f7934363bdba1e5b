import { baseLanguage } from '../../language/codes.ts';
import { LEVELS, type Level } from '../../language/levels.ts';
import { type Sentence, sentencesOf } from '../../language/sentences.ts';
import { keywordsOf } from '../../language/tags/keywords.ts';
import { verbUses } from '../../language/tenses/tenses.ts';
import { type Random, seededRandom, shuffled } from '../../support/random.ts';
import type { Exercise } from '../exercises/schema.ts';
import { assignGaps, type LessonType } from './assign-gaps.ts';
import { type Focus, focusOf } from './focus.ts';
import { blankOf, choiceOf, matchingOf } from './from-gaps.ts';
import { articleGaps } from './gaps/articles.ts';
import type { Gap } from './gaps/gap.ts';
import { prepositionGaps } from './gaps/prepositions.ts';
import { tenseGaps } from './gaps/tenses.ts';
import { type Target, vocabularyGaps } from './gaps/vocabulary.ts';
import type { LessonWord } from './lesson.ts';
import { hasOneOrder, isUsable, withoutStrayQuote } from './usable-sentences.ts';

export { LESSON_TYPES, type LessonType } from './assign-gaps.ts';

export interface ExerciseOptions {
  language: string;
  glossLanguage: string;
  level: Level;
  types: readonly LessonType[];
  /** In a teacher's words. The grammar that it names is asked first. */
  objective?: string | undefined;
  /** The words to practise. By default, the texts' key words. */
  words?: readonly LessonWord[] | undefined;
  seed: number;
}

const AMPLE_SENTENCES = 18;

/** Tenses that are not asked below a level, unless the objective names them. */
const TOO_HARD: Partial<Record<Level, RegExp>> = {
  A1: /past|perfect|future|conditional|subjunctive/,
  A2: /past-perfect|conditional|subjunctive/,
};

function usableSentences(texts: readonly string[], language: string, level: Level): Sentence[] {
  const all = texts.flatMap((text) => sentencesOf(text, language)).map(({ text }) => withoutStrayQuote(text));
  const sentences = sentencesOf([...new Set(all)].join('\n'), language);
  // If too few sentences are short enough for the level, those of up to two levels above are allowed.
  const byLevel = LEVELS.slice(LEVELS.indexOf(level))
    .slice(0, 3)
    .map((limit) => sentences.filter((sentence) => isUsable(sentence, language, limit)));
  return byLevel.find(({ length }) => length >= AMPLE_SENTENCES) ?? byLevel.at(-1) ?? [];
}

function targetsOf(texts: readonly string[], language: string, options: ExerciseOptions): Target[] {
  const { words, glossLanguage, level } = options;
  if (!words) {
    return texts
      .flatMap((text) => keywordsOf(sentencesOf(text, language), language, level))
      .map(({ word }) => ({ text: word }));
  }
  return words.map(({ text, gloss }) => ({ text, gloss: typeof gloss === 'object' ? gloss[glossLanguage] : gloss }));
}

function suits({ focus, wrong }: Gap, level: Level): boolean {
  const isAOrAn = focus === 'articles' && wrong.length === 1;
  return isAOrAn ? level.startsWith('A') : !TOO_HARD[level]?.test(focus);
}

function grammarGaps(sentences: Sentence[], language: string, level: Level, focus: Focus[], random: Random): Gap[] {
  const gaps = sentences
    .flatMap((each) => [
      ...prepositionGaps(each, language),
      ...articleGaps(each, language),
      ...tenseGaps(each, language),
    ])
    .filter((gap) => focus.includes(gap.focus) || suits(gap, level));
  return shuffled(gaps, random);
}

/** A sentence to put in order is one gap from end to end. */
function orderGaps(sentences: Sentence[], language: string, level: Level, focus: Focus[]): Gap[] {
  return sentences
    .filter((sentence) => hasOneOrder(sentence, level))
    .map((sentence) => ({
      focus: verbUses(sentence, language).find(({ tense }) => focus.includes(tense))?.tense ?? 'present',
      sentence,
      start: 0,
      end: sentence.text.length,
      point: sentence.text,
      wrong: [],
    }));
}

/** Exercises from the texts' own sentences. A short text gives fewer, and may give none of a type. */
export function makeExercises(texts: readonly string[], options: ExerciseOptions): Exercise[] {
  const { level, types } = options;
  const language = baseLanguage(options.language);
  const random = seededRandom(options.seed);
  const focus = focusOf(options.objective ?? '');
  const sentences = shuffled(usableSentences(texts, language, level), random);
  const targets = targetsOf(texts, language, options);
  const vocabulary = vocabularyGaps(sentences, targets, language);
  const grammar = grammarGaps(sentences, language, level, focus, random);

  const isWanted = (gap: Gap): boolean => focus.includes(gap.focus);
  const glossed = targets.filter(({ gloss }) => gloss);
  const wantedSentences = new Set(grammar.filter(isWanted).map(({ sentence }) => sentence));

  const assigned = assignGaps(types, focus, {
    order: orderGaps(sentences, language, level, focus),
    choice: [...grammar, ...vocabulary.filter(({ hint }) => hint || grammar.length === 0)],
    // "a" or "an" is not worth typing, unless it is the point of the lesson.
    blank: [...vocabulary, ...grammar.filter((gap) => gap.wrong.length > 1 || isWanted(gap))],
    matching: (glossed.length > 1 ? [] : vocabulary)
      .filter(({ sentence }) => !wantedSentences.has(sentence))
      .sort((a, b) => a.sentence.text.length - b.sentence.text.length),
  });
  return [
    ...(types.includes('matching') ? matchingOf(glossed, assigned.matching, options.language) : []),
    ...assigned.choice.flatMap((gap) => choiceOf(gap, vocabulary, random)),
    ...assigned.blank.map((gap) => blankOf(gap, random)),
    ...assigned.order.map(({ sentence }): Exercise => ({ type: 'order', sentence: sentence.text, accept: [] })),
  ];
}
