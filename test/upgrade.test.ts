// Goes on, in the chat, from a store that release 0.1 left in the middle of everything. People are named after what
// they were doing: see test/fixtures/make-store.ts. A failure here means that an upgrade would lose someone's place.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ACTIVITIES, COMMANDS, GROUP_COMMANDS, JOBS } from '../src/tutor/entry/registry.ts';
import { OPEN_WEB } from './support/articles/newspaper.ts';
import { RELEASED, upgradeFromRelease, useReleasedSite } from './support/released-store.ts';
import { MINUTE, useSchool } from './support/school.ts';
import { cafeScene, recallAnswer, turnAnswer } from './support/tutor-answers.ts';

const speak = async (text) => ({ bytes: Buffer.from(text), mime: 'audio/ogg' });
const transcribe = async () => ({ ok: true, answer: 'el gato' });
const school = useSchool({ model: true, env: OPEN_WEB, databaseUrl: '', services: { speech: { speak }, transcribe } });
const siteUrl = await useReleasedSite();
let places;
let model;

const MODEL_ANSWERS = {
  scene: cafeScene,
  turn: turnAnswer({ goals_met: [2], reply: 'Son dos euros.' }),
  recall: recallAnswer({ question: '¿Quién ladra?' }),
  card_reminder: { reminder: 'A cat at the gate.' },
  glosses: { glosses: [] },
  comprehension: { questions: [] },
  assess: {
    in_target_language: true,
    on_task: true,
    corrections: [],
    natural: null,
    feedback: 'A clear story.',
    rule: null,
    score: 90,
    words: [],
  },
};

async function upgrade() {
  for (const [task, answer] of Object.entries(MODEL_ANSWERS)) school.model.answer(task, answer);
  places = await upgradeFromRelease(school, siteUrl);
  model = school.services.model;
}

const named = (name) => school.person({ id: name, name });
const withModel = () => Object.assign(school.services, { model });
const withoutModel = () => Object.assign(school.services, { model: null });
const lastOld = new Map(RELEASED.screens.map(([address, messages]) => [address, messages.at(-1)]));
/** What has come to a chat since the upgrade. */
const newIn = (chat) => chat.messages.filter(({ id }) => id > (lastOld.get(chat.address ?? chat.id)?.id ?? 0));
const newText = (chat) =>
  newIn(chat)
    .map(({ text }) => text)
    .join('\n');
const fileIn = (chat) => newIn(chat).flatMap(({ attachments }) => attachments)[0];
const exportIn = (chat) => JSON.parse(Buffer.from(fileIn(chat).bytes));
const scores = async (her, rows = 'attempts') =>
  (await her.row({ [rows]: { orderBy: { id: 'asc' } } }))[rows].map(({ score }) => score);
const grades = async (her) => (await her.cards()).map(({ reviews }) => reviews.map(({ grade }) => grade));

const SPANISH = {
  'the cat': 'el gato',
  'the dog': 'el perro',
  'the fish': 'el pez',
  'to eat': 'comer',
  'the bread': 'el pan',
  'the salt': 'la sal',
  'the apple': 'la manzana',
  'the lemon': 'el limón',
  'the pear': 'la pera',
  'Cats eat': 'Los gatos comen',
  'dos ___': 'perros',
  '“one”': 'uno',
  '“two”': 'dos',
};
/** The answer to the last question in a message, for sheets whose order was drawn by lot. */
function answerTo({ text }) {
  const [asked] = Object.keys(SPANISH).sort((a, b) => text.lastIndexOf(b) - text.lastIndexOf(a));
  return SPANISH[asked];
}

/** Each step is typed, or pressed if it is in brackets. The first press is of a button that the release made. */
async function play(her, steps) {
  for (const step of steps) {
    if (step === answerTo) await her.say(answerTo(her.last));
    else if (step.startsWith('[')) await her.press(step.slice(1, -1));
    else await her.say(step);
  }
  return her.last.text;
}

/** For what may be answered more than once. */
async function deliver(her, content) {
  await school.adapter.host.receive([her.event(content)]);
  await school.app.settled();
}

describe('the names that release 0.1 stored', () => {
  test.each([
    ['activities', ACTIVITIES],
    ['jobs', JOBS],
    ['commands', COMMANDS],
    ['groupCommands', GROUP_COMMANDS],
  ])('are all still known: %s', (kind, known) => {
    expect(RELEASED.names[kind].filter((name) => !known.some((each) => each.name === name))).toEqual([]);
  });

  test('of activities and jobs all occur in the fixture', () => {
    const activities = RELEASED.tables.Learner.rows.map(({ activity }) => activity?.name);
    expect(activities).toEqual(expect.arrayContaining(RELEASED.names.activities));
    expect(RELEASED.jobs.map(({ data }) => data.name)).toEqual(expect.arrayContaining(RELEASED.names.jobs));
  });
});

