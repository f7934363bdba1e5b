import { DefaultScheduler } from 'ts-fsrs';
import { describe, expect, test, vi } from 'vitest';
import { saveBlob } from '../../src/store/blobs.ts';
import { httpReply } from '../support/model-server.ts';
import { OPUS } from '../support/recordings.ts';
import { DAY, useSchool } from '../support/school.ts';
import { turnAnswer } from '../support/tutor-answers.ts';

const spoken = [];
const speak = async (text) =>
  spoken.push(text) && text !== 'mudo' ? { bytes: Buffer.from(text), mime: 'audio/ogg' } : null;
const env = { OPENAI_TRANSCRIPTION_MODEL: 'test-transcription' };
const school = useSchool({ model: true, env, services: { speech: { speak } } });
const sent = ({ attachments }) => attachments.map(({ bytes }) => Buffer.from(bytes).toString());

async function reviewing(...cards) {
  const ana = await school.learner();
  await ana.say('/remind off', `/add ${cards.join('\n')}`, '/review');
  return ana;
}
const grades = async (learner) => (await learner.cards()).flatMap(({ reviews }) => reviews.map(({ grade }) => grade));

describe('a typed answer is graded by code', () => {
  test.each([
    ['el café', 3, 'Right'],
    ['¡EL CAFE\u0301!', 3, 'Right'],
    ['el cafe', 2, 'el ~~cafe~~ **café**'],
    ['el cfaé', 2, 'el ~~cfaé~~ **café**'],
    ['café', 2, 'el café'],
    ['la café', 1, 'Not quite: el café'],
    ['no idea', 1, 'The answer: el café'],
  ])('%s', async (typed, grade, shown) => {
    const ana = await reviewing('el café = the coffee');
    expect((await ana.say(typed)).text).toContain(shown);
    expect(await grades(ana)).toEqual([grade]);
    expect(school.model.calls).toEqual([]);
  });

  test('a number that is the answer is not taken for a choice', async () => {
    const ana = await reviewing('1 = one');
    expect((await ana.say('1')).text).toContain('Right');
  });
});

test('she reveals the card and grades herself', async () => {
  const ana = await reviewing('el gato = the cat');
  expect((await ana.press('Show answer')).text).toContain('el gato');
  await ana.press('Easy');
  expect(await grades(ana)).toEqual([4]);
});

test('a doubled press and an old one change nothing', async () => {
  const ana = await reviewing('el gato = the cat', 'el perro = the dog');
  const revealed = await ana.press('Show answer');
  await ana.press('Good', revealed);
  expect(await ana.press('Good', revealed)).toBeUndefined();
  expect((await ana.press('Again', revealed)).text).toMatch(/earlier step.*the dog/s);
  expect(await grades(ana)).toEqual([3]);
});

test('her button does nothing for someone else', async () => {
  const ana = await reviewing('el gato = the cat');
  const revealed = await ana.press('Show answer');
  const bea = await reviewing('el perro = the dog');
  await bea.press('Good', revealed);
  expect([await grades(ana), await grades(bea)]).toEqual([[], []]);
});

test('cards are scheduled as ts-fsrs alone would, and /undo restores the card exactly', async () => {
  const fsrs = await DefaultScheduler();
  const ana = await reviewing('el gato = the cat');
  let expected = fsrs.newCard({ now: school.now });
  for (const [typed, grade] of [
    ['el gato', 3],
    ['perro', 1],
    ['el gatto', 2],
  ]) {
    await ana.say('/review', typed);
    expected = fsrs.review({ card: expected, grade, now: school.now }).card;
    const [{ dueAt, memory }] = await ana.cards();
    expect(dueAt).toEqual(expected.dueAt);
    expect(memory.stability).toBeCloseTo(expected.stability, 9);
    await school.wait(30 * DAY);
  }
  const [before] = await ana.cards();
  await ana.say('/review', 'wrong');
  expect((await ana.say('/undo')).text).toMatch(/taken back.*the cat/s);
  const [after] = await ana.cards();
  expect(after).toEqual({ ...before, memory: { ...before.memory, cardId: after.memory.cardId } });
});

test('/undo with nothing graded says so', async () => {
  expect((await (await school.learner()).say('/undo')).text).toContain('no card grade');
});

