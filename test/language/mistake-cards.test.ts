import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { givesAnswerAway, isPartOf, saysTooLittle, taughtBy } from '../../eval/card-rules.ts';
import { byChecker, byModel, seenCardOf } from '../../eval/cards.ts';
import { createChecker } from '../../src/language/checker/checker.ts';
import { cardFromMistake } from '../../src/language/mistake-cards/make-card.ts';
import { isOnlyQuoted } from '../../src/language/mistake-cards/quoting.ts';
import { seededRandom } from '../../src/support/random.ts';
import { recordingLog } from '../support/host.ts';

const CASES = readFileSync(new URL('../fixtures/corrections.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const RIGHT = [
  ...CASES.filter(({ corrected }) => corrected.includes(' ')).map(({ language, corrected }) => [language, corrected]),
  ['es', 'Él quiere un té y un café, y el té está frío.'],
  ['es', '¿Dónde está la estación? La estación está allí.'],
  ['es', 'También'],
  ['en', 'The cat sat on the mat, and the dog had had enough.'],
  ['fr', 'À Paris, il a mangé à côté de l’eau.'],
];

const withoutAccents = (word) => word.normalize('NFD').replace(/\p{M}/gu, '');
const pick = (items, random) => items[Math.floor(random() * items.length)];

/** Each spoils the words at one place. */
const MISTAKES = [
  (words, at) => words.with(at, withoutAccents(words[at])),
  (words, at) => words.with(at, words[at].replace(/\p{L}(?=\P{L}*$)/u, 'u')),
  (words, at) => words.with(at, 'zorp'),
  (words, at) => words.toSpliced(at, 1),
  (words, at) => words.toSpliced(at, 0, words[0].toLowerCase()),
  (words, at) => words.toSpliced(at, 2, words.slice(at, at + 2).join('')),
  (words, at, random) => words.toSpliced(at, 1).toSpliced(Math.floor(random() * words.length), 0, words[at]),
];

function spoil(sentence, random) {
  let words = sentence.split(' ');
  for (let count = 1 + Math.floor(random() * 2); count > 0 && words.length > 0; count--)
    words = pick(MISTAKES, random)(words, Math.floor(random() * words.length), random);
  return words.join(' ');
}

describe('whatever the mistake', () => {
  const random = seededRandom(15);
  const mistakes = Array.from({ length: 1500 }, () => pick(RIGHT, random))
    .map(([language, right]) => byModel(spoil(right, random), right, language))
    .filter(({ edits }) => edits.length > 0);
  const made = mistakes.map((mistake) => ({ ...mistake, card: seenCardOf(mistake) })).filter(({ card }) => card);
  const breaking = (rule) => made.filter(rule).map(({ original, card }) => ({ original, ...card }));

  test('nine in ten get a card', () => expect(made.length).toBeGreaterThan(Math.max(900, 0.9 * mistakes.length)));

  test('it shows only what was checked', () =>
    expect(breaking(({ card, corrected }) => !isPartOf(card, [corrected]))).toEqual([]));

  test('it does not give its answer away', () => expect(breaking(({ card }) => givesAnswerAway(card))).toEqual([]));

  test('it says enough to be answered', () => expect(breaking(({ card }) => saysTooLittle(card))).toEqual([]));

  test('with nothing checked there is no card', () =>
    expect(mistakes.filter((mistake) => cardFromMistake({ ...mistake, checked: [] }))).toEqual([]));
});

test('a mistake that the offline checker misses is on no card, wherever it stands', async () => {
  const checker = createChecker({}, recordingLog());
  const random = seededRandom(15);
  const seen = [
    ['yo es de Londres', 'yo soy de Londres'],
    ['quiero una café', 'quiero un café'],
    ['ella tengo un gato', 'ella tiene un gato'],
    ['voy comer en casa', 'voy a comer en casa'],
    ['es el mas alto', 'es el más alto'],
  ];
  const missed = ['estoy profesor', 'soy en casa', 'ayer como mucho', 'gracias para todo'];
  for (let round = 0; round < 40; round++) {
    const [[wrong, right], other, link] = [
      pick(seen, random),
      pick(missed, random),
      pick([' pero ', ', ', '. '], random),
    ];
    const written = (random() < 0.5 ? [wrong, other] : [other, wrong]).join(link);
    const card = seenCardOf(await byChecker(checker, written, 'es'));
    expect(card, written).not.toBeNull();
    expect([isPartOf(card, [right]), givesAnswerAway(card), saysTooLittle(card)], taughtBy(card)).toEqual([
      true,
      false,
      false,
    ]);
  }
});

test.each([
  [givesAnswerAway, { front: '___ war ich im Kino', answer: 'Gestern', wrote: 'Gestern ich' }],
  [givesAnswerAway, { front: 'Yo ___ quiero.', answer: 'también', wrote: 'tambien' }],
  [givesAnswerAway, { front: 'Un té y ___ café.', answer: 'un', wrote: 'una' }],
  [givesAnswerAway, { kind: 'order', front: 'are / Where / you', answer: 'Where are you?' }],
  [saysTooLittle, { front: '___', answer: 'Bogota', wrote: 'Bogotá' }],
  [saysTooLittle, { front: 'Es su ___ disco.', answer: 'mejor' }],
])('the checks find an unfair card: %#', (breaks, card) => {
  expect(breaks({ kind: 'gap', hints: [], ...card })).toBe(true);
});

test.each(CASES.filter(({ kind }) => kind === 'order'))('word order is drilled by ordering: $text', (each) => {
  const { text, corrected, language, tag } = each;
  expect(cardFromMistake(byModel(text, corrected, language, tag))).toMatchObject({ kind: 'order' });
});

test.each(CASES.filter(({ explained }) => explained))(
  'of two mistakes, the explained one is drilled: $text',
  (each) => {
    const { text, corrected, language, tag, explained } = each;
    const mistake = { ...byModel(text, corrected, language, tag), explanation: `Here you need “${explained}”.` };
    expect(cardFromMistake(mistake)).toMatchObject({ back: explained, isExplained: true });
  },
);

test('an explanation that could be about either mistake is claimed for neither', () => {
  const mistake = byModel(
    'Juon kahvi ja menen sitten kauppa.',
    'Juon kahvia ja menen sitten kauppaan.',
    'fi',
    'agreement',
  );
  expect(cardFromMistake({ ...mistake, explanation: 'Motion takes the illative.' }).isExplained).toBe(false);
});

test.each([
  ['why is it buenos dias and not buenas dias?', 'es', 'en', true],
  ['is buenas dias right', 'es', 'en', true],
  ['¿Se dice buenas dias?', 'es', 'en', true],
  ['¿Por qué no "buenas dias"?', 'es', 'en', true],
  ['can I say he go home?', 'en', 'es', true],
  ['por qué está mal he go', 'en', 'es', true],
  ['buenas dias, ¿cómo estás?', 'es', 'en', false],
  ['buenas dias, no me gusta The Lord of the Rings', 'es', 'en', false],
  ['En mi país se dice buenas dias a todos.', 'es', 'en', false],
  ['Thank you for the help! Y buenas dias a todos.', 'es', 'en', false],
  ['no, he go to a hotel', 'en', 'es', false],
])('%s: only quoted? (%s, for a speaker of %s: %s)', (text, language, native, isQuoted) => {
  const { 0: words, index: start } = /buenas|\bgo\b/.exec(text);
  expect(isOnlyQuoted(text, { start, end: start + words.length }, language, native)).toBe(isQuoted);
});

describe('a card from the offline checker', () => {
  const checker = createChecker({}, recordingLog());
  const taught = async (text, language) => {
    const mistake = await byChecker(checker, text, language);
    expect(mistake.edits).not.toEqual([]);
    const card = seenCardOf(mistake);
    return card && taughtBy(card).replaceAll('…', '').trim();
  };

  test.each([
    ['But when teacher ask me, I said yes.', 'the teacher'],
    ['So the school try learning us a bit.', 'the school tries'],
    ['There is many cars.', 'There are many'],
  ])('has no word that was only a sign of another’s class: %s', async (text, phrase) => {
    expect(await taught(text, 'en')).toBe(phrase);
  });

  test.each([
    ['He may fell afraid.', 'en'],
    ['It is more stronger that before.', 'en'],
    ['I like the the gas.', 'en'],
    ['Su disco vendó mas que el otro.', 'es'],
  ])('is not made where nothing sure is left to learn: %s', async (text, language) => {
    expect(await taught(text, language)).toBeNull();
  });
});

test.each([
  ['Its a nice day.', "It's a nice day."],
  ['I dont know.', "I don't know."],
])('a clue does not show the apostrophe that she left out: %s', (text, corrected) => {
  expect(seenCardOf(byModel(text, corrected, 'en')).hints).toEqual([expect.stringMatching(/^[\p{L}·]+$/u)]);
});
