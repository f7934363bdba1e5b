import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { FileTooLarge, SendError } from '../../../src/messages/adapter.ts';
import { bold } from '../../../src/messages/reply.ts';
import { badRequest, Refusal, tooManyRequests } from '../../support/telegram/refusal.ts';
import { faults } from '../../support/telegram/server.ts';
import { running, stage, until } from './stage.ts';

const MB = 1024 * 1024;
const HOLA = { lines: [['Hola']] };
const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 0, 255);
const attachment = (kind, name = 'name', bytes = PNG) => ({ kind, name, mime: 'application/octet-stream', bytes });

async function chatting(timing) {
  const staged = await stage(timing);
  await staged.ana.say('hola');
  return staged;
}

async function errorOf(promise) {
  const error = await promise.catch((error) => error);
  expect(error).toBeInstanceOf(Error);
  expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/secret|Hola/);
  return error;
}

describe('a reply', () => {
  it('arrives as written, without a link preview, also after a stop', async () => {
    const { server, adapter, host, ana, send } = await chatting();
    await adapter.start(host);
    await adapter.stop();
    await send({ lines: [['<b>1 & 2</b> ', bold('<i>')], [], ['&amp;']], choices: [['<Sí>', 'No']] });
    expect(await ana.next()).toEqual({ text: '<b>1 & 2</b> <i>\n\n&amp;', choices: ['<Sí>', 'No'], attachments: [] });
    expect(server.calls('sendMessage')[0].link_preview_options).toEqual({ is_disabled: true });
  });

  it('sends attachments first and the choices last', async () => {
    const { ana, send } = await chatting();
    const attachments = ['voice', 'image', 'file'].map((kind) => attachment(kind, 'el niño.bin'));
    const ids = await send({ lines: [['a'.repeat(3000)], ['b'.repeat(3000)]], choices: [['Next']], attachments });
    expect(await ana.unread()).toEqual([
      ...attachments.map(({ kind, name, bytes }) => ({ text: '', choices: [], attachments: [{ kind, name, bytes }] })),
      { text: 'a'.repeat(3000), choices: [], attachments: [] },
      { text: 'b'.repeat(3000), choices: ['Next'], attachments: [] },
    ]);
    expect(new Set(ids).size).toBe(5);
  });

  it('keeps its choices when it has no text, and is no message when it has nothing', async () => {
    const { ana, send } = await chatting();
    await send({ choices: [['A']], attachments: [attachment('voice')] });
    await send({ lines: [[' ']], choices: [['B', '']] });
    await send({ lines: [[], ['\u200f']], choices: [[]] });
    expect((await ana.unread()).map(({ choices }) => choices)).toEqual([['A'], ['B', '…']]);
  });

  it('wraps rows that a phone cannot show, and counts straight through them', async () => {
    const { server, send } = await chatting();
    const choices = [['Again', 'Hard', 'Good', 'Easy'], [...'0123456789'], ['Quisiera un café con leche', 'No']];
    await send({ ...HOLA, choices });
    const rows = server.calls('sendMessage')[0].reply_markup.inline_keyboard;
    expect(rows.map((row) => row.length)).toEqual([4, 5, 5, 1, 1]);
    expect(rows.flat()).toEqual(choices.flat().map((text, index) => ({ text, callback_data: `7:${index}` })));
  });

  it('shows the first hundred choices of more', async () => {
    const { ana, send } = await chatting();
    const labels = Array.from({ length: 130 }, (_, index) => `${index}`);
    await send({ ...HOLA, choices: [labels.slice(0, 120), labels.slice(120)] });
    expect((await ana.next()).choices).toEqual(labels.slice(0, 100));
  });

  it('goes over one connection with the replies after it', async () => {
    const { server, send } = await chatting();
    for (let count = 0; count < 10; count++) await send(HOLA);
    expect(server.connections).toBe(1);
  });
});

describe('an attachment', () => {
  it('goes as a file when it is refused as a voice message or a photo', async () => {
    const { server, ana, send } = await chatting();
    ana.chat.forbidsVoice = true;
    const broken = attachment('image', 'broken.png', Uint8Array.of(1));
    await send({ attachments: [attachment('voice'), broken, attachment('image', 'big.png', new Uint8Array(11 * MB))] });
    expect((await ana.unread()).map(({ attachments }) => attachments[0].kind)).toEqual(['file', 'file', 'file']);
    expect(server.calls('sendPhoto')).toHaveLength(1);
  });

  it('does not go as a file after a fault that passes', async () => {
    const { server, ana, send } = await chatting({ transferMs: 1000 });
    for (const fault of [tooManyRequests(1), faults.hang]) {
      server.inject('sendVoice', fault);
      await errorOf(send({ attachments: [attachment('voice')] }));
    }
    expect(await ana.unread()).toEqual([]);
  });

  it('keeps its name out of the headers', async () => {
    const { ana, send } = await chatting();
    await send({ attachments: [attachment('file', 'a";b\r\nc/d.csv')] });
    expect((await ana.next()).attachments[0].name).toBe('a__b__c_d.csv');
  });

  it('is rejected without an upload when it is too large', async () => {
    const { server, send } = await chatting();
    const error = await errorOf(send({ attachments: [attachment('file', 'big', new Uint8Array(51 * MB))] }));
    expect(error.failure).toEqual({ kind: 'rejected' });
    expect(server.connections).toBe(0);
  });
});

