import { expect, test } from 'vitest';
import { cardsWithKeys } from '../../src/tutor/features/decks/known.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();

const addCards = (learnerId, from, to) => school.store.db.$executeRaw`
  INSERT INTO "Card" ("learnerId", language, key, kind, front, back, "dueAt", "createdAt")
  SELECT ${learnerId}, 'es', 'word:' || md5(n::text), 'word', 'the house', 'la casa', now(), now()
  FROM generate_series(${from}::int, ${to}::int) n`;

const rowsRead = async (db) =>
  (
    await db.$queryRaw`
      SELECT (seq_tup_read + idx_tup_fetch)::int AS rows FROM pg_stat_xact_user_tables WHERE relname = 'Card'`
  )[0].rows;

test('a look-up reads a row for each key, though the planner has never seen her cards', {
  timeout: 180_000,
}, async () => {
  const [ana, ben] = [await (await school.learner()).row(), await (await school.learner()).row()];
  await addCards(ana.id, 1, 2000);
  await school.store.db.$executeRaw`ANALYZE "Card"`;
  await addCards(ben.id, 1, 20_000);
  await school.store.transaction(async (db) => {
    const before = await rowsRead(db);
    const found = await cardsWithKeys(db, ben.id, 'es', ['word:c4ca4238a0b923820dcc509a6f75849b', 'word:none']);
    expect(found.size).toBe(1);
    expect((await rowsRead(db)) - before).toBeLessThan(10);
  });
});
