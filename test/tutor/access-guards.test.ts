import { randomUUID } from 'node:crypto';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { accessPolicy } from '../../src/cli/settings/access.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { saveUnsharedBlob } from '../../src/store/blobs.ts';
import { run } from '../../src/tutor/core/action.ts';
import { sendToLearner } from '../../src/tutor/core/internal-events.ts';
import { openClass } from '../support/class.ts';
import { MINUTE, useSchool } from '../support/school.ts';
import { SPANISH_ARTICLE } from '../support/texts.ts';

// Each test here fails when one check of who may do or see what is taken out.

const school = useSchool();
const OWNER = '@olga:example.org';
const NOT_A_TEACHER = 'Only the teachers of a class';
let db;
let owner;

const configure = (env) => Object.assign(school.services, { access: accessPolicy(parseSettings(env)) });
const byInvitation = () => configure({ TERTULIA_ACCESS: 'invite' });
const idOf = async (who) => (await who.row()).id;
const isKnown = async ({ id }) => (await db.account.count({ where: { userId: id } })) > 0;
const keyOf = async ({ id }) => (await db.outbox.findUniqueOrThrow({ where: { id } })).key;
const savePass = ({ id }, pass) => db.pass.create({ data: { platform: 'matrix', userId: id, ...pass } });

beforeAll(async () => {
  school.adapter.platform = 'matrix';
  await school.restart();
  db = school.store.db;
  owner = school.person({ name: 'Olga', id: OWNER });
});
afterEach(() => void configure({}));

async function learner(name = 'Eve') {
  const who = school.person({ name, id: `@${randomUUID()}:example.org` });
  await who.say('/learn es');
  return who;
}

/** Has a button's action taken for someone to whom it was never offered. Resolves to the answer's text, if any. */
async function take(who, command, args) {
  const action = run(command, typeof args === 'object' ? JSON.stringify(args) : `${args}`);
  const event = { learnerId: await idOf(who), action, key: randomUUID() };
  const before = who.messages.length;
  await school.store.transaction((tx) => sendToLearner(tx, school.store.queues, event, school.now));
  await school.app.settled();
  return who.messages[before]?.text;
}

const answerWrongly = (who) => who.say('/play pets plural', '/play pets plural', 'canes');

