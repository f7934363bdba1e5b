import { beforeEach, describe, expect, test } from 'vitest';
import { DAY, useSchool } from '../support/school.ts';
import { courseWith, taking } from '../support/small-course.ts';
import { cafeCorrection, cafeScene, turnAnswer } from '../support/tutor-answers.ts';

const speech = { speak: null };
const school = useSchool({ model: true, services: { speech, transcribe: (...args) => transcribe(...args) } });
let transcribe;
let model;

const assessment = (changes = {}) => ({
  in_target_language: true,
  on_task: true,
  corrections: [],
  natural: null,
  feedback: 'A clear story.',
  rule: null,
  score: 90,
  words: [],
  ...changes,
});
const fix = (sentence, corrected, tag) => ({ sentence, corrected, tag, why: `Mind the ${tag}.` });
const prompts = (...pairs) => ({ prompts: pairs.map(([text, gist]) => ({ text, gist, translation: `[${gist}]` })) });
const sentences = (...texts) => ({ sentences: texts.map((text) => ({ text, translation: 'In English.' })) });

const STORY = 'Ayer yo tiene una fiesta. compramos unos manzanas.\n\nSoy veinte años.';
const storyMarked = assessment({
  corrections: [
    fix(1, 'Ayer yo tuve una fiesta.', 'verb-form'),
    fix(2, 'Compramos unas manzanas.', 'agreement'),
    fix(3, 'Tengo veinte años.', 'interference'),
  ],
  natural: 'Ayer di una fiesta y compramos manzanas. Tengo veinte años.',
  rule: 'Age takes tener.',
  score: 45,
  words: [
    { word: 'la manzana', form: 'manzanas', meaning: 'the apple' },
    { word: 'el coche', form: 'coche', meaning: 'the car' },
  ],
});

const resultsOf = async (learner) =>
  (await learner.row({ results: { orderBy: { id: 'asc' }, include: { words: true } } })).results;
const wrongWords = ({ words }) => words.flatMap(({ word, wrong }) => (wrong ? [word] : [])).sort();
const heard = ({ attachments: [{ bytes }] }) => Buffer.from(bytes).toString();
const lastAsked = () => JSON.parse(school.model.calls.at(-1).messages.at(-1).content);
const guided = () => Object.assign(school.services, { model: null });

function writes(learner, text, marked) {
  school.model.answerOnce('assess', marked);
  return learner.say(text);
}

function speaks(learner, text) {
  transcribe = async () => ({ ok: true, answer: text });
  school.adapter.files.set('voice', Buffer.from('OggS'));
  return learner.send({
    kind: 'voice',
    seconds: 2,
    file: { name: 'a.ogg', mime: 'audio/ogg', sizeBytes: 4, ref: 'voice' },
  });
}

beforeEach(() => {
  model ??= school.services.model;
  school.services.model = model;
  speech.speak = async (text) => ({ bytes: Buffer.from(text), mime: 'audio/ogg' });
  school.model.answer('scene', cafeScene);
  school.model.answer('assess', assessment());
  school.model.answer('check_answer', { does_task: false, corrected: null, explanation: null });
  school.model.answer('prompts', prompts(['¿Qué hiciste ayer?', 'yesterday']));
});