describe('a send that fails', () => {
  it.each([
    ['a rate limit', tooManyRequests(17), { kind: 'wait', ms: 17_000 }],
    ['a rate limit without a time', new Refusal(429, 'Too Many Requests'), { kind: 'wait', ms: 5000 }],
    ['a refusal that quotes the text', badRequest('Unsupported start tag "Hola"'), { kind: 'rejected' }],
  ])('tells %s', async (_, fault, failure) => {
    const { server, send } = await chatting();
    server.inject('sendMessage', fault);
    const error = await errorOf(send(HOLA));
    expect(error).toBeInstanceOf(SendError);
    expect(error.failure).toEqual(failure);
  });

  it('tells who is unreachable', async () => {
    const { rig, ana, send } = await chatting();
    await ana.block();
    const stranger = await rig.user('Ben');
    for (const address of [ana.address, stranger.address, '404']) {
      expect((await errorOf(send(HOLA, address))).failure).toEqual({ kind: 'unreachable' });
    }
  });

  it.each([
    ['a reset connection', () => faults.reset],
    ['a time-out', () => faults.hang],
    ['an error page', () => faults.badGateway],
    ['a refused token', () => new Refusal(401, 'Unauthorized')],
    ['a proxy that quotes the URL', ({ token }) => new Refusal(502, `No route to /bot${token}/sendMessage`)],
  ])('leaves %s to be tried again', async (_, faultOf) => {
    const { server, ana, send } = await chatting({ callMs: 1500 });
    server.inject('sendMessage', faultOf(server));
    expect(await errorOf(send(HOLA))).not.toBeInstanceOf(SendError);
    await send(HOLA);
    expect(await ana.unread()).toHaveLength(1);
  });
});

describe('typing', () => {
  const EVERY_MS = 7;

  it('is kept up through a fault', async () => {
    const { server, adapter, ana } = await chatting({ typingMs: EVERY_MS });
    server.inject('sendChatAction', faults.reset);
    const stop = adapter.showTyping(ana.address);
    await until(() => expect(server.calls('sendChatAction').length).toBeGreaterThan(2)).finally(stop);
    expect(server.calls('sendChatAction')[0]).toEqual({ chat_id: ana.account.id, action: 'typing' });
  });

  it('ends when it is stopped or refused', async () => {
    const { rig, server, adapter, ana } = await chatting({ typingMs: EVERY_MS });
    const [stranger, ben] = [await rig.user('Eva'), await rig.user('Ben')];
    const shown = ({ account }) => server.calls('sendChatAction').filter((call) => call.chat_id === account.id).length;
    await ben.say('hola');
    adapter.showTyping(ana.address)();
    const stops = [adapter.showTyping(stranger.address), adapter.showTyping(ben.address)];
    await until(() => expect(shown(ben)).toBeGreaterThan(5));
    for (const stop of stops) stop();
    expect([shown(ana), shown(stranger)]).toEqual([1, 1]);
  });
});

describe('a download', () => {
  async function sent(bytes, timing) {
    const staged = await running(timing);
    await staged.ana.sendFile('deck.apkg', bytes);
    const [{ content }] = await staged.received();
    return { ...staged, file: content.file };
  }

  it('gives the bytes of a file right at the limit', async () => {
    const { adapter, file } = await sent(PNG);
    expect(await adapter.download(file, PNG.length)).toEqual(PNG);
  });

  it('stops at the first word of the size', async () => {
    const { server, adapter, file } = await sent(PNG);
    await expect(adapter.download(file, 7)).rejects.toThrow(FileTooLarge);
    expect(server.calls('getFile')).toEqual([]);
    await expect(adapter.download({ ...file, sizeBytes: null }, 7)).rejects.toThrow(FileTooLarge);
    expect(server.calls('file')).toEqual([]);
  });

  it('stops a body that outgrows its stated size, without waiting for its end', async () => {
    const { server, adapter, file } = await sent(PNG);
    server.inject('file', (response) => response.write(new Uint8Array(200)));
    await expect(adapter.download(file, 100)).rejects.toThrow(FileTooLarge);
  });

  it("reports Telegram's own limit as a file too large", async () => {
    const { adapter, file } = await sent(new Uint8Array(21 * MB));
    await expect(adapter.download(file, 100 * MB)).rejects.toThrow(FileTooLarge);
  });

  it.each([
    ['an error page', 'file', () => faults.badGateway, /502/],
    ['a body that stalls', 'file', () => (response) => response.write('a'), /timed out/],
    [
      'a path on the server',
      'getFile',
      ({ token }) => faults.json({ ok: true, result: { file_path: `/${token}/a` } }),
      /--local/,
    ],
  ])('names %s without the token', async (_, method, faultOf, message) => {
    const { server, adapter, file } = await sent(PNG, { transferMs: 1500 });
    server.inject(method, faultOf(server));
    expect((await errorOf(adapter.download(file, 100))).message).toMatch(message);
  });
});
