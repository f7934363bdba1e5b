import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { accessPolicy } from '../../src/cli/settings/access.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { createLog, errorFields } from '../../src/support/log.ts';
import { Revocations } from '../../src/tutor/core/access-policy.ts';
import { COMMANDS } from '../../src/tutor/entry/registry.ts';
import { codeIn } from '../../src/tutor/features/access/invites.ts';
import { admissionAt } from '../../src/tutor/features/access/rights.ts';
import { openClass } from '../support/class.ts';
import { DAY, HOUR, useSchool } from '../support/school.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

const OWNER = '@olga:example.org';
const school = useSchool({ model: true });
const policyOf = (env) => accessPolicy(parseSettings(env));
const configure = (env) => Object.assign(school.services, { access: policyOf(env) });
const byInvitation = () => configure({ TERTULIA_ACCESS: 'invite', TERTULIA_OWNERS: OWNER });
const learnersWith = ({ id }) => school.store.db.account.count({ where: { userId: id } });

let people = 0;
const person = (name, more) => school.person({ name, id: `@${name.toLowerCase()}${++people}:example.org`, ...more });
let owner;

beforeAll(async () => {
  school.adapter.platform = 'matrix';
  await school.restart();
  owner = school.person({ name: 'Olga', id: OWNER });
});

const invitation = async (terms = '') => /(\w{4}-){3}\w{4}/.exec((await owner.say(`/access invite ${terms}`)).text)[0];

async function member(name) {
  const guest = person(name);
  await guest.say(await invitation(), '/learn es', '/level A1', '/timezone Rome', '/native en');
  return guest;
}

async function decide(who, label) {
  await owner.say(`/access ${who.id}`);
  return owner.press(label);
}

describe('the settings', () => {
  test('name users and whole homeservers, and a list alone closes the bot', () => {
    const policy = policyOf({ TERTULIA_ALLOW_LIST: '42; @ana:other.org,\nSchool.example "*:b.org:8448"' });
    const listed = (platform, userId) => policy.isListed({ platform, userId });
    expect(policy.mode).toBe('list');
    expect(['@ana:other.org', '@x:school.example', '@x:b.org:8448'].filter((id) => !listed('matrix', id))).toEqual([]);
    const near = [
      '42',
      '@ben:other.org',
      '@x:my.school.example',
      '@school.example:c.org',
      '@x:b.org',
      '@x:c:school.example',
    ];
    expect(near.filter((id) => listed('matrix', id))).toEqual([]);
    expect(listed('telegram', '42')).toBe(true);
    expect(policy.isOwner({ platform: 'terminal/0f', userId: 'me' })).toBe(true);
    expect(policyOf({}).mode).toBe('open');
  });

  test.each([
    [{ TERTULIA_OWNERS: '@olga' }, /TERTULIA_OWNERS.*not @names/],
    [{ TERTULIA_OWNERS: 'example.org' }, /TERTULIA_OWNERS/],
    [{ TERTULIA_ALLOW_LIST: 'ana' }, /TERTULIA_ALLOW_LIST/],
    [{ TERTULIA_ACCESS: 'closed' }, /open, invite, list/],
  ])('%o is refused', (env, message) => expect(() => parseSettings(env)).toThrow(message));
});

test('an open bot lets someone in without asking the store', async () => {
  const context = {
    db: null,
    services: { access: policyOf({ TERTULIA_OWNERS: OWNER }), revocations: new Revocations() },
  };
  context.services.revocations.add([{ platform: 'telegram', userId: '2' }]);
  expect(await admissionAt(context, { platform: 'telegram', userId: '1' })).toBe('in');
});