describe('a correction in a conversation', () => {
  async function corrected(strictness, text, right, say = (learner) => learner.say(text)) {
    const ana = await school.learner();
    await school.store.db.learner.update({ where: { id: (await ana.row()).id }, data: { strictness } });
    await ana.say('/add la leche = the milk', '/talk at a café');
    school.model.answerOnce('turn', turnAnswer({ ...cafeCorrection, corrected: right, tag: null }));
    await say(ana);
    return ana;
  }

  test('is a result, linked to the wrong word and to her cards', async () => {
    const ana = await corrected('normal', 'yo quiere café con leche', 'Yo quiero café con leche.');
    const [result] = await resultsOf(ana);
    expect(result).toMatchObject({ kind: 'talk', tags: ['verb-form'], score: null });
    expect(wrongWords(result)).toEqual(['querer']);
    expect(result.words).toContainEqual(expect.objectContaining({ word: 'leche', wrong: false }));
    expect((await ana.cards()).at(-1)).toMatchObject({ back: 'quiero', word: 'querer' });
  });

  test.each([
    ['gentle', 1],
    ['normal', 2],
    ['strict', 3],
  ])('when %s, shows %i of three mistakes', async (strictness, count) => {
    const { last } = await corrected(
      strictness,
      'yo quiere pedir una té con azucar',
      'Yo quiero pedir un té con azúcar.',
    );
    expect(last.text.match(/~~.+?~~/g)).toEqual(['~~quiere~~', '~~una~~', '~~azucar~~'].slice(0, count));
  });

  test('lets a slip pass when gentle, and in a transcript even when strict', async () => {
    const [text, right] = ['quiero un cafe', 'Quiero un café.'];
    for (const ana of [
      await corrected('gentle', text, right),
      await corrected('strict', text, right, (her) => speaks(her, text)),
    ]) {
      expect(ana.last.text).toContain('¿Algo para comer?');
      expect(ana.last.text).not.toContain('~~');
      expect(await resultsOf(ana)).toEqual([]);
    }
  });
});

describe('an exercise of a course', () => {
  const course = courseWith([{ type: 'blank', sentence: 'Ayer yo ___ con Eva.', answer: 'hablé' }]);

  test('is stored once with its word; missed, it comes back in /mistakes until she can do it on a later day', async () => {
    guided();
    const ana = await taking(school, course);
    await ana.say('/next', 'hablamos', 'hablé');
    const results = await resultsOf(ana);
    expect(results).toMatchObject([{ kind: 'exercise', score: 0, tags: ['verb-form'], corrected: 'hablé' }]);
    expect(wrongWords(results[0])).toEqual(['hablar']);
    expect((await ana.say('/mistakes')).text).not.toContain('Ayer yo');

    await school.wait(DAY);
    expect((await ana.say('/review')).text).not.toContain('Ayer yo');
    expect((await ana.say('/mistakes')).text).toContain('Ayer yo ___ con Eva.');
    await ana.say('hablé');
    const reviews = [1, 3].map((grade) => ({ grade, source: 'practice' }));
    expect(await ana.cards()).toMatchObject([{ kind: 'exercise', suspended: true, reviews }]);
  });

  test('does not blame a spoken answer for its accents', async () => {
    const ana = await taking(school, course);
    await ana.say('/next');
    expect((await speaks(ana, 'Hable.')).text).toContain('✔ Right.');
  });
});

