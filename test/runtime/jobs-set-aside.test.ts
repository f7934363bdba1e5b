import { expect, test, vi } from 'vitest';
import { OPEN_WEB, pageOf, startNewspaper } from '../support/articles/newspaper.ts';
import { openChannel } from '../support/articles/teaching.ts';
import { pressAndWait } from '../support/decks/chat.ts';
import { DAY, HOUR, MINUTE, useSchool } from '../support/school.ts';

const school = useSchool({ env: OPEN_WEB });

/** From now on, each new job has killed the process five times already. Gives the names of those that are added. */
function makeJobsDeadly() {
  const { queues } = school.store;
  const { addJob } = queues;
  const added = [];
  vi.spyOn(queues, 'addJob').mockImplementation(async (tx, job) => {
    await addJob(tx, job);
    const count = await tx.$executeRaw`
      UPDATE pgboss.job SET data = data || '{"crashes": 5}' WHERE name LIKE 'jobs%' AND state = 'created' AND start_after <= now()`;
    if (count > 0) added.push(job.name);
  });
  return added;
}

function expectSetAside(job) {
  const errors = school.log.lines.splice(0).filter(({ level }) => level === 'error');
  expect(errors).toMatchObject([{ message: 'job set aside', job, cause: 'crashes' }]);
}

test('a deck that kills the process ends in an apology, and is not taken up again', async () => {
  const ana = await school.learner();
  await ana.say('/remind off');
  const list = Array.from({ length: 300 }, (_, n) => `la casa ${n},the house ${n}`).join('\n');
  const preview = await ana.sendFile('long.csv', list);
  const added = makeJobsDeadly();
  expect((await pressAndWait(school, ana, 'Import', preview)).at(-1)).toContain('Sorry');
  expectSetAside('import-deck');
  await school.wait(2 * HOUR);
  await school.app.tidy();
  expect(added).toEqual(['import-deck']);
});

test('stored material that kills the process stays as it was, and is not tried at each tick', async () => {
  const ana = await school.learner({ learn: 'en' });
  await ana.say('/remind off');
  await school.adapter.files.set('page', Buffer.from(pageOf('Wells')));
  const file = { name: 'wells.html', mime: null, sizeBytes: null, ref: 'page' };
  await school.adapter.host.receive([ana.event({ kind: 'file', file })]);
  await school.app.settled();
  expect((await school.store.db.material.updateMany({ data: { revision: 0 } })).count).toBe(1);
  const added = makeJobsDeadly();
  await school.wait(MINUTE);
  await school.wait(MINUTE);
  expectSetAside('reprocess-materials');
  expect(added).toEqual(['reprocess-materials']);
});

test('a teacher hears that the search for her article was set aside', async () => {
  const paper = await startNewspaper();
  paper.publish('The river runs dry');
  const { teacher } = await openChannel(school, paper.url);
  await teacher.say('/remind off');
  makeJobsDeadly();
  await school.wait(DAY);
  expectSetAside('daily-article');
  expect(teacher.last.text).toContain('Something went wrong on my side');
});

test('an erasure that kills the process is put off for a day, and not taken up at the next tidying', async () => {
  const ana = await school.learner();
  await ana.say('/forget');
  const added = makeJobsDeadly();
  await pressAndWait(
    school,
    ana,
    ana.last.choices.find((label) => /erase|delete/i.test(label)),
  );
  expectSetAside('erase-learner');
  await school.app.tidy();
  expect(added).toEqual(['erase-learner']);
  const later = await school.store.db.$queryRaw`
    SELECT data->>'name' AS name FROM pgboss.job WHERE start_after > now() + interval '23 hours'`;
  expect(later).toEqual([{ name: 'erase-learner' }]);
});
