import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../src/cli/serving/app.ts';
import { SendError } from '../../src/messages/adapter.ts';
import { exportJob } from '../../src/tutor/features/own-data/export.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();
/** The kinds of claim, such as `platform`, that the next check finds lost. */
const lost = new Set();

// The platform is held as Matrix is, by the one process that receives and sends.
beforeAll(async () => {
  const { store, services, adapter, log } = school;
  const ifUnclaimed = (name, work) =>
    store.ifUnclaimed(name, (claim) =>
      work({
        ...claim,
        confirm: () => (lost.delete(name.split(' ')[0]) ? Promise.reject(new Error('lost')) : claim.confirm()),
      }),
    );
  adapter.sendsFromOneProcess = true;
  adapter.start = (host) => host.hold(async (held) => void Object.assign(adapter, { host: held }));
  await school.app.stop();
  school.store = { ...store, ifUnclaimed };
  school.app = await startApp({ store: school.store, services, adapters: [adapter], clock: () => school.now, log });
});
beforeEach(() => lost.clear());

/** Puts a part before each reply's text. */
function sendFirst(part) {
  const { prepare } = school.adapter;
  vi.spyOn(school.adapter, 'prepare').mockImplementation((delivery) => [part, ...prepare(delivery)]);
}

test('a process that has lost the platform stores none of its events', async () => {
  const ana = await school.learner();
  lost.add('platform');
  await expect(ana.say('/add uno = one')).rejects.toThrow('lost');
  await school.app.settled();
  expect(await ana.cards()).toEqual([]);
});

test.each(['deliveries', 'platform'])('a reply goes no further once the claim on the %s is lost', async (claim) => {
  const ana = await school.learner();
  const lostAtSend = [];
  sendFirst(vi.fn(async () => 'picture').mockImplementationOnce(async () => lost.add(claim) && 'picture'));
  vi.spyOn(school.adapter, 'beforeSend').mockImplementation(() => lostAtSend.push(lost.has(claim)));
  await ana.say('/add uno = one');
  expect(lostAtSend).toEqual([false]);
});

test('a reply that is taken up again goes on after the parts that were sent', async () => {
  const ana = await school.learner();
  const picture = vi.fn(async () => 'picture').mockImplementationOnce(async () => lost.add('deliveries') && 'picture');
  sendFirst(picture);
  expect((await ana.say('/add uno = one')).text).toContain('Added');
  expect(school.adapter.prepare).toHaveBeenCalledTimes(2);
  expect(picture).toHaveBeenCalledOnce();
});

test('a send whose mark fails at first is not made again', async () => {
  const ana = await school.learner();
  await school.store.runScript(`
    CREATE SEQUENCE marks;
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      IF nextval('marks') = 1 THEN RAISE disk_full; END IF; RETURN NEW; END $$;
    CREATE TRIGGER refuse BEFORE UPDATE OF "settledAt" ON "Outbox" FOR EACH ROW EXECUTE FUNCTION refuse()`);
  onTestFinished(() => school.store.runScript('DROP FUNCTION refuse CASCADE'));
  await ana.say('/add uno = one');
  expect(ana.messages.slice(4)).toHaveLength(1);
});

test('the apology for a refused reply is not taken for a repeat of it', async () => {
  const ana = await school.learner();
  const prepare = vi.spyOn(school.adapter, 'prepare');
  vi.spyOn(school.adapter, 'beforeSend').mockRejectedValueOnce(new SendError({ kind: 'rejected' }, '400'));
  expect((await ana.say('/add uno = one')).text).toContain('Sorry');
  expect(new Set(prepare.mock.calls.map(([{ key }]) => key)).size).toBe(2);
});

test('an event that another process sets aside meanwhile gets no second apology', async () => {
  const ana = await school.learner();
  const { homeId: chatId } = await ana.row();
  const { db, transaction } = school.store;
  vi.spyOn(school.store, 'transaction').mockImplementation(async (work) => {
    await db.inbox.updateMany({ where: { chatId }, data: { handledAt: school.now } });
    return transaction(work);
  });
  const event = { kind: 'incoming', incoming: ana.event({ kind: 'text', text: '/help' }) };
  await db.inbox.create({ data: { chatId, key: 'failing', event, failures: 3, receivedAt: school.now } });
  await school.app.settled();
  expect(school.log.lines.splice(0).map(({ message }) => message)).toContain('event set aside');
  expect(ana.messages.slice(4)).toEqual([]);
});

test('a job whose data stays as it was runs once', async () => {
  const ana = await school.learner();
  const run = vi.spyOn(exportJob, 'run').mockResolvedValue();
  await ana.say('/export');
  expect(run).toHaveBeenCalledOnce();
});

test('a unique job is not added while the same one waits, and is once that has ended', async () => {
  const { db, queues } = school.store;
  const add = (id) => queues.addJob(db, { name: 'timed', data: { id }, unique: true, delaySeconds: 3600 });
  const jobs = () => db.$queryRaw`
    SELECT data->'data'->'id' AS id FROM pgboss.job WHERE data->>'name' = 'timed' AND state = 'created' ORDER BY 1`;
  for (const id of [1, 1, 2]) await add(id);
  expect(await jobs()).toEqual([{ id: 1 }, { id: 2 }]);
  await db.$executeRaw`UPDATE pgboss.job SET state = 'completed' WHERE data->>'name' = 'timed'`;
  await add(1);
  expect(await jobs()).toEqual([{ id: 1 }]);
});