describe('/write', () => {
  test('translates its idea for "?", has another for "I don’t know", and names a saved form once', async () => {
    const ana = await school.learner();
    school.model.answerOnce('prompts', prompts(['Describe tu casa.', 'home'], ['Habla de tus animales.', 'pets']));
    expect((await ana.say('/write', '?')).text).toContain('[home]');
    expect((await ana.say("I don't know", 'thanks')).text).toContain('Habla de tus animales.');
    const corrections = [fix(1, 'Yo tengo un gato.', 'verb-form'), fix(2, 'Yo tengo dos perros.', 'verb-form')];
    const { text } = await writes(ana, 'Yo tiene un gato. Yo tiene dos perros.', assessment({ corrections }));
    expect(text).toMatch(/Saved for review: tengo$/m);
  });

  test('gives one result, with cards for her mistakes and for the words that are really there', async () => {
    const ana = await school.learner();
    expect((await ana.say('/write')).text).toContain('¿Qué hiciste ayer?');
    const { text } = await writes(ana, STORY, storyMarked);
    expect(text).toContain(
      '🎯 45/100\nA clear story.\n\n✏️ Ayer yo ~~tiene~~ **tuve** una fiesta.\nMind the verb-form.',
    );
    expect(text).toMatch(/More natural: .*Ayer di una fiesta.*\n📏 Age takes tener/);
    const [result] = await resultsOf(ana);
    expect(result).toMatchObject({
      kind: 'write',
      prompt: '¿Qué hiciste ayer?',
      corrected: 'Ayer yo tuve una fiesta. Compramos unas manzanas.\n\nTengo veinte años.',
      tags: ['verb-form', 'article', 'interference'],
    });
    expect(wrongWords(result)).toEqual(['manzana', 'tener']);
    const cards = (await ana.cards()).filter(({ kind }) => kind !== 'exercise');
    expect(cards.map(({ back }) => back).sort()).toEqual(['Tengo', 'la manzana', 'tuve', 'unas']);
  });

  test('believes neither a mistake that is not there nor a score that the mistakes rule out', async () => {
    const ana = await school.learner();
    const imagined = assessment({
      corrections: [fix(1, '¡Tengo un gato!', 'tense')],
      rule: 'Use the past.',
      score: 10,
    });
    expect((await writes(ana, '/write tengo un gato.', imagined)).text).toBe('🎯 80/100 · ✔ No mistakes.');
    expect(await ana.cards()).toEqual([]);
    expect((await writes(ana, `/write ${STORY}`, { ...storyMarked, score: 1000 })).text).toContain('56/100');
  });

  test('takes a long text, and makes neither a long answer nor a flood of cards of it', async () => {
    const ana = await school.learner();
    const nouns = 'gato perro libro coche piso reloj lápiz barco huerto piano'.split(' ');
    const line = (verb, noun) => `Yo ${verb} un ${noun} ${'muy '.repeat(40)}bonito.`;
    const marked = assessment({
      corrections: nouns.map((noun, at) => fix(at + 1, line('tengo', noun), 'verb-form')),
      words: nouns.map((noun) => ({ word: `el ${noun}`, form: noun, meaning: 'a thing' })),
    });
    await ana.say('/write my things');
    const { text } = await writes(ana, nouns.map((noun) => line('tiene', noun)).join('\n'), marked);
    expect(text).toContain('5 more sentences');
    expect(await ana.cards()).toHaveLength(6);
    expect((await ana.press('Whole text')).text.match(/~~tiene~~/g)).toHaveLength(10);
  });

  test('keeps her text when the model fails, and scores nothing in another language', async () => {
    const ana = await school.learner();
    await ana.say('/write my cat');
    expect((await writes(ana, 'I have a cat', assessment({ in_target_language: false }))).text).toContain(
      'Try it in Spanish',
    );
    school.model.answer('assess', 'no JSON');
    expect((await ana.say('Tengo un gato.')).text).toContain('I have kept your text');
    school.model.answer('assess', assessment());
    await ana.press('Retry');
    expect(await resultsOf(ana)).toMatchObject([{ answer: 'Tengo un gato.', score: 90 }]);
  });

  test('in guided mode corrects what the checker is sure of, and gives no score', async () => {
    guided();
    const ana = await school.learner();
    expect((await ana.say('/write')).choices).toContain('Another idea');
    expect((await ana.say('Hola. Yo tiene un gato.')).text).toContain('Yo ~~tiene~~ **tengo** un gato.');
    expect((await ana.say('/write', 'Tengo un gato.')).text).toContain('can’t tell if it is right');
    expect(await resultsOf(ana)).toMatchObject([{ score: null }, { score: null, corrected: null }]);

    expect((await ana.say('/mistakes')).text).toMatch(/verb forms \(1\)[\s\S]*\(1\/[2-6]\).*\n.*Yo ___ …/);
  });
});

