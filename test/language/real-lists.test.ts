import { expect, test } from 'vitest';
import { gradeRecall } from '../../src/language/answers/recall.ts';

const verdictOn = (typed, answer, language) =>
  gradeRecall(typed, { answer, accept: [] }, { language, form: false }).verdict;

test.each([
  ['de', 'ander-', 'andere', 'right'],
  ['de', 'dies-', 'dieser', 'right'],
  ['de', 'der Tisch; -e', 'der Tisch', 'right'],
  ['de', 'der Tisch; -e', 'e', 'wrong'],
  ['de', 'der Tisch, \u2011e', 'e', 'wrong'],
  ['de', 'die Leute, Plural', 'die Leute', 'right'],
  ['de', 'die Leute, Plural', 'Plural', 'wrong'],
  ['de', 'das Obst, kein Plural', 'kein Plural', 'wrong'],
  ['de', 'der Plural', 'der', 'wrong'],
  ['de', 'sich freuen über A', 'sich freuen über', 'right'],
  ['de', 'das Vitamin D', 'das Vitamin', 'wrong'],
  ['es', 'simpático, -ca', 'simpática', 'right'],
  ['es', 'el médico, -ca', 'la médica', 'right'],
  ['es', 'pequeño, -ña', 'pequeña', 'right'],
  ['es', 'hasta luego, adiós', 'adiós', 'right'],
  ['es', 'de nada, no hay de qué', 'de nada', 'right'],
  ['es', 'Hasta luego, amigo', 'hasta luego', 'wrong'],
  ['es', 'Mucho gusto, Ana', 'Ana', 'wrong'],
  ['es', 'Camarero, la cuenta', 'la cuenta', 'wrong'],
  ['fr', 'mon/ma', 'ma', 'right'],
  ['fr', 'son/sa/ses', 'sa', 'right'],
  ['pt', 'alemão, -ã', 'alemã', 'right'],
  ['sv', 'bil -en -ar', 'bil', 'right'],
  ['pl', 'dobry, -a, -e', 'dobra', 'right'],
  ['el', 'καλός, -ή, -ό', 'καλή', 'right'],
  ['ru', 'кра́сный, -ая, -ое', 'красная', 'right'],
  ['la', 'dominus, -ī, -ō', 'domini', 'wrong'],
  ['tr', 'gözlük', 'goezluek', 'close'],
  ['uk', "сім'я́", 'сімʼя', 'right'],
  ['vi', 'hòa', 'hoà', 'right'],
  ['vi', 'hòa', 'hoá', 'wrong'],
  ['ja', '猫 / ねこ', 'neko', 'right'],
  ['ja', '食べる たべる', 'たべる', 'right'],
  ['ja', 'お茶 おちゃ', 'お茶', 'right'],
  ['ja', '山 やま yama', 'yama', 'right'],
  ['ja', '山《やま》', 'やま', 'right'],
  ['ja', '私は がくせいです', '私は', 'wrong'],
  ['ja', '水を ください', 'ください', 'wrong'],
  ['zh', 'péngyou 朋友', 'peng2you', 'right'],
  ['zh', 'péngyou 朋友', '朋友', 'right'],
  ['zh', '学习 (學習)', '學習', 'right'],
  ['zh', '书 (本)', '本', 'wrong'],
  ['zh', 'nǐ hǎo, lǎoshī', 'lao3shi1', 'wrong'],
])('%s: for %s, %s is %s', (language, answer, typed, verdict) => {
  expect(verdictOn(typed, answer, language)).toBe(verdict);
});

test('a message of one very long word is wrong for a card with a reading', () => {
  expect(verdictOn('a'.repeat(20_000), '山 (やま)', 'ja')).toBe('wrong');
});
