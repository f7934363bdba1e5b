import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ERROR_TAGS } from '../../src/language/corrections/error-tags.ts';
import { markDictation } from '../../src/language/dictation.ts';
import { betterLevel, LEVELS, nextEstimate } from '../../src/language/levels.ts';
import { areFormsOfOneVerb, correctedLexemes } from '../../src/language/lexemes.ts';
import { withoutRepeatedQuestions } from '../../src/language/rephrasing.ts';
import { sentenceRanges } from '../../src/language/sentences.ts';
import { boundedScore } from '../../src/language/writing-score.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 6 });
const anyLevel = fc.constantFrom(...LEVELS);
const between = (min, max) => fc.integer({ min, max });
const after = (level, scores) => scores.reduce((estimate, score) => nextEstimate(estimate, level, score, 20), null);

describe('the level estimate', () => {
  test('moves a little at a time, stays on the scale, and is never lower for a higher score', () => {
    check(anyLevel, fc.array(between(0, 100), { size: 'large' }), between(0, 99), (level, scores, score) => {
      const before = after(level, scores) ?? LEVELS.indexOf(level);
      const [lower, higher] = [score, score + 1].map((each) => nextEstimate(before, level, each, 20));
      expect(Math.abs(lower - before)).toBeLessThanOrEqual(0.12);
      expect(higher).toBeGreaterThanOrEqual(lower);
      expect(lower >= 0 && lower <= 5).toBe(true);
    });
  });

  test('suggests nothing after fourteen results, nor after any number of middling ones', () => {
    const few = fc.array(between(0, 100), { maxLength: 14, size: 'max' });
    const middling = fc.array(between(55, 85), { maxLength: 300, size: 'max' });
    check(anyLevel, fc.oneof(few, middling), (level, scores) => betterLevel(after(level, scores), level) === null);
  });

  test.each([
    ['A2', 100, 'B1'],
    ['A2', 30, 'A1'],
    ['A1', 0, null],
    ['C2', 100, null],
  ])('at %s, fifteen scores of %i suggest %s', (level, score, better) => {
    expect(betterLevel(after(level, Array(15).fill(score)), level)).toBe(better);
  });
});

test('whatever the model proposes, a score is 0 to 100, never rises with a mistake, and is high without one', () => {
  const faults = fc.array(fc.constantFrom(...ERROR_TAGS));
  check(between(-500, 500), between(0, 800), faults, (proposed, words, found) => {
    const scoreWith = (each) => boundedScore(proposed, { words, faults: each, rewritten: 0, offTask: false });
    expect(scoreWith([...found, 'tense'])).toBeLessThanOrEqual(Math.min(97, scoreWith(found)));
    expect(scoreWith(found) >= 0 && scoreWith(found) <= 100).toBe(true);
    expect(scoreWith([])).toBeGreaterThanOrEqual(80);
  });
});

test.each([
  ['es', '¿Dónde está la estación?', 'dónde está la ESTACIÓN', 100, []],
  ['es', '¿Dónde está la estación?', 'donde está la estasión', 81, ['accent', 'spelling']],
  ['es', '¿Dónde está la estación?', 'dónde la estación', 75, []],
  ['es', '¿Dónde está la estación?', 'dónde está la la estación', 80, []],
  ['es', '¿Dónde está la estación?', '', 0, []],
  ['en', 'I don’t know him.', 'i dont know him', 100, []],
  ['zh', '我喜欢喝茶。', '我喜欢和茶', 80, []],
])('a dictation in %s of "%s" typed as "%s" scores %i', (language, sentence, typed, score, tags) => {
  expect(markDictation(typed, sentence, language)).toMatchObject({ score, tags });
});

test.each([
  ['es', '¿Cuál es tu comida favorita?', 'cual es tu comida favorita', false],
  ['es', '¿Cuál es tu comida favorita?', '¿Qué comidas son tus favoritas?', false],
  ['es', '¿Dónde vives?', '¿Y tú, dónde vives ahora?', false],
  ['en', 'What do you usually eat for breakfast?', 'For breakfast, what do you eat?', false],
  ['de', 'Was isst du gern zum Frühstück?', 'Was isst du zum Frühstück?', false],
  ['es', '¿Cuál es tu comida favorita?', '¿Cuál es tu película favorita?', true],
  ['es', '¿Dónde vives?', '¿Dónde compras el pan?', true],
  ['en', 'Where do you work?', 'Who is your best friend?', true],
])('in %s, after "%s", "%s" is new: %s', (language, earlier, text, isNew) => {
  expect(withoutRepeatedQuestions([{ text, gist: null }], [{ text: earlier, gist: null }], language)).toHaveLength(
    Number(isNew),
  );
});

test.each([
  ['es', 'yo tiene un gato', 'yo tengo un gato', ['tener']],
  ['es', 'quiero unos manzanas', 'quiero unas manzanas', ['manzana']],
  ['en', 'she buyed two childs', 'she bought two children', ['buy', 'child']],
])('in %s, the wrong words of "%s" are in dictionary form', (language, original, corrected, words) => {
  expect(correctedLexemes(original, corrected, language).map(({ forms }) => forms[0])).toEqual(words);
});

test.each([
  ['es', 'habla', 'hablo', true],
  ['es', 'comen', 'comemos', true],
  ['en', 'walk', 'walked', true],
  ['es', 'seguro', 'segura', false],
  ['es', 'limpio', 'limpia', false],
  ['en', 'book', 'books', false],
])('in %s, %s for %s is a wrong verb form: %s', (language, word, other, isVerb) => {
  expect(areFormsOfOneVerb(word, other, language)).toBe(isVerb);
});

test('sentences are found without capitals, across paragraphs and without spaces', () => {
  const text = 'hola. soy el Sr. Gil\n\n¿y tú? 😀\n你好。再见';
  const sentences = sentenceRanges(text).map(({ start, end }) => text.slice(start, end));
  expect(sentences).toEqual(['hola.', 'soy el Sr. Gil', '¿y tú?', '你好。', '再见']);
});
