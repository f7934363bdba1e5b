import { expect, onTestFinished, test } from 'vitest';
import { createTelegramAdapter } from '../../../src/adapters/telegram/adapter.ts';
import { freePort } from '../../support/servers/process.ts';
import { stage, until } from './stage.ts';

async function withWebhook(changes = {}) {
  const staged = await stage();
  const port = await freePort();
  const webhook = { url: `http://127.0.0.1:${port}/telegram`, host: '127.0.0.1', port, ...changes };
  const adapter = createTelegramAdapter({ token: staged.server.token, apiRoot: staged.server.url, webhook });
  onTestFinished(() => adapter.stop());
  return { ...staged, webhook, start: () => adapter.start(staged.host) };
}

test('an update is confirmed only once it is stored, and nothing is polled', async () => {
  const { start, server, host, ana, contents } = await withWebhook();
  await start();
  host.down = true;
  await ana.say('hola');
  const levels = () =>
    host.log.lines.filter(({ message }) => message.includes('Cannot store')).map(({ level }) => level);
  await until(() => expect(levels().slice(0, 2)).toEqual(['warn', 'debug']));
  expect(server.updates.pending).toHaveLength(1);
  host.down = false;
  await until(() => expect(server.updates.pending).toEqual([]));
  expect(contents()).toEqual([{ kind: 'text', text: 'hola' }]);
  expect(server.calls('getUpdates')).toEqual([]);
});

test('a post needs the secret token and an update', async () => {
  const secret = 'a-secret-of-my-own';
  const { start, webhook, host, ana } = await withWebhook({ secret });
  await start();
  const message = { message_id: 1, date: 1, chat: ana.chat.info, from: ana.account, text: 'hola' };
  const post = async (token, body = JSON.stringify({ update_id: 1, message })) => {
    const headers = token ? { 'x-telegram-bot-api-secret-token': token } : {};
    return (await fetch(webhook.url, { method: 'POST', headers, body })).status;
  };
  expect([await post(), await post('wrong'), await post(secret, 'null'), await post(secret, '{')]).toEqual([
    401, 401, 400, 400,
  ]);
  expect(host.events).toEqual([]);
  expect(await post(secret)).toBe(200);
  expect(host.events).toHaveLength(1);
});

test('an address that Telegram will not post to is named with its remedy', async () => {
  const { start } = await withWebhook({ url: 'http://bot.invalid/telegram' });
  await expect(start()).rejects.toThrow(/TELEGRAM_WEBHOOK_URL.*https/);
});
