import { expect, test } from 'vitest';
import { findTyped } from '../../src/tutor/features/articles/reading/find-word.ts';
import { entriesOf } from '../../src/tutor/features/words/lookup/matches.ts';
import { GERMAN, SPANISH, word } from '../support/dictionaries.ts';
import { dictionaryOfRows } from '../support/dictionary-files.ts';

const ROWS = {
  es: [...SPANISH, ...word('sí', 'adverb', 'yes'), ...word('si', 'conjunction', 'if')],
  de: [...GERMAN, ...word('stehen', 'verb', 'to stand', ['stehe']), ...word('auf', 'preposition', 'on')],
  fr: word('eau', 'feminine', 'water'),
  ja: [...word('食べる', 'verb', 'to eat'), ...word('図書館', 'noun', 'library')],
  ru: word('река', 'feminine', 'river', ['реке']),
};

const dictionaryIn = (language) => dictionaryOfRows(language, ROWS[language]);

test.each([
  ['es', 'Dijo que sí. Ven si puedes.', 'si', 'Ven si puedes.', 'si'],
  ['es', 'Hola.\nTe echo de menos.', 'echar de menos', 'Te echo de menos.', 'echar de menos'],
  ['es', 'Hola. Hay dos puentes.', 'el puente', 'Hay dos puentes.', 'puente'],
  ['de', 'Gut. Ich stehe früh auf.', 'stehe', 'Ich stehe früh auf.', 'aufstehen'],
  ['de', 'Gut. Die Straßen sind leer.', 'strassen', 'Die Straßen sind leer.', 'Straße'],
  ['fr', 'Bon. Il boit de l’eau.', 'eau', 'Il boit de l’eau.', 'eau'],
  ['fr', 'Bon. Il boit de l’eau.', "l'eau", 'Il boit de l’eau.', 'eau'],
  ['ru', 'Да. Мы на реке́.', 'реке', 'Мы на реке́.', 'река'],
  ['ja', 'はい。図書館でパンを食べました。', '食べました', '図書館でパンを食べました。', '食べる'],
  ['ja', 'はい。図書館でパンを食べました。', '食べる', '図書館でパンを食べました。', '食べる'],
  ['ja', 'はい。図書館でパンを食べました。', '図書館', '図書館でパンを食べました。', '図書館'],
])('in %s "%s", %s is found with its sentence and its entry', async (language, page, typed, sentence, lemma) => {
  const dictionary = await dictionaryIn(language);
  const found = findTyped([page], typed, dictionary, 'en');
  expect(found?.sentence).toBe(sentence);
  expect(entriesOf(dictionary, found)[0]?.lemma).toBe(lemma);
});

test.each([
  ['Cruzó el puente y la cuesta.', 'cuenta'],
  ['Hoy traen el agua.', 'train'],
  ['Ven si puedes.', 'sí'],
])('in "%s", %s is a word of its own, and no slip', async (page, typed) => {
  expect(findTyped([page], typed, await dictionaryIn('es'), 'en')).toBeNull();
});
