import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { createTelegramAdapter } from '../../../src/adapters/telegram/adapter.ts';
import { CallError, TELEGRAM_ROOT, TIMING } from '../../../src/adapters/telegram/client.ts';
import { cannotConnect } from '../../../src/adapters/telegram/setup-errors.ts';
import { SetupError } from '../../../src/support/errors.ts';
import { Refusal, tooManyRequests } from '../../support/telegram/refusal.ts';
import { faults } from '../../support/telegram/server.ts';
import { QUICK, running, stage, until } from './stage.ts';

const SECRET = /secret/;

async function refusalOf({ server, host }, settings = {}, startMs = TIMING.startMs) {
  const adapter = createTelegramAdapter(
    { token: server.token, apiRoot: server.url, ...settings },
    { ...TIMING, ...QUICK, startMs },
  );
  const error = await adapter.start(host).catch((error) => error);
  await adapter.stop();
  expect(error).toBeInstanceOf(SetupError);
  expect(inspect([error, host.log.lines], { depth: null })).not.toMatch(SECRET);
  return error.message;
}

describe('a wrong setting', () => {
  it.each(['1:wrong-secret', 'secret', 'bot1:secret', '"1:secret"', '1:secret/getMe?', ''])(
    'names the token: %j',
    async (token) => {
      expect(await refusalOf(await stage(), { token })).toMatch(/TELEGRAM_BOT_TOKEN.*@BotFather/);
    },
  );

  it.each([
    ['no scheme', ({ url }) => url.replace('http://', '')],
    ['a query', ({ url }) => `${url}?a=b`],
    ['a wrong path', ({ url }) => `${url}/api`],
    ['the token in it', ({ url, token }) => `${url}/bot${token}`],
  ])('names a root with %s', async (_, rootOf) => {
    const staged = await stage();
    expect(await refusalOf(staged, { apiRoot: rootOf(staged.server) })).toMatch(/TELEGRAM_API_ROOT.*Set it to/);
  });

  it.concurrent.for([
    ['a web page', (response) => response.end('<html>Welcome</html>')],
    ['a redirect', (response) => response.writeHead(302, { location: '/login' }).end()],
    ['other JSON', faults.json({ status: 'up' })],
    ['null', faults.json(null)],
    ['a result that is no bot', faults.json({ ok: true, result: 'yes' })],
  ])('names a root that answers with %s', async ([, fault], { onTestFinished }) => {
    const staged = await stage({}, onTestFinished);
    staged.server.inject('*', fault, Infinity);
    expect(await refusalOf(staged, {}, 2000)).toMatch(/TELEGRAM_API_ROOT.*does not answer as a Bot API server/);
  });

  it('says how to remove a webhook, and leaves it alone', async () => {
    const staged = await stage();
    const { updates, url, token } = staged.server;
    updates.setWebhook(`${url}/hook/${token}`);
    expect(await refusalOf(staged)).toMatch(/has a webhook.*deleteWebhook/);
    expect(updates.webhookUrl).not.toBe('');
  });

  it('forgives spaces around the token and a slash after the root', async () => {
    const { server, host } = await stage();
    const adapter = createTelegramAdapter({ token: ` ${server.token}\n`, apiRoot: `${server.url}/` });
    await adapter.start(host);
    await adapter.stop();
    expect(host.log.lines).toContainEqual(expect.objectContaining({ bot: 'https://t.me/TertuliaTestBot' }));
  });
});

describe('a bad network at the start', () => {
  it('names a connection that fails', async () => {
    const staged = await stage();
    staged.server.inject('*', faults.reset, Infinity);
    expect(await refusalOf(staged, {}, 2000)).toMatch(/TELEGRAM_API_ROOT.*ECONNRESET.*server is up/);
  });

  it('gives up on a server that never answers', async () => {
    const staged = await stage();
    staged.server.inject('*', faults.hang, Infinity);
    expect(await refusalOf(staged, {}, 100)).toMatch(/timed out/);
  });

  it('blames the network when no root is set', () => {
    const { message } = cannotConnect({ root: TELEGRAM_ROOT }, new CallError('silence', 'ENOTFOUND'));
    expect(message).toMatch(/Cannot reach Telegram \(ENOTFOUND\).*network/);
  });

  it('starts after passing faults', async () => {
    const { server, adapter, host, ana, received } = await stage();
    for (const fault of [faults.reset, faults.badGateway, tooManyRequests(0)]) server.inject('getMe', fault);
    server.inject('getWebhookInfo', faults.reset);
    await adapter.start(host);
    await ana.say('hola');
    expect(await received()).toHaveLength(1);
  });

  it('can be stopped while it tries', async () => {
    const { server, adapter, host } = await stage({ startMs: 600_000 });
    server.inject('getMe', faults.hang);
    const starting = adapter.start(host);
    await until(() => expect(server.calls('getMe')).toHaveLength(1));
    await adapter.stop();
    await starting;
    expect(server.calls('getUpdates')).toEqual([]);
  });
});

describe('the command menu', () => {
  it('is the first language by default, and each other one for its speakers', async () => {
    const { server } = await running();
    await until(() =>
      expect(Object.fromEntries(server.menus)).toEqual({
        '': [{ command: 'next', description: 'Go on' }],
        es: [{ command: 'next', description: 'Seguir' }],
      }),
    );
  });

  it('may fail without stopping the bot or the other menus', async () => {
    const { server, adapter, host } = await stage();
    host.menus[1].language = 'pt-BR';
    server.inject('setMyCommands', new Refusal(500, 'Internal Server Error'));
    await adapter.start(host);
    await until(() => expect([...server.menus.keys()]).toEqual(['pt']));
    expect(host.log.lines).toContainEqual(expect.objectContaining({ level: 'warn', language: 'en' }));
    expect(host.failures).toEqual([]);
  });
});
