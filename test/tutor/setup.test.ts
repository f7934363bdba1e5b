import { describe, expect, test } from 'vitest';
import { useSchool } from '../support/school.ts';

const school = useSchool();

describe('the first minute', () => {
  test('four short answers lead straight into a lesson', async () => {
    const ana = school.person();
    expect((await ana.say('/start')).text).toContain('Which language');
    const lesson = await ana.say('español', 'en', 'a1', 'Rome');
    expect(lesson.text).toMatch(/topic 1.*new words/s);
    expect(await ana.row()).toMatchObject({ target: 'es', native: 'en', timeZone: 'Europe/Rome' });
  });

  test('so do four taps of the first button', async () => {
    const ana = school.person();
    await ana.say('hello?');
    for (let tap = 0; tap < 4; tap++) await ana.press(0);
    expect(ana.last.text).toContain('new words');
  });

  test('an answer that cannot be used gets the reason and the same question', async () => {
    const ana = school.person();
    expect((await ana.say('/start', 'blorp')).text).toMatch(/don’t know that language.*Which language/s);
    expect((await ana.say('Spanish', 'English', 'A1', 'Narnia')).text).toMatch(/can’t place that.*time zone/s);
    expect((await ana.say('UTC+2')).text).toContain('UTC+2, where it is 17:00');
  });

  test('small talk is not taken for a language, and the time zone can be left for later', async () => {
    const ana = school.person();
    expect((await ana.say('/start', 'hi')).text).toMatch(/^Choose one of these/);
    expect(ana.last.choices.at(-1)).toBe('I am a teacher');
    expect((await ana.say('Spanish', 'English', 'A1', "I don't know")).text).toMatch(/later.*new words/s);
  });

  test('someone whose language has no wording gets plain English, and is warned of foreign glosses', async () => {
    const ana = school.person({ language: 'fr' });
    expect((await ana.say('/start', 'anglais', 'français')).text).toContain('How good is your English?');
    expect((await ana.say('A1', 'Paris')).text).toContain('This course explains in Spanish');
    expect((await ana.say('/add the cat = le chat', '/review', '?')).text).toContain('in 1 minute');
  });

  test('where the tutor speaks first, it says how to choose', async () => {
    expect((await school.person().send({ kind: 'opened' })).text).toContain('send the number');
  });

  test('a Spanish client is greeted in Spanish and offered English first', async () => {
    const reply = await school.person({ language: 'es-MX' }).say('/start');
    expect(reply.text).toContain('¿Qué idioma quieres aprender?');
    expect(reply.choices[0]).toContain('Inglés');
  });

  test('a command in the middle answers its own question, and the rest go on', async () => {
    const ana = school.person();
    expect((await ana.say('/start', '!LEARN es', '/level B1')).text).toMatch(/Level B1.*your own language/s);
    expect((await ana.say('English')).text).toContain('time zone');
  });

  test('a command that needs a language is kept until there is one', async () => {
    const ana = school.person();
    await ana.say('/add el gato = the cat', 'Spanish', 'English', 'A1', 'Rome');
    expect(await ana.cards()).toMatchObject([{ back: 'el gato', language: 'es' }]);
  });
});

test('she changes language and comes back to her cards, level and unfinished exercise', async () => {
  const ana = await school.learner({ level: 'A2' });
  await ana.say('/add el gato = the cat', '/next');
  const question = (await ana.press('Next')).text;
  expect((await ana.say('/learn French', '/review')).text).toContain('no cards yet');
  expect((await ana.say('/learn es', '/next')).text).toContain(question);
  expect((await ana.say('/settings')).text).toContain('Spanish, level A2');
  expect((await ana.say('/review')).text).toContain('the cat');
});

test.each([
  ['gracias', /^¡De nada!$/],
  ['Hola', /^👋 ¡Hola!$/],
  ['adiós', /^👋 ¡Hasta pronto!$/],
  ['ayuda', /mazo de Anki/],
  ['/ayuda', /mazo de Anki/],
  ['/help práctica', /dictation/],
])('without a model, %j is understood and not spell-checked', async (text, answer) => {
  const ana = await school.learner({ learn: 'en', native: 'es' });
  expect((await ana.say(text)).text).toMatch(answer);
});

