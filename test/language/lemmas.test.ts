import { describe, expect, test } from 'vitest';
import { useOf } from '../../src/language/corrections/word-use.ts';
import { findWords } from '../../src/language/find-words/find-words.ts';
import { lexemesIn } from '../../src/language/lexemes.ts';
import { knownShare } from '../../src/language/tags/known-share.ts';
import { word } from '../support/dictionaries.ts';
import { dictionaryOfRows } from '../support/dictionary-files.ts';

const ROWS = {
  de: [
    word('schließen', 'verb', 'to close', ['schloss', 'geschlossen']),
    word('Museum', 'neuter', 'museum', ['Museen']),
    word('er', 'pronoun', 'he', ['sie']),
  ],
  fr: [word('ciel', 'masculine', 'sky', ['cieux']), word('résoudre', 'verb', 'to solve', ['résolvons'])],
  uk: [
    word('людина', 'feminine', 'person', ['люди']),
    word('кіт', 'masculine', 'cat', ['коти']),
    word('мати', 'feminine', 'mother'),
    word('мат', 'masculine', 'checkmate'),
  ],
  es: [word('espera', 'feminine', 'wait'), word('esperar', 'verb', 'to wait', ['esperé'])],
};
const dictionaryOf = (language) => dictionaryOfRows(language, ROWS[language]);
const has = (text, entry, language, dictionary) =>
  findWords(text, [{ text: entry, forms: [] }], language, dictionary).length > 0;

describe('finding words by their lemmas', () => {
  test.each([
    ['de', 'schließen', 'Ich schloss die Tür.'],
    ['de', 'abschließen', 'Ich schloss die Tür ab.'],
    ['de', 'das Museum', 'Wir mögen Museen.'],
    ['fr', 'le ciel', 'Sous les cieux gris.'],
    ['fr', 'résoudre un problème', 'Nous résolvons un problème.'],
    ['uk', 'людина', 'Тут є лю\u0301ди.'],
  ])('in %s, finds %s in “%s”, which no rule does', async (language, entry, text) => {
    expect(has(text, entry, language)).toBe(false);
    expect(has(text, entry, language, await dictionaryOf(language))).toBe(true);
  });

  test.each([
    ['es', 'esperar', 'Ella espera el tren.'],
    ['es', 'el gato', 'Tengo dos gatos.'],
    ['uk', 'книга', 'Я читаю книгу.'],
  ])('in %s, still finds %s in “%s”, which the dictionary lacks', async (language, entry, text) => {
    expect(has(text, entry, language, await dictionaryOf(language))).toBe(true);
  });

  test('keeps apart two words that only share a stem, and pronouns that are listed together', async () => {
    expect(has('Це моя мати.', 'мат', 'uk')).toBe(true);
    expect(has('Це моя мати.', 'мат', 'uk', await dictionaryOf('uk'))).toBe(false);
    expect(has('Da kommt sie.', 'er', 'de', await dictionaryOf('de'))).toBe(false);
  });

  test('does not take an auxiliary or a preposition for the verbs under which a dictionary lists it', async () => {
    const verbs = 'tomber partir passer sortir monter rentrer rester entrer arriver avoir'.split(' ');
    const dictionary = await dictionaryOfRows('fr', [
      ...verbs.map((verb) => word(verb, 'verb', 'to do something', ['ont'])),
      word('de', 'preposition', 'of'),
      word('souvenir', 'verb', 'to remember', ['de']),
    ]);
    const entries = [...verbs, 'souvenir'].map((text) => ({ text, forms: [] }));
    expect(findWords('Ils ont peu de pain.', entries, 'fr', dictionary)).toMatchObject([{ text: 'avoir' }]);
  });

  test('blames the word whose irregular form a correction changes', async () => {
    const edits = [{ start: 4, end: 11, from: 'schloss', to: 'schließe', tag: 'tense' }];
    expect(useOf('schließen', 'Ich schloss morgen', edits, 'de', await dictionaryOf('de'))).toBe('misused');
  });

  test('names the lemma first, and a word that the dictionary lacks by rule', async () => {
    const lexemes = lexemesIn('die Museen und Zeitungen', 'de', await dictionaryOf('de'));
    expect(lexemes.map(({ forms }) => forms[0])).toEqual(['die', 'museum', 'und', 'zeitung']);
  });

  test('counts an irregular form of her word as known', async () => {
    expect(knownShare('люди коти', ['людина'], 'uk')).toBe(0);
    expect(knownShare('люди коти', ['людина'], 'uk', 'A1', await dictionaryOf('uk'))).toBe(0.5);
  });
});

describe('Japanese, with no dictionary', () => {
  test('has lemmas', () => {
    expect(lexemesIn('寿司を食べました', 'ja').map(({ forms }) => forms[0])).toEqual(['寿司', 'を', '食べる']);
    expect(has('何も言わずに帰った', '言う', 'ja')).toBe(true);
  });

  test('counts an inflected word as known, endings and all', () => {
    expect(knownShare('泳ぎませんでした。', ['泳ぐ'], 'ja')).toBe(1);
    expect(knownShare('泳ぎませんでした。', [], 'ja')).toBe(0);
  });
});