describe('/dictation', () => {
  test('lets thanks pass, slows down for "?", and blames no word of a sentence that she missed whole', async () => {
    const ana = await school.learner();
    school.model.answer('dictation', sentences('Mi casa es grande.', 'Mi casa es pequeña.'));
    await ana.say('/dictation', 'thanks');
    expect(heard(await ana.say('?'))).toMatch(/^Mi, casa, es/);
    expect((await ana.say('algo raro')).text).not.toContain('/mistakes');
    expect((await ana.say('mi tarta es')).text).toMatch(/on average\.\n.*\/mistakes/);
    const [whole, partly] = (await resultsOf(ana)).map(wrongWords);
    expect(whole).toEqual([]);
    expect(partly).toContain('casa');
  });

  test('starts with her due word, can be heard slowly, and is marked word by word without the model', async () => {
    const ana = await school.learner();
    const tooLong = 'Hoy no tengo ganas de salir de casa con este frío.';
    school.model.answer(
      'dictation',
      sentences('Hoy hace sol.', 'Tengo 3 gatos.', tooLong, 'El jardín tiene dos gatos negros.'),
    );
    const first = await ana.say('/add el gato = the cat', '/dictation');
    expect([heard(first), first.text]).toEqual([
      'El jardín tiene dos gatos negros.',
      '(1/2) 🎧 Listen, and type what you hear.',
    ]);
    expect(heard(await ana.press('Word by word'))).toBe('El, jardín, tiene, dos, gatos, negros');

    school.model.calls.length = 0;
    expect((await ana.say('el jardin tiene dos negros')).text).toContain(
      '79/100\nEl ~~jardin~~ **jardín** tiene dos **gatos** negros.',
    );
    expect((await ana.say('hoy hace sol')).text).toContain('90/100 on average');
    expect(school.model.calls).toEqual([]);
    expect(wrongWords((await resultsOf(ana))[0])).toEqual(['gato', 'jardín']);
    expect((await ana.cards()).at(-1)).toMatchObject({ back: 'jardín', tag: 'accent' });
  });

  test('in guided mode reads from the open topics of her course; without a voice it offers something else', async () => {
    guided();
    const ana = await school.learner();
    expect((await ana.say(heard(await ana.say('/dictation')))).text).toContain('100/100');
    speech.speak = async () => null;
    const ben = await school.learner({ learn: 'it' });
    const { text, choices } = await ben.say('/add il gatto = the cat', '/dictation');
    expect(text).toContain('can’t make audio in Italian');
    expect(choices).toEqual(['Interview', 'Write a text']);
  });
});

describe('/questions', () => {
  test('asks nothing twice, in the same words or in others, on another day', async () => {
    const ana = await school.learner();
    school.model.answerOnce(
      'prompts',
      prompts(['¿Cuál es tu comida favorita?', 'favourite food'], ['¿Dónde cenas?', 'dinner place']),
    );
    await ana.say('/questions b1 food');
    expect(lastAsked()).toMatchObject({ topic: 'food', level: 'B1' });
    expect((await writes(ana, 'Tengo un perro.', assessment({ on_task: false }))).text).toContain('40/100');
    await ana.press('Skip');

    await school.wait(3 * DAY);
    const again = prompts(
      ['¿Qué comida es tu favorita?', 'best meal'],
      ['¿Qué plato te gusta más?', 'her favourite foods'],
      ['¿Y dónde cenas?', 'evening meal'],
      ['¿Sabes cocinar?', 'cooking skill'],
    );
    school.model.answerOnce('prompts', again);
    expect((await ana.say('/questions food')).text).toMatch(/sentences\.\n\n¿Sabes cocinar\?$/);
    expect(lastAsked().already_asked).toEqual(['dinner place', 'favourite food']);
  });

  test('tells the model of forty earlier questions at most, and still remembers the first', async () => {
    const ana = await school.learner();
    const { id: learnerId } = await ana.row();
    const data = ['¿Qué hiciste ayer?', ...Array.from({ length: 200 }, (_, at) => `¿${at}?`)].map((text) => ({
      ...{ learnerId, language: 'es', kind: 'question', prompt: text, answer: '', createdAt: school.now },
      assignment: { kind: 'question', text, translation: null, gist: null, topic: null, level: 'A1' },
    }));
    await school.store.db.result.createMany({ data });
    expect((await ana.say('/questions dragons')).text).toContain('no new questions');
    expect(lastAsked().already_asked).toHaveLength(40);
  });

  test('in guided mode has bundled topics, and says when one is used up', async () => {
    guided();
    const ana = await school.learner();
    expect((await ana.say('/questions dragons')).text).toContain('no questions on that topic');
    const asked = [await ana.press('Food')];
    for (let count = 1; count < 6; count++)
      asked.push(count === 3 ? await ana.say('idk', '/questions comida') : await ana.press('Skip'));
    expect(new Set(asked.map(({ text }) => /¿.*\?/.exec(text)[0])).size).toBe(6);
    const { choices } = await ana.say('idk', '/questions food');
    expect(choices).toContain('Travel');
    expect(choices).not.toContain('Food');
  });
});