test('a backlog comes in daily portions, and more on request', async () => {
  const ana = await reviewing(...Array.from({ length: 45 }, (_, n) => `palabra ${n} = word ${n}`));
  expect(ana.last.text).toContain('20 cards today');
  for (let n = 0; n < 20; n++) await ana.say(`palabra ${n}`);
  expect(ana.last.text).toMatch(/20 of 20.*25 more cards/s);
  expect((await ana.say('/review')).text).toContain('today’s portion');
  expect((await ana.press('More cards')).text).toContain('word 20');
  await school.wait(DAY);
  expect((await ana.say('/stop', '/review')).text).toContain('20 cards today');
});

test('/add keeps one card for a word, and gathers its meanings', async () => {
  const ana = await school.learner();
  expect((await ana.say('/add banco')).text).toContain('/add el gato = the cat');
  await ana.say('/add el banco = the bank', '/add El Banco=the bank', '/add el banco - the bench');
  expect(await ana.cards()).toMatchObject([{ back: 'el banco', front: 'the bank; the bench' }]);
});

/** Someone with these cards, which are from a deck unless they say otherwise. */
async function withCards(...cards) {
  const ana = await school.learner();
  await ana.say('/remind off');
  const { now } = school;
  const common = { learnerId: (await ana.row()).id, language: 'es', kind: 'deck', dueAt: now, createdAt: now };
  await school.store.db.card.createMany({ data: cards.map((card, n) => ({ ...common, key: `${n}`, ...card })) });
  return ana;
}

function sendVoice(learner, transcript, { seconds = 2, sizeBytes = null, ref = 'voice' } = {}) {
  school.adapter.files.set('voice', OPUS);
  if (transcript !== null) school.model.answerOnce('transcription', transcript);
  return learner.send({ kind: 'voice', seconds, file: { name: 'voice.ogg', mime: 'audio/ogg', sizeBytes, ref } });
}

describe('a voice message', () => {
  test.each([
    ['El café.', 3],
    ['¡El cafe!', 3],
    ['El kafé.', 3],
    ['Café.', 2],
    ['La café.', 1],
    ['No sé.', 1],
  ])('“%s” is shown back and graded, with no blame for spelling', async (transcript, grade) => {
    const ana = await reviewing('el café = the coffee');
    expect((await sendVoice(ana, transcript)).text).toContain(`🎙 ${transcript}`);
    expect(await grades(ana)).toEqual([grade]);
    expect(school.model.transcriptionCalls.at(-1)).toMatchObject({ language: 'es', file: { name: 'audio.ogg' } });
  });

  test('that was misheard can be taken back, and digits for a number are left to her', async () => {
    const ana = await reviewing('tres = three');
    await sendVoice(ana, 'Prez dos.');
    await ana.press('not what I said');
    expect((await sendVoice(ana, '3.')).text).toContain('Did you know it?');
    await sendVoice(ana, 'Easy.');
    expect(await grades(ana)).toEqual([4]);
  });

  test.each([
    ['silence', '', {}, 'no words'],
    ['noise', '[BLANK_AUDIO]', {}, 'no words'],
    ['invented credits', 'Subtítulos realizados por la comunidad de Amara.org', {}, 'no words'],
    ['a failure', httpReply(400, { error: { message: 'Bad audio.' } }), {}, 'could not make out'],
    ['a lost file', null, { ref: 'lost' }, 'could not fetch'],
    ['too long, before any download', null, { seconds: 61, ref: 'lost' }, '60 seconds'],
    ['too large, before any download', null, { seconds: null, sizeBytes: 5e6, ref: 'lost' }, '60 seconds'],
  ])('%s is explained, grades nothing, and the card is asked again', async (_name, transcript, message, why) => {
    const ana = await reviewing('el gato = the cat');
    expect((await sendVoice(ana, transcript, message)).text).toMatch(new RegExp(`${why}.*the cat`, 's'));
    expect(await grades(ana)).toEqual([]);
  });

  test('is conversation outside any activity, and never a command', async () => {
    const ana = await school.learner();
    school.model.answerOnce('turn', turnAnswer());
    expect((await sendVoice(ana, '/remind off')).text).toContain('¿Algo para comer?');
    expect(await ana.row()).toMatchObject({ remindersOn: true });
  });

  test('answers the first questions, in her own language', async () => {
    const ana = school.person();
    await ana.say('/start');
    for (const said of ['Spanish.', 'English.', "I'm a beginner.", 'Rome.']) await sendVoice(ana, said);
    expect(await ana.row()).toMatchObject({ target: 'es', native: 'en', timeZone: 'Europe/Rome' });
    expect(school.model.transcriptionCalls.slice(-4).map(({ language }) => language)).toEqual([
      undefined,
      undefined,
      'en',
      'en',
    ]);
    await ana.say('/remind off');
  });
});

