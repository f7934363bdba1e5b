import { expect, test } from 'vitest';
import { knownShare } from '../../../src/language/tags/known-share.ts';
import { ENGLISH_ARTICLE } from '../../support/texts.ts';

test.each([
  ['en', 'The children bought knives in Leeds in 1990.', ['child', 'to buy', 'a knife']],
  [
    'es',
    'Los niños tuvieron que levantarse y encuentran flores.',
    ['el niño', 'tener', 'levantarse', 'encontrar', 'la flor'],
  ],
  ['de', 'Die Hunde haben gespielt.', ['der Hund', 'haben', 'spielen']],
  ['ru', 'Мы читаем книги.', ['читать', 'книга']],
  ['zh', '我喜欢咖啡', ['喜欢', '咖啡']],
])('%s: her words count in any form, with function words and without names', (language, text, words) => {
  expect(knownShare(text, words, language)).toBe(1);
  expect(knownShare(text, words.slice(0, -1), language)).toBeLessThan(1);
});

test('it is a share of running words', () => {
  expect(knownShare('walrus walrus walrus otter', ['walrus'], 'en-GB')).toBe(0.75);
  expect(knownShare('', ['walrus'], 'en')).toBe(0);
});

test('a learner at a higher level knows more without cards', () => {
  const [a1, b1, c1] = ['A1', 'B1', 'C1'].map((level) => knownShare(ENGLISH_ARTICLE, [], 'en', level));
  expect(a1).toBeLessThan(b1);
  expect(b1).toBeLessThan(c1);
});

test('one word is found among 20,000', () => {
  const others = Array.from(
    { length: 20_000 },
    (_, at) => `el z${at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}o`,
  );
  expect(knownShare('murciélagos ardillas', [...others, 'el murciélago'], 'es')).toBe(0.5);
});
