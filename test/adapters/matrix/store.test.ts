import {
  DeviceId,
  EncryptionSettings,
  initAsync,
  OlmMachine,
  RoomId,
  UserId,
} from '@matrix-org/matrix-sdk-crypto-wasm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pages } from '../../../src/adapters/matrix/crypto/pages.ts';
import { openCryptoStore } from '../../../src/adapters/matrix/crypto/store.ts';
import { Decryption } from '../../../src/adapters/matrix/receiving/decryption.ts';
import { openSecretStore } from '../../../src/adapters/matrix/secret-store.ts';
import { recordingHost } from '../../support/host.ts';

async function device(host = recordingHost()) {
  await initAsync();
  const store = await openCryptoStore(await openSecretStore(host, 'secret'), 'keys');
  const machine = await OlmMachine.initFromStore(new UserId('@bot:a.test'), new DeviceId('D'), store.handle);
  return {
    host,
    machine,
    async save() {
      let characters = 0;
      await store.save((values) => {
        characters = Object.values(values).join('').length;
        return host.receive([], values);
      });
      return characters;
    },
    async encrypt(roomId, body, sender = '@bot:a.test') {
      await machine.shareRoomKey(new RoomId(roomId), [], new EncryptionSettings());
      const content = JSON.parse(
        await machine.encryptRoomEvent(new RoomId(roomId), 'm.room.message', JSON.stringify({ body })),
      );
      const event = { event_id: `$${body}`, type: 'm.room.encrypted', sender, origin_server_ts: 1, content };
      return { roomId, event, group: false, person: { id: sender } };
    },
  };
}

const sort = ({ machine }, batch) =>
  new Decryption(machine, 1000).sort({ fresh: [], waiting: [], keysCame: false, nowMs: 0, ...batch });

test('a reopened store has the same keys, and a message saves only a small part of it', async () => {
  const first = await device();
  const fresh = [];
  for (let room = 0; room < 100; room++) fresh.push(await first.encrypt(`!${room}:a.test`, `m${room}`));
  const whole = await first.save();
  expect(await first.save()).toBe(0);
  fresh.push(await first.encrypt('!0:a.test', 'last'));
  expect(await first.save()).toBeLessThan(whole / 10);

  const second = await device(first.host);
  const keyOf = ({ machine }) => machine.identityKeys.ed25519.toBase64();
  expect(keyOf(second)).toBe(keyOf(first));
  const { readable } = await sort(second, { fresh });
  expect(readable.map(({ event }) => `$${event.content.body}`)).toEqual(fresh.map(({ event }) => event.event_id));
});

test.each([
  ['missing', (values) => values.delete('keys/1')],
  ['cut short', (values) => values.set('keys/1', values.get('keys/1').slice(0, -8))],
  ['in the place of another', (values) => values.set('keys/1', values.get('keys/0'))],
])('a page that is %s stops the start', async (_, damage) => {
  const { host, save } = await device();
  await save();
  damage(host.values);
  await expect(device(host)).rejects.toThrow('damaged');
});

test('messages without a key wait for a day, in bounded number, and a direct room is told once', async () => {
  const [bot, stranger] = [await device(), await device()];
  const one = await stranger.encrypt('!direct:a.test', 'one');
  const inGroup = { ...(await stranger.encrypt('!group:a.test', 'two')), group: true };
  const early = await sort(bot, { fresh: [one, one, inGroup] });
  expect([early.unreadable.length, early.waiting.length]).toEqual([0, 3]);
  const late = await sort(bot, { waiting: early.waiting, nowMs: 1000 });
  expect([late.unreadable, late.waiting.length]).toEqual([[one], 3]);
  const nextDay = await sort(bot, { waiting: late.waiting, nowMs: 24 * 3_600_000 });
  expect(nextDay).toEqual({ readable: [], unreadable: [], waiting: [] });
  const flood = await sort(bot, { fresh: Array(30).fill(one) });
  expect([flood.unreadable.length, flood.waiting.length]).toEqual([1, 20]);
});

test('whatever is written, deleted, or fails to save, the saved pages end up with the records', async () => {
  const place = { database: 'd', store: 's' };
  const action = fc.constantFrom('put', 'put', 'put', 'delete', 'save', 'fail', 'reopen');
  const steps = fc.array(fc.tuple(action, fc.nat(12).map(String), fc.nat(9000)), { size: 'medium' });
  const property = fc.asyncProperty(steps, async (script) => {
    const saved = [];
    const expected = new Map();
    let pages = new Pages([]);
    const write = async (changed) => {
      for (const [number, page] of changed) saved[number] = page;
    };
    for (const [step, key, length] of [...script, ['reopen']]) {
      if (step === 'put') pages.put(place, key, expected.set(key, 'x'.repeat(length)).get(key));
      if (step === 'delete' && expected.delete(key)) pages.delete(place, key);
      if (step === 'fail') await pages.save(() => Promise.reject(new Error('down'))).catch(() => {});
      if (step === 'save' || step === 'reopen') await pages.save(write);
      if (step === 'reopen') pages = new Pages(saved);
    }
    expect(new Map(pages.records(place))).toEqual(expected);
  });
  await fc.assert(property, { seed: 7 });
});
