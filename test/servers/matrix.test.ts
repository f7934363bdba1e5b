import { describe, expect, test } from 'vitest';
import { FileTooLarge } from '../../src/messages/adapter.ts';
import { bold, command, strike } from '../../src/messages/reply.ts';
import { register } from '../support/matrix/account.ts';
import { chatting, delivery, eventually, startBot, testRig } from '../support/matrix/bot.ts';
import { OPUS } from '../support/recordings.ts';

const BYTES = Uint8Array.from({ length: 3000 }, (_, index) => index % 251);
const text = (body, more = {}) => ({ msgtype: 'm.text', body, ...more });
const edit = (eventId, body) =>
  text(`* ${body}`, { 'm.new_content': text(body), 'm.relates_to': { rel_type: 'm.replace', event_id: eventId } });

describe.each([
  ['a plain room', 'user'],
  ['an encrypted room', 'encryptedUser'],
])('in %s', (_, kind) => {
  test('she writes, gets a correction with choices, and picks by number and by reaction', async () => {
    const { bot, ana } = await chatting(kind);
    const id = await ana.say('quiero una café');
    await bot.heard(ana, ['opened', 'quiero una café']);
    expect(bot.eventsIn(ana)[1]).toMatchObject({ id, group: false, sender: { id: ana.id, name: 'Ana' } });

    const lines = [['quiero ', strike('una'), ' ', bold('un'), ' café'], [], ['<b>@room</b> & ', command('next')]];
    const [messageId] = await bot.send(ana, { lines, choices: [['Translate', 'Hint'], ['End']] });
    const message = await ana.next();
    expect(message).toEqual({
      text: 'quiero una un café\n\n<b>@room</b> & !next',
      choices: ['Translate', 'Hint', 'End'],
      attachments: [],
    });
    expect(message.event.content).toMatchObject({ msgtype: 'm.text', 'm.mentions': {} });
    const onServer = await ana.account.call('GET', `rooms/${ana.roomId}/event/${messageId}`);
    expect(JSON.stringify(onServer).includes('quiero')).toBe(kind === 'user');

    await ana.react(messageId, '👍');
    await ana.react(id, '1️⃣');
    await ana.press(message, 'End');
    await ana.say('2');
    const press = { kind: 'press', reply: { messageId }, index: 2 };
    await bot.heard(ana, ['opened', 'quiero una café', press, { kind: 'text', text: '2', pick: 1 }]);
    expect(JSON.stringify(bot.host.log.lines)).not.toMatch(/quiero|syt_|"warn"/);
  });

  test('files pass both ways, and one over the limit is refused whatever size it claims', async () => {
    const { bot, ana } = await chatting(kind);
    await ana.sendSticker();
    await ana.sendFile('años.apkg', BYTES);
    await bot.heard(ana, ['opened', { kind: 'unsupported', what: 'sticker' }, 'file']);
    const { file } = bot.eventsIn(ana)[2].content;
    expect(file).toMatchObject({ name: 'años.apkg', sizeBytes: 3000 });
    expect(await bot.adapter.download(file, 3000)).toEqual(BYTES);
    await expect(bot.adapter.download({ ...file, sizeBytes: 1 }, 2999)).rejects.toThrow(FileTooLarge);

    const attachments = [
      { kind: 'voice', name: 'hola.ogg', mime: 'audio/ogg', bytes: BYTES },
      { kind: 'image', name: 'chart.png', mime: 'image/png', bytes: BYTES.slice(5) },
      { kind: 'file', name: 'año 1 & 2.json', mime: 'application/json', bytes: BYTES.slice(9) },
    ];
    await bot.send(ana, { attachments, lines: [['Here']] });
    for (const { mime, ...sent } of attachments) expect((await ana.next()).attachments).toEqual([sent]);
    expect((await ana.next()).text).toBe('Here');
  });

  test('voice messages go both ways', async () => {
    const { bot, ana } = await chatting(kind);
    await ana.sendVoice(OPUS, 2);
    await bot.heard(ana, ['opened', 'voice']);
    expect(Buffer.from(await bot.adapter.download(bot.host.events.at(-1).content.file, 3000))).toEqual(OPUS);

    await bot.send(ana, { attachments: [{ kind: 'voice', name: 'listen.ogg', mime: 'audio/ogg', bytes: OPUS }] });
    expect((await ana.next()).event.content).toMatchObject({
      msgtype: 'm.audio',
      info: { mimetype: 'audio/ogg', duration: 140 },
      'org.matrix.msc3245.voice': {},
      'org.matrix.msc1767.audio': { duration: 140, waveform: expect.any(Array) },
    });
  });

  test('a huge reply arrives whole, and once, though sent again after a restart', async () => {
    const { rig, bot, ana } = await chatting(kind);
    const long = '"<猫>" & 🐈 '.repeat(4000);
    const reply = delivery(ana.roomId, { lines: [[long]], choices: [['Go on']] });
    const sendAll = async ({ adapter }) => {
      const ids = [];
      for (const send of adapter.prepare(reply)) ids.push(await send());
      return ids;
    };
    await bot.adapter.stop();
    const ids = await sendAll(bot);
    expect(ids.length).toBeGreaterThan(1);
    expect(await sendAll(await startBot(rig, { values: bot.values }))).toEqual(ids);

    const messages = [];
    for (const _ of ids) messages.push(await ana.next());
    expect(messages.map((message) => message.text).join('')).toBe(long);
    expect(messages.at(-1).choices).toEqual(['Go on']);
    expect(await ana.unread()).toEqual([]);
  });

  test('an edit counts, a reply loses its quotation, and a notice is not answered', async () => {
    const { bot, ana } = await chatting(kind);
    const [question] = await bot.send(ana, '¿Qué tal?');
    const answer = await ana.say('bein');
    await ana.send('m.room.message', edit(answer, 'bien'));
    await ana.send('m.room.message', edit(question, 'not hers to edit'));
    await ana.send('m.room.message', { msgtype: 'm.notice', body: 'I am a bot too' });
    const inReply = { 'm.relates_to': { 'm.in_reply_to': { event_id: question } } };
    await ana.send('m.room.message', text('> <@bot:tertulia.test> ¿Qué tal?\n\nmuy bien', inReply));
    await bot.heard(ana, ['opened', 'bein', { kind: 'text', text: 'bien', edited: true }, 'muy bien']);
  });
});

