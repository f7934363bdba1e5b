import { describe, expect, test } from 'vitest';
import { studyUntil } from '../support/pupil.ts';
import { useSchool } from '../support/school.ts';
import { courseWith, taking } from '../support/small-course.ts';

const voice = { available: false, calls: 0 };
const speak = async () =>
  voice.available && ++voice.calls ? { bytes: Buffer.from('sound'), mime: 'audio/mpeg' } : null;
const school = useSchool({ services: { speech: { speak } } });

async function doing(exercise, activity) {
  const ana = await taking(school, courseWith([exercise], activity));
  await ana.say('/next');
  return ana;
}
const scores = async (learner) =>
  (await learner.row({ attempts: { orderBy: { id: 'asc' } } })).attempts.map(({ score }) => score);

const choice = (answer) => ({ type: 'choice', question: '¿Fruta?', options: ['pera', 'uva', 'mesa'], answer });
const lines = [
  { speaker: 'Eva', text: '¿Y tú?' },
  { speaker: 'Tú', text: 'Quiero una pera.', gloss: 'I want a pear.', accept: ['una pera [por favor]'] },
];
const yes = { type: 'true-false', statement: 'Sí.', answer: true };

describe.each([
  ['flashcard', { type: 'flashcard', front: 'the pear', back: 'la pera' }, ['La pera'], ['Show answer', 'I knew it']],
  ['choice', choice('pera'), ['PERA'], ['pera']],
  ['choice, any of', choice({ anyOf: ['pera', 'uva'] }), ['uva'], ['uva']],
  ['choice, all of', choice({ allOf: ['pera', 'uva'] }), ['uva, pera'], ['pera', 'uva']],
  ['true or false', { ...yes, answer: false }, ['falso'], ['False']],
  ['blank', { type: 'blank', sentence: 'Yo ___ Ana.', answer: 'soy' }, ['yo soy Ana'], ['Show answer', 'I knew it']],
  [
    'blank, by pattern',
    { type: 'blank', sentence: 'Tengo ___ años.', answer: '20', pattern: '\\d+' },
    ['34'],
    ['Show answer', 'I knew it'],
  ],
  ['word order', { type: 'order', sentence: '¿Dónde está Eva?' }, ['dónde está eva'], ['Dónde', 'está', 'Eva']],
  [
    'short answer',
    { type: 'short-answer', question: '¿Quién?', answer: 'Eva', accept: ['es Eva'] },
    ['es eva'],
    ['Show answer', 'I knew it'],
  ],
  [
    'table',
    {
      type: 'table',
      title: 'ser',
      rows: [
        { label: 'yo', answer: 'soy' },
        { label: 'tú', answer: 'eres' },
      ],
    },
    ['soy', 'tú eres'],
    ['Show answer', 'I knew it', 'Show answer', 'I knew it'],
  ],
  [
    'roulette',
    {
      type: 'roulette',
      prompts: [
        { question: '¿A?', example: 'Bien.' },
        { question: '¿B?', example: 'Bien.' },
      ],
    },
    ['bien'],
    ['Hint', 'Next'],
  ],
  ['dialog', { type: 'dialog', lines }, ['una pera, por favor'], ['Hint', 'Next']],
  ['listening', { type: 'listening', text: 'Sí.', questions: [yes] }, ['true'], ['True']],
  ['video', { type: 'video', title: 'Clip', url: 'https://example.org/clip', questions: [yes] }, ['yes'], ['True']],
])('%s', (_name, exercise, typed, buttons) => {
  test('by typing', async () => {
    const ana = await doing(exercise);
    expect((await ana.say(...typed)).text).toContain('+15 points');
    expect(await scores(ana)).toEqual(typed.map(() => 100));
  });

  test('by buttons', async () => {
    const ana = await doing(exercise);
    for (const label of buttons) await ana.press(label);
    expect(ana.last.text).toContain('+15 points');
  });
});

test('matching asks for each pair', async () => {
  const ana = await doing({
    type: 'matching',
    pairs: [
      { left: 'one', right: 'uno' },
      { left: 'two', right: 'dos' },
    ],
  });
  await studyUntil(ana, /points/, { step: () => ana.press(ana.last.text.includes('“one”') ? 'uno' : 'dos') });
  expect(await scores(ana)).toEqual([100, 100]);
});