describe('a stranger', () => {
  beforeAll(byInvitation);

  test('hears one line a day with her id, and costs neither a learner nor a model call', async () => {
    const [stranger, german] = [person('Sara', { language: 'es' }), person('Gerd', { language: 'de' })];
    const insider = await member('Ana');
    const link = /\/link \S+/.exec((await insider.say('/link')).text)[0];
    const calls = school.model.calls.length;
    expect((await stranger.say('hola')).text).toMatch(new RegExp(`con invitación.*${stranger.id}`));
    expect((await german.say('/start')).text).toContain(german.id);
    for (const text of ['/start', '/learn es', '/talk', link, '/access', '/export', '1'])
      expect(await stranger.say(text)).toBeUndefined();
    expect(await stranger.sendFile('a.txt', 'Hola.')).toBeUndefined();
    await school.wait(DAY);
    expect((await stranger.say('hola')).text).toContain(stranger.id);
    expect([await learnersWith(stranger), await learnersWith(german)]).toEqual([0, 0]);
    expect(school.model.calls.length).toBe(calls);
  });

  test('gets nowhere through a group of her own, or through someone else’s post', async () => {
    const stranger = person('Sam');
    const own = await school.place(stranger);
    expect(stranger.last.text).toContain('by invitation only');
    expect(await own.say(stranger, '/class scene', { addressed: true })).toBeUndefined();
    expect(
      await own.say(stranger, '/class', { sender: { ...stranger.sender, id: '', anonymous: true } }),
    ).toBeUndefined();

    const [group, reader] = [await school.place(owner), person('Rita')];
    await group.say(owner, '/help');
    await group.press(reader, 'Open my chat');
    expect(reader.last.text).toContain('by invitation only');
    expect([await learnersWith(stranger), await learnersWith(reader)]).toEqual([0, 0]);
  });

  test('is let in by an invitation until it is used up, too old or cancelled', async () => {
    const code = await invitation('2 1');
    expect((await person('Ana').say(`/start ${code}`)).text).toContain('Tertulia');
    expect((await person('Ben').say(code.toLowerCase().replaceAll('-', '–'))).choices).not.toEqual([]);
    expect((await person('Eva').say(code)).text).toContain('used up');

    const [late, cancelled] = [await invitation('5 1'), await invitation()];
    await owner.say('/access');
    await owner.press('Invitations');
    await owner.press(`Cancel ${cancelled.slice(0, 4)}`);
    expect((await person('Eva').say(cancelled)).text).toContain('used up');
    await school.wait(DAY);
    expect((await person('Eva').say(late)).text).toContain('too old');
    expect((await owner.say('/access invite 0')).text).toContain('how many people');
  });

  test('has five guesses an hour', async () => {
    const [code, guesser] = [await invitation(), person('Gus')];
    for (let guess = 0; guess < 5; guess++)
      expect((await guesser.say('AAAA-BBBB-CCCC-DDDD')).text).toContain('mistyped');
    expect((await guesser.say(code)).text).toContain('too many');
    expect(await guesser.say(code)).toBeUndefined();
    await school.wait(HOUR);
    await guesser.say(code);
    expect(await learnersWith(guesser)).toBe(1);
  });

  test.each([
    ['Open https://t.me/Bot?start=AB2D-EFGH-JKMN-PQRS now', 'AB2D-EFGH-JKMN-PQRS'],
    ['ab2d efgh jkmn pqrs', 'ab2d efgh jkmn pqrs'],
    ['AB0D-EFG-JKMN-PQRS', 'AB0D-EFG-JKMN-PQRS'],
    ['what does that mean', null],
  ])('who writes %s has sent the code %s', (text, code) => expect(codeIn(text)).toBe(code));
});

describe('a class', () => {
  test('lets its members in while it has a teacher, but not past a list or a ban', async () => {
    configure({});
    const { teacher, group } = await openClass(school, []);
    byInvitation();
    const [early, ana, banned, unlisted] = ['Early', 'Ana', 'Bad', 'Uma'].map((name) => person(name));
    await group.join(early);
    expect(early.messages).toEqual([]);

    await owner.say('/access Teresa');
    await owner.press('Teresa');
    await owner.press('Let in');
    await owner.press('Make a teacher');
    expect(teacher.last.text).toContain('You may teach');
    await decide(banned, 'Revoke');
    await group.join(ana);
    await group.join(banned);
    expect(ana.last.text).toContain('Teachers see your progress');
    const greeting = group.last;
    await group.press(early, 'Start my lessons', greeting);
    expect(early.last.text).toContain('Teachers see your progress');

    const { key } = await school.store.db.outbox.findUniqueOrThrow({ where: { id: greeting.id } });
    const forwarded = { kind: 'press', reply: { key }, index: 0 };
    expect((await person('Out').send(forwarded)).text).toContain('by invitation only');
    expect((await banned.send(forwarded)).text).toContain('ended your access');
    expect((await teacher.say('/class')).text).toContain('2 learners');

    configure({ TERTULIA_ALLOW_LIST: 'school.example', TERTULIA_OWNERS: OWNER });
    await group.join(unlisted);
    expect((await unlisted.send(forwarded)).text).toContain('closed group');
    expect((await ana.say('/next')).text).toContain('closed group');
    expect((await school.person({ id: '@x:school.example' }).say('/start')).choices).not.toEqual([]);
  });
});

