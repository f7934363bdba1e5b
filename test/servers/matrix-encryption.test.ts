import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { logIn } from '../support/matrix/account.ts';
import { chatting, eventually, publishedKeys, startBot, testRig } from '../support/matrix/bot.ts';

const UNREADABLE = { kind: 'unsupported', what: 'encrypted' };
const PATIENT = { keyWaitMs: 600_000 };

async function exchange(bot, user, words) {
  await user.say(words);
  await eventually(() => expect(bot.eventsIn(user).at(-1).content.text).toBe(words));
  await bot.send(user, `re: ${words}`);
  const { text, event } = await user.next();
  expect([text, event.decrypted]).toEqual([`re: ${words}`, true]);
}

async function claimKeys({ account }, bot, count) {
  const wanted = { one_time_keys: { [bot.id]: { [bot.deviceId]: 'signed_curve25519' } } };
  for (let claimed = 0; claimed < count; claimed++) await account.call('POST', 'keys/claim', wanted);
}

const keyCount = async (bot) => (await bot.call('POST', 'keys/upload', {})).one_time_key_counts.signed_curve25519;

test('a message whose key comes late is answered then, also across a restart', async () => {
  const { rig, bot, ana } = await chatting('encryptedUser', PATIENT);
  await ana.client.holdKeys(ana.roomId);
  await ana.say('uno');
  await ana.say('dos');
  await eventually(() => expect([...bot.values.keys()].join()).toContain('/waiting'));
  await bot.adapter.stop();
  await bot.heard(ana, ['opened']);

  const again = await startBot(rig, { values: bot.values, ...PATIENT });
  await ana.client.releaseKeys();
  await again.heard(ana, ['uno', 'dos']);
});

test('a message without a key is explained, and still answered if the key turns up', async () => {
  const { bot, ana } = await chatting('encryptedUser', { keyWaitMs: 300 });
  await ana.client.holdKeys(ana.roomId);
  await ana.say('uno');
  await bot.heard(ana, ['opened', UNREADABLE]);
  await ana.client.releaseKeys();
  await bot.heard(ana, ['opened', UNREADABLE, 'uno']);
});

test('a message that no key could open is explained at once', async () => {
  const { bot, ana } = await chatting('user', PATIENT);
  await ana.send('m.room.encrypted', { algorithm: 'm.megolm.v1.aes-sha2', ciphertext: 'garbled' });
  await bot.heard(ana, ['opened', UNREADABLE]);
});

test('everyone in a group reads the bot, on a new device too, and one who left gets no new key', async () => {
  const { rig, bot, ana } = await chatting('encryptedUser');
  const guests = [await rig.person('Ben', { encrypted: true }), await rig.person('Cho', { encrypted: true })];
  const host = await ana.createRoom({ invite: [...guests.map(({ id }) => id), rig.bot.id] });
  const [ben, cho] = await Promise.all(guests.map((guest) => guest.join(host.roomId)));
  await exchange(bot, ben, '!help');
  const before = await cho.next();
  expect([before.text, (await host.next()).text]).toEqual(['re: !help', 're: !help']);

  await cho.block();
  const phone = (await rig.personWith(await logIn(ben.account), { encrypted: true })).inRoom(ben.roomId);
  await expect(phone.unread()).rejects.toThrow('cannot decrypt');
  await exchange(bot, phone, '!next');
  const sessionOf = async ({ event }) =>
    (await ben.account.call('GET', `rooms/${ben.roomId}/event/${event.event_id}`)).content.session_id;
  expect(await sessionOf(await host.next())).not.toBe(await sessionOf(before));
  await bot.heard(ben, ['!help', '!next']);
});

test('a backup that the chat has since outrun goes on working, for old and new learners', async () => {
  const { rig, bot, ana } = await chatting('encryptedUser');
  await exchange(bot, ana, 'before the backup');
  const backup = new Map(bot.values);
  await bot.adapter.stop();
  // A restart makes the bot send a new room key, so its session with her device moves on too.
  const later = await startBot(rig, { values: bot.values });
  await claimKeys(ana, rig.bot, 5);
  await exchange(later, ana, 'after the backup');
  await eventually(async () => expect(await keyCount(rig.bot)).toBeGreaterThanOrEqual(50));
  await later.adapter.stop();

  const restored = await startBot(rig, { values: backup });
  await exchange(restored, ana, 'after the restore');
  await ana.client.rotateKey(ana.roomId);
  await exchange(restored, ana, 'with a new room key');
  // Using up the keys from before the backup brings those from after it to the front.
  await claimKeys(ana, rig.bot, 45);
  await exchange(restored, ana, 'once more');
  await eventually(async () => expect(await keyCount(rig.bot)).toBeGreaterThanOrEqual(50));
  await exchange(restored, await rig.encryptedUser('Ben'), 'hola');
  expect(restored.warnings()).toEqual([]);
});

test('a token whose keys were lost is taken over with a warning', async () => {
  const { rig, bot: lost, ana } = await chatting();
  await claimKeys(ana, rig.bot, 50);
  await ana.say('time for new one-time keys');
  await eventually(async () => expect(await keyCount(rig.bot)).toBeGreaterThanOrEqual(50));
  await lost.adapter.stop();
  const bot = await startBot(rig);
  expect(bot.warnings()).toContainEqual(expect.stringContaining('other encryption keys'));
  await exchange(bot, await rig.encryptedUser('Ben'), 'hola');
});

test('killed before or after any write of a turn, the bot keeps its keys and answers each message once', async () => {
  const rig = await testRig();
  const folder = mkdtempSync(join(tmpdir(), 'tertulia-matrix-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function run(death = null) {
    const script = join(import.meta.dirname, '../support/matrix/bot-process.ts');
    const args = [script, join(folder, 'store.json'), JSON.stringify(rig.settings), JSON.stringify(death)];
    const child = spawn(process.execPath, ['--import', 'tsx', ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
    const signal = once(child, 'exit').then(([, signal]) => signal);
    const kill = () => child.kill('SIGKILL') && signal;
    onTestFinished(kill);
    return { signal, kill, started: once(child.stdout, 'data') };
  }

  const first = run();
  await first.started;
  const keys = await publishedKeys(rig.bot, rig.bot.deviceId);
  expect(keys.crossSigned).toBe(true);
  const ana = await rig.encryptedUser('Ana');
  expect((await ana.next()).text).toBe('echo opened');
  await first.kill();

  const said = [];
  const deaths = [{ write: 1, when: 'before' }, ...[1, 2, 3, 4, 5].map((write) => ({ write, when: 'after' }))];
  for (const death of [...deaths, { write: 5, when: 'before' }]) {
    // A new room key each time, so that every run has a key to lose.
    await ana.client.rotateKey(ana.roomId);
    said.push(`${death.when} ${death.write}`);
    await ana.say(said.at(-1));
    expect(await run(death).signal).toBe('SIGKILL');
  }

  run();
  await ana.say('the end');
  for (const words of [...said, 'the end']) expect((await ana.next()).text).toBe(`echo ${words}`);
  expect(await ana.unread()).toEqual([]);
  expect(await publishedKeys(rig.bot, rig.bot.deviceId)).toEqual(keys);
});
