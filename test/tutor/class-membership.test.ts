import { describe, expect, test } from 'vitest';
import { openClass } from '../support/class.ts';
import { DAY, MINUTE, useSchool } from '../support/school.ts';

const school = useSchool();

const NOBODY = 'Nobody has joined yet.';
const HELD = 'holding the class';
const rosterOf = async (teacher) => (await teacher.say('/class roster')).text;
const joinedAgain = (group, who) => group.send(who, { kind: 'news', what: 'joined' });

/** Ana has been in the second topic, and the class is held at the first. */
async function heldClass() {
  const opened = await openClass(school, ['Ana']);
  const [ana] = opened.learners;
  await opened.teacher.say('/class unlock 2 all');
  await ana.say('/course 2');
  await opened.teacher.say('/class hold 1');
  expect((await ana.say('/course 2')).text).toContain(HELD);
  return { ...opened, ana };
}

/** Resolves to the message under which she has appealed. */
async function appeal(learner) {
  const marked = await learner.say('/play pets plural', '/play pets plural', 'canes');
  await learner.press('I think I was right');
  return marked;
}

/** Ana studies French by herself, and is in a group that Tom then makes a Spanish class. */
async function flatShare({ listsMembers = true } = {}) {
  const [tom, ana] = [await school.learner(), await school.learner({ learn: 'fr' })];
  const group = await school.place(tom, { title: 'Flat share' });
  if (listsMembers) await group.join(ana);
  await tom.press('Teach a class');
  await tom.press('Spanish A1');
  if (!listsMembers) group.members.push(ana);
  return { tom, ana, group };
}

describe('a hold', () => {
  test.each(['/course', '/course 2', '/class'])('is explained under %s, with the way out', async (text) => {
    const { teacher, ana } = await heldClass();
    expect((await ana.say(text)).text).toMatch(/holding the class at.*\/class leave/s);
    await teacher.say('/class release');
    expect((await ana.say(text)).text).not.toContain(HELD);
  });

  test('is foretold by the greeting, whose button enrols at once', async () => {
    const { group } = await flatShare();
    expect(group.last.text).toContain('hold back later topics');
  });

  test.each([
    ['the bot is removed', ({ group }) => group.removeBot()],
    ['she leaves', ({ learners }) => learners[0].say('/class leave')],
  ])('gives back a topic that was unlocked, and that she never opened, when %s', async (_when, end) => {
    const opened = await openClass(school, ['Ana']);
    await opened.teacher.say('/class unlock 2 all', '/class hold 1');
    await end(opened);
    expect((await opened.learners[0].say('/course')).text).toContain('▫ 2.');
  });

  test('gives it back to one who joined during the hold, when the bot is removed', async () => {
    const { group } = await heldClass();
    const cy = await school.learner();
    await group.join(cy);
    await group.removeBot();
    expect((await cy.say('/course')).text).toContain('▫ 2.');
  });
});

describe('a learner who leaves a class', () => {
  test('is free of its hold, off its roster, and stays out until she asks to come back', async () => {
    const { teacher, group, ana } = await heldClass();
    const farewell = await ana.say('/class leave');
    expect(farewell.text).toContain('You have left Pets A1');
    expect((await ana.say('/course 2')).text).toContain('I can talk about food');

    const heard = ana.messages.length;
    await teacher.say('/class assign 1 tomorrow');
    await group.move();
    await joinedAgain(group, ana);
    await group.say(ana, '/class quiz');
    await group.press(ana, 0);
    await school.wait(DAY);
    expect(ana.messages).toHaveLength(heard);
    await group.leave(ana);
    await group.join(ana);
    expect(ana.last.text).toContain('Would you like to join');
    expect(await rosterOf(teacher)).toBe(NOBODY);

    await ana.press('Join again', farewell);
    expect(await rosterOf(teacher)).toContain('Ana');
  });

  test.each(['/class', '/course 2'])('finds the button under %s, and the way back under /class', async (text) => {
    const { teacher, ana } = await heldClass();
    await ana.say(text);
    await ana.press('Leave');
    expect(await rosterOf(teacher)).toBe(NOBODY);
    await ana.say('/class');
    expect((await ana.press('Join')).text).toContain('Teachers see your progress');
    await ana.press('Join the class');
    expect(await rosterOf(teacher)).toContain('Ana');
  });

  test('is asked which of two, and learns nothing of a class that is not hers', async () => {
    const { teacher, learners } = await openClass(school, ['Ana']);
    const other = await openClass(school, [], { title: 'Evening' });
    const [ana] = learners;
    expect((await ana.say(`/class leave #${other.id}`)).text).toBe('You are not in a class.');
    await other.group.join(ana);
    expect((await ana.say('/class leave')).choices).toEqual(['Pets A1', 'Evening']);
    await ana.press('Evening');
    expect([await rosterOf(teacher), await rosterOf(other.teacher)]).toEqual([expect.stringContaining('Ana'), NOBODY]);
  });

  test.each([
    ['by command', (ana) => ana.say('/class leave')],
    ['by leaving its group', (ana, group) => group.leave(ana)],
  ])('%s takes her waiting appeal with her', async (_how, leave) => {
    const { teacher, group, learners } = await openClass(school, ['Ana']);
    await appeal(learners[0]);
    const shown = teacher.last;
    await leave(learners[0], group);
    expect((await teacher.say('/class appeals')).text).toBe('No appeal is waiting.');
    expect((await teacher.press('The learner is right', shown)).text).toContain('settled already');
  });

  test('can bring that appeal to her next class', async () => {
    const [first, next] = [await openClass(school, ['Ana']), await openClass(school, [], { title: 'Evening' })];
    const [ana] = first.learners;
    const marked = await appeal(ana);
    await first.group.leave(ana);
    await next.group.join(ana);
    await school.wait(MINUTE);
    await ana.press('I think I was right', marked);
    expect(next.teacher.last.text).toContain('Ana of Evening appeals');
  });
});