describe('after an upgrade from release 0.1', () => {
  beforeAll(upgrade);
  beforeEach(() => void withoutModel());

  describe('what was waiting is done:', () => {
    test.each([
      ['text', /Right.*the dog.*Right/s],
      ['press', /el gato\nDid you know it/],
      ['file', /Small course/],
      ['voice', /Right.*the dog/s],
      ['sticker', /sticker/i],
      ['opened', /Which language do you want to learn/],
      ['leaving', /You have left/],
      ['reminder', /How do you say “the sun”/],
      ['summons', /Welcome to Waiting/],
    ])('the event of %j', (name, pattern) => {
      expect(newText(named(name))).toMatch(pattern);
    });

    test('events are taken once and in order, and none is set aside', async () => {
      const { db } = school.store;
      expect(await grades(named('text'))).toEqual([[3], [3]]);
      expect((await named('closed').row({ home: true })).home.reachable).toBe(false);
      expect((await db.inbox.findMany()).filter(({ event }) => event !== null)).toEqual([]);
    });

    test('a command in a group, and the nudge for a silent player', () => {
      expect(newText(places.Waiting)).toMatch(/\(1\/4\) How do you say/);
      expect(newText(places.Silent)).toMatch(/for silent Pablo.*Hay un perro.*silent Eva/s);
    });

    test.each(['unsent', 'errand', 'export-own-data'])('the file of %j arrives once', (name) => {
      expect(newIn(named(name))).toHaveLength(1);
      expect(exportIn(named(name))).toMatchObject({ format: 'tertulia-export', Account: [{ userId: name }] });
    });

    test.each([
      ['Practice teacher', /Practice.*Common errors/s],
      ['import-deck', /250/],
      ['import-sent', /Our river/],
      ['make-lesson', /The lesson is ready/],
      ['open-chat', /Welcome to Quiz/],
      ['class-build', /Spanish A1 is ready/],
      ['class-rooms', /Space is ready/],
    ])('the job for %j', (name, pattern) => {
      expect(newText(named(name))).toMatch(pattern);
    });

    test('jobs store what they were to store', async () => {
      const { db } = school.store;
      expect(await named('explain-card').cards()).toMatchObject([{ reminder: 'A cat at the gate.' }]);
      expect(await named('import-deck').cards()).toHaveLength(250);
      expect(fileIn(named('export-deck')).name).toMatch(/\.apkg$/);
      expect(newText(places.Daily)).toContain('The river runs dry');
      expect(await db.classRoom.count({ where: { class: { title: 'Space' } } })).toBe(3);
      expect(await db.material.count({ where: { revision: 0 } })).toBe(0);

      const { hashes } = RELEASED.jobs.find(({ data }) => data.name === 'erase-files').data.data;
      expect(RELEASED.tables.Blob.rows.map(({ hash }) => hash)).toContain(hashes[0]);
      // Their erasure waits for the deck that was being imported.
      await expect.poll(() => db.blob.count({ where: { hash: { in: hashes } } })).toBe(0);
      await school.app.settled();
      expect(await db.$queryRaw`SELECT data FROM pgboss.job WHERE name LIKE 'jobs%' AND state <> 'completed'`).toEqual(
        [],
      );
    });
  });

  test.each([
    ['flashcard', ['la pera'], [100]],
    ['flashcard, revealed', ['[I knew it]'], [100]],
    ['choice', ['[pera]'], [100]],
    ['choice, any of', ['uva'], [100]],
    ['choice, half picked', ['[uva]'], [100]],
    ['choice, missed', ['[pera]'], [0, 100]],
    ['choice, failed', ['[Try again]', 'pera'], [0, 0, 0, 100]],
    ['true or false', ['[True]'], [100]],
    ['blank', ['cien', 'treinta'], [0, 100]],
    ['matching', [answerTo], [100, 100]],
    ['order, half built', ['[está]', '[Eva]'], [100]],
    ['short answer', ['es Eva'], [100]],
    ['table, half done', ['eres'], [100, 100]],
    ['roulette', ['bien'], [100]],
    ['dialog', ['Quiero una pera.'], [100]],
    ['dialog, hinted', ['[Next]'], [null]],
    ['dialog, unjudged', ['[Next]'], [null, null]],
    ['listening', ['[True]'], [100]],
    ['video', ['yes'], [100]],
    ['describe', ['Hay un gato.'], [100]],
    ['second of two', ['[Show answer]', '[I knew it]'], [100, 100]],
    ['paused', ['el sol', '/next', 'la pera'], [100, 100]],
  ])('a lesson is finished from %j', async (name, steps, expected) => {
    const her = named(name);
    expect(await play(her, steps)).toMatch(/\+\d+ points/);
    expect(await scores(her)).toEqual(expected);
    expect(await her.marks()).toContain('done:only');
  });

  test.each([
    ['new words', ['[Next]', answerTo, answerTo], /2 words mastered/, [100, 100]],
    ['mastery', [answerTo], /2 words mastered/, [100, 100]],
    ['script', ['Hay un perro.'], /✔ tell him.*Scene complete/s, [100]],
    ['test out', Array(4).fill(answerTo), /5 of 5/, Array(5).fill(100)],
    ['placement', [answerTo], /topic 3/, [100, 100]],
    ['class practice', ['un'], /Right/, [100]],
    ['mistakes', ['hablé'], /Right/, [0, 100, 100]],
    ['reading', ['[river]'], /\(2\/14\)/, [expect.any(Number)]],
  ])('a sheet of questions goes on from %j', async (name, steps, pattern, expected) => {
    expect(await play(named(name), steps)).toMatch(pattern);
    expect(await scores(named(name))).toEqual(expected);
  });

  test.each([
    ['review', ['el perro'], /Right/, [[3], [3]]],
    ['review, revealed', ['[Hard]'], /\(2\/2\).*the dog/, [[2], []]],
    ['reminder', ['el sol'], /Right/, [[3]]],
    ['drill, listed', ['[Test me]', answerTo, answerTo, answerTo], /3 of 3/, [[3], [3], [3]]],
    ['drill, asked', [answerTo, answerTo, answerTo], /3 of 3/, [[3], [3], [3]]],
  ])('cards are graded from %j', async (name, steps, pattern, expected) => {
    expect(await play(named(name), steps)).toMatch(pattern);
    expect(await grades(named(name))).toEqual(expected);
  });

  test.each([
    ['dictation', ['Mi casa es grande.'], /100\/100.*Done: 2 answers/s, [0, 100]],
    ['writing', ['Ayer fui al cine con mi hermana.'], /90\/100.*A clear story/s, [90]],
    ['questions', ['Ayer comí pan con queso.'], /\(2\/3\) ¿Dónde vives\?/, [90]],
    ['scene', ['¿Cuánto es?'], /✔ ask the price.*Son dos euros/s, expect.any(Array)],
  ])('practice with a model goes on from %j', async (name, steps, pattern, expected) => {
    withModel();
    expect(await play(named(name), steps)).toMatch(pattern);
    expect(await scores(named(name), 'results')).toEqual(expected);
  });

  test('a conversation remembers what was said, and a course’s scene earns its points', async () => {
    withModel();
    expect(await play(named('free chat'), ['[Translate]'])).toContain('Very good. Anything to eat?');
    expect(await play(named('free chat'), ['Nada más.'])).toContain('Son dos euros.');
    expect(JSON.stringify(school.model.calls.at(-1).messages)).toContain('me gusta el cine');

    school.model.answerOnce('turn', turnAnswer({ goals_met: [1] }));
    expect(await play(named('course scene'), ['Hay un perro.'])).toContain('Scene complete');
    expect(await named('course scene').marks()).toContain('done:at-home');
  });

  test('a recall grades the card that it had asked about', async () => {
    withModel();
    expect(await play(named('recall'), ['Tengo un gato.'])).toContain('(2/2) ¿Quién ladra?');
    expect(await grades(named('recall'))).toEqual([[3], []]);
  });

  test.each([
    ['onboarding', ['[English]', '[A1]', 'Rome'], /Rome/, { target: 'es', timeZone: 'Europe/Rome' }],
    ['command kept', ['[Spanish]', '[English]', '[A1]', 'Rome'], /Added el gato/, { cards: [{ back: 'el gato' }] }],
    ['setting', ['[London]'], /London/, { timeZone: 'Europe/London' }],
    ['card edit', ['la gata'], /la gata/, { cards: [{ back: 'la gata' }] }],
    ['word prompt', ['hola'], /hello/, {}],
    ['deck preview', ['[Import]'], /2/, { cards: [{ back: 'el sol' }, { back: 'la luna' }] }],
    ['Half set up teacher', ['[B1]', '07:30'], /07:30/, { channels: [{ level: 'B1', minute: 450 }] }],
    ['Edited teacher', ['reservoir = a lake for water'], /a lake for water/, {}],
    ['course picker', ['[Spanish A1]'], /No course is ready. It follows Spanish A1/, {}],
  ])('a form is filled in from %j', async (name, steps, pattern, stored) => {
    expect(await play(named(name), steps)).toMatch(pattern);
    expect(await named(name).row({ cards: { orderBy: { id: 'asc' } }, channels: true })).toMatchObject(stored);
  });

  test('a lesson is made from its form, and one that was made is exported', async () => {
    const teacher = named('lesson form');
    await deliver(teacher, { kind: 'press', reply: { id: teacher.last.id }, index: 0 });
    expect(teacher.last.text).toMatch(/lesson form.*The lesson is ready/s);
    const [file] = (await named('lesson made').press('JSON')).attachments;
    expect(JSON.parse(Buffer.from(file.bytes))).toMatchObject(RELEASED.tables.Lesson.rows[0].content);
  });

  test('a code links, a question before erasing is answered, and an appeal is ruled on', async () => {
    const other = school.person();
    await other.say(/\/link \S+/.exec(named('link').last.text)[0]);
    await other.press(0);
    expect(await other.cards()).toMatchObject([{ back: 'el gato' }]);

    expect(await play(named('forget'), ['[Erase]'])).toContain('Your data is erased');
    expect(await school.store.db.account.count({ where: { userId: 'forget' } })).toBe(0);

    await named('Practice teacher').press('The learner is right', lastOld.get('Practice teacher'));
    expect(named('appeal').last.text).toContain('you were right');
  });

  test('a group plays its scene to the end, and another goes on casting', async () => {
    const [pablo, eva] = [named('Pablo'), named('Eva')];
    expect((await places.Scene.say(eva, 'Hay un pez.')).text).toContain('✔ mention the fish');
    await places.Scene.say(pablo, 'Muy bien.');
    expect((await places.Scene.say(eva, 'Adiós.')).text).toContain('Well played: Pablo, Eva');
    expect(await pablo.marks()).toContain('played:party');

    await places.Casting.press(named('cast Eva'), 'Eva');
    expect((await places.Casting.press(named('cast Eva'), 'Begin')).text).toContain('cast Pablo (Pablo)');
  });

  test('a group’s quiz counts the answer that was given before', async () => {
    const answer = answerTo(places.Quiz.last);
    expect(await places.Quiz.press(named('quick'), answer)).toBeUndefined();
    await places.Quiz.press(named('slow'), answer);
    await school.wait(2 * MINUTE);
    expect(newText(places.Quiz)).toMatch(new RegExp(`✔ ${answer}: 2 of [23].*\\(2/4\\)`, 's'));
  });
});

