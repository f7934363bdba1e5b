import { describe, expect, test } from 'vitest';
import { OPEN_WEB } from '../support/articles/newspaper.ts';
import { OPUS } from '../support/recordings.ts';
import { useSchool } from '../support/school.ts';
import { courseWith, taking } from '../support/small-course.ts';

const speech = { speak: async () => ({ bytes: OPUS, mime: 'audio/ogg' }) };
const school = useSchool({ env: OPEN_WEB, services: { speech } });

const after =
  (...texts) =>
  async () => {
    const ana = await school.learner();
    await ana.say(...texts);
    return ana;
  };

/** Each leaves a learner in front of an open question. */
const ACTIVITIES = {
  review: after('/add el gato = the cat', '/review'),
  async drill() {
    const ana = await after('/drill')();
    await ana.press(0);
    await ana.say('ok');
    return ana;
  },
  dictation: after('/dictation'),
  writing: after('/questions'),
  async exercise() {
    const ana = await taking(school, courseWith([{ type: 'blank', sentence: 'Yo ___ Ana.', answer: 'soy' }]));
    await ana.say('/next');
    return ana;
  },
};

async function answersOf(learner) {
  const { reviews, results, attempts } = await learner.row({ reviews: true, results: true, attempts: true });
  return reviews.length + results.length + attempts.length;
}

describe.each(Object.entries(ACTIVITIES))('while a question of %s is open', (_, open) => {
  test('small talk and an emoji are not graded, and leave it open', async () => {
    const ana = await open();
    const [{ activity }, answers] = [await ana.row(), await answersOf(ana)];
    expect(activity).not.toBeNull();
    expect((await ana.say('thanks')).text).toContain('welcome');
    await ana.say('🙂');
    expect(await answersOf(ana)).toBe(answers);
    expect((await ana.row()).activity).toEqual(activity);
  });

  test('"I don’t know" is recorded, and "stop" ends it', async () => {
    const ana = await open();
    const answers = await answersOf(ana);
    expect((await ana.say('I don’t know')).text).not.toContain('Not quite');
    expect(await answersOf(ana)).toBeGreaterThan(answers);
    await ana.say('stop');
    expect((await ana.row()).activity).toBeNull();
  });
});

test('a link is imported, and the card that was asked can still be answered', async () => {
  const ana = await ACTIVITIES.review();
  await school.adapter.host.receive([ana.event({ kind: 'text', text: 'http://127.0.0.1:1/story' })]);
  await school.app.settled();
  expect(await answersOf(ana)).toBe(0);
  expect((await ana.say('el gato')).text).toContain('Right');
});

// Not in writing, since a text of her own may have any lines.
test.each(['review', 'drill', 'dictation', 'exercise'])(
  'in %s, a pasted list is offered as cards, and neither it nor her "yes" is graded',
  async (name) => {
    const ana = await ACTIVITIES[name]();
    const answers = await answersOf(ana);
    expect((await ana.say('la mesa = the table\nla silla = the chair')).choices).toContain('Import');
    await ana.say('yes');
    expect(await answersOf(ana)).toBe(answers);
  },
);

test('the lines of a card that is a table are an answer, and no list', async () => {
  const ana = await school.learner();
  const back = 'yo - soy\ntú - eres\nél - es';
  const card = {
    language: 'es',
    key: 'table',
    kind: 'deck',
    front: 'ser',
    back,
    dueAt: school.now,
    createdAt: school.now,
  };
  await school.store.db.card.create({ data: { ...card, learnerId: (await ana.row()).id } });
  expect((await ana.say('/review', back)).text).toContain('Did you know it?');
});
