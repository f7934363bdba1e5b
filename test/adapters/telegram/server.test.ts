import { Api, InputFile } from 'grammy';
import { describe, expect, it } from 'vitest';
import { stage, until } from './stage.ts';

async function bare() {
  const { server, ana } = await stage();
  await ana.say('hola');
  return { server, ana, api: new Api(server.token, { apiRoot: server.url }) };
}

describe('the local Bot API server', () => {
  const button = (data) => ({ reply_markup: { inline_keyboard: [[{ text: 'a', callback_data: data }]] } });

  it.each([
    ['a<br>b', {}, 'Unsupported start tag "br" at byte offset 1'],
    ['1 < 2', {}, "can't parse entities"],
    ['ñ</b>', {}, 'Unexpected end tag at byte offset 2'],
    ['<b><i>a</b></i>', {}, 'Unmatched end tag'],
    ['<b>a', {}, 'Can\'t find end tag corresponding to start tag "b"'],
    ['<b> </b>', {}, 'message text is empty'],
    ['a'.repeat(4097), {}, 'message is too long'],
    ['\ud83d', {}, 'UTF-8'],
    ['a', button('ñ'.repeat(33)), 'BUTTON_DATA_INVALID'],
    ['a', { message_thread_id: 1 }, 'message thread not found'],
  ])('refuses bad message %#', async (text, options, reason) => {
    const { api, ana } = await bare();
    await expect(api.sendMessage(ana.address, text, { parse_mode: 'HTML', ...options })).rejects.toThrow(reason);
    expect(await ana.unread()).toEqual([]);
  });

  it('refuses an empty file, a large photo and a long caption', async () => {
    const { api, ana } = await bare();
    const file = (size) => new InputFile(new Uint8Array(size));
    await expect(api.sendDocument(ana.address, file(0))).rejects.toThrow('non-empty');
    await expect(api.sendPhoto(ana.address, file(11_000_000))).rejects.toThrow('too big for a photo');
    await expect(api.sendDocument(ana.address, file(1), { caption: 'a'.repeat(1025) })).rejects.toThrow('too long');
  });

  it('repeats an update until an offset confirms it, and cuts off the older of two polls', async () => {
    const { api, server, ana } = await bare();
    const [update] = await api.getUpdates();
    expect(await api.getUpdates({ offset: update.update_id })).toEqual([update]);

    const older = api.getUpdates({ offset: update.update_id + 1, timeout: 30 });
    await until(() => expect(server.updates.isPolled).toBe(true));
    const newer = api.getUpdates({ timeout: 30 });
    await expect(older).rejects.toThrow('409: Conflict: terminated by other getUpdates request');
    await ana.say('otra');
    expect(await newer).toMatchObject([{ message: { text: 'otra' } }]);
  });
});