describe('from the same store again', () => {
  beforeAll(upgrade);

  test('/export has every list and field that it had', async () => {
    const lists = Object.entries(RELEASED.exported);
    for (const name of new Set(lists.map(([, { of }]) => of))) {
      await deliver(named(name), { kind: 'text', text: '/export' });
      const exported = exportIn(named(name));
      expect(exported).toMatchObject({ format: 'tertulia-export', version: 1, exportedAt: expect.any(String) });
      for (const [list, { fields }] of lists.filter(([, { of }]) => of === name))
        expect(Object.keys(exported[list]?.[0] ?? {}), list).toEqual(expect.arrayContaining(fields));
    }
  });

  test('every button under an open question is still taken', async () => {
    const { db } = school.store;
    withoutModel();
    // These three have moved on, by the answers that were waiting in the inbox.
    const movedOn = ['text', 'press', 'voice'];
    const waiting = RELEASED.tables.Learner.rows.filter(({ name, activity }) => activity && !movedOn.includes(name));
    for (const { name } of waiting) {
      const her = named(name);
      const { id, activity, step } = await her.row();
      const message = lastOld.get(name);
      for (const [index, label] of message.choices.entries()) {
        await db.learner.update({ where: { id }, data: { activity, step, lastPress: null } });
        const before = her.messages.length;
        await deliver(her, { kind: 'press', reply: { id: message.id }, index });
        expect(her.messages[before]?.text, `${name}: ${label}`).toMatch(/^(?!.*(earlier step|I don’t know `?\/))/s);
      }
    }
  });
});