describe('someone else’s', () => {
  let ana;
  let eve;
  let hers;
  let card;
  beforeAll(async () => {
    [ana, eve] = [await learner('Ana'), await learner()];
    await ana.say('/add el secreto = the secret');
    [card] = await ana.cards();
    hers = { learnerId: await idOf(ana), language: 'es' };
  });

  test('card cannot be opened', async () => {
    const from = { search: '', suspendedOnly: false, page: 0 };
    expect(await take(ana, 'card-open', { cardId: card.id, from, language: 'es' })).toContain('secreto');
    expect(await take(eve, 'card-open', { cardId: card.id, from, language: 'es' })).toContain('no longer there');
  });

  test('card cannot be heard', async () => {
    expect(await take(eve, 'hear-card', card.id)).toContain('no longer in your reviews');
  });

  test('card cannot be put to rest', async () => {
    await take(eve, 'rest-card', card.id);
    expect(await ana.cards()).toMatchObject([{ suspended: false }]);
  });

  test('card cannot be appealed away', async () => {
    expect(await take(eve, 'class-appeal', `card ${card.id}`)).toContain('nothing left to appeal');
  });

  test('note cannot be deleted', async () => {
    const note = { kind: 'fact', key: 'dog', subject: 'Her dog', notedAt: school.now };
    const { id } = await db.note.create({ data: { ...hers, ...note } });
    await take(eve, 'note', { do: 'delete', page: 1, id });
    expect(await db.note.count({ where: { id } })).toBe(1);
  });

  test('deck cannot be dropped', async () => {
    const deck = {
      learnerId: hers.learnerId,
      name: 'a.csv',
      fileBlob: await saveUnsharedBlob(db, Buffer.from('a,b')),
      createdAt: school.now,
    };
    const { id } = await db.deck.create({ data: deck });
    expect(await take(eve, 'deck-cancel', { id })).toContain('no longer have that list');
  });

  test('translation cannot be reopened', async () => {
    const asked = { native: 'en', text: 'my secret', translation: 'mi secreto', intoTarget: true, askedAt: school.now };
    const { id } = await db.translation.create({ data: { ...hers, ...asked } });
    expect(await take(ana, 'translation-open', { id, language: 'es' })).toContain('secreto');
    expect(await take(eve, 'translation-open', { id, language: 'es' })).not.toContain('secreto');
  });

  test('writing cannot be read', async () => {
    const written = { kind: 'writing', answer: 'Mi secreta', corrected: 'Mi secreto', createdAt: school.now };
    const { id } = await db.result.create({ data: { ...hers, ...written } });
    expect(await take(ana, 'practice-text', id)).toContain('secreto');
    expect(await take(eve, 'practice-text', id)).not.toContain('secreto');
  });

  test('article is not found in the library until it is approved', async () => {
    const file = { name: 'diario.txt', mime: null, sizeBytes: null, ref: randomUUID() };
    school.adapter.files.set(file.ref, Buffer.from(SPANISH_ARTICLE));
    await school.adapter.host.receive([ana.event({ kind: 'file', file })]);
    await school.app.settled();
    await db.material.updateMany({ data: { ownerId: null, approvedAt: null } });
    expect((await eve.say('/read árboles')).text).not.toContain('diario');
    await db.material.updateMany({ data: { approvedAt: school.now } });
    expect((await eve.say('/read árboles')).text).toContain('diario');
  });

  test('button does nothing in her chat, even at the same step', async () => {
    const asked = await ana.say('/forget');
    await db.learner.update({ where: { id: await idOf(eve) }, data: { step: (await ana.row()).step } });
    const inHerChat = school.person({ id: eve.id, address: ana.id });
    expect((await inHerChat.press(1, asked)).text).toContain('earlier step');
  });

  test('button does nothing for someone who is shut out', async () => {
    const [ben, cy] = [await learner('Ben'), await learner('Cy')];
    const asked = await ben.say('/forget');
    await db.learner.update({ where: { id: await idOf(cy) }, data: { step: (await ben.row()).step } });
    byInvitation();
    await school.person({ id: cy.id, address: ben.id }).press(2, asked);
    expect(await isKnown(cy)).toBe(true);
  });
});

