import { expect, test } from 'vitest';
import { rowsOfArticle } from '../../src/content/dictionaries/stardict-article.ts';
import { citationForm, glossOf } from '../../src/language/dictionary/gloss.ts';
import { word } from '../support/dictionaries.ts';
import { dictionaryOfRows } from '../support/dictionary-files.ts';

test.each([
  ['h', '<i>verb</i> <ol><li>(reflexive) (vulgar) to screw</li><li>to take</li></ol>'],
  ['h', '<i>verb</i> <ol><li>to screw (vulgar)</li><li>to take</li></ol>'],
  ['h', '<i>verb</i> <ol><li><i>vulgar</i> to screw</li><li>to take</li></ol>'],
  ['h', '<i>verb</i><br><i>vulgar</i> to screw<br>to take'],
  ['h', '<i>verb</i><br>(<i>vulgar</i>) to screw<br>to take'],
  ['x', '<k>coger</k>\n<gr>v</gr>\n<abr>vulg</abr> to screw\nto take'],
  ['m', 'coger <v>\n[vulg.] to screw\nto take'],
  ['m', 'coger <v>\nto screw [Am., vulg.]\nto take'],
])('the vulgar sense of %s %j is labelled, and comes last', async (type, text) => {
  const dictionary = await dictionaryOfRows('es', rowsOfArticle('coger', [{ type, text }]));
  const entries = dictionary.lookUp('coger');
  expect(entries).toMatchObject([{ partOfSpeech: 'verb', senses: [{ text: 'to take' }, { text: 'to screw' }] }]);
  expect(glossOf({ ...entries[0], senses: entries[0].senses.slice(1) })).toMatch(/^\(vulg(ar|\.)?\) to screw$/);
});

test.each(['vulgarity (vulgar remark)', 'push (military offensive)'])('%j has no label', (text) => {
  expect(rowsOfArticle('x', [{ type: 'm', text }])).toMatchObject([{ senses: [{ text, labels: [] }] }]);
});

test.each([
  ['es', word('agua dulce', 'feminine', 'fresh water'), undefined, 'el agua dulce'],
  ['es', word('gafas', 'feminine', '(plural only) glasses'), undefined, 'las gafas'],
  ['es', word('afueras', 'noun', 'outskirts'), 'las', 'las afueras'],
  ['es', word('celos', 'noun', 'jealousy'), 'Los', 'los celos'],
  ['es', word('lunes', 'masculine', 'Monday'), 'los', 'el lunes'],
  ['it', word('forbici', 'noun', 'scissors'), 'le', 'le forbici'],
  ['it', word('occhiali', 'masculine', '(pl) glasses'), undefined, 'gli occhiali'],
  ['fr', word('ciseaux', 'masculine', '(plural) scissors'), undefined, 'les ciseaux'],
])('in %s an article agrees with its noun (%#)', async (language, rows, previous, cited) => {
  const [entry] = (await dictionaryOfRows(language, rows)).lookUp(rows[0].lemma, { previous });
  expect(citationForm(entry, language)).toBe(cited);
});

test('the start of an English possessive is not the word before it', async () => {
  const dictionary = await dictionaryOfRows('en', [
    word('he', 'pronoun', 'él'),
    word('helm', 'noun', 'timón'),
    word('helmen', 'verb', 'gobernar', ['helm']),
  ]);
  expect(dictionary.lookUp("helm's")).toEqual(dictionary.lookUp('helm'));
});

test('a megabyte of punctuation is no word', async () => {
  const dictionary = await dictionaryOfRows('es', word('gato', 'masculine', 'cat'));
  expect(dictionary.lookUp(`a${'!'.repeat(2 ** 20)}a`)).toEqual([]);
  expect(dictionary.lookUp(`gato${'!'.repeat(2 ** 20)}`)).toMatchObject([{ lemma: 'gato' }]);
});

test('no part of an entry is too long to show, however a dictionary nests or runs on', async () => {
  const [long, nested] = ['😀'.repeat(50_000), `cat ${'('.repeat(20_000)}a${')'.repeat(20_000)}`];
  const dictionary = await dictionaryOfRows(
    'es',
    word('gato', 'masculine', [nested, `(${long}) a${long}`], [`gatos: ${long}`], { reading: long, ipa: long }),
  );
  const stored = JSON.stringify(dictionary.lookUp('gatos'));
  expect(stored).toContain('cat');
  expect(stored.length).toBeLessThan(4000);
  expect(stored).not.toContain('\\ud83d');
});

test('a compound takes the everyday sense of each part, or else its label', async () => {
  const dictionary = await dictionaryOfRows('de', [
    word('Schwanz', 'masculine', ['(slang, vulgar) cock', 'tail']),
    word('Arsch', 'masculine', '(slang, vulgar) arse'),
    word('Feder', 'feminine', 'feather'),
  ]);
  expect(['Schwanzfeder', 'Arschfeder'].map((each) => glossOf(dictionary.lookUp(each)[0]))).toEqual([
    '≈ tail + feather',
    '(slang, vulgar) ≈ arse + feather',
  ]);
});
