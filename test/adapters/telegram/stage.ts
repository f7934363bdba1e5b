import { onTestFinished, vi } from 'vitest';
import { recordingHost } from '../../support/host.ts';
import { startTelegramRig } from '../../support/telegram/rig.ts';

export const QUICK = { firstRetryMs: 5, longestRetryMs: 20 };

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** A server, a person and an adapter that is not started yet, all of which end with the test. */
export async function stage(timing = {}, onFinished = onTestFinished) {
  const rig = await startTelegramRig();
  onFinished(() => rig.close());
  const host = recordingHost();
  const adapter = rig.createAdapter({ ...QUICK, ...timing });
  const ana = await rig.user('Ana');
  const contents = () => host.events.map(({ content }) => content);

  return {
    rig,
    server: rig.server,
    host,
    adapter,
    ana,
    contents,

    /** What the host got of everything sent so far. Updates keep their order, so a last message marks the end. */
    async received() {
      await ana.say('the end');
      await until(() => {
        if (contents().at(-1)?.text !== 'the end') throw new Error('not all updates have arrived');
      });
      return host.events.splice(0).slice(0, -1);
    },

    async send(reply, address = ana.address) {
      const delivery = { id: 7, key: 'key', address, reply: { lines: [], choices: [], attachments: [], ...reply } };
      const ids = [];
      for (const send of adapter.prepare(delivery)) ids.push(await send());
      return ids;
    },
  };
}

export async function running(timing) {
  const staged = await stage(timing);
  await staged.adapter.start(staged.host);
  return staged;
}
