import { randomUUID } from 'node:crypto';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { readStudyDeck } from '../../src/content/decks/read-deck.ts';
import { enqueueReminders } from '../../src/scheduler/scheduler.ts';
import { run } from '../../src/tutor/core/action.ts';
import { sendToAccount, sendToLearner, sendToPlace } from '../../src/tutor/core/internal-events.ts';
import { enqueueArticles } from '../../src/tutor/features/articles/channel/daily.ts';
import { enqueueDigests } from '../../src/tutor/features/classroom/teacher/digest.ts';
import { importDeck } from '../../src/tutor/features/decks/importing.ts';
import { mistakeDrill, mistakesCommand } from '../../src/tutor/features/practice/mistakes/command.ts';
import { openClass } from '../support/class.ts';
import { DAY, HOUR, MINUTE, useSchool } from '../support/school.ts';
import { seedLearners } from '../support/seed.ts';
import { courseWith, taking } from '../support/small-course.ts';

const school = useSchool();
let db;

beforeEach(() => {
  db = school.store.db;
});

const pass = (ms) => (school.now = new Date(school.now.getTime() + ms));
const idOf = async (who) => (await who.row()).id;
const reviewsOf = async (who) => (await who.cards()).flatMap(({ reviews }) => reviews);

async function withCard() {
  const ana = await school.learner();
  await ana.say('/add el gato = the cat');
  return ana;
}

describe('a button', () => {
  test('is found in the chat where it was pressed, though another has a message of that number', async () => {
    const [ana, ben] = [await withCard(), await withCard()];
    await db.outbox.updateMany({ where: { id: { in: [ana.last.id, ben.last.id] } }, data: { messageId: '7' } });
    const press = { kind: 'press', reply: { messageId: '7' }, index: ana.last.choices.indexOf('Review') };
    expect((await ana.send(press)).text).toContain('How do you say');
  });

  test('that was offered to another learner in her chat does nothing, even at the same step', async () => {
    const [ana, ben] = [await withCard(), await school.learner()];
    const revealed = await ana.say('/review').then(() => ana.press('Show answer'));
    const { offer } = await db.outbox.findUniqueOrThrow({ where: { id: revealed.id } });
    await db.outbox.update({ where: { id: revealed.id }, data: { offer: { ...offer, learnerId: await idOf(ben) } } });
    expect((await ana.press('Good')).text).toContain('earlier step');
    expect(await reviewsOf(ana)).toEqual([]);
  });
});

test.each([
  ['review', (cardId) => ({ cardId })],
  ['recall', (cardId) => ({ queue: [cardId], question: null, aided: false })],
])('a stored %s that names another’s card neither shows nor grades it', async (name, naming) => {
  const [ana, eve] = [await school.learner(), await withCard()];
  await ana.say('/add el secreto = the secret');
  await eve.say('/review');
  const { id, activity } = await eve.row();
  const state = { ...activity.state, ...naming((await ana.cards())[0].id) };
  await db.learner.update({ where: { id }, data: { activity: { ...activity, name, state } } });
  expect((await eve.say('no idea')).text).not.toContain('secret');
  expect(await reviewsOf(ana)).toEqual([]);
});

test.each([
  ['hablé', '✔'],
  ['hablamos', '✘'],
])('“%s” in a drill that names another’s card does not grade it', async (answer, mark) => {
  const [ana, eve] = [await withCard(), await school.learner()];
  const [{ id: cardId }] = await ana.cards();
  await db.card.update({ where: { id: cardId }, data: { dueAt: school.now } });
  const exercises = [{ type: 'blank', sentence: 'Ayer yo ___ con Eva.', answer: 'hablé' }];
  const sheet = { intro: [], exercises, glossLanguage: 'en' };
  vi.spyOn(mistakesCommand, 'run').mockImplementation((turn) =>
    mistakeDrill.start(turn, sheet, [{ tag: null, cardId }]),
  );
  expect((await eve.say('/mistakes', answer)).text).toContain(mark);
  expect(await reviewsOf(ana)).toEqual([]);
});

describe('a reminder', () => {
  test('that waits for its turn is queued once in an hour, however many ticks see it', async () => {
    await school.store.queues.declareFor('unanswered');
    await seedLearners(db, 'unanswered', ['ana'], 1);
    await db.learner.updateMany({ where: { home: { platform: 'unanswered' } }, data: { remindAt: school.now } });
    const queued = [];
    for (const ms of [0, MINUTE, HOUR]) {
      pass(ms);
      await enqueueReminders({ ...school.app.jobContext, adapters: new Map([['unanswered', {}]]) });
      queued.push(await db.inbox.count({ where: { chat: { platform: 'unanswered' } } }));
    }
    expect(queued).toEqual([1, 1, 2]);
  });

  test.each([
    ['nothing has changed', 1, () => ({})],
    ['she has turned reminders off', 0, () => ({ remindersOn: false, remindAt: null })],
    ['she has put the next one off', 0, () => ({ remindAt: new Date(school.now.getTime() + DAY) })],
    ['she has moved to another chat', 0, () => ({ home: { create: { platform: 'other', address: randomUUID() } } })],
  ])('whose turn finds that %s sends %i', async (_case, count, change) => {
    const ana = await withCard();
    const { id, homeId: chatId, remindAt } = await ana.row();
    school.now = remindAt;
    await db.learner.update({ where: { id }, data: change() });
    const event = { kind: 'reminder', learnerId: id };
    await db.inbox.create({ data: { chatId, key: 'reminder', event, receivedAt: school.now } });
    await school.app.settled();
    expect(ana.messages.slice(5)).toHaveLength(count);
  });
});

