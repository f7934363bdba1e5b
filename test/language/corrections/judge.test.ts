import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween, spliceOf } from '../../../src/language/corrections/align.ts';
import { applyEdits } from '../../../src/language/corrections/edits.ts';
import { judgeCorrection } from '../../../src/language/corrections/judge.ts';
import { caseless, unitsIn } from '../../../src/language/words.ts';

test.each([
  ['es', 'hola que tal 😀', '¡Hola, que tal!'],
  ['es', 'jajaja yo tengo un ordenador', 'Tengo una computadora.'],
  ['es', 'vos tenés razón', 'Tú tienes razón.'],
  ['es', 'vivo con maria en Nueva Yorc', 'Vivo con María en Nueva York.'],
  ['en', "my favourite flat isn't in the centre", 'My favorite apartment is not in the center.'],
  ['de', 'ich heisse Jon', 'Ich heiße John.'],
  ['tr', 'ışık iyi', 'Işık İyi.'],
  ['ar', 'ذهب الولد', 'ذَهَبَ الوَلَدُ.'],
  ['ja', '今日は雨です', '今日は、雨です。'],
  ['en', 'I go', '…'],
])('%s: "%s" has no mistake', (language, original, corrected) => {
  expect(judgeCorrection({ original, corrected, language })).toMatchObject({ verdict: 'none', text: original });
});

test.each([
  ['I want to eat something now', 'Could we grab a quick bite?'],
  ['I like my job', "I don't like my job."],
  ['I have 2 sisters', 'I have 3 sisters.'],
  ['I went to the park', 'I went to the park with my best friend yesterday.'],
])('"%s" as "%s" is a rewrite', (original, corrected) => {
  const judgement = judgeCorrection({ original, corrected, language: 'en' });
  expect(judgement).toMatchObject({ verdict: 'natural', text: corrected, edits: [] });
});

test.each([
  ['es', 'quiero una café 😀', 'Quiero un café.', 'quiero un café 😀', 'error', ['article']],
  ['es', 'esta aqui', 'Está aquí.', 'está aquí', 'minor', ['accent']],
  ['es', 'soy frío', 'Tengo frío.', 'tengo frío', 'error', ['word-choice']],
  ['es', 'tengo un rojo coche', 'Tengo un coche rojo.', 'tengo un coche rojo', 'error', ['word-order']],
  ['es', 'veo nada', 'No veo nada.', 'no veo nada', 'error', ['missing-word']],
  ['en', 'i come yesterday', 'I came yesterday.', 'i came yesterday', 'error', ['verb-form']],
  ['en', 'the colour chnages', 'The color changes.', 'the colour changes', 'minor', ['spelling']],
  ['en', 'I speak Spain', 'I speak Spanish.', 'I speak Spanish', 'error', ['word-choice']],
  [
    'en',
    'I listen, you talk to',
    'I listen carefully, you talk.',
    'I listen carefully, you talk',
    'error',
    ['missing-word', 'preposition'],
  ],
  ['de', 'Ich habe zwei Hund', 'Ich habe zwei Hunde.', 'Ich habe zwei Hunde', 'error', ['other']],
  ['zh', '我是很高兴', '我很高兴。', '我很高兴', 'error', [expect.any(String)]],
  ['ja', '私は学校を行きます', '私は学校に行きます。', '私は学校に行きます', 'error', ['word-choice']],
  ['ar', 'هي يكتب رسالة', 'هي تكتب رسالة.', 'هي تكتب رسالة', 'error', ['other']],
  ['tr', 'ilik su istiyorum', 'Ilık su istiyorum.', 'ılık su istiyorum', 'minor', ['accent']],
  ['fi', 'asun isossa talo', 'Asun isossa talossa.', 'asun isossa talossa', 'error', ['other']],
])('%s: "%s" is mended in her own way of writing', (language, original, corrected, text, verdict, tags) => {
  const judgement = judgeCorrection({ original, corrected, language });
  expect({ ...judgement, tags: judgement.edits.map(({ tag }) => tag) }).toMatchObject({ text, verdict, tags });
});

test('a beginner sees the two edits that matter most', () => {
  const proposal = {
    original: 'mi mama y yo es en una parque muy bonito',
    corrected: 'Mi mamá y yo somos en un parque muy bonito.',
    language: 'es',
  };
  expect(judgeCorrection({ ...proposal, level: 'A1' })).toMatchObject({
    text: 'mi mama y yo somos en un parque muy bonito',
    withheld: 1,
  });
  expect(judgeCorrection({ ...proposal, level: 'B1' }).edits).toHaveLength(3);
});

test("the proposer's tag names a mistake, but cannot make a slip of another word", () => {
  const tagOf = (corrected, tag) =>
    judgeCorrection({ original: 'I walk home', corrected, language: 'en', tag }).edits[0].tag;
  expect(tagOf('I walked home', 'tense')).toBe('tense');
  expect(tagOf('I drive home', 'spelling')).toBe('word-choice');
});

test.each([
  ['zh', '', '我 你 喜欢 学习 中文 了 的 很 学生 ， 。'],
  ['ja', '', '私 は を に 学校 食べ ます ました コーヒー 、'],
  ['ar', ' ', 'ذهب ذهبت الولد إلى الى المدرسة في كتاب،'],
  ['tr', ' ', 'ışık Işık iyi İyi evde evden okula gidiyorum, 😀'],
  ['fi', ' ', 'talo talossa hyvää hyvaa päivää asun kissa, EU:ssa'],
])('%s: applying the edits to her text gives the corrected words', (language, space, vocabulary) => {
  const sentence = fc
    .array(fc.constantFrom(...vocabulary.split(' ')), { minLength: 1, maxLength: 8 })
    .map((words) => words.join(space));
  const words = (text) => unitsIn(text).map((unit) => caseless(unit.text, language));
  fc.assert(
    fc.property(sentence, sentence, (original, corrected) => {
      const splices = changesBetween(original, corrected, language).map((change) =>
        spliceOf(change, original, corrected, language),
      );
      expect(words(applyEdits(original, splices))).toEqual(words(corrected));
      const { text, edits } = judgeCorrection({ original, corrected, language });
      // A capital in the middle makes a name, and that stays as she wrote it.
      if (edits.length > 0 && !/ \p{Lu}/u.test(corrected)) expect(words(text)).toEqual(words(corrected));
      for (const { start, end, from } of edits) expect(original.slice(start, end)).toBe(from);
    }),
    { seed: 7, numRuns: 150 },
  );
});
