import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { judgeSamples, MEASURES } from '../../../eval/scenes.ts';
import { gradeLine } from '../../../src/content/exercises/grade-line.ts';
import { createChecker } from '../../../src/language/checker/checker.ts';
import { createLog } from '../../../src/support/log.ts';
import { seededRandom, shuffled } from '../../../src/support/random.ts';

/** With one model line, no other accepted answers, and no checker. */
const grade = (language, answer, instruction, typed, words = []) =>
  gradeLine(
    typed,
    { form: 'say', line: 0, partners: ['Marta'], answer, accept: [], instruction },
    { language, glossLanguage: 'en', mistakes: [], words, check: () => [], knows: () => false },
  );

test.each([
  ['en', 'I went to the beach.', 'I go to the beach', 'I went to the beach', 'past'],
  ['en', 'What should I do?', 'What I should do?', 'What should I do?', 'question-order'],
  ['en', 'I bought a kite.', 'Well, I buyed a kite!', 'Well, I bought a kite!', 'irregular'],
  ['en', "I don't have a ticket.", "Sorry, I don't have ticket", "Sorry, I don't have a ticket", 'missing'],
  ['en', 'It leaves at ten.', 'It leaves in ten.', 'It leaves at ten.', 'preposition'],
  ['es', 'Soy de Irlanda.', 'Estoy de Inglaterra', 'Soy de Inglaterra', 'ser'],
  ['es', 'Yo quiero un café.', 'Yo quiere un té', 'Yo quiero un té', 'person'],
  ['es', 'Me acuesto a las once.', 'Me acosto a las diez', 'Me acuesto a las diez', 'irregular'],
  ['es', 'Vamos al cine.', 'Vamos en el cine', 'Vamos al cine', 'preposition'],
  ['es', 'Busco una falda.', 'Busco una falda rojo', 'Busco una falda roja', 'agreement'],
  ['fr', 'Je voudrais un café.', 'Je voudrais une café', 'Je voudrais un café', 'agreement'],
  ['de', 'Ich wohne in Berlin.', 'Hallo, ich wohnen in Berlin', 'Hallo, ich wohne in Berlin', 'person'],
])('%s: for “%s”, “%s” is mended and its fault named', async (language, answer, typed, mended, name) => {
  expect(await grade(language, answer, 'Answer.', typed)).toMatchObject({
    verdict: 'corrected',
    mended,
    faults: [{ name }],
  });
});

test.each([
  ['es', 'Quiero un café.', 'Order a drink.', 'Quiero una cerveza, Marta', 'unchecked'],
  ['es', 'Quiero un café.', 'Order a coffee.', 'Quiero una cerveza', 'wrong'],
  ['es', 'Quiero un café.', undefined, 'Quiero una cerveza', 'wrong'],
  ['es', 'Quiero un café.', 'Order a drink.', 'Quiero un taxi', 'wrong'],
  ['es', 'Quiero un café.', 'Order a drink.', 'No quiero un café', 'wrong'],
  ['es', 'Tengo treinta años.', 'Say how old you are.', 'Tengo 41 años y vivo aquí', 'unchecked'],
  ['es', 'Estoy cansado.', 'Say that you are tired.', 'Estoy cansada', 'unchecked'],
  ['es', '¿Tienes hijos?', 'Ask if she has children.', 'Tengo hijos.', 'wrong'],
  ['en', 'It starts at seven.', 'Say that it starts at seven.', 'It starts at eight', 'wrong'],
  ['en', 'It starts at seven.', 'Say that it starts at seven.', 'I think it begins at 7 pm.', 'unchecked'],
  ['it', 'Abito a Roma.', 'Say where you live.', 'Ciao! Io abito a Milano, e tu?', 'unchecked'],
  ['ru', 'Я хочу чай.', 'Order tea.', 'Я не хочу чай', 'wrong'],
  ['zh', '我要茶。', 'Order tea.', '我不要茶', 'wrong'],
])('%s: for “%s” (%s), “%s” is %s', async (language, answer, task, typed, verdict) => {
  expect(await grade(language, answer, task, typed)).toEqual({ verdict });
});

test.each([
  ['en', 'It is cheaper than the red one.', 'It is cheaper that the red one.', 'It is cheaper than the red one.'],
  ['en', 'Platform four.', 'Platform four. The train leave soon.', 'Platform four. The train leaves soon.'],
  ['en', 'I went out.', 'I went out and I seen a film.', 'I went out and I saw a film.'],
  ['en', "I'm going to cook.", 'I going to cook.', "I'm going to cook."],
  ['es', 'Hablo inglés.', 'Hablo un poco inglés.', 'Hablo un poco de inglés.'],
  ['es', 'Sin la trompeta.', 'Soy de acuerdo, pero sin la trompeta.', 'Estoy de acuerdo, pero sin la trompeta.'],
  ['es', 'Buenas tardes.', 'Buenas tarde.', 'Buenas tardes.'],
])('%s: for “%s”, a fault among her own words is mended in “%s”', async (language, answer, typed, mended) => {
  expect(await grade(language, answer, 'Answer.', typed)).toMatchObject({ verdict: 'corrected', mended });
});

