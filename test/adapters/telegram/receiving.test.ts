import { describe, expect, it } from 'vitest';
import { faults } from '../../support/telegram/server.ts';
import { running, until } from './stage.ts';

const contentsOf = (events) => events.map(({ content }) => content);
const text = (text) => ({ kind: 'text', text });
const unsupported = (what) => ({ kind: 'unsupported', what });

describe('in a private chat', () => {
  it('says who wrote what', async () => {
    const { rig, received } = await running();
    const luca = await rig.user('Luca', { language: 'it' });
    await luca.say('2');
    expect(await received()).toEqual([
      {
        id: expect.any(String),
        address: luca.address,
        group: false,
        sender: { id: String(luca.account.id), name: 'Luca', language: 'it', timeZone: null },
        content: text('2'),
      },
    ]);
  });

  it("takes the bot's name off a command and nothing else", async () => {
    const { ana, received } = await running();
    const untouched = ['/add a@b = c', 'ask /help@TertuliaTestBot', '/ana@example.org'];
    for (const said of ['/Next@tertuliatestbot', '/talk@TertuliaTestBot\nel café', ...untouched]) await ana.say(said);
    expect(contentsOf(await received())).toEqual(['/Next', '/talk\nel café', ...untouched].map(text));
  });

  it.each([
    [{ sticker: {} }, [unsupported('sticker')]],
    [
      { audio: { file_id: 'a', duration: 90 }, caption: '/read' },
      [{ kind: 'file', file: { name: 'audio.mp3', mime: 'audio/mpeg', sizeBytes: null, ref: 'a' }, caption: '/read' }],
    ],
    [
      { voice: { file_id: 'v', duration: 4 } },
      [{ kind: 'voice', seconds: 4, file: expect.objectContaining({ ref: 'v' }) }],
    ],
    [{ animation: {}, document: { file_id: 'gif' } }, [unsupported('other')]],
    [{ location: {} }, [unsupported('other')]],
    [{ document: { file_id: 'f' } }, [{ kind: 'file', file: { name: 'file', mime: null, sizeBytes: null, ref: 'f' } }]],
    [
      { document: { file_id: 'f', file_name: 'a.csv', mime_type: 'text/csv', file_size: 9 } },
      [{ kind: 'file', file: { name: 'a.csv', mime: 'text/csv', sizeBytes: 9, ref: 'f' } }],
    ],
    [{ pinned_message: { text: 'hola' } }, []],
    [{ message_auto_delete_timer_changed: {} }, []],
    [{ text: 'beep', from: { id: 1, is_bot: true, first_name: 'Other' } }, []],
  ])('reads %j', async (fields, expected) => {
    const { ana, received } = await running();
    await ana.send(fields);
    expect(contentsOf(await received())).toEqual(expected);
  });

  it('names the message of its own that she replied to, or gives the post that she forwarded or quoted', async () => {
    const { ana, received, server } = await running();
    const page = { message_id: 7, text: 'el río', from: server.bot };
    const forwarded = { message_id: 8, text: 'la sequía', from: ana.account, forward_origin: { type: 'channel' } };
    for (const fields of [
      { reply_to_message: page },
      { reply_to_message: forwarded },
      { external_reply: {}, quote: { text: 'la huelga' } },
      { reply_to_message: { message_id: 9, text: 'her own', from: ana.account } },
    ])
      await ana.send({ text: 'palabra', ...fields });
    expect((await received()).map(({ repliedTo }) => repliedTo)).toEqual([
      { messageId: '7' },
      { text: 'la sequía' },
      { text: 'la huelga' },
      undefined,
    ]);
  });

  it('passes on an edit only when the text changed', async () => {
    const { ana, received } = await running();
    const message = await ana.say('una café');
    for (const version of ['una café', 'un café', 'un café', 'una café']) await ana.edit(message, version);
    expect(contentsOf(await received())).toEqual([
      text('una café'),
      { ...text('un café'), edited: true },
      { ...text('una café'), edited: true },
    ]);
  });

  it('passes on the edit of a message that it never saw, but not that of a caption', async () => {
    const { server, ana, received } = await running();
    await ana.edit(server.message(ana.chat, ana.account, {}), 'un café');
    server.updates.push({ edited_message: server.message(ana.chat, ana.account, { document: {}, caption: 'new' }) });
    expect(contentsOf(await received())).toEqual([{ ...text('un café'), edited: true }]);
  });

  it('reports a block, and not its lifting', async () => {
    const { ana, received } = await running();
    await ana.block();
    expect(await received()).toMatchObject([{ address: ana.address, content: { kind: 'closed' } }]);
  });
});

describe('a button press', () => {
  it('names the reply and the choice, each time, and stops the spinner', async () => {
    const { server, ana, send, received } = await running();
    await ana.say('hola');
    await send({ lines: [['Pick']], choices: [['a', 'b'], ['c']] });
    const message = await ana.next();
    await ana.press(message, 'c');
    await ana.press(message, 'c');
    const press = { kind: 'press', reply: { id: 7 }, index: 2 };
    expect(contentsOf(await received())).toEqual([text('hola'), press, press]);
    await until(() => expect(server.spinning.size).toBe(0));
  });

  it('is answered and dropped when its data is not ours', async () => {
    const { server, ana, received } = await running();
    const message = server.message(ana.chat, server.bot, { text: 'Pick' });
    for (const data of [undefined, '', 'next', '7', '7:', '-7:1', '7:1:1', '7:1\n', '1e3:0', `${'9'.repeat(30)}:0`]) {
      await ana.sendCallback(message, data);
    }
    await ana.sendCallback(undefined, '7:1');
    expect(await received()).toEqual([]);
    await until(() => expect(server.spinning.size).toBe(0));
  });

  it('holds nothing up when its answer hangs or fails', async () => {
    const { server, ana, received } = await running({ callMs: 600_000 });
    for (const fault of [faults.hang, faults.reset]) {
      server.inject('answerCallbackQuery', fault);
      await ana.sendCallback({ chat: ana.chat.info, message_id: 1, date: 0 }, '7:0');
      expect(await received()).toMatchObject([{ address: ana.address, content: { kind: 'press' } }]);
    }
  });
});

describe('in a group', () => {
  it('hears text and news, but no command for another bot, and no channel', async () => {
    const { rig, ana, received } = await running();
    const chat = rig.group();
    for (const said of ['hola', '/ban@OtherBot', '!next', '/help', '/next@tertuliatestbot'])
      await ana.say(said, { chat });
    await ana.send({ sticker: {} }, { chat });
    await ana.send({ new_chat_members: [ana.account] }, { chat });
    await ana.send({ text: '/next', sender_chat: { id: -5, type: 'channel' } }, { chat });
    const event = (said) => ({ address: String(chat.info.id), group: true, content: text(said) });
    expect(await received()).toMatchObject([
      ...['hola', '!next', '/help'].map(event),
      { ...event('/next'), addressed: true },
      { content: { kind: 'news', what: 'joined' }, place: { kind: 'group', title: 'Class' } },
    ]);
  });

  it('answers in the topic of a forum, and outside any thread elsewhere', async () => {
    const { rig, server, ana, send, received } = await running();
    await ana.say('/help', { chat: rig.group([42]), topic: 42 });
    await ana.send({ text: '/help', message_thread_id: 9 }, { chat: rig.group() });
    for (const { address } of await received()) await send({ lines: [['Hola']] }, address);
    expect(server.calls('sendMessage').map((call) => call.message_thread_id)).toEqual([42, undefined]);
  });
});
