import { expect, test } from 'vitest';
import { SetupError } from '../../src/support/errors.ts';
import { recordingHost } from '../support/host.ts';
import { logIn } from '../support/matrix/account.ts';
import { chatting, eventually, publishedKeys, startBot, testRig } from '../support/matrix/bot.ts';
import { freePort } from '../support/servers/process.ts';

const passwordOf = ({ bot }) => ({ user: bot.username, password: bot.password });

test.each([
  ['a wrong token', () => ({ login: { accessToken: 'syt_secret' } }), /MATRIX_ACCESS_TOKEN/],
  ['a token with a line break', () => ({ login: { accessToken: 'syt_\nsecret' } }), /MATRIX_ACCESS_TOKEN/],
  ['a wrong password', (rig) => ({ login: { ...passwordOf(rig), password: 'secret' } }), /MATRIX_PASSWORD/],
  ['an unknown user', () => ({ login: { user: '@no:tertulia.test', password: 'secret' } }), /MATRIX_USER/],
  ['no address', () => ({ homeserverUrl: 'secret' }), /MATRIX_HOMESERVER_URL must be/],
  ['a closed port', async () => ({ homeserverUrl: `http://127.0.0.1:${await freePort()}` }), /ECONNREFUSED.*_URL/],
  ['a wrong path', (rig) => ({ homeserverUrl: `${rig.settings.homeserverUrl}/element` }), /404.*_URL/],
])('%s is named, without the secret', async (_, settings, message) => {
  const rig = await testRig();
  const start = rig.createAdapter(await settings(rig)).start(recordingHost());
  const error = await start.catch((error) => error);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain('secret');
});

test('a wrong store key stops the start and changes nothing', async () => {
  const rig = await testRig();
  const { adapter, values } = await startBot(rig);
  await adapter.stop();
  const host = recordingHost(new Map(values));
  const before = new Map(values);
  await expect(rig.createAdapter({ storeKey: 'another' }).start(host)).rejects.toThrow(/MATRIX_STORE_KEY/);
  expect(host.values).toEqual(before);
});

test('a password login keeps its device, and after a sign-out gets a new one with the same identity', async () => {
  const rig = await testRig();
  const login = passwordOf(rig);
  const first = await startBot(rig, { login });
  const { values } = first;
  const keys = await publishedKeys(rig.bot, first.deviceId);
  const ana = await rig.user('Ana');
  await first.heard(ana, ['opened']);
  await first.adapter.stop();
  expect([...values].join()).not.toMatch(/syt_/);

  const second = await startBot(rig, { login, values, homeserverUrl: `${rig.settings.homeserverUrl}/` });
  expect(second.deviceId).toBe(first.deviceId);
  expect(await publishedKeys(rig.bot, second.deviceId)).toEqual(keys);

  const auth = { type: 'm.login.password', identifier: { type: 'm.id.user', user: login.user }, ...login };
  await rig.bot.call('DELETE', `devices/${first.deviceId}`, { auth });
  await ana.say('wake up');
  await eventually(() => expect(second.host.failures).toEqual([expect.any(SetupError)]));
  await ana.say('still there?');

  const third = await startBot(rig, { login, values });
  expect(third.deviceId).not.toBe(first.deviceId);
  expect(await publishedKeys(rig.bot, third.deviceId)).toMatchObject({ crossSigned: true, identity: keys.identity });
  await eventually(() => expect(third.eventsIn(ana).at(-1).content.text).toBe('still there?'));
});

test('a process that stands by follows the holder to a new device, and never signs in itself', async () => {
  const rig = await testRig();
  const login = passwordOf(rig);
  const first = await startBot(rig, { login });
  const ana = await rig.user('Ana');
  await first.heard(ana, ['opened']);
  const standing = rig.createAdapter({ login });
  await standing.start({ ...recordingHost(first.values), hold: async () => {} });
  expect(await standing.places.hasMember(ana.roomId, ana.id)).toBe(true);

  await first.adapter.stop();
  const auth = { type: 'm.login.password', identifier: { type: 'm.id.user', user: login.user }, ...login };
  await rig.bot.call('DELETE', `devices/${first.deviceId}`, { auth });
  const late = rig.createAdapter({ login });
  await late.start({ ...recordingHost(first.values), hold: async () => {} });
  await expect(late.places.hasMember(ana.roomId, ana.id)).rejects.toThrow();
  expect((await rig.bot.call('GET', 'devices')).devices).toHaveLength(1);

  await startBot(rig, { login, values: first.values });
  expect(await standing.places.hasMember(ana.roomId, ana.id)).toBe(true);
});

test('another account on the same store uses neither the cursor nor the keys of the first', async () => {
  const { rig, bot, ana } = await chatting();
  await bot.adapter.stop();
  const other = await testRig();
  const ben = await other.user('Ben');
  await other.bot.call('POST', `join/${ben.roomId}`, {});
  await ben.say('history for the other account');
  await ana.say('waiting for the first');

  const second = await startBot(other, { values: bot.values, storeKey: rig.settings.storeKey });
  await ben.say('hola');
  await second.heard(ben, ['hola']);
  await second.adapter.stop();
  const keys = await publishedKeys(rig.bot, bot.deviceId);
  const otherKeys = await publishedKeys(other.bot, second.deviceId);
  expect(Object.values(otherKeys.device)).not.toEqual(Object.values(keys.device));
  expect(otherKeys.identity).not.toEqual(keys.identity);
  await (await startBot(rig, { values: bot.values })).heard(ana, ['waiting for the first']);
});

test('an identity made elsewhere is replaced given the password, and is left with a warning given a token', async () => {
  const rig = await testRig();
  await (await startBot(rig)).adapter.stop();

  const login = { accessToken: (await logIn(rig.bot)).token };
  const firstTry = await startBot(rig, { login });
  await firstTry.adapter.stop();
  const byToken = await startBot(rig, { login, values: firstTry.values });
  await byToken.adapter.stop();
  expect((await publishedKeys(rig.bot, byToken.deviceId)).crossSigned).toBe(false);
  expect(byToken.warnings()).toEqual([expect.stringContaining('not cross-signed')]);

  const byPassword = await startBot(rig, { login: passwordOf(rig), values: byToken.values });
  expect((await publishedKeys(rig.bot, byPassword.deviceId)).crossSigned).toBe(true);
  expect(byPassword.warnings()).toEqual([expect.stringContaining('Replaced')]);
});

test.each([1, 2, 3, 4, 5])('a first start cut off at write %i ends cross-signed on the next', async (fatal) => {
  const rig = await testRig();
  const host = recordingHost();
  let writes = 0;
  const { receive } = host;
  host.receive = (...args) => (++writes < fatal ? receive(...args) : Promise.reject(new Error('cut off')));
  await expect(rig.createAdapter().start(host)).rejects.toThrow('cut off');
  const bot = await startBot(rig, { values: host.values });
  expect((await publishedKeys(rig.bot, bot.deviceId)).crossSigned).toBe(true);
  expect(bot.warnings()).toEqual([]);
});

test('a start that fails leaves no keys in memory', async () => {
  const rig = await testRig();
  const { adapter, values } = await startBot(rig);
  await adapter.stop();
  const before = await indexedDB.databases();
  const host = recordingHost(values);
  host.load = async (key) => (key.endsWith('/cursor') ? Promise.reject(new Error('down')) : (values.get(key) ?? null));
  await expect(rig.createAdapter().start(host)).rejects.toThrow('down');
  await eventually(async () => expect(await indexedDB.databases()).toEqual(before));
});