describe('an owner', () => {
  beforeAll(byInvitation);

  test('decides who teaches, and an old button is worth no more than its presser', async () => {
    const tom = await member('Tom');
    await school.place(tom);
    for (const text of ['/class', '/class create A1', '/class roster', '/lesson', '/articles'])
      expect((await tom.say(text)).text).toContain('for teachers');
    await tom.press('Ask to teach');
    expect(owner.last.text).toMatch(/Tom.*Asks to be a teacher/s);
    await owner.press('Make a teacher');
    const offer = tom.last;
    const ownersCard = await owner.say(`/access ${tom.id}`);
    await owner.press('No longer a teacher');
    expect((await tom.press('Teach a class', offer)).text).toContain('for teachers');
    expect((await tom.press('Ask to teach')).text).toContain('tomorrow');
    expect((await tom.say('/access invite')).text).toMatch(new RegExp(`${tom.id}.*Only an owner`, 's'));

    configure({ TERTULIA_OWNERS: '1' });
    expect((await owner.press('Revoke', ownersCard)).text).toContain('Only an owner');
  });

  test('who is named pauses the daily articles of someone who was not chosen', async () => {
    configure({});
    const tom = await school.learner();
    const ids = {
      placeId: (await (await school.place(tom, { kind: 'channel' })).row()).id,
      teacherId: (await tom.row()).id,
    };
    const timing = { minute: school.now.getUTCHours() * 60, timeZone: 'UTC', dueAt: school.now };
    await school.store.db.channel.create({
      data: { ...ids, ...timing, sourceUrl: '', language: 'es', glossLanguage: 'en' },
    });
    configure({ TERTULIA_OWNERS: OWNER });
    await school.wait(0);
    expect(tom.last.text).toContain('I have paused the daily articles');
    expect(await school.store.db.channel.findFirst({ where: ids })).toMatchObject({ dueAt: null });
  });

  test('ends someone’s lessons and reminders also on an open bot, and forgetting does not undo that', async () => {
    byInvitation();
    const [ana, ben] = [await member('Ana'), await member('Ben')];
    configure({ TERTULIA_OWNERS: OWNER });
    for (const each of [ana, ben]) {
      await each.say('/add el gato = the cat');
      await decide(each, 'Revoke');
    }
    const before = ana.messages.length;
    await school.wait(DAY);
    expect(ana.messages.length).toBe(before);
    expect((await ana.say('/review')).text).toContain('ended your access');

    await decide(ben, 'Let in');
    await school.wait(DAY);
    expect(ben.last.text).toContain('the cat');

    await school.adapter.host.receive([ana.event({ kind: 'text', text: '/export' })]);
    await school.app.settled();
    expect(String(Buffer.from(ana.last.attachments[0].bytes))).toContain('el gato');
    expect((await ana.say('/forget')).text).toContain('keep your id');
    await ana.say('3');
    await school.restart({ TERTULIA_OWNERS: OWNER });
    expect((await ana.say('/start')).text).toContain('ended your access');
    expect(await learnersWith(ana)).toBe(0);
  });
});