describe('a class whose group the bot has lost', () => {
  test.each([
    ['now', (group) => group.removeBot()],
    [
      'under an earlier version',
      async (group) =>
        school.store.db.place.update({ where: { id: (await group.row()).id }, data: { removedAt: school.now } }),
    ],
  ])('%s holds nobody back, and sends no reminders or digests', async (_when, lose) => {
    const { teacher, group, ana } = await heldClass();
    await teacher.say('/class assign 1 tomorrow');
    await lose(group);
    expect((await ana.say('/course 2')).text).toContain('I can talk about food');
    const heard = [ana.messages.length, teacher.messages.length];
    await school.wait(DAY);
    await school.wait(7 * DAY);
    expect([ana.messages.length, teacher.messages.length]).toEqual(heard);
    expect((await ana.say('/class')).text).toMatch(/^[^📌]*is paused[^📌]*$/u);
    await ana.say('/play pets plural', '/play pets plural', 'canes');
    expect((await ana.press('I think I was right')).text).toContain('now counts as right');
    expect(teacher.messages).toHaveLength(heard[1]);
    expect((await ana.say('/class leave')).text).toContain('You have left');
  });

  test('tells its teacher, and nobody else, that it is paused and how to resume it', async () => {
    const { id, teacher, group, ana } = await heldClass();
    await group.removeBot();
    for (const text of ['/class', '/class roster', `/class roster #${id}`])
      expect((await teacher.say(text)).text).toMatch(/^⏸ Pets A1 is paused.*add me there again[^\n]*$/);
    expect((await ana.say(`/class roster #${id}`)).text).toMatch(/^Only the teachers/);
  });

  test('is paused, not closed, for someone who wants to join again', async () => {
    const { group, ana } = await heldClass();
    await ana.say('/class leave');
    await group.removeBot();
    expect((await ana.press('Join again')).text).toContain('is paused');
  });

  test('tells the teacher and the group, once, that it and its hold have resumed', async () => {
    const { teacher, group } = await heldClass();
    await group.removeBot();
    for (const _ of [1, 2]) await group.send(teacher, { kind: 'news', what: 'added' });
    for (const { messages } of [teacher, group])
      expect(messages.filter(({ text }) => /Pets A1 has resumed.*Held at topic 1/s.test(text))).toHaveLength(1);
  });

  test('goes on when the bot is back, without those who left meanwhile, and asks those who came', async () => {
    const { teacher, group, learners } = await openClass(school);
    const cy = school.person({ name: 'Cy' });
    await group.removeBot();
    group.members = [teacher, learners[0], cy];
    await group.send(teacher, { kind: 'news', what: 'added' });
    expect((await rosterOf(teacher)).match(/Ana|Ben|Cy/g)).toEqual(['Ana']);
    expect(cy.last.text).toContain('Would you like to join');
  });
});

describe('someone who was in a group before it became a class', () => {
  test('is asked, and told what teachers see, before anything is shown or changed', async () => {
    const { tom, ana } = await flatShare();
    expect(await rosterOf(tom)).toBe(NOBODY);
    expect(ana.last.text).toMatch(/Flat share.*Would you like to join.*Teachers see your progress/s);
    expect((await ana.row({ studies: true })).studies.map(({ language }) => language)).toEqual(['fr']);
    await ana.press('Join the class');
    expect(await rosterOf(tom)).toContain('Ana');
  });

  test.each(['says no', 'says nothing'])('and %s is neither enrolled nor asked again by what follows', async (what) => {
    const { tom, ana, group } = await flatShare();
    if (what === 'says no') expect((await ana.press('No, thanks')).text).toContain('see nothing of yours');
    const heard = ana.messages.length;
    await joinedAgain(group, ana);
    await group.move();
    await joinedAgain(group, ana);
    await group.say(ana, '/class quiz');
    await group.press(ana, 0);
    await tom.say('/class course spanish-a1', '/class assign 1 tomorrow');
    expect(await rosterOf(tom)).toBe(NOBODY);
    expect(ana.messages).toHaveLength(heard);
  });

  test('is enrolled like anyone else if she leaves the group and joins the class', async () => {
    const { tom, ana, group } = await flatShare();
    await group.leave(ana);
    await group.join(ana);
    expect(await rosterOf(tom)).toContain('Ana');
  });

  test('unknown to the bot learns from /class how to join', async () => {
    const { tom, ana, group } = await flatShare({ listsMembers: false });
    expect((await ana.say('/class')).text).toContain('send /class in its group');
    await group.say(ana, '/class');
    await ana.press('Join the class');
    expect(await rosterOf(tom)).toContain('Ana');
  });

  test('unknown to the bot is asked when she answers a quiz or presses a post, and is not enrolled by it', async () => {
    const { tom, ana, group } = await flatShare({ listsMembers: false });
    await group.say(tom, '/class quiz');
    await group.press(ana, 0);
    expect(await rosterOf(tom)).toBe(NOBODY);
    expect(ana.last.text).toContain('Would you like to join');

    await tom.say('/class assign 1 tomorrow');
    const { key } = await school.store.db.outbox.findUniqueOrThrow({ where: { id: group.last.id } });
    expect((await ana.send({ kind: 'press', reply: { key }, index: 0 })).text).toContain('Would you like to join');
    expect(await rosterOf(tom)).toBe(NOBODY);
  });
});