describe('of two classes', () => {
  let one;
  let two;
  let ana;
  let ben;
  let appeal;
  beforeAll(async () => {
    [one, two] = [await openClass(school), await openClass(school, [], { title: 'Evening' })];
    [ana, ben] = one.learners;
    await answerWrongly(ana);
    await ana.press('I think I was right');
    appeal = await db.appeal.findFirstOrThrow({ where: { classId: one.id } });
    await two.group.join(ana);
  });

  test('a teacher does not see the other’s appeal, even of a learner whom they share', async () => {
    expect((await one.teacher.say(`/class appeals ${appeal.id}`)).text).toContain('canes');
    expect((await two.teacher.say(`/class appeals ${appeal.id}`)).text).toBe('No appeal is waiting.');
  });

  test('a learner cannot appeal a classmate’s answer', async () => {
    expect(await take(ben, 'class-appeal', `answer ${appeal.attemptId}`)).toContain('nothing left to appeal');
  });

  test('a teacher does not rule on the other’s appeal', async () => {
    expect((await two.teacher.say(`/class rule ${appeal.id} stands`)).text).toContain('settled already');
  });

  test('a learner does not hear the ruling on a classmate’s appeal', async () => {
    await one.teacher.say(`/class rule ${appeal.id} stands`);
    expect(await take(ana, 'class-ruled', appeal.id)).toContain('canes');
    expect(await take(ben, 'class-ruled', appeal.id)).toBeUndefined();
  });

  test('a roster has only its own learners', async () => {
    expect((await two.teacher.say('/class roster')).text.match(/Ana|Ben/g)).toEqual(['Ana']);
  });

  test('a learner is not told the other’s assignment', async () => {
    await two.teacher.say('/class assign 1 tomorrow');
    const { id } = await db.assignment.findFirstOrThrow({ where: { classId: two.id } });
    expect(await take(ben, 'class-assigned', `${one.id} ${id}`)).toBeUndefined();
  });

  test('a learner gets no errand of the other', async () => {
    expect(await take(ben, 'class-unlocked', `${one.id} food`)).toContain('Food');
    expect(await take(ben, 'class-unlocked', `${two.id} food`)).toBeUndefined();
  });

  test('a learner is not welcomed to the other', async () => {
    expect(await take(ben, 'class-welcome', two.id)).toBeUndefined();
  });

  test('a learner cannot join the other from outside its group', async () => {
    expect(await take(ben, 'class-join', two.id)).toContain('Join the class’s group or space first');
  });

  test('a learner cannot take up the other’s course', async () => {
    await ben.say(`/course use class/${two.id}`);
    expect((await ben.row({ studies: true })).studies).toMatchObject([{ courseKey: `class/${one.id}` }]);
  });

  test('a teacher cannot set the other’s time zone', async () => {
    await two.teacher.say('/timezone Asia/Tokyo');
    await take(two.teacher, 'class-zone', one.id);
    expect(await db.class.findUnique({ where: { id: one.id } })).toMatchObject({ timeZone: 'Europe/Rome' });
  });

  test('a button of one group does nothing in the other', async () => {
    const heard = ben.messages.length;
    await two.group.press(ben, 'Start my lessons', one.group.messages[0]);
    expect(ben.messages).toHaveLength(heard);
  });

  test('a teacher who chooses her course gets her own, whatever another has called hers', async () => {
    const where = { learnerId: await idOf(two.teacher) };
    const { course, courseId } = await db.ownCourse.findFirstOrThrow({ where });
    await db.ownCourse.updateMany({ where, data: { course: { ...course, title: 'Mine' } } });
    expect((await two.teacher.say(`/class course own/${courseId}`)).text).toContain('now follows Mine');
  });

  test('a teacher cannot take the other’s course', async () => {
    await two.teacher.say(`/class course class/${one.id}`);
    expect(await db.class.findUnique({ where: { id: two.id } })).toMatchObject({ courseKey: `class/${two.id}` });
  });
});

