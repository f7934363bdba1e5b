import { baseLanguage } from '../../language/codes.ts';
import { setOf } from '../../language/inflection/grammar.ts';
import { LEVELS, type Level } from '../../language/levels.ts';
import { isCapitalised, isWord, type Sentence, sentencesOf } from '../../language/sentences.ts';
import { keywordsOf } from '../../language/tags/keywords.ts';
import { verbUses } from '../../language/tenses/tenses.ts';
import { isUnspaced } from '../../language/words.ts';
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

const MIN_WORDS = 5;
const MAX_WORDS: Record<Level, number> = { A1: 16, A2: 20, B1: 25, B2: 30, C1: 34, C2: 38 };
const MAX_TILES: Record<Level, number> = { A1: 8, A2: 9, B1: 10, B2: 11, C1: 12, C2: 12 };

/** Words that can stand in more than one place, or that join parts which can swap. */
const MOVABLE = setOf(`and or also too now then today yesterday tomorrow here there still just even only often sometimes
  usually again soon already however first later ever y e o u también ahora hoy ayer mañana aquí allí ya siempre nunca
  todavía aún luego sólo solo et ou aussi hier maintenant und oder auch heute jetzt dann noch nur schon anche oggi ora
  ieri também hoje agora ontem и или тоже также`);
/** Two phrases that open with these can often swap. */
const PHRASE_OPENERS =
  setOf(`in on at for with from by after before during en con por para desde sin durante dans sur avec
  pour mit für auf im am bei nach per em com на в с`);

/** The sentence without the quotation mark that another sentence closes or opens. */
function withoutStrayQuote(text: string): string {
  const marks = text.match(/["“”„«»]/g) ?? [];
  return marks.length === 1 ? text.replace(/^["“„«»] ?| ?["”“»«]$/, '') : text;
}

/** A whole sentence of a length that suits the level, without links, brackets or markup. */
function isUsable(sentence: Sentence, language: string, level: Level): boolean {
  const { text, tokens } = sentence;
  if (tokens.length < MIN_WORDS || tokens.length > MAX_WORDS[level]) return false;
  if (!/^["“„«¿¡「]?[\p{Lu}\p{Lo}].*(?<!\.)[.!?。！？؟।]["”“»」]?$/u.test(text)) return false;
  if (/[_|*#@©<>[\](){}/\\•…]|www\./.test(text) || (text.match(/["“”„«»]/g)?.length ?? 0) % 2 === 1) return false;
  const odd = tokens.slice(1).filter((token) => !isWord(token) || (language !== 'de' && isCapitalised(token)));
  return odd.length * 3 <= tokens.length && (language !== 'en' || verbUses(sentence, language).length > 0);
}

/** Short, and as far as can be seen with only one natural order. */
function hasOneOrder({ text, tokens }: Sentence, level: Level): boolean {
  const keys = tokens.map(({ key }) => key);
  if (keys.length > MAX_TILES[level] || /[,;:"“”„«»–—、，]| - /.test(text)) return false;
  if (!isUnspaced(text) && !tokens.every(isWord)) return false;
  if (keys.slice(1).some((key) => MOVABLE.has(key) || /...(?:ly|mente)$/.test(key))) return false;
  return keys.filter((key) => PHRASE_OPENERS.has(key)).length <= 1;
}

export interface ExerciseOptions {
  language: string;
  glossLanguage: string;
  level: Level;
  types: readonly LessonType[];
  /** In a teacher's words. The grammar that it names is asked first. */
  objective?: string | undefined;
  /** The words to practise. By default, the texts' key words. */
  words?: readonly (LessonWord & Pick<Target, 'form'>)[] | undefined;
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
      .map(({ word, form }) => ({ text: word, form }));
  }
  return words.map(({ text, form, gloss }) => ({
    text,
    form,
    gloss: typeof gloss === 'object' ? gloss[glossLanguage] : gloss,
  }));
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
