import { expect, test } from 'vitest';
import { answerOf } from '../../../src/content/lessons/gaps/gap.ts';
import { openingOf, vocabularyGaps } from '../../../src/content/lessons/gaps/vocabulary.ts';
import { sentencesOf } from '../../../src/language/sentences.ts';
import { tagText } from '../../../src/language/tags/tag-text.ts';

const gapsIn = (text, word, language) => vocabularyGaps(sentencesOf(text, language), [word], language).map(answerOf);

test.each([
  ['es', 'Hubo dos sequías largas.', { text: 'la sequía' }, ['sequías']],
  ['es', 'Ella lo cuenta todo.', { text: 'contar' }, ['cuenta']],
  ['es', 'Todos echan de menos la lluvia. Ellos echan agua.', { text: 'echar de menos' }, ['echan de menos']],
  ['es', 'Hablan del cambio climático.', { text: 'el cambio climático' }, ['cambio climático']],
  ['de', 'Wir mögen die Museen hier.', { text: 'das Museum', form: 'Museen' }, ['Museen']],
  ['ja', '昨日は海で泳ぎませんでした。', { text: '泳ぐ', form: '泳ぎませんでした' }, ['泳ぎませんでした']],
])('in %s, “%s” has a gap for %o', (language, text, word, answers) => {
  expect(gapsIn(text, word, language)).toEqual(answers);
});

test('the hint for a phrase shows where its words end', () => {
  expect(openingOf('echan de menos')).toBe('echan d· ·····');
});

test('Japanese key words are dictionary forms, and no names', async () => {
  const text =
    '田中さんは毎朝川で泳ぎました。子供たちも川で泳いでいます。昨日は橋が壊れてしまったので、誰も泳げなかった。';
  const words = (await tagText(text)).keywords.map(({ word }) => word);
  expect(words).toEqual(expect.arrayContaining(['泳ぐ', '壊れる', '橋']));
  expect(words).not.toContain('田中');
});