describe('a press', () => {
  beforeAll(() => configure({}));

  test('counts only for the person and the chat that it was offered to', async () => {
    const [ana, eve] = [await school.learner(), await school.learner()];
    const group = await school.place(eve);
    const asked = await ana.say('/forget');
    const { key } = await school.store.db.outbox.findUniqueOrThrow({ where: { id: asked.id } });
    const inHerChat = school.person({ id: eve.id, address: ana.id });
    for (const reply of [{ id: asked.id }, { messageId: `message ${asked.id}` }, { key }, { id: 10 ** 15 - 1 }]) {
      const press = { kind: 'press', reply, index: 2 };
      expect((await eve.send(press)).text).toMatch(/earlier step|too old/);
      expect((await inHerChat.send(press)).text).toMatch(/earlier step|too old/);
      expect(await group.send(ana, press)).toBeUndefined();
    }
    expect((await ana.press(99, asked)).text).toContain('earlier step');
    expect([await learnersWith(ana), await learnersWith(eve)]).toEqual([1, 1]);
  });

  test('cannot be stood in for by typing, and typed ids reach nobody else’s rows', async () => {
    const { id, learners } = await openClass(school, ['Ana']);
    const [[ana], eve] = [learners, await school.learner()];
    await ana.say('/add la contraseña = zzsecret');
    const [card] = await ana.cards();
    const typeable = COMMANDS.filter(({ name }) => /^\w+$/.test(name));
    for (const { name } of typeable.filter(({ section }) => section === 'internal'))
      expect((await eve.say(`/${name} ${card.id}`)).text).toContain('I don’t know');
    const reading = typeable.filter(({ section }) => ['hidden', 'words', 'teach'].includes(section));
    for (const { name } of reading) await eve.say(`/${name} ${card.id}`);
    for (const verb of ['roster', 'csv', 'appeals', 'close'])
      expect((await eve.say(`/class ${verb} #${id} yes`)).text).toContain('Only');
    expect(JSON.stringify(eve.messages)).not.toContain('zzsecret');
    expect(await ana.cards()).toEqual([card]);
  });
});

describe('on Telegram', () => {
  let rig;
  beforeAll(async () => {
    rig = await startTelegramRig();
    school.adapter = rig.createAdapter();
    await school.restart({ TERTULIA_ACCESS: 'invite' });
  });
  afterAll(() => school.adapter.stop().then(() => rig.close()));

  test('an owner learns her id and invites by a link, and made-up button data does nothing', async () => {
    const [olga, ana] = [await rig.user('Olga'), await rig.user('Ana')];
    await olga.say('/start');
    const [id] = /\d{10}/.exec((await olga.next()).text);
    configure({ TERTULIA_ACCESS: 'invite', TERTULIA_OWNERS: id });
    await olga.say('/access');
    await olga.press(await olga.next(), 'Invite 1');
    const [, code] = /t\.me\/\w+\?start=([\w-]{1,64})/.exec((await olga.next()).text);
    const own = await ana.say(`/start ${code}`);
    expect((await ana.next()).choices).not.toEqual([]);

    const { db } = school.store;
    const [panel] = await db.outbox.findMany({ where: { chat: { address: id } }, orderBy: { id: 'desc' }, skip: 1 });
    for (const data of ['', '-1:0', '1:100', '1e3:0', `${'9'.repeat(30)}:0`, '{"command":"access-invite"}'])
      await ana.sendCallback(own, data);
    const invites = await db.invite.count();
    for (const text of [`${panel.id}:1`, `${'9'.repeat(15)}:99`]) {
      await ana.sendCallback(own, text);
      expect((await ana.next()).text).toContain('earlier step');
    }
    await ana.say(`/start ${panel.key}_1`);
    expect((await ana.next()).text).toContain('too old');
    expect(await db.invite.count()).toBe(invites);
  });
});

describe('the log', () => {
  const secret = 'AAH-made_up0123456789abcdefghijklmnop';

  test.each([
    `https://bots.example/bot123456789:${secret}/getMe`,
    `postgresql://tertulia:p@${secret}@db.example/tertulia`,
    `Authorization: Bearer ${secret}`,
    `/sync?since=1&access_token=${secret}`,
    `"syt_${secret}"`,
    `sk-proj-${secret}`,
  ])('hides the secret in %s, and stays JSON', (text) => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    createLog('warn').warn({ reason: text }, text);
    const [[line]] = write.mock.calls;
    write.mockRestore();
    expect(line).not.toContain('made_up');
    expect(JSON.parse(line).reason).toContain('[secret]');
  });

  test('takes no line of a message for a frame of its stack', () => {
    const error = new Error('cannot save:\n    at home I am sad');
    error.message = `query failed after ${error.stack.length} bytes`;
    expect(errorFields(error).at).toMatch(/^[^<]*access\.test\.ts/);
    expect(errorFields(error).at).not.toContain('sad');
  });
});