describe('in a class', () => {
  let opened;
  beforeEach(async () => {
    opened ??= await openClass(school, ['Ana']);
  });

  async function twice(send) {
    for (const _ of [1, 2]) {
      await school.store.transaction((tx) => send({ db: tx, queues: school.store.queues, now: school.now }));
    }
    await school.app.settled();
  }

  test('an internal event is taken once: by a learner, by someone new and by the group', async () => {
    const { group, learners } = opened;
    const [ana, ben] = [learners[0], school.person()];
    const [learnerId, { id: placeId, chatId }] = [await idOf(ana), await group.row()];
    const chat = await db.chat.findUniqueOrThrow({ where: { id: chatId } });
    const event = { action: run('help'), key: 'the same' };
    const heard = () => [ana, ben, group].map(({ messages }) => messages.length);
    const before = heard();
    await twice(({ db: tx, queues, now }) => sendToLearner(tx, queues, { ...event, learnerId }, now));
    await twice((context) => sendToAccount(context, { ...event, platform: 'direct', sender: ben.sender }));
    await twice((context) => sendToPlace(context, { ...event, action: run('class'), placeId, chat }));
    expect(heard()).toEqual(before.map((count) => count + 1));
  });

  test.each([
    ['2 all', 1],
    ['3 Ana', 0],
  ])('“unlock %s” can be said twice, and she and the group hear of it once', async (words, posts) => {
    const { teacher, group, learners } = opened;
    const heard = () => [learners[0].messages.length, group.messages.length];
    const before = heard();
    const { text } = await teacher.say(`/class unlock ${words}`);
    expect((await teacher.say(`/class unlock ${words}`)).text).toBe(text);
    expect(heard()).toEqual([before[0] + 1, before[1] + posts]);
  });

  /** Resolves to what she is told. */
  async function take(learner, command, args) {
    const event = { learnerId: await idOf(learner), action: run(command, `${opened.id} ${args}`), key: randomUUID() };
    await sendToLearner(db, school.store.queues, event, school.now);
    await school.app.settled();
    return learner.last.text;
  }

  test('a scene that she plays again is marked once', async () => {
    const [ana] = opened.learners;
    for (const _ of [1, 2]) expect(await take(ana, 'class-credit', 'pets party')).toContain('La fiesta');
    expect((await ana.marks()).filter((key) => key.includes('party'))).toHaveLength(1);
  });

  test('practice that she does again is marked once', async () => {
    const [ana] = opened.learners;
    const work = { tags: [], words: ['el gato'] };
    const { id } = await db.assignment.create({ data: { classId: opened.id, key: 'k', work, dueOn: '2027-03-01' } });
    for (const _ of [1, 2]) {
      await take(ana, 'class-practise', id);
      expect((await ana.say('el gato')).text).toContain('Class practice done');
    }
    expect((await ana.marks()).filter((key) => key.startsWith('practised'))).toHaveLength(1);
  });

  /** The jobs that two ticks add, when both have read what is due before either writes. */
  async function jobsOfTwoTicks(enqueue) {
    const { store } = school;
    const addJob = vi.spyOn(store.queues, 'addJob').mockResolvedValue();
    const transaction = (work) => enqueue(school.app.jobContext).then(() => store.transaction(work));
    await enqueue({ ...school.app.jobContext, store: { ...store, transaction } });
    return addJob.mock.calls.map(([, job]) => job);
  }

  test('two ticks at once order one digest', async () => {
    await db.class.update({ where: { id: opened.id }, data: { digestAt: school.now } });
    expect(await jobsOfTwoTicks(enqueueDigests)).toHaveLength(1);
  });

  test('two ticks at once order one article', async () => {
    const [placeId, teacherId] = [await idOf(opened.group), await idOf(opened.teacher)];
    const minute = (school.now.getTime() % DAY) / MINUTE;
    const settings = { sourceUrl: 'http://127.0.0.1/', language: 'es', glossLanguage: 'en', minute, timeZone: 'UTC' };
    await db.channel.create({ data: { placeId, teacherId, ...settings, dueAt: school.now } });
    expect(await jobsOfTwoTicks(enqueueArticles)).toHaveLength(1);
  });
});

test('an exercise that she does again earns no more points', async () => {
  const ana = await taking(school, courseWith([{ type: 'blank', sentence: 'Yo ___.', answer: 'hablo' }]));
  expect((await ana.say('/play one only', 'hablo')).text).toContain('points');
  const { text } = await ana.say('/play one only', 'hablo');
  expect(text).toContain('✔');
  expect(text).not.toContain('points');
});

test('of two runs of one import, only one saves each batch', async () => {
  const learnerId = await idOf(await school.learner());
  const lines = Array.from({ length: 201 }, (_, n) => `palabra${n},word ${n}`);
  const options = { language: 'es', native: 'en' };
  const deck = await readStudyDeck({ name: 'a.csv', bytes: Buffer.from(lines.join('\n')) }, options);
  const { id } = await db.deck.create({ data: { learnerId, name: 'a.csv', language: 'es', createdAt: school.now } });
  const told = [];
  const importIt = () => importDeck(school.app.jobContext, id, deck, (_tx, { done }) => told.push(done));
  await Promise.all([importIt(), importIt()]);
  expect(told).toEqual([200, 201]);
});
