import { describe, expect, it, vi } from 'vitest';
import { SetupError } from '../../../src/support/errors.ts';
import { recordingHost } from '../../support/host.ts';
import { Refusal, tooManyRequests } from '../../support/telegram/refusal.ts';
import { faults } from '../../support/telegram/server.ts';
import { QUICK, running, stage, until } from './stage.ts';

const texts = (events) => events.map(({ content }) => content.text);
const warnings = (host) => host.log.lines.filter(({ level }) => level === 'warn').map(({ message }) => message);

describe('no message is lost', () => {
  it('takes a backlog of several batches in order', async () => {
    const { adapter, host, ana, received } = await stage();
    const said = Array.from({ length: 250 }, (_, index) => `message ${index}`);
    for (const text of said) await ana.say(text);
    await adapter.start(host);
    expect(texts(await received())).toEqual(said);
  });

  it('confirms nothing until the store has it', async () => {
    const { server, host, ana } = await running();
    const receive = vi.spyOn(host, 'receive');
    host.down = true;
    await ana.say('hola');
    await until(() => expect(receive.mock.calls.length).toBeGreaterThan(3));
    expect(server.updates.pending).toHaveLength(1);

    host.down = false;
    await until(() => expect(server.updates.pending).toEqual([]));
    expect(texts(host.events)).toEqual(['hola']);
    expect(warnings(host)).toEqual([expect.stringMatching(/Cannot store/)]);
  });

  it('leaves what it could not store to the next start, under the same id', async () => {
    const { rig, adapter, host, ana } = await running();
    const receive = vi.spyOn(host, 'receive');
    host.down = true;
    await ana.say('hola');
    await until(() => expect(receive).toHaveBeenCalled());
    await adapter.stop();

    const next = recordingHost();
    await rig.createAdapter().start(next);
    await until(() => expect(next.events).toEqual(receive.mock.calls[0][0]));
  });

  it('finishes storing and confirms when it is stopped, then takes no more', async () => {
    const { server, adapter, host, ana } = await running();
    const { receive } = host;
    const stopped = new Promise((resolve) => {
      host.receive = (events) => {
        resolve(adapter.stop());
        return receive(events);
      };
    });
    await ana.say('before');
    await stopped;
    await ana.say('after');
    expect(texts(host.events)).toEqual(['before']);
    expect(server.updates.pending.map(({ message }) => message.text)).toEqual(['after']);
  });

  it.each([
    ['a reset connection', faults.reset],
    ['a lost answer', faults.lostAnswer],
    ['a request that hangs', faults.hang],
    ['an error page', faults.badGateway],
    ['a 500', new Refusal(500, 'Internal Server Error')],
    ['a 429', tooManyRequests(0)],
    ['a result that is no list', faults.json({ ok: true, result: {} })],
  ])('goes on after %s', async (_, fault) => {
    const { server, adapter, host, ana, received } = await stage({ pollSeconds: 0, callMs: 1000 });
    server.inject('getUpdates', fault, 2);
    await ana.say('hola');
    await adapter.start(host);
    expect(texts(await received())).toEqual(['hola']);
    expect(warnings(host)).toContainEqual(expect.stringMatching(/Cannot poll/));
    expect(JSON.stringify(host.log.lines)).not.toMatch(/secret|hola/);
    expect(host.failures).toEqual([]);
  });

  it('follows update ids that start anew, even onto ids that it has seen', async () => {
    const { server, ana, contents } = await running();
    const { updates } = server;
    const firstId = updates.nextId;
    for (const [index, id] of [firstId, firstId, 12].entries()) {
      updates.nextId = id;
      await ana.say(`week ${index}`);
      await until(() => expect([updates.pending, updates.isPolled]).toEqual([[], true]));
      updates.interrupt();
      await until(() => expect(updates.isPolled).toBe(true));
      expect(server.calls('getUpdates').at(-1).offset).toBeUndefined();
    }
    expect(contents().map(({ text }) => text)).toEqual(['week 0', 'week 1', 'week 2']);
  });

  it('gets past an update that it cannot read', async () => {
    const { server, host, ana, received } = await running();
    server.updates.push({ message: { from: ana.account, text: 'no chat' } });
    await ana.say('hola');
    expect(texts(await received())).toEqual(['hola']);
    expect(host.log.lines).toContainEqual(expect.objectContaining({ level: 'error' }));
  });
});

describe('what waiting will not mend', () => {
  async function failureOf(host) {
    await until(() => expect(host.failures).toHaveLength(1));
    expect(host.failures[0]).toBeInstanceOf(SetupError);
    return host.failures[0].message;
  }

  it('waits out the overlap of a restart', async () => {
    const { rig, host, ana, received } = await running();
    const other = rig.createAdapter(QUICK);
    await other.start(recordingHost());
    await until(() => expect(warnings(host)).toEqual([expect.stringMatching(/Another program is polling/)]));
    await other.stop();
    await ana.say('hola');
    expect(texts(await received())).toEqual(['hola']);
    expect(host.failures).toEqual([]);
  });

  it('fails when the other poller stays, although polls succeed in between', async () => {
    const { rig, server, host, ana } = await running({ overlapMs: 500 });
    await rig.createAdapter({ ...QUICK, overlapMs: 600_000 }).start(recordingHost());
    const chatter = setInterval(() => ana.say('hola'), 50);
    const message = await failureOf(host).finally(() => clearInterval(chatter));
    expect(message).toMatch(/Another program.*TELEGRAM_BOT_TOKEN.*Stop it/);
    expect(message).not.toContain(server.token);
  });

  it('takes overlaps that are far apart one by one', async () => {
    const { server, host } = await running({ overlapMs: 1, firstRetryMs: 20 });
    server.inject('getUpdates', new Refusal(409, 'Conflict: terminated by other getUpdates request'), 3);
    server.updates.interrupt();
    await until(() => expect(warnings(host)).toHaveLength(3));
    expect(host.failures).toEqual([]);
  });

  it('fails when a webhook is set', async () => {
    const { server, host } = await running();
    server.updates.setWebhook(`${server.url}/hook`);
    expect(await failureOf(host)).toMatch(/deleteWebhook/);
  });

  it('fails when the token is revoked', async () => {
    const { server, host } = await running();
    server.token = '7000001:another';
    server.dropConnections();
    expect(await failureOf(host)).toMatch(/TELEGRAM_BOT_TOKEN.*revoked/);
  });
});
