import { expect, test } from 'vitest';
import { detokenise, readSamples } from '../../src/content/correction-samples.ts';
import { gleu } from '../../src/language/correction-scoring/gleu.ts';
import { countEdits } from '../../src/language/correction-scoring/score.ts';

const row = (source, output, ...references) => ({
  source: [...source],
  output: [...output],
  references: references.map((reference) => [...reference]),
});

test.each([
  ['the reference itself', row('abcdeX', 'abcdef', 'abcdef'), 1],
  // Of each size, all n-grams but the last are right, and the last is a kept mistake: (5-1)/6, (4-1)/5, (3-1)/4, (2-1)/3.
  ['a kept mistake', row('abcdeX', 'abcdeX', 'abcdef'), (1 / 15) ** 0.25],
  // A new mistake is not charged: 5/6, 4/5, 3/4, 2/3.
  ['a new mistake', row('abcdeX', 'abcdeY', 'abcdef'), (1 / 3) ** 0.25],
  ['a short output', row('abcdeX', 'abcde', 'abcdef'), Math.exp(1 - 6 / 5)],
  ['two editors', row('abcdeX', 'abcdef', 'abcdef', 'abcdeg'), (1 + (1 / 3) ** 0.25) / 2],
  ['nothing in common', row('abcd', 'wxyz', 'abcd'), 0],
])('GLEU of %s', (_, sentence, expected) => {
  expect(gleu([sentence])).toBeCloseTo(expected, 10);
});

test.each([
  ['He goes to school', ['He goes to the school'], [1, 1, 2]],
  ['He went to school', ['He goes to school'], [0, 1, 1]],
  ['He went to school', ['He goes to school', 'He went to a school'], [1, 1, 2]],
  ['he go to school!', ['He goes to the school', 'He go to school'], [0, 0, 0]],
  ['He goes to school', ['She goes to school'], [1, 1, 2]],
])('the edits of "%s" against %j', (output, references, [matched, proposed, wanted]) => {
  expect(countEdits('He go to school', output, references, 'en')).toEqual({ matched, proposed, wanted });
});

test('tokenising is undone, and ordinary text is left as it is', () => {
  expect(detokenise(`I ca n't say " no " ( it 's 5 % ) , sorry . `)).toBe(`I can't say "no" (it's 5%), sorry.`);
  const ordinary = 'Dijo "sí" y "no" a .5 de \'mi\' té.';
  expect(detokenise(ordinary)).toBe(ordinary);
});

test('a sentence is faulty by its label, or else when every editor changed it', () => {
  const rows = [
    { source: 'a', corrections: ['b', 'c'] },
    { source: 'a', corrections: ['a', 'c'] },
    { source: 'a .', corrections: ['a.'] },
    { Source: 'a', Corrections: 'b', Needs_Correction: 'FALSE' },
  ];
  const samples = readSamples(rows.map((each) => JSON.stringify(each)).join('\n\n'));
  expect(samples.map(({ isFaulty }) => isFaulty)).toEqual([true, null, false, false]);
  expect(readSamples(JSON.stringify(rows, null, 2))).toEqual(samples);
});

test.each([
  ['', 'no sentences'],
  ['{"source": "a", "corrections": ["b"]}\n\n{"source"', 'Line 3 is not JSON'],
  ['{"corrections": ["b"]}\n{}', 'Line 1 has no "source"'],
  ['{"source": "a", "corrections": [1]}', 'not texts'],
  ['{"source": "a"}', 'no "corrections"'],
])('%j is refused', (text, message) => {
  expect(() => readSamples(text)).toThrow(message);
});
