import { expect, test, vi } from 'vitest';
import { importFile } from '../support/decks/chat.ts';
import { ankiPackage, BASIC, MP3 } from '../support/decks/packages.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();
const CARDS = 230;

test('one learner’s /forget spares the media that another’s import has stored and not used yet', async () => {
  const numbers = [...Array(CARDS).keys()];
  const deck = await ankiPackage(
    numbers.map((n) => ({ type: BASIC, fields: [`la casa ${n}[sound:${n}.mp3]`, `the house ${n}`] })),
    { media: Object.fromEntries(numbers.map((n) => [`${n}.mp3`, Buffer.concat([MP3, Buffer.from(String(n))])])) },
  );
  const [ana, ben] = [await school.learner(), await school.learner()];
  await importFile(school, ana, 'houses.apkg', deck);
  const { id, choices } = await ana.say('/forget');

  // Her erasure runs to its end between the two batches of his import.
  const { db, transaction } = school.store;
  const learnerId = (await ben.row()).id;
  const erasing = () => db.$queryRaw`
    SELECT 1 FROM pgboss.job WHERE data->>'name' LIKE 'erase-%' AND state < 'completed' AND start_after <= now()`;
  let hasErased = false;
  vi.spyOn(school.store, 'transaction').mockImplementation(async (work) => {
    if (!hasErased && (await db.deck.count({ where: { learnerId, done: { gt: 0 }, endedAt: null } })) > 0) {
      hasErased = true;
      const index = choices.indexOf('Erase everything');
      await school.adapter.host.receive([ana.event({ kind: 'press', reply: { id }, index })]);
      await expect.poll(() => ana.last.id).not.toBe(id);
      await expect.poll(erasing).toEqual([]);
    }
    return transaction(work);
  });
  await importFile(school, ben, 'houses.apkg', deck);

  const hashes = JSON.stringify((await ben.cards()).map(({ media }) => media)).match(/[0-9a-f]{64}/g);
  expect(hasErased).toBe(true);
  expect(await db.blob.count({ where: { hash: { in: hashes } } })).toBe(CARDS);
});