test('a misspelt small word is a slip', async () => {
  expect(await grade('es', 'Vivo en Lima.', 'Answer.', 'Vivo em Lima.')).toEqual({
    verdict: 'close',
    mended: 'Vivo en Lima.',
  });
});

test.each([
  ['en', 'We will take the blue one.', 'You have reason, we will take the blue one.'],
  ['en', 'I bought a kite.', 'I buyed a kite, and you have reason.'],
  ['en', 'Biscuit ate the cake.', 'Biscuit ate whole cake.'],
  ['es', 'Voy a la fiesta.', 'Voy a la fiesta con mía trompeta, no entender.'],
])(
  '%s: for “%s”, “%s” cannot be wholly mended, so it is neither accepted nor corrected',
  async (language, answer, typed) => {
    expect(await grade(language, answer, 'Answer.', typed)).toEqual({ verdict: 'wrong' });
  },
);

describe('a script of any size', () => {
  const gradeAmong = (accept, typed) =>
    gradeLine(
      typed,
      { form: 'say', line: 0, partners: [], answer: 'Quiero un café.', accept },
      { language: 'es', glossLanguage: 'en', mistakes: [], words: [], check: () => [], knows: () => false },
    );

  test('is compared only as far as its first templates, and the last still counts as it stands', async () => {
    const accept = [...Array.from({ length: 300 }, (_, at) => `deme (un|otro) bollo${at}`), 'necesito una tostada'];
    expect((await gradeAmong(accept, 'Necesito una tostada')).verdict).toBe('right');
    expect((await gradeAmong(accept, 'Necesito una tostada con queso')).verdict).toBe('wrong');
    expect((await gradeAmong(accept.slice(-5), 'Necesito una tostada con queso')).verdict).toBe('unchecked');
  });

  test('lets a slip pass in a line that is too long to compare', async () => {
    const speech = 'Quiero un café con leche. '.repeat(13);
    expect((await grade('es', speech, undefined, speech.replace('café', 'cafe'))).verdict).toBe('close');
  });
});

test('in any language, a noun of the same topic may stand where the task names none', async () => {
  const words = [
    { text: 'der Kaffee', synonyms: [], glosses: ['the coffee'], set: 'café noun' },
    { text: 'der Tee', synonyms: [], glosses: ['the tea'], set: 'café noun' },
  ];
  const verdictFor = async (task) => (await grade('de', 'Ich möchte Kaffee.', task, 'Ich möchte Tee', words)).verdict;
  expect([await verdictFor('Order a drink.'), await verdictFor('Order a coffee.')]).toEqual(['unchecked', 'wrong']);
});

test('whatever she types, only the model line is right, and a mended line has no fault left', async () => {
  const random = seededRandom(15);
  for (const [language, answer, others] of [
    ['es', 'Me levanto a las siete', 'no y el al de ¿ ? , 😀 yo es levanta * un'],
    ['en', 'Where did you find the dog', "don't a to , ? it's found is * dogs I"],
  ]) {
    const pool = `${answer} ${others}`.split(' ');
    for (let round = 0; round < 150; round++) {
      const words = answer.split(' ');
      words.splice(Math.floor(random() * 6), Math.floor(random() * 2), ...shuffled(pool, random).slice(0, round % 3));
      const typed = words.join(' ');
      const result = await grade(language, answer, 'Answer.', typed);
      if (result.verdict === 'right') expect(typed.replace(/[^\p{L}]/gu, '')).toBe(answer.replaceAll(' ', ''));
      if (result.mended)
        expect((await grade(language, answer, 'Answer.', result.mended)).verdict, typed).toMatch(/right|unchecked/);
    }
  }
});

describe('answers to the bundled scenes', { timeout: 240_000 }, () => {
  const checker = createChecker({}, createLog('warn'));
  async function shares(...names) {
    const files = names.map((name) => readFile(new URL(`../../../eval/scenes/${name}.jsonl`, import.meta.url), 'utf8'));
    const outcomes = await judgeSamples((await Promise.all(files)).join('\n'), checker);
    return Object.values(MEASURES).map(
      ([isAbout, counts]) => outcomes.filter(isAbout).filter(counts).length / outcomes.filter(isAbout).length,
    );
  }

  test('the first set is judged without a miss', async () => {
    expect(await shares('first')).toEqual([1, 0, 1, 0, 0]);
  });

  test('the others are judged with few misses', async () => {
    const [natural, changed, corrected, missed, offTopic] = await shares('second', 'third', 'fourth');
    expect(Math.min(natural, corrected)).toBeGreaterThan(0.9);
    expect(Math.max(changed, offTopic)).toBeLessThan(0.02);
    expect(missed).toBeLessThan(0.04);
  });
});