test('thanks in the middle of a review fail no card', async () => {
  const ana = await school.learner();
  expect((await ana.say('/add el gato = the cat', '/review', 'thanks')).text).toMatch(/welcome.*the cat/s);
  expect((await ana.cards())[0].reviews).toEqual([]);
});

test('a greeting of several words fails no card that came unasked, and nothing known is no party', async () => {
  const ana = await school.learner();
  await ana.say('/add el gato = the cat');
  await school.wait((await ana.row()).remindAt);
  expect((await ana.say('hello again')).text).toMatch(/Hello.*the cat/s);
  expect((await ana.cards())[0].reviews).toEqual([]);
  expect((await ana.say('?')).text).toContain('🗂 Review done');
});

test('guided mode is mentioned once', async () => {
  const ana = await school.learner();
  await ana.say('/next', '/talk', '/stop', '/next');
  expect(ana.messages.filter(({ text }) => text.includes('Guided mode'))).toHaveLength(1);
});

describe('odd input in the middle of a card', () => {
  test.each([
    ['a sticker', { kind: 'unsupported', what: 'sticker' }, 'sticker'],
    ['a voice message', { kind: 'voice', file: { name: 'a', ref: 'a' }, seconds: 1 }, 'not set up'],
    ['a voice message with no file', { kind: 'unsupported', what: 'voice' }, 'send it again'],
    ['an empty message', { kind: 'text', text: ' \u200b ' }, 'empty'],
    ['a NUL', { kind: 'text', text: '\0' }, 'empty'],
    ['a huge message', { kind: 'text', text: 'gato '.repeat(20_000) }, '1,000 characters'],
    ['an unknown command', { kind: 'text', text: '/revew' }, 'Did you mean /review?'],
    ['the number of no choice', { kind: 'text', text: '7', pick: 6 }, 'Type your answer'],
    ['a command with a space in it', { kind: 'text', text: '! daily 30' }, '30 cards'],
    ['an edit', { kind: 'text', text: 'el gato', edited: true }, 'already answered'],
    ['a forged button', { kind: 'press', reply: { id: 999_999_999_999_999 }, index: 7 }, 'earlier step'],
  ])('%s is explained, grades nothing, and the card is asked again', async (_name, content, explanation) => {
    const ana = await school.learner();
    await ana.say('/add el gato = the cat', '/review');
    const reply = await ana.send(content);
    expect(reply.text).toContain(explanation);
    expect(reply.text).toContain('“the cat”');
    expect((await ana.cards())[0].reviews).toEqual([]);
  });
});

test('her habits are a tap from /settings, and refuse what is out of range', async () => {
  const ana = await school.learner();
  await ana.say('/settings');
  await ana.press('Cards, voice');
  await ana.press('Memory goal');
  expect((await ana.say('100')).text).toContain('from 70 to 97');
  await ana.say('85%');
  for (const wrong of ['0', '-20', '12.5', 'lots'])
    expect((await ana.say(`/daily ${wrong}`)).text).toContain('5 to 500');
  await ana.say('/daily 30 cards', '/aloud on');
  expect(await ana.row()).toMatchObject({ retention: 85, dailyCards: 30, readAloud: true, activity: null });
  expect((await ana.say('/retention 0.8', '/settings more')).text).toMatch(/30 cards.*80 of 100/s);
});

test('without a model, a card that keeps failing can be heard or suspended', async () => {
  const ana = await school.learner();
  await ana.say('/remind off', '/add la ardilla = the squirrel');
  for (let failures = 0; failures < 4; failures++) {
    await school.wait(30 * 86_400_000);
    await ana.say('/review', 'no idea');
  }
  expect(ana.last.text).toContain('hard one');
  expect(ana.last.choices).toContain('🔊 la ardilla');
  await ana.press('Suspend');
  expect(await ana.cards()).toMatchObject([{ suspended: true }]);
});
