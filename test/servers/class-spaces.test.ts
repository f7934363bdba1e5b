import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { eventually, startBot, testRig } from '../support/matrix/bot.ts';
import { choose, roomNamed, until } from '../support/matrix/class.ts';
import { startMatrixRig } from '../support/matrix/rig.ts';
import { useSchool } from '../support/school.ts';
import { startSynapse } from '../support/servers/synapse.ts';

/** Synapse's default bursts. They fill up again faster than by default, under which 30 direct chats take 25 minutes. */
const LIMIT = { per_second: 1, burst_count: 10 };

const school = useSchool();
let rig;
let synapse;

function useOwnSynapse() {
  for (const [name, value] of Object.entries(synapse.env)) vi.stubEnv(name, value);
}

beforeEach(useOwnSynapse);

beforeAll(async () => {
  synapse = await startSynapse({
    default_room_version: '12',
    rc_room_creation: { ...LIMIT, per_second: 0.5 },
    rc_message: { ...LIMIT, per_second: 2 },
    rc_invites: { per_room: LIMIT, per_issuer: LIMIT, per_user: { per_second: 0.003, burst_count: 5 } },
  });
  useOwnSynapse();
  rig = await startMatrixRig();
  school.adapter = rig.createAdapter();
  await school.restart();
}, 300_000);

afterAll(async () => {
  await rig?.close();
  await synapse?.stop();
  vi.unstubAllEnvs();
});

async function setPower(who, roomId, userId, level) {
  const path = `rooms/${roomId}/state/m.room.power_levels/`;
  const levels = await who.account.call('GET', path);
  await who.account.call('PUT', path, { ...levels, users: { ...levels.users, [userId]: level } });
}

test('a room whose making was cut short is found rather than made again', async () => {
  const own = await testRig();
  const { adapter, values } = await startBot(own);
  const ana = await own.person('Ana');
  const plan = { key: 'one', kind: 'group', title: 'One', description: '', administrators: [] };
  const make = async ({ builder, places }) => [await builder.build(plan), await places.chatWith(ana.id)];
  const made = await make(adapter);
  await adapter.stop();
  for (const [name, value] of values) if (made.includes(value)) values.set(name, 'asked');
  expect(await make((await startBot(own, { values })).adapter)).toEqual(made);
  expect((await own.bot.call('GET', 'joined_rooms')).joined_rooms).toHaveLength(2);
});

test('a teacher’s own space: missing power, an earlier member, creators, demotion, threads and an upgrade', async () => {
  const teacher = await rig.user('Teresa');
  const space = await rig.place(teacher, { title: 'Evening class', creation_content: { type: 'm.space' } });
  const earlier = await rig.user('Flora');
  await earlier.next();
  await earlier.join(space.roomId);
  await choose(teacher, await until(teacher, /adding me to Evening class/), 'Teach a class');
  await choose(teacher, await until(teacher, /Which course/), 'Spanish');
  const refusal = await until(teacher, /Make me a moderator/);
  await setPower(teacher, space.roomId, rig.bot.id, 50);
  await choose(teacher, refusal, 'Add the rooms');
  await until(teacher, /Evening class is ready/);

  const { id } = await school.store.db.class.findFirstOrThrow({ where: { title: 'Evening class' } });
  const helper = await rig.user('Hugo');
  await helper.next();
  await helper.join(space.roomId);
  await until(helper, /Welcome to Evening class/);
  for (const [level, answer] of [
    [50, /Hugo: /],
    [0, /Only the teachers/],
  ]) {
    await setPower(teacher, space.roomId, helper.id, level);
    await helper.say(`/class roster #${id}`);
    await until(helper, answer);
  }

  const common = await (await rig.personWith(helper.account, { encrypted: true })).join(
    await roomNamed(helper, space.roomId, 'Common room'),
  );
  const inThread = { rel_type: 'm.thread', event_id: await common.say('Who wants a quiz?') };
  await common.send('m.room.message', { msgtype: 'm.text', body: '!class quiz', 'm.relates_to': inThread });
  const question = await until(common, /\(1\/5\)/);
  await common.press(question, question.choices[0]);
  expect((await until(common, /\(2\/5\)/)).event.content['m.relates_to']).toMatchObject(inThread);

  const { replacement_room: upgraded } = await teacher.account.call('POST', `rooms/${space.roomId}/upgrade`, {
    new_version: '12',
  });
  await until(teacher, /was upgraded/);
  await eventually(async () =>
    expect(
      await school.store.db.class.count({ where: { place: { removedAt: null, chat: { address: upgraded } } } }),
    ).toBe(1),
  );
  const asked = await until(earlier, /Would you like to join/);
  await earlier.join(upgraded);
  const late = await rig.user('Lena');
  await late.next();
  await late.join(upgraded);
  await until(late, /Welcome to Evening class/);
  await eventually(() => late.join(common.roomId));
  await late.inRoom(upgraded).block();
  await until(late, /You have left/);

  expect(await school.store.db.enrolment.count({ where: { userId: earlier.id } })).toBe(0);
  await choose(earlier, asked, 'Join the class');
  await until(earlier, /Welcome to Evening class/);
}, 600_000);

test('thirty who join at once are enrolled at once, and each gets one direct chat', async () => {
  const teacher = await rig.user('Teresa');
  await teacher.say('/class create Spanish A1');
  await until(teacher, /Spanish A1 is ready/);
  const { roomId } = await teacher.acceptInvitation();
  const rooms = async () => (await rig.bot.call('GET', 'joined_rooms')).joined_rooms.length;
  const before = await rooms();
  const people = await Promise.all(Array.from({ length: 30 }, (_, number) => rig.person(`Learner ${number}`)));
  await Promise.all(people.map((person) => person.join(roomId)));
  const count = (where) => school.store.db.enrolment.count({ where: { class: { title: 'Spanish A1' }, ...where } });
  await vi.waitFor(async () => expect(await count()).toBe(30), { timeout: 120_000, interval: 500 });
  await vi.waitFor(async () => expect(await count({ learnerId: { not: null } })).toBe(30), {
    timeout: 400_000,
    interval: 1000,
  });
  expect(await rooms()).toBe(before + 30);
}, 600_000);
