import { expect, test } from 'vitest';
import { openClass } from '../support/class.ts';
import { useSchool } from '../support/school.ts';

const OWNER = '@olga:example.org';
const school = useSchool();

/** The columns, of the queue's tables too, in which the word stands as text or inside a file. */
async function columnsWith(word) {
  const { db } = school.store;
  const tables = await db.$queryRaw`
    SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname IN ('public', 'pgboss')`;
  const found = [];
  for (const { name } of tables) {
    const sql = `SELECT DISTINCT cell.key FROM ${name} t, jsonb_each_text(to_jsonb(t)) cell WHERE cell.value ILIKE ANY($1::text[])`;
    const rows = await db.$queryRawUnsafe(sql, [`%${word}%`, `%${Buffer.from(word).toString('hex')}%`]);
    found.push(...rows.map(({ key }) => `${name.replace(/^public\.|"/g, '')}.${key}`));
  }
  return found.sort();
}

test('/forget leaves her id and name only where docs/access.md says why', async () => {
  school.adapter.platform = 'matrix';
  await school.restart();
  const [present, former] = [await openClass(school, ['Ben']), await openClass(school, ['Eva'])];
  await school.restart({ TERTULIA_OWNERS: OWNER });
  const { db } = school.store;
  for (const { teacher } of [present, former])
    await db.pass.create({ data: { platform: 'matrix', userId: teacher.id, teaching: 'granted' } });
  const owner = school.person({ name: 'Olga', id: OWNER });
  const zoe = school.person({ name: 'Zzoe', id: '@zq7:example.org' });
  await owner.say('/learn es', `/access ${zoe.id}`);
  for (const { teacher, group } of [former, present]) {
    await group.join(zoe);
    await zoe.say('/timezone Rome', '/native en');
    await teacher.say('/class roster', '/class csv', '/class unlock 2');
    expect(teacher.last.choices).toContain('Zzoe');
    await group.say(zoe, '/class quiz');
    await group.press(zoe, 0);
  }
  await former.group.leave(zoe);
  const picker = present.teacher.last;
  const { id: learnerId } = await zoe.row();
  await db.appeal.create({
    data: { classId: present.id, learnerId, sentence: 'Soy Zzoe', expected: 'Me llamo Zzoe', createdAt: school.now },
  });
  await present.teacher.say('/class appeals');
  await zoe.say('/lesson');
  await zoe.press('Ask');
  await owner.press('Make a teacher');
  const channel = await school.place(zoe, { kind: 'channel', title: 'News' });
  const settings = {
    sourceUrl: 'https://news.example',
    language: 'es',
    glossLanguage: 'en',
    minute: 0,
    timeZone: 'UTC',
  };
  await db.channel.create({ data: { placeId: (await channel.row()).id, teacherId: learnerId, ...settings } });
  expect(await columnsWith(zoe.id)).toEqual(
    expect.arrayContaining([
      'Blob.bytes',
      'Gathering.state',
      'Outbox.offer',
      'Outbox.reply',
      'Pass.userId',
      'pgboss.job.data',
    ]),
  );

  await zoe.say('/forget');
  await zoe.press('Erase everything');
  expect(await columnsWith(zoe.id)).toEqual(['Chat.address', 'Place.addedBy', 'Place.administrators']);
  expect(await columnsWith('Zzoe')).toEqual([]);
  expect((await present.teacher.press('Zzoe', picker)).text).toContain('has been erased');
  expect((await present.teacher.press('Ben', picker)).text).toContain('Ben');
});
