import { readdir } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createTerminalAdapter } from '../../src/adapters/terminal/adapter.ts';
import { startApp } from '../../src/cli/serving/app.ts';
import { accessPolicy } from '../../src/cli/settings/access.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { addDictionary } from '../support/dictionaries.ts';
import { ipaPack, packPath, stalling, usePacks, yomitanPack } from '../support/dictionary-packs.ts';
import { DAY, useSchool } from '../support/school.ts';
import { articlePage } from '../support/web-site.ts';

const GET = 'Get Wiktionary (~9–25 MB)';
const packs = usePacks();
const env = { TERTULIA_ALLOW_PRIVATE_ADDRESSES: 'true' };
const school = useSchool({ env: () => ({ ...env, ...packs.env }) });

beforeAll(async () => {
  school.adapter.platform = 'matrix';
  await school.restart();
});

afterEach(async () => {
  await school.store.db.dictionary.deleteMany();
  await school.store.db.learner.updateMany({ data: { target: null, remindAt: null } });
  nameOwner('');
  await school.app.tidy();
});

function nameOwner(id) {
  env.TERTULIA_OWNERS = id;
  school.services.access = accessPolicy(parseSettings(env));
}

let owners = 0;
function newOwner() {
  const owner = school.person({ id: `@olga${++owners}:example.org` });
  nameOwner(owner.id);
  return owner;
}

/** An owner who has just been offered the Spanish dictionary. */
async function offered() {
  const owner = newOwner();
  await owner.say('/learn es', '/level A1', '/timezone Rome', '/native en');
  return owner;
}

/** Resolves once the chat is answered, whatever the import is doing. */
async function meanwhile(person, content) {
  await school.adapter.host.receive([person.event(content)]);
  await school.app.settled({ background: false });
  return person.last;
}

const pressOf = ({ id, choices }, label = GET) => ({ kind: 'press', reply: { id }, index: choices.indexOf(label) });

async function get(owner, label = GET) {
  await meanwhile(owner, pressOf(owner.last, label));
  await school.app.settled();
  return owner.last;
}

const spanish = () => school.services.dictionaries.open(school.store.db, 'es', 'en');

async function leftovers() {
  const { db } = school.store;
  const files = await readdir(school.services.dictionaries.folder).catch(() => []);
  return (
    (await db.dictionary.count()) +
    (await db.dictionaryPiece.count()) +
    (await db.dictionaryImport.count()) +
    files.length
  );
}

describe('the offer', () => {
  test('comes once, after the set-up and under its choices, and nothing is fetched unasked', async () => {
    const [owner, ana] = [newOwner(), school.person()];
    for (const text of ['/start', '1', '1', '1', '1']) await owner.say(text);
    expect(owner.messages.filter(({ choices }) => choices.includes(GET))).toEqual([owner.last]);
    expect(owner.last.text).toContain(
      'from Spanish into English yet.\nWiktionary has a free one: about 9–25 MB, from 127.0.0.1.',
    );
    expect(owner.last.choices).toEqual([...(await ana.say('/start', '1', '1', '1', '1')).choices, GET]);
    expect(ana.last.text).not.toContain('dictionary');

    await owner.say('/start', '/learn es-MX', '/level B1');
    await school.app.tidy();
    await school.wait(DAY);
    expect(owner.messages.filter(({ choices }) => choices.includes(GET))).toHaveLength(1);
    expect(packs.requests).toEqual([]);
  });

  test('is not made for a pair that has a dictionary', async () => {
    await addDictionary(school);
    expect((await offered()).last.choices).not.toContain(GET);
  });

  test("reaches the owner for other people's languages, but only a few a day", async () => {
    const owner = newOwner();
    await owner.say('/access');
    await school.learner({ learn: 'fi' });
    await school.learner({ learn: 'fi' });
    expect(owner.messages.slice(1)).toMatchObject([
      { text: expect.stringContaining('from Finnish into English'), choices: ['Next ▶', 'Get Wiktionary (~100+ MB)'] },
    ]);
    for (const learn of ['fr', 'it', 'de']) await school.learner({ learn });
    expect(owner.messages).toHaveLength(4);
    await school.wait(DAY);
    await school.app.tidy();
    await school.app.settled();
    expect(owner.messages.slice(4)).toMatchObject([{ text: expect.stringContaining('from German into English') }]);
  });

  test('comes again when a look-up fails, and anyone else is told who can add one', async () => {
    const owner = await offered();
    expect((await owner.say('/word embalse')).choices.at(-1)).toBe(GET);
    const { text, choices } = await (await school.learner()).say('/word embalse');
    expect(text).toContain("This bot's owner can add one: tertulia dictionary add --language es --native en");
    expect(choices).not.toContain(GET);

    packs.pages[packPath()] = yomitanPack({ embalse: 'reservoir' });
    await get(owner);
    expect((await owner.say('/word embalse')).text).toMatch(/el embalse.*reservoir.*Wiktionary/s);
  });

  test('comes with the answer of a model too, once a day and to an owner alone', async () => {
    onTestFinished(() => Object.assign(school.services, { model: null }));
    const [owner, ana] = [await offered(), await school.learner()];
    const answer = { translation: 'It rains', written_in: 'target_language', note: null };
    school.services.model = { run: async () => ({ ok: true, answer }) };
    const choicesOf = async (person) => (await person.say('/translate Llueve')).choices;
    expect(await choicesOf(ana)).not.toContain(GET);
    expect(await choicesOf(owner)).toContain(GET);
    expect(owner.last.text).toContain('It rains');
    expect(await choicesOf(owner)).not.toContain(GET);
    await school.wait(DAY);
    expect(await choicesOf(owner)).toContain(GET);
    expect(packs.requests).toEqual([]);
  });

  test('comes anew when a restore has lost the dictionary', async () => {
    const owner = await offered();
    await addDictionary(school);
    await school.store.db.dictionaryPiece.deleteMany();
    for (const _hour of [1, 2]) await school.app.tidy();
    await school.app.settled();
    expect(owner.messages.filter(({ choices }) => choices.includes(GET))).toHaveLength(2);
  });

  test('cannot be taken by someone who is no longer an owner', async () => {
    const owner = await offered();
    newOwner();
    expect((await owner.press(GET)).text).toMatch(/owner/);
    expect(packs.requests).toEqual([]);
  });
});