describe('hearing a card', () => {
  test('sends the recording alone, made once, and leaves her choices good', async () => {
    const ana = await reviewing('el búho = the owl');
    const back = await ana.press('Show answer');
    const recording = await ana.press('Listen');
    expect([recording.text, recording.choices, sent(recording)]).toEqual(['', [], ['el búho']]);
    await ana.say('1');
    expect(await grades(ana)).toEqual([3]);
    expect(sent(await ana.press('Listen', back))).toEqual(['el búho']);
    expect(spoken.filter((text) => text === 'el búho')).toHaveLength(1);
  });

  test('comes unasked with /aloud, but never before she has answered', async () => {
    const ana = await school.learner();
    expect(sent(await ana.say('/remind off', '/aloud on', '/add el pez = the fish', '/review'))).toEqual([]);
    expect(sent(await ana.say('el pez'))).toEqual(['el pez']);
  });

  test.each([
    ['/listen', 'would like to hear'],
    ['/listen mudo', 'can’t read Spanish aloud'],
    [`/listen ${'a'.repeat(300)}`, '300 characters'],
  ])('says why not, when it cannot be done (%#)', async (typed, why) => {
    expect((await (await school.learner()).say(typed)).text).toContain(why);
  });
});

describe('a card from a deck', () => {
  const ESSAY = 'Ser is for what something is, and estar for how or where it is.';

  test.each([
    ['the dog', 'dog', [3]],
    ['el perro', 'perro', [2]],
    ['the dog', 'cat', [1]],
    ['dog, hound', 'dog', [3]],
    ['dog, hound', 'pooch', []],
    [ESSAY, 'one is permanent', []],
    [ESSAY, 'no idea', []],
    ['', 'a dog', []],
  ])('with the back “%s”, answered “%s”, is graded %j', async (back, typed, expected) => {
    const ana = await withCards({ front: 'A question', back });
    const { choices } = await ana.say('/review', typed);
    expect(await grades(ana)).toEqual(expected);
    expect(choices.includes('✔ Good')).toBe(expected.length === 0);
  });

  test('sends each side’s media with that side, and never two cards’ at once', async () => {
    const side = async (name) => [
      { kind: 'image', name, mime: 'image/png', blob: await saveBlob(school.store.db, Buffer.from(name)) },
    ];
    const card = async (n) => ({
      front: '',
      back: 'uno',
      media: { front: await side(`front ${n}`), back: await side(`back ${n}`) },
    });
    const ana = await withCards(await card(1), await card(2));
    expect(sent(await ana.say('/review'))).toEqual(['front 1']);
    const second = await ana.say('uno');
    expect(sent(second)).toEqual(['front 2']);
    expect(sent(await ana.press('picture or sound'))).toEqual(['back 1']);
    expect(sent(await ana.press('Show answer', second))).toEqual(['back 2']);
  });

  test.each([
    ['¿Dónde está la estación?', 'Where is the station?', ['¿Dónde está la estación?']],
    ['I would like to pay, please.', 'Quisiera pagar, por favor.', ['Quisiera pagar, por favor.']],
    ['What is the subjunctive for?', ESSAY, []],
  ])('“%s” is heard by its side in the language that she is learning', async (front, back, heard) => {
    const ana = await withCards({ front, back });
    await ana.say('/review', '1');
    expect(sent(await ana.press('Listen'))).toEqual(heard);
  });

  test('can be taken before its day, if she has never seen it', async () => {
    const dueAt = new Date(school.now.getTime() + 2 * DAY);
    const seen = { front: 'seen', back: 'a', dueAt, lastReviewAt: school.now };
    const ana = await withCards(
      seen,
      ...Array.from({ length: 12 }, (_, n) => ({ front: `new ${n}`, back: 'b', dueAt })),
    );
    await ana.say('/review');
    expect((await ana.press('10 new cards')).text).toMatch(/10 cards.*new 0/s);
  });

  test('among very many is counted only so far', async () => {
    const ana = await withCards(...Array.from({ length: 1010 }, () => ({ front: 'a', back: 'b' })));
    expect((await ana.say('/daily 5', '/review', ...'bbbbb')).text).toMatch(/5 of 5.*More than 1,000/s);
  });
});

