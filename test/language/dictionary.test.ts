import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { citationForm, glossOf } from '../../src/language/dictionary/gloss.ts';
import { openSortedFile, SortedFileWriter } from '../../src/language/dictionary/sorted-file.ts';
import { lookUpText } from '../../src/language/dictionary/text.ts';
import { word } from '../support/dictionaries.ts';
import { dictionaryOfRows } from '../support/dictionary-files.ts';

const spanish = () =>
  dictionaryOfRows('es', [
    word('el', 'determiner', 'the', ['la', 'los']),
    word('se', 'pronoun', 'oneself'),
    word('de', 'preposition', 'of'),
    word('de la', 'adverb', 'an idiom that is seldom meant'),
    word('ser', 'noun', 'being'),
    word('ser', 'verb', 'to be', ['fue', 'era']),
    word('era', 'noun', 'era'),
    word('vino', 'noun', 'wine', ['vinos']),
    word('ir', 'verb', 'to go'),
    word('venir', 'verb', 'to come'),
    word('dar', 'verb', 'to give', ['dio', 'da']),
    word('dar cuenta de', 'verb', 'to finish off'),
    word('darse cuenta', 'verb', 'to realise'),
    word('echar', 'verb', 'to throw', ['echa']),
    word('echar de menos', 'verb', 'to miss'),
    word('estación', 'noun', ['(transport) station', 'season (of the year)'], ['estaciones']),
    word('hombre', 'noun', ['man (adult male)', '(colloquial) husband']),
    word('coger', 'verb', ['(mildly vulgar) to screw', 'to take, catch']),
    word('agua', 'noun', 'water'),
    word('cumbia', 'noun', 'a dance'),
    word('puente', 'noun', 'bridge'),
    word('carnet', 'noun', 'Alternative form of carné'),
    word('carné', 'noun', 'card'),
    word('Sol', 'name', 'a given name'),
    word('sol', 'noun', 'sun'),
    word('perro', 'noun', 'dog'),
    word('can', 'noun', ['bracket', 'hound, dog']),
  ]);

const first = (dictionary, text, context) => {
  const [entry] = dictionary.lookUp(text, context);
  return entry && `${citationForm(entry, dictionary.language)} = ${glossOf(entry)}`;
};

test.each([
  ['estaciones', 'la estación = station; season'],
  ['¿ESTACION?', 'la estación = station; season'],
  ['la estación', 'la estación = station; season'],
  ['hombres', 'el hombre = man'],
  ['fue', 'ser = to be'],
  ['era', 'ser = to be'],
  ['vino', 'el vino = wine'],
  ['dámelo', 'dar = to give'],
  ['coger', 'coger = to take, catch'],
  ['agua', 'el agua = water'],
  ['carnet', 'carnet = card'],
  ['echar  de menos', 'echar de menos = to miss'],
  ['xqzt', undefined],
  ['', undefined],
])('%j is %s', async (text, expected) => {
  expect(first(await spanish(), text)).toBe(expected);
});

test('the word before and a capital tell which entry is meant, and an article the gender', async () => {
  const dictionary = await spanish();
  expect(first(dictionary, 'vino', { previous: 'se' })).toBe('venir = to come');
  expect(dictionary.lookUp('fue').map(({ lemma }) => lemma)).toEqual(['ser', 'ir']);
  expect(first(dictionary, 'Sol', { startsSentence: true })).toBe('el sol = sun');
  expect(first(dictionary, 'Sol', { startsSentence: false })).toBe('Sol = a given name');
  expect(first(dictionary, 'carné')).toBe('carné = card');
  expect(first(dictionary, 'carné', { previous: 'el' })).toBe('el carné = card');
});

