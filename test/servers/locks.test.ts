import { once } from 'node:events';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../src/cli/serving/app.ts';
import { readStudyDeck } from '../../src/content/decks/read-deck.ts';
import { OPERATOR } from '../../src/model/model.ts';
import { importSource } from '../../src/pipeline/import.ts';
import { saveUnsharedBlob } from '../../src/store/blobs.ts';
import { closeLearner } from '../../src/store/learners/closure.ts';
import { knownMigrations, migrationScript } from '../../src/store/migrate.ts';
import { openStore } from '../../src/store/store.ts';
import { Profile } from '../../src/tutor/core/profile.ts';
import { dailyJob } from '../../src/tutor/features/articles/channel/daily.ts';
import { pipelineFor } from '../../src/tutor/features/articles/contexts.ts';
import { importDeck } from '../../src/tutor/features/decks/importing.ts';
import { mergeJob } from '../../src/tutor/features/linking/merge.ts';
import { eraseJob } from '../../src/tutor/features/own-data/erasure.ts';
import { addCommand } from '../../src/tutor/features/review/commands.ts';
import { OPEN_WEB, startNewspaper, storyOf } from '../support/articles/newspaper.ts';
import { openChannel } from '../support/articles/teaching.ts';
import { recordingLog } from '../support/host.ts';
import { useSchool } from '../support/school.ts';
import { createDatabase } from '../support/servers/postgres.ts';

// The embedded store runs one transaction at a time, so only a server can show what these locks are for.

const databaseUrl = await createDatabase();
const school = useSchool({ databaseUrl, env: OPEN_WEB });
const idOf = async (who) => (await who.row()).id;

