import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { numberedText } from '../../src/adapters/numbered.ts';
import { renderReply } from '../../src/adapters/terminal/render.ts';
import { createServices } from '../../src/cli/services.ts';
import { startApp } from '../../src/cli/serving/app.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { FileTooLarge } from '../../src/messages/adapter.ts';
import { openStore } from '../../src/store/store.ts';
import { recordingLog } from './host.ts';
import { startModelServer } from './model-server.ts';
import { addPlace, directPlaces } from './places.ts';
import { createDatabase } from './servers/postgres.ts';
import { newDataDir } from './store.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A platform with no network in between. Set `beforeSend` to make a send fail. */
function directAdapter(platform = 'direct') {
  const adapter = {
    platform,
    host: null,
    sent: new Map(),
    files: new Map(),
    places: directPlaces(),
    beforeSend: () => {},
    async start(host) {
      adapter.host = host;
    },
    stop: async () => {},
    prepare: ({ id, address, reply }) => [
      async () => {
        await adapter.beforeSend(address);
        const text = renderReply({ ...reply, choices: [] }, false);
        const message = { id, text, lines: reply.lines, choices: reply.choices.flat(), attachments: reply.attachments };
        adapter.sent.set(address, [...(adapter.sent.get(address) ?? []), message]);
        return `message ${id}`;
      },
    ],
    showTyping: () => () => {},
    async download({ ref }, maxBytes) {
      const bytes = adapter.files.get(ref);
      if (bytes.length > maxBytes) throw new FileTooLarge();
      return bytes;
    },
  };
  return adapter;
}

function person(school, { name = 'Ana', language = 'en', id = randomUUID(), address = id, group = false } = {}) {
  const sender = { id, name, language, timeZone: null };
  const me = {
    id,
    sender,
    get messages() {
      return school.adapter.sent.get(address) ?? [];
    },
    get last() {
      return me.messages.at(-1);
    },
    event: (content, eventId = randomUUID()) => ({ id: eventId, address, group, sender, content }),
    /** Resolves to the answer, or to undefined when there is none. A turn never sends two messages. */
    async send(content) {
      const before = me.messages.length;
      await school.adapter.host.receive([me.event(content)]);
      await school.app.settled();
      expect(me.messages.length - before).toBeLessThanOrEqual(1);
      return me.messages[before];
    },
    /** Says each in turn, and resolves to the last answer. */
    async say(...texts) {
      for (const text of texts.slice(0, -1)) await me.send(numberedText(text));
      return me.send(numberedText(texts.at(-1)));
    },
    press(label, message = me.last) {
      const index = typeof label === 'number' ? label : message.choices.findIndex((choice) => choice.includes(label));
      expect(
        index,
        `no "${label}" among ${message.choices.join(' | ')} under:\n${message.text}`,
      ).toBeGreaterThanOrEqual(0);
      return me.send({ kind: 'press', reply: { id: message.id }, index });
    },
    sendFile(name, content) {
      const ref = randomUUID();
      school.adapter.files.set(ref, Buffer.from(content));
      return me.send({ kind: 'file', file: { name, mime: null, sizeBytes: null, ref } });
    },
    /** Her row in the store. */
    row: (include) =>
      school.store.db.learner.findFirstOrThrow({ where: { accounts: { some: { userId: id } } }, include }),
    cards: async () => (await me.row({ cards: { orderBy: { id: 'asc' }, include: { reviews: true } } })).cards,
    marks: async () => (await me.row({ marks: true })).marks.map(({ key }) => key),
  };
  return me;
}

/**
 * The whole product on a real store, with a clock that the test moves. With `model`, `school.model` is a fake model
 * server. `env` adds settings, and `services` replaces parts such as the voice.
 */
export async function openSchool(
  school = {},
  { model = false, env = {}, services = {}, databaseUrl, messagesPerMinute } = {},
) {
  const folder = await newDataDir();
  databaseUrl ??= process.env.TEST_ON_POSTGRES && (await createDatabase(process.env.TEST_ON_POSTGRES));
  Object.assign(school, {
    now: new Date('2027-03-01T15:00:00Z'),
    log: recordingLog(),
    adapter: directAdapter(),
    model: model ? await startModelServer() : null,
    dataDir: folder.dataDir,
    messagesPerMinute,
    async start(moreEnv = {}) {
      const given = typeof env === 'function' ? await env() : env;
      const settings = parseSettings({
        TERTULIA_DATA_DIR: folder.dataDir,
        TERTULIA_DICTIONARY_PACKS_URL: 'off',
        ...school.model?.env,
        ...given,
        ...moreEnv,
      });
      school.store = await openStore({ dataDir: folder.dataDir, databaseUrl }, school.log);
      const silent = { speak: async () => null };
      school.services = { ...(await createServices(settings, school.store, school.log)), speech: silent, ...services };
      const { store, adapter, log } = school;
      school.app = await startApp({
        store,
        services: school.services,
        adapters: [adapter],
        clock: () => school.now,
        messagesPerMinute: school.messagesPerMinute,
        log,
      });
      await school.app.settled();
    },
    async stop() {
      await school.app.stop();
      await school.store.close();
    },
    async restart(moreEnv) {
      await school.stop();
      await school.start(moreEnv);
    },
    /** Moves the clock by so many milliseconds, or to a time, and lets the scheduler tick. */
    async wait(until) {
      school.now = typeof until === 'number' ? new Date(school.now.getTime() + until) : new Date(until);
      await school.app.tick();
      await school.app.settled();
    },
    person: (options) => person(school, options),
    place: (by, options) => addPlace(school, by, options),
    /** Someone who has set herself up, and done nothing else. */
    async learner({ learn = 'es', native = 'en', level = 'A1', zone = 'Europe/Rome' } = {}) {
      const learner = person(school);
      await learner.say(`/learn ${learn}`, `/level ${level}`, `/timezone ${zone}`, `/native ${native}`);
      return learner;
    },
    async close() {
      await school.stop();
      await school.model?.close();
      await folder.remove();
    },
  });
  await school.start();
  return school;
}

/** One school for a whole test file. A turn that throws fails the test, unless the test takes it out of the log. */
export function useSchool(options) {
  const school = {};
  beforeAll(async () => void (await openSchool(school, options)));
  afterEach(() => {
    expect(school.log.lines.splice(0).filter(({ level }) => level === 'error')).toEqual([]);
  });
  afterAll(() => school.close());
  return school;
}