test('a card that is deleted or suspended while it is asked is passed over', async () => {
  const ana = await reviewing('uno = one', 'dos = two', 'tres = three');
  const [one, two] = await ana.cards();
  await school.store.db.card.delete({ where: { id: one.id } });
  expect((await ana.say('uno')).text).toMatch(/no longer.*two/s);
  await school.store.db.card.update({ where: { id: two.id }, data: { suspended: true } });
  expect((await ana.press('Show answer')).text).toMatch(/no longer.*three/s);
  expect(await grades(ana)).toEqual([]);
});

async function failingFourTimes() {
  const ana = await reviewing('la ardilla = the squirrel');
  for (let failures = 1; failures < 4; failures++) {
    expect((await ana.say('no idea')).text).not.toContain('hard one');
    await school.wait(30 * DAY);
    await ana.say('/review');
  }
  await ana.say('no idea');
  return ana;
}

test('a card that keeps failing gets one new explanation, shown from then on', async () => {
  school.model.answer('card_reminder', { reminder: 'An ardent little climber.' });
  const ana = await failingFourTimes();
  expect(ana.last.text).toContain('new way to remember');
  await school.wait(30 * DAY);
  expect((await ana.say('/review', 'el gato')).text).toContain('💡 An ardent little climber.');
  await ana.say('/undo');
  expect((await ana.press('Show answer')).text).toContain('ardent');
  expect(school.model.calls.filter(({ task }) => task === 'card_reminder')).toHaveLength(1);
});

test('/review offers a conversation, after the cards', async () => {
  const { last, row } = await reviewing('uno = one');
  const { offer } = await school.store.db.outbox.findUnique({ where: { id: last.id } });
  expect(offer).toMatchObject({
    learnerId: (await row()).id,
    actions: [{ move: 'reveal' }, {}, { command: 'recall' }],
  });
});

test.each([
  ['/read', 'es', false],
  ['/read French', 'fr', false],
  ['in French', 'fr', false],
  ['look what I found in a French shop', 'es', true],
])('a photo with the caption “%s” is read as %s', async (caption, language, remarked) => {
  const ana = await school.learner();
  const jobs = vi.spyOn(school.store.queues, 'addJob').mockResolvedValue();
  const file = { name: 'photo.jpg', mime: 'image/jpeg', sizeBytes: 9, ref: 'photo' };
  const { text } = await ana.send({ kind: 'file', file, caption });
  expect(jobs.mock.calls.map(([, job]) => job)).toMatchObject([
    { name: 'import-sent', data: { language, sent: { file } } },
  ]);
  expect(text.includes('caption')).toBe(remarked);
  jobs.mockRestore();
});

test('with the budget spent, she is told when voice is back', async () => {
  await school.restart({ TERTULIA_LEARNER_DAILY_BUDGET_USD: '0.0000001', OPENAI_API_KEY: 'key' });
  const ana = await reviewing('uno = one', 'dos = two');
  await sendVoice(ana, 'Uno.');
  await school.services.ledger.written();
  expect((await sendVoice(ana, null)).text).toMatch(/listen again at \d\d:\d\d.*two/s);
});

test.each([
  ['lines outside an activity', 'word\n'.repeat(900), '4,096'],
  ['lines that are no list', 'Hola.\n'.repeat(200), '1,000'],
  ['one line', 'word '.repeat(300), '1,000'],
])('too much text is refused with its own limit: %s', async (_name, text, limit) => {
  expect((await (await school.learner()).say(text)).text).toContain(`${limit} characters`);
});
