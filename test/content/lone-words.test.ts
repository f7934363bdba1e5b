import { expect, test } from 'vitest';
import { readWordList } from '../../src/content/course/from-list/read-list.ts';
import { readTextList } from '../../src/content/decks/lists/read-text.ts';

const PAIRS = [
  ['el gato', 'cat'],
  ['perro', 'dog'],
  ['casa', 'house'],
  ['mesa', 'table'],
];
const listWith = (sign) => PAIRS.map((pair) => pair.join(sign)).join('\n');
const deckOf = (text, takesLoneWords) => readTextList(Buffer.from(text), true, { language: 'es', takesLoneWords });
const courseOf = (text, takesLoneWords) =>
  readWordList({ name: 'words.csv', bytes: Buffer.from(text) }, ['es', 'en'], takesLoneWords);

test.each([
  ...['|', ' | ', '  ', '/', '-', '~', '；', '，', ' > ', ',', '\t', ' = '].map(listWith),
  `animales\n${listWith(' = ')}`,
  `cosas\n${listWith(' = ')}\n\nbebidas\nagua = water\nvino = wine`,
])('a dictionary does not change how %j is read', async (text) => {
  const { title, cards } = deckOf(text, false);
  expect(cards.length).toBeGreaterThanOrEqual(PAIRS.length);
  expect(deckOf(text, true)).toMatchObject({ title, cards });
  expect(await courseOf(text, true)).toEqual(await courseOf(text, false));
});

test('a hyphen in one of a column of words parts nothing', async () => {
  const words = ['chat', 'chien', 'maison', 'arc-en-ciel'];
  for (const { lone } of [deckOf(words.join('\n'), true), await courseOf(words.join('\n'), true)])
    expect(lone.map(({ text }) => text)).toEqual(words);
});