test('a miss gets its feedback and comes back; always missing earns nothing', async () => {
  const ana = await doing({ ...choice('pera'), feedback: { right: 'Tasty!', wrong: 'You cannot eat that.' } });
  expect((await ana.say('mesa')).text).toMatch(/Not quite: pera\nYou cannot eat that\..*🔁/s);
  expect((await ana.say('mesa', 'mesa')).choices).toEqual(['Try again']);
  expect(await ana.marks()).not.toContain('done:only');
  await ana.press('Try again');
  expect((await ana.say('pera')).text).toContain('Tasty!');
  expect(await scores(ana)).toEqual([0, 0, 0, 100]);
});

test('options are shuffled', async () => {
  const ana = await doing(choice('pera'));
  const firsts = new Set();
  for (let round = 0; round < 12; round++) firsts.add((await ana.say('/play one only')).choices[0]);
  expect(firsts.size).toBe(3);
});

test('a sentence that guided mode cannot judge is called neither right nor wrong', async () => {
  const ana = await doing({ type: 'dialog', lines });
  expect((await ana.say('me apetece fruta')).text).toMatch(/^I can’t judge that/);
  expect(await scores(ana)).toEqual([null]);
});

test('a wrong article in her line is corrected and kept as a card', async () => {
  const ana = await doing({ type: 'dialog', lines });
  expect((await ana.say('quiero un pera')).text).toContain('quiero ~~un~~ **una** pera');
  expect(ana.last.choices).not.toContain('I think I was right');
  expect(await ana.cards()).toMatchObject([{ front: 'quiero ___ pera', back: 'una' }]);
});

test('audio is read where it cannot be made, and otherwise made once and heard', async () => {
  const audio = { kind: 'audio', text: 'Buenos días a todos.' };
  expect((await doing(yes, audio)).last.text).toMatch(/read it instead:\nBuenos días a todos/);
  voice.available = true;
  await doing(yes, audio);
  const { last } = await doing(yes, audio);
  expect(last.text).not.toContain('Buenos días');
  expect(last.attachments).toMatchObject([{ kind: 'voice' }]);
  expect(voice.calls).toBe(1);
});

test.each(['ok', 'skip'])('after a line that is not in the script, %j goes on', async (text) => {
  const ana = await doing({ type: 'dialog', lines });
  expect((await ana.say('me apetece fruta')).choices[0]).toContain('Next');
  expect((await ana.say(text)).text).toMatch(/^[^✔✘]*\+15 points/);
  expect(await scores(ana)).toEqual([null, null]);
});

test('her partner’s line can be heard, and comes by itself with /aloud on', async () => {
  voice.available = true;
  const ana = await doing({ type: 'dialog', lines });
  expect((await ana.press('Listen')).attachments).toMatchObject([{ kind: 'voice' }]);
  expect((await ana.say('/aloud on', '/play one only')).attachments).toMatchObject([{ kind: 'voice' }]);
});

test('small talk in her own language is no answer, but the same in Spanish is', async () => {
  const ana = await doing({ type: 'flashcard', front: 'the pear', back: 'la pera' });
  expect((await ana.say('Hi!')).text).toMatch(/Hello.*the pear/s);
  expect((await ana.say('thanks')).text).toMatch(/welcome.*the pear/s);
  expect((await ana.say('😀')).text).toMatch(/Type your answer.*the pear/s);
  expect(await scores(ana)).toEqual([]);
  expect((await ana.say('gracias')).text).toContain('Not quite');
  expect((await ana.say('stop')).text).toContain('Stopped');
});

test('an exercise comes straight back after a setting, whether it is changed or not', async () => {
  const ana = await doing(choice('pera'));
  expect((await ana.say('/remind', '8pm')).text).toMatch(/20:00.*Fruta/s);
  await ana.say('/level');
  expect((await ana.press('Cancel')).text).toMatch(/Nothing has changed.*Fruta/s);
  expect((await ana.say('/level', '/next')).text).toMatch(/^(?!Back to).*Fruta/s);
});

test('an exercise that she left and then did by another way is not gone back to', async () => {
  const ana = await doing(choice('pera'));
  await ana.say('/add el gato = the cat', '/review', 'el gato', '/play one only', 'pera');
  expect((await ana.say('/next')).text).not.toContain('Fruta');
});

test('the words on a button do when typed', async () => {
  const ana = await doing({ type: 'dialog', lines });
  expect((await ana.say('hint')).text).toContain('You could say');
  expect((await ana.say('End')).text).toContain('Stopped');
  const ben = await doing({ type: 'flashcard', front: 'the pear', back: 'la pera' });
  await ben.press('Show answer');
  expect((await ben.say('i knew it')).text).toContain('+15 points');
});