async function connect(url) {
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

async function untilOneWaits(url = databaseUrl) {
  const waiting = () => school.store.db.$queryRaw`
    SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = ${new URL(url).pathname.slice(1)}`;
  await expect.poll(waiting).toHaveLength(1);
}

/** Keeps the transaction of `first` open until `second` waits for it, and resolves to what `second` gives. */
async function overlap(first, second) {
  const [result] = await school.store.transaction(async (tx) => {
    await first(tx);
    const started = second();
    await Promise.race([untilOneWaits(), started]);
    return [started];
  });
  return result;
}

async function closedLearner(closure) {
  const id = await idOf(await school.learner());
  await school.store.db.account.deleteMany({ where: { learnerId: id } });
  await closeLearner(school.store.db, id, closure);
  return id;
}

const addDeck = (db, learnerId, more) =>
  db.deck.create({ data: { learnerId, name: 'a.csv', language: 'es', createdAt: school.now, ...more } });

test('turns in two of her chats do not overwrite each other', async () => {
  const ana = await school.learner();
  const { id, step } = await ana.row();
  async function moveOn(tx) {
    const profile = await Profile.load(tx, id);
    profile.learner.step++;
    await profile.save();
  }
  await overlap(moveOn, () => school.store.transaction(moveOn));
  expect((await ana.row()).step).toBe(step + 2);
});

test('a link code that is being used is no good to a second account', async () => {
  const [ana, eve] = [await school.learner(), await school.learner()];
  await eve.say(/\/link \S+/.exec((await ana.say('/link')).text)[0]);
  const { text } = await overlap(
    (tx) => tx.linkCode.deleteMany(),
    () => eve.press('Yes'),
  );
  expect(text).toContain('used or too old');
});

test('an import does not save the batch that another run is saving', async () => {
  const ana = await school.learner();
  const { id, learnerId } = await addDeck(school.store.db, await idOf(ana));
  const upload = { name: 'a.csv', bytes: Buffer.from('el gato,the cat\nel perro,the dog') };
  const deck = await readStudyDeck(upload, { language: 'es', native: 'en' });
  await overlap(
    (tx) => Profile.load(tx, learnerId).then(() => tx.deck.update({ where: { id }, data: { done: 1 } })),
    () => importDeck(school.app.jobContext, id, deck, () => {}),
  );
  expect(await ana.cards()).toEqual([]);
});

test('a day’s article is not posted while another process is posting one', async () => {
  const paper = await startNewspaper();
  paper.publish('The river runs dry');
  const { channel } = await openChannel(school, paper.url);
  const order = { placeId: await idOf(channel), day: '2027-03-01', key: 'k' };
  const source = { bytes: Buffer.from(storyOf('Another story')), name: 'another.txt' };
  const { material } = await importSource(pipelineFor(school.app.jobContext, OPERATOR), source, null);
  const { placeId, day } = order;
  const post = { placeId, day, materialId: material.id, textHash: 'another', status: 'posted', createdAt: school.now };
  await overlap(
    (tx) => tx.post.create({ data: post }),
    () => dailyJob.run(school.app.jobContext, order),
  );
  await school.app.settled();
  expect(channel.messages).toEqual([]);
});

test('a merge takes along a row that is being added', async () => {
  const ana = await school.learner();
  const closedId = await closedLearner({ mergeInto: await idOf(ana) });
  await overlap(
    (tx) => addDeck(tx, closedId),
    () => mergeJob.run(school.app.jobContext, { closedId }),
  );
  expect((await ana.row({ decks: true })).decks).toHaveLength(1);
});

test('a merge follows its learner when she is being merged into a third', async () => {
  const [ana, third] = [await idOf(await school.learner()), await school.learner()];
  const closedId = await closedLearner({ mergeInto: ana });
  await addDeck(school.store.db, closedId);
  const closure = { mergeInto: await idOf(third) };
  await overlap(
    (tx) => closeLearner(tx, ana, closure).then(() => closeLearner(tx, closedId, closure)),
    () => mergeJob.run(school.app.jobContext, { closedId }),
  );
  expect((await third.row({ decks: true })).decks).toHaveLength(1);
});

test('an erasure takes along the file of a row that is being added', async () => {
  const closedId = await closedLearner({ erase: null });
  const fileBlob = await saveUnsharedBlob(school.store.db, Buffer.from('el secreto,the secret'));
  await overlap(
    (tx) => addDeck(tx, closedId, { fileBlob }),
    () => eraseJob.run(school.app.jobContext, { closedId }),
  );
  await school.app.settled();
  expect(await school.store.db.blob.count({ where: { hash: fileBlob } })).toBe(0);
});

test('a process that starts during another’s migration waits for it, and goes on from there', async () => {
  const url = await createDatabase();
  const other = await connect(url);
  await other.query(`BEGIN; ${await migrationScript((await knownMigrations())[0])}`);
  const opening = openStore({ databaseUrl: url, dataDir: '' }, recordingLog());
  await untilOneWaits(url);
  await other.query('COMMIT');
  const store = await opening;
  onTestFinished(() => store.close());
  expect(await store.db.learner.findMany()).toEqual([]);
});

test('a claim that another process took while the connection was down is not confirmed', async () => {
  const store = await openStore({ databaseUrl, dataDir: '' }, recordingLog());
  onTestFinished(() => store.close());
  const [other, operator] = [await connect(databaseUrl), await connect(databaseUrl)];
  const wasRun = await store.ifUnclaimed('work', async ({ confirm, lost }) => {
    await confirm();
    const taken = other.query("SELECT pg_advisory_lock(hashtextextended('work', 0))");
    await untilOneWaits();
    const cutOff = operator.query('SELECT pg_terminate_backend(unnest(pg_blocking_pids($1)))', [other.processID]);
    await Promise.all([once(lost, 'abort'), taken, cutOff]);
    await expect(confirm()).rejects.toThrow();
  });
  expect(wasRun).toBe(true);
});

test.each(['turn', 'send'])('a second process leaves a chat alone during the first one’s %s', async (during) => {
  const ana = await school.learner();
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const slowWork = vi.fn(() => finished);
  const { run } = addCommand;
  if (during === 'send') vi.spyOn(school.adapter, 'beforeSend').mockImplementation(slowWork);
  else {
    vi.spyOn(addCommand, 'run').mockImplementation((turn, ...rest) => {
      turn.detour('slow work', slowWork);
      return run(turn, ...rest);
    });
  }
  await school.adapter.host.receive([ana.event({ kind: 'text', text: '/add uno = one' })]);
  await expect.poll(() => slowWork).toHaveBeenCalled();

  // The second process sweeps at its start, and so tries the chat at once.
  const store = await openStore({ databaseUrl, dataDir: '' }, recordingLog());
  const tries = vi.spyOn(store, 'ifUnclaimed');
  const { services, adapter, log } = school;
  const adapters = [{ ...adapter, start: async () => {} }];
  const second = await startApp({ store, services, adapters, clock: () => school.now, log });
  onTestFinished(async () => {
    finish();
    await second.stop();
    await store.close();
  });
  const wasRefused = () => tries.mock.settledResults.some(({ value }) => value === false);
  await expect.poll(() => wasRefused() || slowWork.mock.calls.length > 1).toBe(true);
  finish();
  await school.app.settled();
  expect(slowWork).toHaveBeenCalledOnce();
  expect(ana.messages.slice(4)).toHaveLength(1);
});