describe('in a class’s group', () => {
  let group;
  let teacher;
  let ana;
  let ben;
  let cy;
  let chat;
  beforeAll(async () => {
    const opened = await openClass(school, ['Ana', 'Ben', 'Cy']);
    ({ group, teacher } = opened);
    [ana, ben, cy] = opened.learners;
  });
  beforeEach(() => {
    chat = group.thread(randomUUID());
  });

  test('a topic that the class has not reached cannot be played', async () => {
    expect((await chat.say(ana, '/class quiz 2')).text).toContain('has not got there yet');
  });

  test('a role cannot be taken from its player', async () => {
    const casting = await chat.say(ana, '/class scene');
    await chat.press(ana, 'Pablo');
    expect(await chat.press(ben, 'Pablo', casting)).toBeUndefined();
  });

  test('only a player begins a scene', async () => {
    await chat.say(ana, '/class scene');
    await chat.press(ana, 'Pablo');
    await chat.press(ben, 'Eva');
    expect(await chat.press(cy, 'Begin')).toBeUndefined();
  });

  test('nobody takes a role anonymously', async () => {
    await chat.say(ana, '/class scene');
    expect(await chat.press({ sender: { ...ana.sender, anonymous: true } }, 'Pablo')).toBeUndefined();
  });

  test('the buttons of an earlier scene do nothing', async () => {
    const earlier = await chat.say(ana, '/class scene');
    await chat.say(ana, '/stop');
    await chat.say(ana, '/class scene');
    expect(await chat.press(ben, 'Pablo', earlier)).toBeUndefined();
  });

  test('a learner does not end another’s quiz', async () => {
    await chat.say(ana, '/class quiz');
    expect((await chat.say(ben, '/stop')).text).toContain('Only those who are taking part');
  });

  test('a learner does not show the answer of another’s quiz', async () => {
    await chat.say(ana, '/class quiz');
    expect(await chat.press(ben, 'Show the answer')).toBeUndefined();
  });

  test('a quiz’s button cannot be taken to a private chat', async () => {
    const key = await keyOf(await chat.say(ana, '/class quiz'));
    expect((await ben.send({ kind: 'press', reply: { key }, index: 0 })).text).toContain('too old');
  });

  test('someone who is not let in cannot press', async () => {
    await chat.say(ana, '/class scene');
    configure({ TERTULIA_ACCESS: 'list' });
    expect(await chat.press(ben, 'Pablo')).toBeUndefined();
  });

  test('someone who is not let in is not asked to enrol', async () => {
    const stranger = school.person();
    group.members.push(stranger);
    configure({ TERTULIA_ACCESS: 'list' });
    await group.send(teacher, { kind: 'news', what: 'added' });
    expect(stranger.messages).toEqual([]);
  });

  test('an administrator who joins is not enrolled', async () => {
    const colleague = school.person({ name: 'Hugo' });
    group.administrators = [teacher, colleague];
    await group.join(colleague);
    expect((await teacher.say('/class roster')).text).not.toContain('Hugo');
  });

  test('an appeal does not go to an administrator who may not teach', async () => {
    await answerWrongly(ana);
    configure({ TERTULIA_OWNERS: OWNER });
    expect((await ana.press('I think I was right')).text).toContain('now counts as right');
    expect(await school.store.db.appeal.count({ where: { learnerId: (await ana.row()).id, ruling: null } })).toBe(0);
  });

  test('nobody rules on her own appeal', async () => {
    await answerWrongly(cy);
    group.administrators = [cy];
    const accepted = await school.store.db.acceptedAnswer.count();
    expect((await cy.press('I think I was right')).text).toContain('now counts as right');
    expect(await school.store.db.appeal.count({ where: { learnerId: (await cy.row()).id } })).toBe(0);
    expect(await school.store.db.acceptedAnswer.count()).toBe(accepted);
  });
});

describe('a place', () => {
  test('is not offered to someone who adds the bot and does not administer it', async () => {
    const eve = await learner();
    await school.place(eve, { administrators: [] });
    expect(eve.last.text).toContain('One of its administrators can set me up');
  });

  test('is not offered to an administrator who may not teach', async () => {
    const eve = await learner();
    configure({ TERTULIA_OWNERS: OWNER });
    await school.place(eve);
    expect(eve.last.text).toContain('for teachers');
  });

  test('is not made a class by someone who has been demoted', async () => {
    const eve = await learner();
    const group = await school.place(eve);
    group.administrators = [];
    expect((await eve.press('Teach a class')).text).toContain(NOT_A_TEACHER);
  });

  test('is not made a class once the bot is out of it', async () => {
    const eve = await learner();
    await (await school.place(eve)).removeBot();
    expect((await eve.press('Teach a class')).text).toContain(NOT_A_TEACHER);
  });

  test('is not made a class by someone who may no longer teach', async () => {
    const eve = await learner();
    await school.place(eve);
    configure({ TERTULIA_OWNERS: OWNER });
    expect((await eve.press('Teach a class')).text).toContain('for teachers');
  });

  test('is not built for someone who may not teach', async () => {
    const eve = await learner();
    configure({ TERTULIA_OWNERS: OWNER });
    // This adapter builds no places, so it offers no such button by itself.
    const { id: learnerId, step } = await eve.row();
    const offer = { learnerId, step, actions: [run('class-build', 'Mine spanish-a1')] };
    await db.outbox.update({ where: { id: eve.last.id }, data: { offer } });
    expect((await eve.press(0)).text).toContain('for teachers');
  });

  test('is not managed by someone with an administrator’s id on another platform', async () => {
    const [tom, eve] = [await learner('Tom'), await learner()];
    const { id } = await (await school.place(tom)).row();
    await db.account.create({ data: { platform: 'telegram', userId: tom.id, learnerId: await idOf(eve) } });
    expect(await take(eve, 'class-attach', id)).toContain(NOT_A_TEACHER);
  });
});

