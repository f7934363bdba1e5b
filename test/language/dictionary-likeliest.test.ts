import { expect, test } from 'vitest';
import { citationForm, glossOf } from '../../src/language/dictionary/gloss.ts';
import { lookUpText } from '../../src/language/dictionary/text.ts';
import { spanishTense } from '../../src/language/tenses/spanish.ts';
import { word } from '../support/dictionaries.ts';
import { dictionaryOfRows } from '../support/dictionary-files.ts';

const phrasesIn = (text, dictionary) => [
  ...new Set(lookUpText(text, dictionary).flatMap(({ phrase }) => phrase?.entries[0].lemma ?? [])),
];

test('a noun with its article is that noun, before an expression that is spelt so', async () => {
  const dictionary = await dictionaryOfRows('fr', [
    word('un', 'determiner', 'a'),
    word('coup', 'masculine', 'blow'),
    word('un coup', 'adverb', 'once'),
    word('coup de main', 'masculine', 'helping hand'),
    word('peu', 'adverb', 'little'),
    word('peu', 'masculine', 'the little that there is'),
    word('un peu', 'adverb', 'a bit'),
  ]);
  expect(dictionary.lookUp('un coup').map((entry) => citationForm(entry, 'fr'))).toEqual(['le coup', 'un coup']);
  expect(phrasesIn('Donne un coup de main, un peu.', dictionary)).toEqual(['coup de main', 'un peu']);
});

test('one of the commonest words is the common verb, and not the noun that is spelt alike', async () => {
  const dictionary = await dictionaryOfRows('fr', [
    word('est', 'adjective', 'east'),
    word('été', 'masculine', 'summer'),
    word('cet', 'determiner', 'this'),
    word('être', 'verb', 'to be', ['est', 'été', 'sont', 'était']),
  ]);
  expect(dictionary.lookUp('est').map(({ lemma }) => lemma)).toEqual(['être', 'est']);
  expect(dictionary.lookUp('été').map(({ lemma }) => lemma)).toEqual(['être', 'été']);
  expect(dictionary.lookUp('été', { previous: 'cet' })[0].lemma).toBe('été');
});

test('a capital within a German sentence is a noun, even after a pronoun', async () => {
  const dictionary = await dictionaryOfRows('de', [
    word('das', 'pronoun', 'that'),
    word('Schloss', 'neuter', 'castle'),
    word('schließen', 'verb', ['to shut', 'to lock', 'to end'], ['schloss', 'geschlossen', 'schließt']),
  ]);
  expect(lookUpText('Gäste, die das Schloss besuchen', dictionary)[3].entries[0].lemma).toBe('Schloss');
});

test('an idiom is found though its verb looks like a likelier word', async () => {
  const dictionary = await dictionaryOfRows('es', [
    word('el', 'determiner', 'the'),
    word('vale', 'masculine', ['voucher', 'receipt'], ['vales']),
    word('valer', 'verb', 'to be worth', ['vale']),
    word('valer la pena', 'verb', 'to be worth it'),
  ]);
  expect(lookUpText('el vale la pena', dictionary)[1].entries[0].lemma).toBe('vale');
  expect(phrasesIn('el vale la pena', dictionary)).toEqual(['valer la pena']);
});

test('a Japanese sentence is not taken for its first word', async () => {
  const dictionary = await dictionaryOfRows('ja', word('今日', 'noun', 'today'));
  expect(dictionary.lookUp('今日は')).toMatchObject([{ lemma: '今日' }]);
  expect(dictionary.lookUp('今日は楽しかったです')).toEqual([]);
});

test.each([
  [['daughter; female equivalent of hijo'], 'daughter'],
  [['water, a liquid that is transparent, colourless'], 'water'],
  [['young hen', 'a beverage made with milk, eggs, cinnamon'], 'young hen'],
  [['Used other than figuratively or idiomatically: see mala, mujer.', 'spurge'], 'spurge'],
])('the gloss of %j has translations, and no scrap of a definition', async (senses, gloss) => {
  const dictionary = await dictionaryOfRows('es', word('palabra', 'noun', senses));
  expect(glossOf(dictionary.lookUp('palabra')[0])).toBe(gloss);
});

test.each([
  ['estuvo', 'estar'],
  ['estuve', 'estar'],
  ['anduvo', 'andar'],
  ['estuvimos', 'estar'],
])('%s is a past', (form, infinitive) => {
  expect(spanishTense(form, infinitive)).toBe('past');
});
