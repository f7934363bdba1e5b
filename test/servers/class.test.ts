import { expect, onTestFinished, test } from 'vitest';
import { classCourse } from '../support/class.ts';
import { testRig } from '../support/matrix/bot.ts';
import { choose, roomNamed, roomsIn, until } from '../support/matrix/class.ts';
import { startProduct } from '../support/product/process.ts';
import { newDataDir } from '../support/store.ts';

test('a teacher and three learners go through a week in encrypted rooms, with the bot killed twice', async () => {
  const rig = await testRig();
  const folder = await newDataDir();
  const env = { ...rig.env, TERTULIA_DATA_DIR: folder.dataDir };
  let bot;
  async function restart(at) {
    await bot?.stop('SIGKILL');
    bot = startProduct(['start'], { env, at });
    await bot.running();
  }
  onTestFinished(async () => {
    await bot.stop('SIGKILL');
    await folder.remove();
  });
  await restart('2027-03-07T15:00:00Z');

  const teacher = await rig.encryptedUser('Teresa');
  await until(teacher, /Tertulia/);
  await teacher.say('/learn es');
  await teacher.say('/timezone Europe/Rome');
  await teacher.sendFile('course.json', Buffer.from(JSON.stringify(classCourse())));
  await teacher.say('/class create Small course');
  const [, spaceId] = /matrix\.to\/#\/(\S+)\?/.exec((await until(teacher, /is ready\. It follows/)).text);
  expect((await teacher.acceptInvitation()).roomId).toBe(spaceId);
  const commonId = await roomNamed(teacher, spaceId, 'Common room');

  const learners = [];
  for (const name of ['Ana', 'Ben', 'Cy']) {
    const person = await rig.person(name, { encrypted: true });
    await person.join(spaceId);
    const own = await person.acceptInvitation();
    const welcome = await until(own, /Teachers see your progress/);
    expect(welcome.event.decrypted).toBe(true);
    for (const text of ['/native en', '/timezone Europe/Rome', '/remind 09:00']) await own.say(text);
    await until(own, /09:00/);
    learners.push({ own, common: await person.join(commonId) });
  }
  const [ana, ben, cy] = learners;

  await ana.common.say('/class scene');
  for (const [{ common }, role] of [
    [ana, 'Pablo'],
    [ben, 'Eva'],
    [cy, 'Luis'],
  ]) {
    const casting = await until(common, /Choose your roles/);
    expect(casting.event.decrypted).toBe(true);
    await choose(common, casting, role);
  }
  await until(cy.common, /Cy \(Luis\)/);
  await cy.common.say('¿Qué hay?');
  await until(ana.common, /Ana \(Pablo\): Say there is a dog/);
  await ana.common.say('Hay una perro.');
  await restart('2027-03-07T15:30:00Z');
  for (const [{ common }, cue, line] of [
    [ben, /a fish/, 'Hay un pez.'],
    [ana, /that is fine/, 'Muy bien.'],
    [ben, /goodbye/, 'Adiós.'],
  ]) {
    await until(common, cue);
    await common.say(line);
  }
  expect((await until(cy.common, /Scene complete/)).text).toContain('Ana, Ben, Cy');
  const correction = await until(ana.own, /Perro is masculine/);
  for (const { own } of learners) expect((await until(own, /You played La fiesta/)).text).toContain('It counts');

  await teacher.say('/class unlock 2 all');
  for (const { own } of learners) await until(own, /has opened Food for you/);
  await roomNamed(teacher, spaceId, '2. Food');

  await restart('2027-03-08T08:01:00Z');
  await until(ana.own, /Hay ___ perro/);
  const digest = await until(teacher, /The week in Small course/);
  expect(digest.text).toMatch(/3 of 3 were active.*Common errors/s);
  expect(digest.text).not.toContain('perro');

  await choose(ana.own, correction, 'I think I was right');
  await choose(teacher, await until(teacher, /Ana of Small course appeals.*Hay una perro/s), 'The learner is right');
  await until(ana.own, /you were right/);
  await ana.own.say('/progress');
  expect((await until(ana.own, /📘/)).text).toContain('Cards: 0');

  const names = (await roomsIn(teacher, spaceId)).map(({ name }) => name);
  expect(names.sort()).toEqual(['1. Pets', '2. Food', 'Announcements', 'Common room']);
  // Those four, the space, and four direct chats.
  expect((await rig.bot.call('GET', 'joined_rooms')).joined_rooms).toHaveLength(9);
}, 900_000);
