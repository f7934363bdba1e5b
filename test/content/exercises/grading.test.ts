import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gradeSentence, gradeTyped } from '../../../src/content/exercises/grader.ts';
import { expandAnswers } from '../../../src/language/answers/expand.ts';

const verdict = (typed, answer, language, more = {}) =>
  gradeTyped(typed, { answer, accept: [], exactForm: false, ...more }, language).verdict;

test.each([
  ['ISPARTA', 'ısparta', 'tr', 'right'],
  ['strasse', 'Straße', 'de', 'close'],
  ['l acqua', "l'acqua", 'it', 'right'],
  ['porfavor', 'por favor', 'es', 'close'],
  ['ano', 'año', 'es', 'close'],
  ['una', 'un', 'es', 'wrong'],
  ['buena', 'bueno/a', 'es', 'right'],
  ['book', 'to book', 'en', 'right'],
  ["I don't know", 'I do not know', 'en', 'right'],
  ["yes I'm", 'Yes, I am.', 'en', 'wrong'],
  ["we're", 'were', 'en', 'close'],
  ['dont', "don't", 'en', 'right'],
  ['1985', '1984', 'es', 'wrong'],
  ['我 是 学生', '我是学生。', 'zh', 'right'],
  ['かき', 'かぎ', 'ja', 'wrong'],
  ['ｶﾀｶﾅ', 'カタカナ', 'ja', 'right'],
  ['كتاب', 'كِتَاب', 'ar', 'right'],
  ['कम', 'काम', 'hi', 'wrong'],
])('%s for %s (%s) is %s', (typed, answer, language, expected) => {
  expect(verdict(typed, answer, language)).toBe(expected);
});

test('where the form is asked for, a wrong ending is no typo', () => {
  expect(verdict('hablas', 'hablan', 'es', { exactForm: true })).toBe('wrong');
  expect(verdict('ablan', 'hablan', 'es', { exactForm: true })).toBe('close');
});

test('a pattern that would stall a backtracking engine is simply not matched', () => {
  expect(verdict(`${'a'.repeat(900)}!b`, 'aa', 'es', { pattern: '(a+)+$' })).toBe('wrong');
});

test('letter case, Unicode form and punctuation never cost a right answer', () => {
  const word = fc.stringMatching(/^[a-zñáéüçжбγλ]{1,9}$/);
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 1, maxLength: 5 }),
      fc.constantFrom('NFC', 'NFD'),
      fc.constantFrom(' ', ', ', '… '),
      (words, form, gap) => {
        expect(verdict(`¡${words.join(gap).toUpperCase().normalize(form)}!`, words.join(' '), 'es')).toBe('right');
      },
    ),
    { seed: 1 },
  );
});

describe('templates', () => {
  test('nest', () => {
    expect(expandAnswers('[yo] (soy|me llamo [así])').sort()).toEqual([
      'me llamo',
      'me llamo así',
      'soy',
      'yo me llamo',
      'yo me llamo así',
      'yo soy',
    ]);
  });

  test.each(['(a|b', 'a]', '(a|b)'.repeat(12)])('%s is refused', (template) => {
    expect(() => expandAnswers(template)).toThrow();
  });

  test('free words are let through, but never called right', () => {
    const line = { form: 'say', partners: [], answer: 'Me llamo Ana.', accept: ['me llamo *'] };
    const mistakes = [{ wrong: 'me llamo es', right: 'me llamo', why: 'No es.' }];
    expect(gradeSentence('me llamo xyzzy', line, 'es', mistakes)).toEqual({ verdict: 'unchecked' });
    expect(gradeSentence('Me llamo es Bea', line, 'es', mistakes)).toEqual({
      verdict: 'corrected',
      mended: 'Me llamo Bea',
      reasons: ['No es.'],
      checked: ['Me llamo Bea', 'me llamo'],
    });
  });
});

test.each([
  ['Hola, Marta, quiero un té, por favor', { verdict: 'unchecked' }],
  ['buenos días, quiero un te. Gracias', { verdict: 'close', mended: 'buenos días, quiero un té. Gracias' }],
  ['hola, gracias', { verdict: 'wrong' }],
  ['no quiero un té', { verdict: 'wrong' }],
])('greetings, thanks and names may stand around her line: %s', (typed, grade) => {
  expect(
    gradeSentence(typed, { form: 'say', partners: ['Marta'], answer: 'Quiero un té.', accept: [] }, 'es', []),
  ).toEqual(grade);
});

test('a foreseen mistake is found without its accent, but not in a word that has one more', () => {
  const mistakes = [{ wrong: 'me gusto café', right: 'me gusta el café', why: 'Gusta.' }];
  const line = { form: 'open', answer: 'Sí.', accept: [], keywords: [] };
  expect(gradeSentence('me gusto cafe', line, 'es', mistakes).verdict).toBe('corrected');
  expect(gradeSentence('me gustó café', line, 'es', mistakes).verdict).toBe('unchecked');
});
