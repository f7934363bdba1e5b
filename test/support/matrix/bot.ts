import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, vi } from 'vitest';
import { recordingHost } from '../host.ts';
import { startMatrixRig } from './rig.ts';

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

export function delivery(address, reply) {
  const fields = typeof reply === 'string' ? { lines: [[reply]] } : reply;
  return { id: 1, key: randomUUID(), address, reply: { lines: [], choices: [], attachments: [], ...fields } };
}

/** A rig that closes with the test. */
export async function testRig() {
  const rig = await startMatrixRig();
  onTestFinished(() => rig.close());
  return rig;
}

/** A started adapter on a stand-in host, for tests of the adapter alone. */
export async function startBot(rig, { values = new Map(), ...settings } = {}) {
  const host = recordingHost(values);
  const adapter = rig.createAdapter(settings);
  await adapter.start(host);
  const eventsIn = (chat) =>
    host.events.filter(({ address, content }) => address === chat.roomId && content.kind !== 'news');
  return {
    adapter,
    host,
    values,
    eventsIn,
    deviceId: host.log.lines.find(({ message }) => message === 'Matrix is on').device,
    warnings: () => host.log.lines.filter(({ level }) => level === 'warn').map(({ message }) => message),
    /** Waits until the chat has brought exactly these contents. A string stands for a text or a kind. */
    heard: (chat, expected) =>
      eventually(() => {
        const contents = eventsIn(chat).map(({ content }, index) =>
          typeof expected[index] === 'object' ? content : (content.text ?? content.kind),
        );
        expect(contents).toEqual(expected);
      }),
    async send(chat, reply) {
      const ids = [];
      for (const send of adapter.prepare(delivery(chat.roomId, reply))) ids.push(await send());
      return ids;
    },
  };
}

/** A running bot and a direct chat that it has joined. `kind` names the rig's method that makes the user. */
export async function chatting(kind = 'user', settings = {}) {
  const rig = await testRig();
  const bot = await startBot(rig, settings);
  const ana = await rig[kind]('Ana');
  await bot.heard(ana, ['opened']);
  return { rig, bot, ana };
}

/** Whether the homeserver shows the device as signed by its account, and the account's identity. */
export async function publishedKeys(account, deviceId) {
  const keys = await account.call('POST', 'keys/query', { device_keys: { [account.id]: [] } });
  const [signingKey] = Object.keys(keys.self_signing_keys[account.id]?.keys ?? {});
  const device = keys.device_keys[account.id][deviceId];
  return {
    crossSigned: signingKey in device.signatures[account.id],
    identity: keys.master_keys[account.id]?.keys,
    device: device.keys,
  };
}
