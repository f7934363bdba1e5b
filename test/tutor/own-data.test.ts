import { randomBytes } from 'node:crypto';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { pack } from '../../src/tutor/features/own-data/pack.ts';
import { openClass } from '../support/class.ts';
import { HOUR, useSchool } from '../support/school.ts';
import { smallCourse } from '../support/small-course.ts';
import { cafeScene, turnAnswer } from '../support/tutor-answers.ts';

const speech = { speak: async (text) => ({ bytes: Buffer.from(`spoken ${text}`), mime: 'audio/mpeg' }) };
const school = useSchool({ model: true, env: { TERTULIA_KEEP_PROMPTS_DAYS: '7' }, services: { speech } });

beforeAll(() => {
  school.model.answer('scene', cafeScene);
  school.model.answer('turn', turnAnswer());
  school.model.answer('translate_text', { written_in: 'target_language', translation: 'a thing', note: null });
  school.model.answer('word_card', { senses: [] });
  school.model.answer('prompts', { prompts: [{ text: '¿Qué ves?', gist: 'seeing', translation: 'What do you see?' }] });
  const marks = { corrections: [], natural: null, feedback: 'Clear.', rule: null, score: 90, words: [] };
  school.model.answer('assess', { in_target_language: true, on_task: true, ...marks });
  const unremarked = { corrected: null, explanation: null, tag: null, goals_met: [], lines: [] };
  school.model.answer('group_turn', { in_target_language: true, ...unremarked });
});

/** Says it, and waits for whatever follows from it. */
async function tell(person, content) {
  await school.adapter.host.receive([
    person.event(typeof content === 'string' ? { kind: 'text', text: content } : content),
  ]);
  await school.app.settled();
  await school.services.ledger.written();
  return person.last;
}

function sendFile(person, name, content) {
  school.adapter.files.set(name, Buffer.from(content));
  return tell(person, { kind: 'file', file: { name, mime: null, sizeBytes: null, ref: name } });
}

const exportOf = async (person) => JSON.parse(Buffer.from((await tell(person, '/export')).attachments[0].bytes));

async function forget(person) {
  await person.say('/forget');
  return person.press('Erase everything');
}

