import { afterAll, beforeAll, expect, test } from 'vitest';
import { useSchool } from '../support/school.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

const school = useSchool();
let rig;

beforeAll(async () => {
  rig = await startTelegramRig();
  school.adapter = rig.createAdapter();
  await school.restart();
});
afterAll(() => rig.close());

async function classIn(options) {
  const teacher = await rig.user('Teresa');
  await teacher.say('/class create Spanish A1');
  expect((await teacher.next()).text).toContain('make a group, add me to it');
  const group = await rig.place(teacher, options);
  await teacher.press(await teacher.next(), 'Teach a class');
  const courses = await teacher.next();
  await teacher.press(
    courses,
    courses.choices.find((title) => title.includes('Spanish')),
  );
  return { teacher, group, ready: await teacher.next(), greeting: await group.next() };
}

test('a learner who has never written joins by the link, and the class outlives a migration', async () => {
  const { teacher, group, ready } = await classIn({ type: 'group' });
  expect(ready.text).toContain(group.chat.inviteLink);
  const ana = await rig.user('Ana');
  await group.join(ana);
  await ana.press(await group.next(), 'Start my lessons');
  expect((await ana.next()).text).toContain('Teachers see your progress');

  await group.migrate(teacher);
  group.sayAnonymously('/class roster');
  await teacher.press(await group.next(), 'Open my chat');
  expect((await teacher.next()).text).toContain('1 learner');
  await group.leave(ana);
  await expect.poll(() => school.store.db.enrolment.count(), { timeout: 30_000 }).toBe(0);
});

test('a quiz runs in its forum topic, and a bot that may not invite says so', async () => {
  const { teacher, group, ready } = await classIn({ topics: [7], botIsAdministrator: false });
  expect(ready.text).toContain('Make me an administrator');
  await teacher.say('/class@TertuliaTestBot quiz', { chat: group.chat, topic: 7 });
  const question = await group.next();
  const ben = await rig.user('Ben');
  await ben.press(question, question.choices[0]);
  expect((await group.next()).text).toContain('(2/5)');
  const toGroup = rig.server.calls('sendMessage').filter(({ chat_id }) => chat_id === group.chat.info.id);
  expect(toGroup.map((call) => call.message_thread_id)).toEqual([undefined, 7, 7]);
});
