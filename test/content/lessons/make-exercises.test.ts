import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exerciseSchema } from '../../../src/content/exercises/schema.ts';
import { LESSON_TYPES } from '../../../src/content/lessons/assign-gaps.ts';
import { focusOf } from '../../../src/content/lessons/focus.ts';
import { makeExercises } from '../../../src/content/lessons/make-exercises.ts';
import { LEVELS } from '../../../src/language/levels.ts';
import { ENGLISH_ARTICLE, SPANISH_ARTICLE } from '../../support/texts.ts';

const make = (text, language, options = {}) =>
  makeExercises([text], { language, glossLanguage: 'en', level: 'B1', types: LESSON_TYPES, seed: 1, ...options });

const withoutHint = (sentence) => sentence.replace(/ \([^()]*\)$/, '');

function sentencesIn(exercise) {
  if (exercise.type === 'order') return [exercise.sentence];
  if (exercise.type === 'matching')
    return exercise.pairs.map(({ left, right }) => Object.values(left)[0].replace('___', right));
  return [withoutHint(exercise.question ?? exercise.sentence).replace('___', exercise.answer)];
}

test('every answer gives back a sentence of the text, and no sentence is used twice', () => {
  const texts = fc.constantFrom([ENGLISH_ARTICLE, 'en'], [SPANISH_ARTICLE, 'es-MX']);
  fc.assert(
    fc.property(texts, fc.constantFrom(...LEVELS), fc.nat(), ([text, language], level, seed) => {
      const exercises = make(text, language, { level, seed });
      const sentences = exercises.flatMap(sentencesIn);
      expect(exercises.map((exercise) => exerciseSchema.parse(exercise))).toEqual(exercises);
      expect(sentences.length).toBeGreaterThan(8);
      expect(new Set(sentences).size).toBe(sentences.length);
      for (const sentence of sentences) expect(text).toContain(sentence);
      for (const { options, answer } of exercises.filter(({ type }) => type === 'choice')) {
        expect(options.filter((option) => option === answer)).toHaveLength(1);
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('the types that are asked for are made, the same for the same seed', () => {
  expect(new Set(make(ENGLISH_ARTICLE, 'en').map(({ type }) => type))).toEqual(new Set(LESSON_TYPES));
  expect(make(ENGLISH_ARTICLE, 'en', { types: ['order'] }).map(({ type }) => type)).toEqual([
    'order',
    'order',
    'order',
  ]);
  expect(make(ENGLISH_ARTICLE, 'en')).toEqual(make(ENGLISH_ARTICLE, 'en'));
  expect(make(ENGLISH_ARTICLE, 'en', { seed: 2 })).not.toEqual(make(ENGLISH_ARTICLE, 'en'));
});

test.each([
  ['en', 'Our plan depends on the weather.', 'prepositions', 'Our plan depends ___ the weather.', 'at|from|of|on'],
  ['en', 'She waited for an hour outside.', 'articles', 'She waited for ___ hour outside.', 'a|an'],
  [
    'en',
    'They took the last train home.',
    'past simple',
    'They ___ the last train home. (take, past simple)',
    'have taken|take|took|were taking',
  ],
  ['es', 'Mi abuela vive en una casa azul.', 'artículos', 'Mi abuela vive en ___ casa azul.', 'un|una|unas|unos'],
  [
    'es',
    'Mis padres tuvieron mucha suerte ayer.',
    'indefinido',
    'Mis padres ___ mucha suerte ayer. (tener, indefinido, ellos/ellas)',
    'tendrán|tenían|tienen|tuvieron',
  ],
  ['de', 'Wir fahren morgen mit dem Zug.', 'Artikel', 'Wir fahren morgen mit ___ Zug.', 'das|dem|der|die'],
])('%s: %s', (language, text, objective, question, options) => {
  const [choice] = make(text, language, { types: ['choice'], objective });
  expect([choice.question, choice.options.toSorted().join('|')]).toEqual([question, options]);
});

test('an objective steers the whole exercise', () => {
  const answers = make(ENGLISH_ARTICLE, 'en', { types: ['choice'], objective: 'Prepositions' }).map(
    ({ answer }) => answer,
  );
  expect(answers.join(' ')).toMatch(/^(?:(?:on|in|of|to|from) ?){5}$/i);
});

test.each([
  ['Past simple vs present perfect', ['past', 'present-perfect']],
  ['el pretérito imperfecto', ['imperfect']],
  ['el artículo indefinido', ['articles']],
  ['ordering pasta', []],
])('the objective "%s"', (objective, focus) => {
  expect(focusOf(objective)).toEqual(focus);
});

test('glossed words are matched with their glosses, each with one partner', () => {
  const words = [
    { text: 'la sequía', gloss: 'drought' },
    { text: 'la cosecha', gloss: { en: 'harvest' } },
    { text: 'la siega', gloss: 'harvest' },
  ];
  expect(make(SPANISH_ARTICLE, 'es', { types: ['matching'], words })[0].pairs).toEqual([
    { left: 'drought', right: 'la sequía' },
    { left: 'harvest', right: 'la cosecha' },
  ]);
});

test('no exercise is made of headings, links or sentences with two orders', () => {
  expect(
    make('Share this story\nRead more at www.example.org/news today.\n© 2020 The Daily Drought. All rights', 'en'),
  ).toEqual([]);
  expect(make('We bought apples and pears there. She met him in Rome on Friday.', 'en', { types: ['order'] })).toEqual(
    [],
  );
});