describe('the button', () => {
  test('fetches the pack and its pronunciations, through a redirect, and tells how it goes', async () => {
    packs.pages[packPath()] = (_request, response) => response.writeHead(302, { location: '/cdn/1234' }).end();
    Object.assign(packs.pages, { '/cdn/1234': yomitanPack(), [packPath('es', 'en', '-ipa')]: ipaPack() });
    const owner = await offered();
    const offer = owner.last;
    await get(owner);
    expect(owner.messages.slice(owner.messages.indexOf(offer) + 1)).toMatchObject([
      { text: expect.stringContaining('I am fetching') },
      { text: '📖 Dictionary: 30%', choices: [] },
      { text: expect.stringMatching(/is ready, with 2 entries.*Wiktionary, CC BY-SA/s) },
    ]);
    expect((await spanish()).lookUp('tren')).toMatchObject([{ senses: [{ text: 'train' }] }]);
    expect((await spanish()).files).toHaveLength(2);
    await owner.say('/help');
    expect((await owner.press(GET, offer)).text).toContain('already have');
  });

  test('holds up neither chats nor other imports, and shows nothing before all is there', async () => {
    const slow = stalling(yomitanPack());
    Object.assign(packs.pages, { [packPath()]: slow, '/story': articlePage() });
    const [ana, owner] = [await school.learner({ learn: 'en', native: 'en' }), await offered()];
    const offer = owner.last;
    await meanwhile(owner, pressOf(offer));
    await slow.started;
    expect((await meanwhile(ana, { kind: 'text', text: `${packs.url}/story` })).text).toContain(
      'Storm stops the ferry',
    );
    await meanwhile(owner, { kind: 'text', text: '/help' });
    expect((await meanwhile(owner, pressOf(offer))).text).toMatch(/on its way: \d+%/);
    expect((await spanish()).isEmpty).toBe(true);
    slow.finish();
    await school.app.settled();
    expect(owner.last.text).toContain('is ready, with');
    expect(packs.requests.filter((path) => path === packPath())).toHaveLength(1);
  });

  test('survives a restart, which does not wait for it', async () => {
    const slow = stalling(yomitanPack());
    packs.pages[packPath()] = slow;
    const owner = await offered();
    await meanwhile(owner, pressOf(owner.last));
    await slow.started;
    await school.stop();
    slow.finish();
    await school.start();
    expect(owner.messages.filter(({ text }) => text.includes('is ready, with'))).toHaveLength(1);
    expect(await readdir(school.services.dictionaries.folder)).toHaveLength(1);
  });

  test('an import whose process was killed is taken up, and its pieces are cleared away', async () => {
    packs.pages[packPath()] = yomitanPack();
    const { db } = school.store;
    const attemptId = 'a'.repeat(32);
    const aliveAt = new Date(Date.now() + DAY);
    await db.dictionaryImport.create({ data: { language: 'es', native: 'en', attemptId, aliveAt } });
    await db.dictionaryPiece.create({ data: { dictionaryId: attemptId, position: 0, bytes: Buffer.from('half') } });
    await school.app.tidy();
    await school.wait(1);
    expect([packs.requests, await db.dictionaryPiece.count(), (await spanish()).isEmpty]).toEqual([[], 1, true]);

    await db.dictionaryImport.updateMany({ data: { aliveAt: new Date(0) } });
    await school.wait(1);
    expect((await spanish()).has('hombre')).toBe(true);
    expect(await db.dictionaryPiece.count({ where: { dictionaryId: attemptId } })).toBe(0);
  });

  const cut = (_request, response) =>
    response.writeHead(200, { 'content-length': 999 }).write('PK', () => response.destroy());
  test.each([
    ['no such pack', undefined, 'There is no pack for these two languages at 127.0.0.1.'],
    ['a lost connection', cut, 'I could not reach 127.0.0.1, or lost the connection.'],
    ['a busy server', (_request, response) => response.writeHead(503).end(), '(HTTP 503)'],
    ['a damaged file', yomitanPack().subarray(0, 200), 'The file is damaged'],
    ['a page in its place', Buffer.from('<html>Sign in</html>'), 'is no dictionary'],
    [
      'an oversized file',
      (_request, response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('PK'),
      'too large',
    ],
    ['other languages', yomitanPack({ Haus: 'house' }, { language: 'de' }), 'for other languages'],
    ['an empty file', yomitanPack({}), 'holds no words'],
  ])('with %s says so, and leaves nothing', async (_name, page, words) => {
    packs.pages[packPath()] = page;
    const { text } = await get(await offered());
    expect(text).toContain('was not added');
    expect(text).toContain(words);
    expect(await leftovers()).toBe(0);
  });

  test('has the stored articles of its language tagged again', async () => {
    const story = 'Este año no ha llovido en el pueblo, y los vecinos van al ojo de agua porque la fuente está seca.';
    packs.pages['/pueblo'] = articlePage(`<p>${story}</p>`.repeat(5)).replace('en-GB', 'es');
    packs.pages[packPath()] = yomitanPack({ 'ojo de agua': 'spring' });
    const keywords = async () =>
      (await school.store.db.material.findFirstOrThrow({ where: { language: 'es' } })).tags.keywords
        .map(({ word }) => word)
        .join();
    const owner = await offered();
    const offer = owner.last;
    await meanwhile(owner, { kind: 'text', text: `${packs.url}/pueblo` });
    expect(await keywords()).not.toContain('ojo de agua');
    await meanwhile(owner, pressOf(offer));
    await school.app.settled();
    await school.wait(1);
    expect(await keywords()).toContain('ojo de agua');
  });

  test('can be tried again after a failure', async () => {
    packs.pages[packPath()] = cut;
    const owner = await offered();
    await get(owner);
    packs.pages[packPath()] = yomitanPack();
    expect((await get(owner, 'Try the dictionary again')).text).toContain('is ready, with');
  });
});

test('at a terminal the learner is the owner, and goes on chatting while it is fetched', async () => {
  const slow = stalling(yomitanPack());
  packs.pages[packPath()] = slow;
  const [input, output] = [new PassThrough(), new PassThrough({ encoding: 'utf8' })];
  for (const stream of [input, output]) stream.isTTY = true;
  let screen = '';
  output.on('data', (text) => (screen += text));
  const sender = { id: 'ana', name: 'Ana', language: 'en', timeZone: 'Europe/Rome' };
  const terminal = createTerminalAdapter({ input, output, sender, filesDir: school.dataDir });
  const { store, services, log } = school;
  const app = await startApp({ store, services, adapters: [terminal], clock: () => school.now, log });
  const chatting = terminal.converse(app.settled);
  input.write('1\n1\n1\n1\n');
  await expect.poll(() => screen).toContain(GET);
  input.write(`${/\[(\d)\] Get Wiktionary/.exec(screen)[1]}\n`);
  await slow.started;
  input.write('/help\n');
  await expect.poll(() => screen).toContain('Every day');
  slow.finish();
  await expect.poll(() => screen).toContain('with 2 entries');
  input.write('/quit\n');
  await chatting;
  await app.stop();
});