test('only a word as it is listed is a real word', async () => {
  const dictionary = await spanish();
  expect(['estaciones', 'Estación', 'estacion', 'hombres'].map((each) => dictionary.has(each))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a word is found from its meaning, the usual one first', async () => {
  const dictionary = await spanish();
  const lemmas = (meaning) =>
    dictionary.lookUpMeaning(meaning, 'en').map(({ lemma, senses }) => `${lemma}: ${senses[0].text}`);
  expect(lemmas('a dog')[0]).toBe('perro: dog');
  expect(lemmas('Season')).toEqual(['estación: season (of the year)']);
  expect(lemmas('catch')).toEqual(['coger: to take, catch']);
  expect(lemmas('screw')).toEqual([]);
});

test('a text has idioms in any form, but none across a comma or of function words', async () => {
  const words = lookUpText(
    'Se dio cuenta de que echa de menos el agua de la estación. Lo echa, de menos.',
    await spanish(),
  );
  const phrases = [...new Set(words.flatMap(({ phrase }) => phrase ?? []))];
  expect(phrases.map(({ text, entries }) => [text, entries[0].lemma])).toEqual([
    ['dio cuenta', 'darse cuenta'],
    ['echa de menos', 'echar de menos'],
  ]);
});

test('German has separable verbs, nouns by their capital, and compounds by their parts', async () => {
  const dictionary = await dictionaryOfRows('de', [
    word('stehen', 'verb', 'to stand', ['stehe']),
    word('aufstehen', 'verb', 'to get up'),
    word('auf', 'preposition', 'on'),
    word('essen', 'verb', 'to eat'),
    word('Essen', 'neuter', 'food'),
    word('Wohnung', 'noun', 'flat'),
    word('Schlüssel', 'masculine', 'key', ['Schlüsseln']),
  ]);
  const lemmas = (text) => lookUpText(text, dictionary).flatMap(({ entries }) => entries[0]?.lemma ?? []);
  expect(lemmas('Ich stehe früh auf, und stehe auf dem Essen.')).toEqual([
    'aufstehen',
    'aufstehen',
    'stehen',
    'auf',
    'Essen',
  ]);
  expect(['essen', 'Essen', 'wohnung', 'Wohnungsschlüsseln'].map((each) => first(dictionary, each))).toEqual([
    'essen = to eat',
    'das Essen = food',
    'die Wohnung = flat',
    'der Wohnungsschlüssel = ≈ flat + key',
  ]);
});

test('stress marks, elision and Japanese endings do not hide a word', async () => {
  const ukrainian = await dictionaryOfRows('uk', [
    word('мій', 'pronoun', 'my'),
    word('книга', 'noun', 'book', ['кни́ги']),
  ]);
  expect([first(ukrainian, 'книги'), ukrainian.has('міи')]).toEqual(['книга = book', false]);
  expect(first(await dictionaryOfRows('fr', [word('école', 'feminine', 'school')]), 'L’école')).toBe(
    'une école = school',
  );
  const japanese = await dictionaryOfRows('ja', [word('食べる', 'verb', 'to eat')]);
  expect(first(japanese, '食べませんでした')).toBe('食べる = to eat');
  expect(lookUpText('パンを食べた。', japanese).map(({ text, entries }) => [text, entries.length])).toEqual([
    ['パン', 0],
    ['を', 0],
    ['食べた', 1],
  ]);
});

test('a sorted file gives back each key’s values in order, across blocks and runs', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-sorted-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const key = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', 'é', '語', '\uffee', '😀'),
    minLength: 1,
    maxLength: 3,
  });
  const value = fc
    .tuple(fc.nat(), fc.constantFrom(1, 3000, 1_500_000))
    .map(([n, length]) => `${n}`.padEnd(length, '.'));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(key, value), { maxLength: 25, size: 'max' }), key, async (pairs, other) => {
      const writer = new SortedFileWriter(join(folder, 'file'));
      for (const pair of pairs) writer.add(...pair);
      await writer.finish(
        (_, values) => values,
        () => {},
      );
      writer.cleanUp();
      const file = openSortedFile(join(folder, 'file'));
      for (const asked of [other, ...pairs.map(([each]) => each)])
        expect(
          file.get(asked).join() === pairs.flatMap(([each, stored]) => (each === asked ? stored : [])).join(),
        ).toBe(true);
      file.close();
      expect(await readdir(folder)).toEqual(['file']);
    }),
    { seed: 1, numRuns: 8 },
  );
});

test('an auxiliary is no form of the verbs that take it', async () => {
  const verbs = ['tomber', 'tourner', 'monter', 'partir', 'avoir'].map((verb) =>
    word(verb, 'verb', 'a meaning', ['ont']),
  );
  expect((await dictionaryOfRows('fr', verbs)).lookUp('ont').map(({ lemma }) => lemma)).toEqual(['avoir']);
});

test('a feminine that the dictionary lacks is not given the meaning of its masculine', async () => {
  const dictionary = await dictionaryOfRows('es', [
    word('hermano', 'noun', 'brother'),
    word('amigo', 'noun', 'friend'),
    word('amigar', 'verb', 'to reconcile', ['amiga']),
    word('rojo', 'adjective', 'red'),
  ]);
  expect(['hermanas', 'amiga', 'roja'].map((each) => first(dictionary, each))).toEqual([
    'la hermana = ♀ brother',
    'la amiga = ♀ friend',
    'rojo = red',
  ]);
});

test('a pronoun brings a reflexive sense into the gloss, and an article no gender to a noun that has both', async () => {
  const dictionary = await dictionaryOfRows('es', [
    word('acordar', 'verb', ['to agree', 'to decide', 'to tune', '(reflexive) to remember'], ['acuerda']),
    word('cura', 'noun', ['cure', 'priest']),
  ]);
  expect(first(dictionary, 'acuerda', { previous: 'se' })).toBe('acordar = to agree; to remember');
  expect(first(dictionary, 'cura', { previous: 'el' })).toBe('cura = cure; priest');
});

test('labelled senses do not make a part of speech the main one, and "ss" may stand for "ß"', async () => {
  const homemade = ['homemade', '(employment) in-house', '(colloquial) first-rate'];
  const french = await dictionaryOfRows('fr', [
    word('maison', 'feminine', 'house'),
    word('maison', 'adjective', homemade),
  ]);
  expect(first(french, 'maison')).toBe('la maison = house');
  const german = await dictionaryOfRows('de', [
    word('Strass', 'noun', 'rhinestone', ['Strasse']),
    word('Straße', 'feminine', 'street'),
  ]);
  expect(first(german, 'Strasse')).toBe('die Straße = street');
});