test('/mistakes drills her most frequent errors, and brings a low-scored text back when FSRS says', async () => {
  const ana = await school.learner();
  const gap = (tag, sentence, answer) => ({
    tag,
    sentence,
    answer,
    hint: 'ir',
    translation: 'We went.',
    rule: 'Irregular.',
  });
  const gaps = [
    gap('verb-form', 'Ayer ____ al cine.', 'fuimos'),
    gap('verb-form', 'No gap.', 'x'),
    gap('accent', '___ sol.', 'más'),
  ];
  school.model.answer('mistake_drill', { gaps });
  await writes(ana, `/write ${STORY}`, storyMarked);
  await writes(
    ana,
    '/write Estoy mucho frío hoy.',
    assessment({ corrections: [fix(1, 'Tengo mucho frío hoy.', 'interference')] }),
  );
  const start = await ana.say('/mistakes');
  expect(start.text).toMatch(/own-language habits \(2\) · verb forms \(1\)[\s\S]*\(1\/5\)/);
  expect(start.choices).toEqual(['Show answer']);
  expect(lastAsked().mistakes[0].examples).toContainEqual({ wrote: 'Soy veinte años.', right: 'Tengo veinte años.' });
  expect((await ana.say('tuve', 'tengo', 'unas')).text).toContain('(ir) We went.');
  expect((await ana.say('fuimos', 'tengo')).text).toContain('5 of 5');
  const own = (await ana.cards()).find(({ back }) => back === 'tuve');
  expect(own.reviews).toMatchObject([{ grade: 3, source: 'practice' }]);

  const { dueAt } = (await ana.cards()).find(({ kind }) => kind === 'exercise');
  await school.wait(dueAt);
  await ana.say('/mistakes');
  expect((await ana.press('Repeat exercises (1)')).text).toContain('Can you write it again');
  await writes(ana, 'Ayer tuve una fiesta.', assessment());
  const card = (await ana.cards()).find(({ kind }) => kind === 'exercise');
  expect(card.reviews.map(({ grade }) => grade).sort()).toEqual([1, 3]);
  expect(card.dueAt > dueAt).toBe(true);
});

test('a change of level is offered, not made, and not offered again for a month', async () => {
  const ana = await school.learner();
  const where = { learnerId: (await ana.row()).id };
  const study = () => school.store.db.study.findFirst({ where });
  const shines = () => writes(ana, '/write Tengo un gato negro que duerme todo el día.', assessment({ score: 100 }));
  await school.store.db.study.updateMany({ where, data: { levelEstimate: 0.56 } });
  expect((await shines()).text).not.toContain('A2');
  const offer = await shines();
  expect(offer.choices).toEqual(['Next ▶', 'More practice', 'Switch to A2', 'Stay at A1']);
  expect((await shines()).text).not.toContain('A2');
  expect((await study()).level).toBe('A1');

  await ana.press('Switch to A2', offer);
  expect(await study()).toMatchObject({ level: 'A2', levelEstimate: null });
  expect((await ana.press('Stay at A1', offer)).text).toContain('earlier step');
});