test('what was said before the invitation is history, and what came after it is answered', async () => {
  const rig = await testRig();
  const ana = await (await rig.person('Ana')).createRoom();
  await ana.say('a note to myself');
  await ana.invite(rig.bot.id);
  const said = Array.from({ length: 55 }, (_, index) => `message ${index}`);
  for (const each of said) await ana.say(each);
  await (await startBot(rig)).heard(ana, ['opened', ...said]);
});

test('a first start does not answer the past of rooms that the account is already in', async () => {
  const rig = await testRig();
  const ana = await rig.user('Ana');
  await rig.bot.call('POST', `join/${ana.roomId}`, {});
  await ana.say('long ago');
  const bot = await startBot(rig);
  await ana.say('today');
  await bot.heard(ana, ['today']);
});

test('after downtime it accepts invitations and reads a gap of several pages, in order and once', async () => {
  const { rig, bot, ana } = await chatting();
  await ana.say('before');
  await bot.heard(ana, ['opened', 'before']);
  await bot.adapter.stop();
  const said = Array.from({ length: 155 }, (_, index) => `message ${index}`);
  for (const each of said) await ana.say(each);
  const ben = await rig.user('Ben');
  const gone = await rig.user('Gone');
  await gone.block();

  const again = await startBot(rig, { values: bot.values });
  await again.heard(ana, said);
  await again.heard(ben, ['opened']);
  await eventually(() => expect([...bot.values.values()].join()).toContain('"invited":[]'));
  expect(again.eventsIn(gone)).toEqual([]);
});