describe('a closed bot', () => {
  async function classThatAdmits() {
    const opened = await openClass(school, []);
    await savePass(opened.teacher, { admittedBy: 'owner' });
    byInvitation();
    return opened;
  }

  test('runs no errand for someone who is not let in', async () => {
    const eve = await learner();
    byInvitation();
    expect(await take(eve, 'help', '')).toBeUndefined();
  });

  test('makes no Anki deck for someone who is not let in', async () => {
    const eve = await learner();
    byInvitation();
    expect((await eve.say('/export anki')).text).toContain('by invitation only');
  });

  test('that goes by a list takes no invitation', async () => {
    configure({ TERTULIA_ACCESS: 'invite', TERTULIA_OWNERS: OWNER });
    const [code] = /(\w{4}-){3}\w{4}/.exec((await owner.say('/access invite')).text);
    configure({ TERTULIA_ACCESS: 'list', TERTULIA_OWNERS: OWNER });
    expect((await school.person().say(code)).text).toContain('closed group');
  });

  test('lets nobody in through a class whose teacher is not let in', async () => {
    const { group } = await openClass(school, []);
    byInvitation();
    const ana = school.person();
    await group.join(ana);
    expect(await isKnown(ana)).toBe(false);
  });

  test('that goes by a list enrols no stranger who joins a class', async () => {
    const { teacher, group } = await classThatAdmits();
    configure({ TERTULIA_ACCESS: 'list' });
    await group.join(school.person());
    expect((await teacher.say('/class roster')).text).toBe('Nobody has joined yet.');
  });

  test('lets nobody in through a class that has lost the bot', async () => {
    const { group } = await classThatAdmits();
    await group.removeBot();
    const ana = school.person();
    group.members.push(ana);
    await group.press(ana, 'Start my lessons', group.messages[0]);
    expect(await isKnown(ana)).toBe(false);
  });

  test('does not hear a stranger in a class’s room, unless she is enrolled', async () => {
    const { id, teacher } = await classThatAdmits();
    const room = await school.place(teacher);
    await db.classRoom.create({ data: { classId: id, purpose: 'common', placeId: (await room.row()).id } });
    expect(await room.say(school.person(), '/class quiz')).toBeUndefined();
  });

  test('asks someone who was in a class’s group before it, and lets her join', async () => {
    const { teacher, group } = await classThatAdmits();
    const ana = school.person();
    group.members.push(ana);
    await group.send(teacher, { kind: 'news', what: 'added' });
    expect((await ana.press('Join the class')).text).toContain('Welcome to Pets A1');
  });

  test('does not let an old button make a teacher of someone who has been revoked since', async () => {
    const eve = await learner();
    configure({ TERTULIA_OWNERS: OWNER });
    const shown = await owner.say(`/access ${eve.id}`);
    await owner.press('Revoke');
    await school.wait(MINUTE);
    await owner.press('Make a teacher', shown);
    expect(await db.pass.findFirst({ where: { userId: eve.id } })).toMatchObject({ revoked: true, teaching: null });
  });
});
