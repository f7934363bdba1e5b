import { expect, test, vi } from 'vitest';
import { exportJob } from '../../src/tutor/features/own-data/export.ts';
import { studyUntil } from '../support/pupil.ts';
import { DAY, MINUTE, useSchool } from '../support/school.ts';
import { smallCourse } from '../support/small-course.ts';

const school = useSchool();

const codeOf = async (learner) => /\/link [A-Z0-9-]{11}/.exec((await learner.say('/link')).text)[0];

async function join(first, second) {
  await second.say((await codeOf(first)).toLowerCase());
  return second.press('Yes');
}

test('both collections, histories, languages and courses survive', async () => {
  const [phone, desk] = [await school.learner({ level: 'A2' }), await school.learner({ zone: 'Lima' })];
  await phone.say('/add el banco = the bank\nel gato = the cat', '/review', 'el banco', '/stop');
  await phone.sendFile('a.json', JSON.stringify(smallCourse()));
  await phone.say('/next');
  await studyUntil(phone, /mastered/);
  await school.wait(MINUTE);
  await desk.sendFile('b.json', JSON.stringify(smallCourse({ title: 'Another course' })));
  await desk.say('/add el banco = the bench', '/review', 'wrong', '/learn fr', '/add le chat = the cat');

  expect((await join(phone, desk)).text).toContain('Cards in your collection: 4');
  expect(phone.last.text).toContain('now joined');
  const cards = await phone.cards();
  expect(cards).toEqual(await desk.cards());
  const bank = cards.find(({ back }) => back === 'el banco');
  expect(bank).toMatchObject({ front: 'the bench; the bank', memory: { reps: 2, lapses: 1 } });
  expect((await desk.say('/settings')).text).toMatch(/Spanish, level A2.*Rome/s);
  expect((await desk.say('/progress')).text).toMatch(/Small course.*Words mastered: 2/s);
  expect((await desk.say('/course list')).choices).toEqual(expect.arrayContaining(['Small course', 'Another course']));
});

test.each([
  ['older', 'this account'],
  ['newer', 'your other account'],
])('with the code typed on the %s account, she is told that the settings of %s count', async (typedOn, whose) => {
  const [older, newer] = [await school.learner(), await school.learner({ level: 'B1', zone: 'Tokyo' })];
  const { text } = await (typedOn === 'older' ? join(newer, older) : join(older, newer));
  expect(text).toMatch(new RegExp(`Where both had.*${whose}.*/settings`));
  expect((await newer.say('/settings')).text).toMatch(/level A1.*Rome/s);
});

test('reminders go where she picks, wherever she writes', async () => {
  const [phone, desk] = [await school.learner(), school.person()];
  await phone.say('/add el gato = the cat');
  await join(phone, desk);
  await desk.press('In the other chat');
  await desk.say('/settings');
  await school.wait(DAY);
  expect([phone.last.text.includes('the cat'), desk.last.text.includes('the cat')]).toEqual([true, false]);
});

test('a code works once, for ten minutes, and only after she confirms', async () => {
  const [owner, second, third] = [await school.learner(), await school.learner(), await school.learner()];
  const code = await codeOf(owner);
  expect((await owner.say(code)).text).toContain('this very account');
  await second.say(code);
  await third.say(code);
  expect((await second.row()).id).not.toBe((await owner.row()).id);
  await second.press('Yes');
  expect((await third.press('Yes')).text).toContain('used or too old');

  const late = await codeOf(owner);
  await school.wait(10 * MINUTE);
  expect((await third.say(late)).text).toContain('used or too old');
  expect((await third.say('/merge x')).text).toContain('I don’t know');
});

test('a job that is running while she links still brings its result', async () => {
  const [phone, desk] = [await school.learner(), await school.learner()];
  const code = await codeOf(phone);
  await desk.say(code);
  const { run } = exportJob;
  let finish;
  vi.spyOn(exportJob, 'run').mockImplementationOnce(async (...args) => {
    await new Promise((resolve) => (finish = resolve));
    return run(...args);
  });
  const { id, choices } = desk.last;
  const { host } = school.adapter;
  await host.receive([phone.event({ kind: 'text', text: '/export' })]);
  await expect.poll(() => finish).toBeDefined();
  const index = choices.findIndex((label) => label.includes('Yes'));
  await host.receive([desk.event({ kind: 'press', reply: { id }, index })]);
  await expect.poll(() => desk.last.id).not.toBe(id);
  finish();
  await school.app.settled();
  expect([...phone.messages, ...desk.messages].flatMap(({ attachments }) => attachments)).toHaveLength(1);
});
