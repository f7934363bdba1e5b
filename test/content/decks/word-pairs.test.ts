import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWordList } from '../../../src/content/course/from-list/read-list.ts';
import { asTabbed, readPair } from '../../../src/content/decks/lists/word-pairs.ts';
import { readDeck } from '../../../src/content/decks/read-deck.ts';
import { parseWordList } from '../../../src/tutor/features/articles/channel/word-list.ts';

test.each([
  ['a - b = c', 'a - b', 'c'],
  ['10:30 = half past ten', '10:30', 'half past ten'],
  ['1. = first', '1.', 'first'],
  ['1.º = first', '1.º', 'first'],
  ['1.5 - one and a half', '1.5', 'one and a half'],
  ['-ito = little', '-ito', 'little'],
  ['- = minus', '-', 'minus'],
  ['= = equals', '=', 'equals'],
  ['go → went = fue', 'go → went', 'fue'],
  ['suma\t=SUM(A1)', 'suma', '=SUM(A1)'],
  ['a lo largo: along', 'a lo largo', 'along'],
  ['poder (o->ue) - can', 'poder (o->ue)', 'can'],
  ['tener - to have (e→ie)', 'tener', 'to have (e→ie)'],
  ['sheep [ʃi:p]: oveja', 'sheep [ʃi:p]', 'oveja'],
  ['Lehrer:in: teacher', 'Lehrer:in', 'teacher'],
])('%j is a pair', (line, word, meaning) => {
  expect(readPair(line)).toMatchObject({ word, meaning });
});

test.each([
  'well-known',
  '10:30',
  'https://example.org',
  'Food:',
  'el gato =',
  '= the cat',
  '- el gato',
  'hola :-)',
  '',
])('%j is none', (line) => expect(readPair(line)).toBeNull());

const words = fc.constantFrom('el gato', 'añejo', 'well-known', "l'eau", '¿qué tal?', '猫', 'a las 10:30', 'él/ella');
const meanings = fc.constantFrom('the cat', 'old, aged', 'to go (away)', 'он', 'a "so-called" thing', '2 o’clock');
const lines = fc.uniqueArray(
  fc.record({
    bullet: fc.constantFrom('', ' ', '- ', '• ', '•\t', '12. ', '3) ', '4.\t'),
    word: words,
    sign: fc.constantFrom('=', ' = ', ' => ', '=>', ' -> ', ' → ', '\t', '\t\t', '\t= ', ' - ', '\u00A0–\u00A0', '＝'),
    meaning: meanings,
  }),
  { minLength: 3, selector: ({ word }) => word },
);

async function cardsIn(name, text) {
  const deck = await readDeck({ name, bytes: Buffer.from(text) }, {});
  return deck.cards.map(({ front, back }) => [front.text, back.text]);
}

test('every reader gives back the pairs that were typed, whatever their bullets and signs', async () => {
  const agree = async (typed, lineEnd) => {
    const text = typed.map(({ bullet, word, sign, meaning }) => bullet + word + sign + meaning).join(lineEnd);
    const pairs = typed.map(({ word, meaning }) => [word, meaning]);
    const { sections } = await readWordList({ name: 'a.txt', bytes: Buffer.from(text) }, []);
    expect(text.split(lineEnd).map(readPair)).toMatchObject(typed.map(({ word, meaning }) => ({ word, meaning })));
    expect(await cardsIn('pasted.tsv', asTabbed(text))).toEqual(pairs);
    expect(await cardsIn('a.txt', text)).toEqual(pairs);
    expect(sections.flatMap(({ entries }) => entries.map(({ sides }) => sides))).toEqual(pairs);
    expect([...parseWordList(text)]).toEqual(pairs);
  };
  await fc.assert(fc.asyncProperty(lines, fc.constantFrom('\n', '\r\n', '\n\n'), agree), { seed: 1, numRuns: 300 });
});

test('a list copied from a terminal loses its colour codes', async () => {
  const cards = await cardsIn('a.txt', '\u001B[32mel niño = the boy\u001B[0m\nla piña = the pineapple');
  expect(cards[0]).toEqual(['el niño', 'the boy']);
});

test.each([';', '|', '###'])('rows parted by %s may have a meaning of two lines', async (row) => {
  const pairs = [
    'gato\tcat',
    'perro\tdog',
    'casa\thouse',
    'ser\tto be\n(permanent)',
    'sol\tsun',
    'mar\tsea',
    'pan\tbread',
  ];
  expect(await cardsIn('a.txt', pairs.join(row) + row)).toEqual(pairs.map((pair) => pair.split('\t')));
});

test('a pair that names a unit on both sides is no heading', async () => {
  const cards = await cardsIn('a.tsv', asTabbed('Unit 1 - School\nla lección 1 - lesson 1\nel libro - the book'));
  expect(cards.map(([word]) => word)).toEqual(['la lección 1', 'el libro']);
});