/** Every table, the queue's too, in which the word stands as text or inside a file. */
async function tablesWith(word) {
  const { db } = school.store;
  const tables = await db.$queryRaw`
    SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname IN ('public', 'pgboss')`;
  const found = [];
  for (const { name } of tables) {
    const sql = `SELECT 1 FROM ${name} t WHERE t::text ILIKE $1 OR t::text LIKE $2 LIMIT 1`;
    const rows = await db.$queryRawUnsafe(sql, `%${word}%`, `%${Buffer.from(word).toString('hex')}%`);
    if (rows.length > 0) found.push(name.replace(/^public\.|"/g, ''));
  }
  return found;
}

async function join(first, second) {
  await second.say(/\/link \S+/.exec((await first.say('/link')).text)[0]);
  await second.press('Yes');
}

const storyOf = (word) =>
  `El ${word} vive en la casa. ${'Los niños comen pan y beben agua todos los días. '.repeat(9)}`;

/** Puts the word into all that she can write or send. */
async function plant(person, word) {
  for (const text of [
    `/add el ${word} = the ${word}`,
    `/listen ${word}`,
    '/review',
    `un ${word}`,
    '/stop',
    `/talk ${word}`,
    `Me gusta ${word}.`,
    '/stop',
    `/translate ${word}`,
    `/word ${word}`,
    '/write',
    `Hoy veo ${word}.`,
    '/stop',
  ])
    await tell(person, text);
  await sendFile(person, `${word}.txt`, storyOf(word));
  await tell(person, '/stop');
  await sendFile(person, `${word}.csv`, `front,back\nla ${word},a ${word}\nel sol,the sun\n`);
  await tell(person, '/stop');
  await sendFile(person, `${word}.json`, JSON.stringify(smallCourse({ title: `Course ${word}` })));
}

describe('/export', () => {
  test('holds her rows and their children, in tables that it has never heard of, and nobody else’s', async () => {
    const { db } = school.store;
    const [ana, ben] = [await school.learner(), await school.learner()];
    await school.store.runScript(`
      CREATE TABLE "Diary" (id int PRIMARY KEY, "writerId" int REFERENCES "Learner" ON DELETE CASCADE);
      CREATE TABLE "Page" (diary int REFERENCES "Diary" ON DELETE CASCADE, page text, PRIMARY KEY (diary, page));
      INSERT INTO "Diary" VALUES (1, ${(await ana.row()).id}), (2, ${(await ben.row()).id});
      INSERT INTO "Page" SELECT 1, 'page ' || n FROM generate_series(1, 2000) n UNION SELECT 2, 'zzben';`);
    await ana.say('/add el zzana = the zzana');
    await sendFile(ana, 'zzana.txt', storyOf('zzana'));
    await sendFile(ana, 'list.csv', 'la sal,the salt\nel sol,the sun');
    await ben.say('/add el zzben = the zzben');
    await ana.say('/link');

    const data = await exportOf(ana);
    expect(data).toMatchObject({ format: 'tertulia-export', version: 1, Learner: [{ name: 'Ana', target: 'es' }] });
    expect(data.Card).toContainEqual(expect.objectContaining({ back: 'el zzana' }));
    expect(data.RawSource).toEqual([expect.objectContaining({ name: 'zzana.txt', bytes: expect.any(Number) })]);
    expect(data.Deck.map((row) => [row.name, 'file' in row])).toEqual([['list.csv', false]]);
    expect(new Set(data.Page.map(({ page }) => page)).size).toBe(2000);
    expect(data.Page).toHaveLength(2000);
    const { hash } = await db.linkCode.findFirstOrThrow();
    for (const foreign of ['zzben', ben.id, hash]) expect(JSON.stringify(data)).not.toContain(foreign);
    expect((await tell(ana, '/export Anki')).attachments).toMatchObject([{ name: 'tertulia-es.apkg' }]);
  });

  test('is zipped when it is large, and given up when even that is too large', async () => {
    async function* pieces(piece) {
      for (let count = 0; count < 10; count++) yield piece();
    }
    const limits = { plainBytes: 2500, fileBytes: 5000 };
    const zipped = await pack(
      'data',
      pieces(() => 'ñ'.repeat(500)),
      limits,
    );
    expect(String(Buffer.from(unzipSync(zipped.bytes)['data.json']))).toBe('ñ'.repeat(5000));
    expect(
      await pack(
        'data',
        pieces(() => randomBytes(1000).toString('hex')),
        limits,
      ),
    ).toBeNull();
  });
});

describe('/forget', () => {
  test('leaves no word of hers in any table, through any of her accounts', async () => {
    const word = 'zzquux';
    const { teacher, group, learners } = await openClass(school, [word, 'Ben', 'Eva']);
    const [[ana, ben, eva], phone] = [learners, await school.learner()];
    await phone.say(`/add la ${word} = phone ${word}`, '/stop');
    await join(phone, ana);
    await plant(ana, word);
    await tell(ana, '/export');
    await teacher.say('/class roster', '/class csv', '/class corrections public');
    await group.say(ben, '/class scene');
    for (const [player, role] of [
      [ana, 'Pablo'],
      [ben, 'Luis'],
      [eva, 'Eva'],
    ])
      await group.press(player, role);
    await group.say(ana, `Hay un ${word}.`);
    await group.say(ben, '¿Qué hay?');
    await school.services.ledger.written();
    const data = { learnerId: (await ana.row()).id, sent: word };
    await school.store.transaction((tx) => school.store.queues.addJob(tx, { name: 'later', data, delaySeconds: 999 }));
    expect(await tablesWith(word)).toEqual(
      expect.arrayContaining([
        'Blob',
        'Card',
        'Enrolment',
        'Gathering',
        'ModelCall',
        'Outbox',
        'RawSource',
        'Deck',
        'OwnCourse',
        'Translation',
        'Result',
        'pgboss.job',
      ]),
    );

    expect((await ana.say('/forget')).text).toMatch(/cannot be undone.*joined accounts.*rosters.*Backups/s);
    expect((await ana.press('Erase everything')).choices).toEqual([]);
    await school.services.ledger.written();
    expect(await tablesWith(word)).toEqual([]);
    for (const { id } of [ana, phone]) expect((await tablesWith(id)).filter((name) => name !== 'Chat')).toEqual([]);
    expect(group.last.text).toContain('someone who has left');
    expect((await teacher.say('/class')).text).toContain('2 learners');
  });

  test('takes a typed no, but a yes only by its button', async () => {
    const ana = await school.learner();
    expect((await ana.say('/forget', 'yes')).text).toContain('Erase everything?');
    const asked = ana.last;
    await ana.say('no');
    expect((await ana.press('Erase everything', asked)).text).toContain('earlier step');
  });

  test('needs a fresh yes, and neither a repeat nor a second press brings her back', async () => {
    const ana = await school.learner();
    const old = ana.event({ kind: 'text', text: '/add el gato = the cat' });
    await school.adapter.host.receive([old]);
    await school.app.settled();
    const first = await ana.say('/forget');
    await ana.press('Keep');
    expect((await ana.press('Erase everything', first)).text).toContain('earlier step');
    const second = await ana.say('/forget');
    await school.wait(2 * HOUR);
    const third = await ana.press('Erase everything', second);
    expect(await ana.cards()).toHaveLength(1);

    await ana.press('Erase everything', third);
    await school.adapter.host.receive([old]);
    expect((await ana.press('Erase everything', third)).text).toContain('I hold nothing');
    expect((await ana.say('/export')).text).toContain('I hold nothing');
    await expect(ana.row()).rejects.toThrow();
  });

  test('does not renew the day’s budget, nor does joining a fresh account', async () => {
    const { db } = school.store;
    const [ana, fresh] = [await school.learner(), await school.learner()];
    const day = school.now.toISOString().slice(0, 10);
    await db.spending.create({ data: { day, payer: (await ana.row()).id, usd: 50 } });
    await join(ana, fresh);
    await forget(fresh);
    await ana.say('/learn es');
    expect(await db.spending.findFirst({ where: { day, payer: (await ana.row()).id } })).toMatchObject({ usd: 50 });
  });

  test('leaves a teacher’s class running, and hands her channel to a colleague', async () => {
    const { db } = school.store;
    const { teacher, learners } = await openClass(school, ['Ana']);
    const colleague = await school.learner();
    const settings = {
      sourceUrl: 'https://news.example/feed',
      language: 'es',
      glossLanguage: 'en',
      minute: 0,
      timeZone: 'UTC',
    };
    for (const [title, administrators] of [
      ['Ours', [teacher, colleague]],
      ['Mine', [teacher]],
    ]) {
      const place = await school.place(teacher, { kind: 'channel', title, administrators });
      await db.channel.create({
        data: { placeId: (await place.row()).id, teacherId: (await teacher.row()).id, ...settings },
      });
    }
    expect((await teacher.say('/forget')).text).toMatch(/classes you teach go on.*Ours pass to.*Mine will stop/s);
    await teacher.press('Erase everything');
    expect(colleague.last.text).toMatch(/yours now.*Ours/s);
    expect(await db.channel.findMany()).toMatchObject([{ teacherId: (await colleague.row()).id }]);
    expect((await learners[0].say('/course')).text).toContain('Small course');
  });
});