test('nothing is confirmed while the store is down', async () => {
  const { bot, ana } = await chatting();
  bot.host.down = true;
  await ana.say('hola');
  await eventually(() => expect(bot.warnings()).not.toEqual([]));
  bot.host.down = false;
  await bot.heard(ana, ['opened', 'hola']);
});

test('a third member turns a direct chat into a group', async () => {
  const { rig, bot, ana } = await chatting();
  const guest = await rig.person('Ben');
  await ana.invite(guest.id);
  const ben = await guest.join(ana.roomId);
  await ana.say('hola, Ben');
  await ben.say('!!! hola');
  await ben.say('!help');
  await ben.block();
  await ana.say('alone again');
  await bot.heard(ana, ['opened', 'closed', 'hola, Ben', '!!! hola', '!help', 'alone again']);
  expect(bot.eventsIn(ana).map(({ group, sender }) => [group, sender.id])).toEqual([
    [false, ana.id],
    [false, ana.id],
    [true, ana.id],
    [true, ben.id],
    [true, ben.id],
    [false, ana.id],
  ]);
});

test('a group that calls itself direct, and a space, are joined without a greeting', async () => {
  const { rig, bot, ana } = await chatting();
  const invite = [(await rig.person('Ben')).id, rig.bot.id];
  const group = await ana.createRoom({ invite, is_direct: true, room_version: '12' });
  const space = await ana.createRoom({ invite: [rig.bot.id], creation_content: { type: 'm.space' } });
  for (const room of [group, space]) {
    await eventually(async () =>
      expect((await rig.bot.call('GET', 'joined_rooms')).joined_rooms).toContain(room.roomId),
    );
    await room.say('!help');
    await bot.heard(room, ['!help']);
  }
});

test('the chat closes and is unreachable when she leaves, or removes the bot', async () => {
  const { rig, bot, ana } = await chatting();
  const ben = await (await rig.person('Ben')).createRoom({ invite: [rig.bot.id] });
  await bot.heard(ben, ['opened']);
  await ana.block();
  await ben.account.call('POST', `rooms/${ben.roomId}/kick`, { user_id: rig.bot.id });
  for (const chat of [ana, ben]) await bot.heard(chat, ['opened', 'closed']);
  for (const chat of [ana, ben, { roomId: '!unknown:tertulia.test' }]) {
    await expect(bot.send(chat, 'hola')).rejects.toMatchObject({ failure: { kind: 'unreachable' } });
  }

  await ben.invite(rig.bot.id);
  await bot.heard(ben, ['opened', 'closed', 'opened']);
  await bot.send(ben, 'back');
  expect((await ben.next()).text).toBe('back');
});

test('a rate limit says how long to wait, and a file that is too large is rejected for good', async () => {
  const { rig, bot, ana } = await chatting();
  const huge = { kind: 'file', name: 'all.json', mime: 'application/json', bytes: new Uint8Array(6_000_000) };
  await expect(bot.send(ana, { attachments: [huge] })).rejects.toMatchObject({ failure: { kind: 'rejected' } });

  const admin = await register('Admin', { admin: true });
  const limit = { messages_per_second: 1, burst_count: 1 };
  await admin.call('POST', `/_synapse/admin/v1/users/${rig.bot.id}/override_ratelimit`, limit);
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => bot.send(ana, 'hola')));
  const { failure } = results.find(({ status }) => status === 'rejected').reason;
  expect(failure.kind).toBe('wait');
  expect(failure.ms).toBeLessThanOrEqual(1000);
});

test('typing shows until it is ended', async () => {
  const { rig, bot, ana } = await chatting();
  let since = '';
  const typists = async () => {
    const sync = await ana.account.call('GET', `sync?timeout=0${since}`);
    since = `&since=${sync.next_batch}`;
    return sync.rooms?.join[ana.roomId].ephemeral.events[0]?.content.user_ids;
  };
  const end = bot.adapter.showTyping(ana.roomId);
  await eventually(async () => expect(await typists()).toEqual([rig.bot.id]));
  end();
  await eventually(async () => expect(await typists()).toEqual([]));
});
