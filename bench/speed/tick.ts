import { openSchool } from '../../test/support/school.ts';
import { seedLearners } from '../../test/support/seed.ts';
import { createDatabase } from '../../test/support/servers/postgres.ts';
import { median, ratio, report, timed } from './numbers.ts';

const DUE = 1000;
const CARDS_EACH = 20;
const SEEDED_AT_ONCE = 5000;
const ROUNDS = 3;

async function schoolOf(learners: number) {
  const school = await openSchool({}, { databaseUrl: await createDatabase() });
  for (let from = 0; from < learners; from += SEEDED_AT_ONCE) {
    const addresses = Array.from({ length: Math.min(SEEDED_AT_ONCE, learners - from) }, (_, n) => String(from + n));
    await seedLearners(school.store.db, 'direct', addresses, CARDS_EACH);
  }
  await school.store.runScript('VACUUM ANALYZE');
  return { school, step: learners / DUE };
}

/** From the start of the tick until the last reminder has gone. Each round has other learners, from all over the table. */
async function remind({ school, step }, round: number): Promise<number> {
  await school.store.db
    .$executeRaw`UPDATE "Learner" SET "remindAt" = ${school.now} WHERE id % ${step}::int = ${round}::int`;
  school.adapter.sent.clear();
  const took = await timed(() => school.wait(0));
  if (school.adapter.sent.size !== DUE) throw new Error(`${school.adapter.sent.size} reminders were sent`);
  return took;
}

export async function tick(scale: number): Promise<void> {
  const learners = Math.max(40_000, 100_000 * scale);
  const schools = [await schoolOf(learners / 10), await schoolOf(learners)];
  const times = [[], []];
  for (let round = 0; round < ROUNDS; round++)
    for (const [place, each] of schools.entries()) times[place].push(await remind(each, round));
  for (const { school } of schools) await school.close();
  const [small, large] = times.map(median);
  const what = `Tick with ${DUE} due: ${learners} learners and ${learners * CARDS_EACH} cards against a tenth, PostgreSQL`;
  report(what, ratio(large, small), '1.5×', large / small <= 1.5);
}
