import { expect, onTestFinished, test, vi } from 'vitest';
import { SendError } from '../../src/messages/adapter.ts';
import { saveBlob } from '../../src/store/blobs.ts';
import { addReply } from '../../src/store/outbox.ts';
import { exportJob } from '../../src/tutor/features/own-data/export.ts';
import { addCommand } from '../../src/tutor/features/review/commands.ts';

const text = (words) => ({ kind: 'text', text: words });

/** What the durable turn promises, on whichever store the school has. */
export function testDurability(school) {
  test('a repeated event is answered once, and a chat keeps its order', async () => {
    const people = [await school.learner(), await school.learner()];
    const events = people.flatMap((each) =>
      [0, 1, 2, 3, 4].map((n) => each.event(text(`/add w${n} = m${n}`), `event ${n}`)),
    );
    await school.adapter.host.receive(events);
    await school.adapter.host.receive(events);
    await school.app.settled();
    for (const { messages } of people)
      expect(messages.slice(4).map((each) => each.text)).toEqual([0, 1, 2, 3, 4].map((n) => `✔ Added w${n} = m${n}`));
  });

  test('an event that was stored just before a stop is answered after the start', async () => {
    const ana = await school.learner();
    await school.app.stop();
    await school.adapter.host.receive([ana.event(text('/add uno = one'))]);
    await school.store.close();
    expect(ana.last.text).not.toContain('Added');
    await school.start();
    expect(ana.last.text).toContain('Added');
  });

  test('replies wait out a rate limit and an outage, in order', async () => {
    const ana = await school.learner();
    const failures = [new SendError({ kind: 'wait', ms: 30 }, 'slow down'), new Error('connection reset')];
    school.adapter.beforeSend = () => (failures.length > 0 ? Promise.reject(failures.shift()) : undefined);
    await school.adapter.host.receive([ana.event(text('/add uno = one')), ana.event(text('/add dos = two'))]);
    await school.app.settled();
    expect(ana.messages.slice(4).map((each) => each.text)).toEqual(['✔ Added uno = one', '✔ Added dos = two']);
  });

  test('a press on a message whose send was not marked waits for the mark', async () => {
    const ana = await school.learner();
    await ana.say('/add uno = one');
    const { id, choices } = ana.last;
    await school.store.db.outbox.update({ where: { id }, data: { settledAt: null, messageId: null, partsSent: 0 } });
    const failures = [new Error('connection reset')];
    school.adapter.beforeSend = () => (failures.length > 0 ? Promise.reject(failures.shift()) : undefined);
    await school.adapter.host.receive([
      ana.event({ kind: 'press', reply: { messageId: `message ${id}` }, index: choices.indexOf('Review') }),
    ]);
    await school.app.settled();
    expect(ana.last.text).toContain('How do you say');
  });

  test('an event that always fails changes nothing, gets an apology, and does not block the chat or reach the log', async () => {
    const ana = await school.learner();
    const { run } = addCommand;
    addCommand.run = async (...args) => {
      await run(...args);
      throw new Error(`cannot handle ${args[1]}`);
    };
    const reply = await ana.say('/add secreto = secret');
    addCommand.run = run;
    expect(reply.text).toContain('Sorry');
    expect(await ana.cards()).toEqual([]);
    expect((await ana.say('/add uno = one')).text).toContain('Added');
    const logged = JSON.stringify(school.log.lines.splice(0));
    expect(logged).toContain('event set aside');
    expect(logged).not.toContain('secreto');
  });

  test('an event that another process answers meanwhile is not answered again', async () => {
    const ana = await school.learner();
    const { homeId: chatId } = await ana.row();
    const { run } = addCommand;
    vi.spyOn(addCommand, 'run').mockImplementation((turn, ...rest) => {
      turn.detour('slow work', () =>
        school.store.db.inbox.updateMany({ where: { chatId }, data: { handledAt: school.now } }),
      );
      return run(turn, ...rest);
    });
    expect(await ana.say('/add uno = one')).toBeUndefined();
    expect(await ana.cards()).toEqual([]);
  });

  const errorsLogged = () =>
    school.log.lines.splice(0).flatMap(({ level, message }) => (level === 'error' ? [message] : []));

  async function queueReply(learner, reply, row = {}) {
    const { db } = school.store;
    const { homeId } = await learner.row();
    await school.store.transaction(async (tx) => {
      const whole = { lines: [['Here it is.']], choices: [['Go on']], attachments: [], ...reply };
      await addReply(tx, homeId, { reply: whole, offer: null, expiresAt: null }, school.now);
      await tx.outbox.updateMany({ where: { chatId: homeId, settledAt: null }, data: row });
    });
    await school.adapter.host.receive([learner.event(text('/add uno = one'))]);
    await expect.poll(() => learner.last.text, { timeout: 20_000 }).toContain('Added');
    expect(await db.outbox.count({ where: { chatId: homeId, settledAt: null, id: { lt: learner.last.id } } })).toBe(0);
    return learner.messages.slice(4, -1);
  }

  const file = (blob) => ({ kind: 'file', name: 'words.txt', mime: 'text/plain', blob });

  /** Makes each part a message of its own, as Telegram and Matrix do. */
  function sendInParts(sendFile) {
    const { prepare } = school.adapter;
    vi.spyOn(school.adapter, 'prepare').mockImplementation((delivery) => [
      ...delivery.reply.attachments.map((attachment) => async () => sendFile(attachment)),
      ...prepare(delivery),
    ]);
  }

  test('a reply whose file is lost goes without it, says so, and does not block the chat', async () => {
    const sent = [];
    sendInParts(({ bytes }) => String(sent.push(Buffer.from(bytes).toString())));
    const attachments = [file('0'.repeat(64)), file(await saveBlob(school.store.db, Buffer.from('uno')))];
    const [reply] = await queueReply(await school.learner(), { attachments });
    expect(reply).toMatchObject({ text: expect.stringMatching(/could not attach.*Here it is/s), choices: ['Go on'] });
    expect(sent).toEqual(['uno']);
    expect(errorsLogged()).toEqual(['reply could not be prepared']);
  });

  test('a file that the adapter cannot read does not block the chat', async () => {
    sendInParts(({ bytes }) => Buffer.from(bytes).readUInt32BE(16));
    const attachments = [file(await saveBlob(school.store.db, Buffer.from('cut')))];
    expect(await queueReply(await school.learner(), { attachments })).toMatchObject([{ text: 'Here it is.' }]);
  });

  test('a reply that cannot be rendered, is refused or keeps killing the process gives way to an apology', async () => {
    const apology = [{ text: expect.stringContaining('Sorry') }];
    const { prepare } = school.adapter;
    vi.spyOn(school.adapter, 'prepare').mockImplementation((delivery) => {
      const said = String(delivery.reply.lines[0]);
      if (said === 'unrenderable') throw new Error('a bug');
      return said === 'refused'
        ? [() => Promise.reject(new SendError({ kind: 'rejected' }, '400'))]
        : prepare(delivery);
    });
    expect(await queueReply(await school.learner(), { lines: [['unrenderable']] })).toMatchObject(apology);
    expect(await queueReply(await school.learner(), { lines: [['refused']] })).toMatchObject(apology);
    expect(await queueReply(await school.learner(), {}, { crashes: 5 })).toMatchObject(apology);
    expect(errorsLogged()).toEqual(['reply could not be prepared']);
  });

  test('an apology that is refused too is given up', async () => {
    const ana = await school.learner();
    const refuse = vi.spyOn(school.adapter, 'beforeSend').mockRejectedValue(new SendError({ kind: 'rejected' }, '400'));
    expect(await ana.say('/add uno = one')).toBeUndefined();
    expect(refuse).toHaveBeenCalledTimes(2);
  });

  test('a reply counts a crash while it is being sent, and none while it waits out an outage', async () => {
    const ana = await school.learner();
    const where = { chatId: (await ana.row()).homeId, settledAt: null };
    const counts = [];
    vi.spyOn(school.adapter, 'beforeSend').mockImplementation(async () => {
      counts.push((await school.store.db.outbox.findFirst({ where })).crashes);
      if (counts.length < 3) throw new Error('connection reset');
    });
    await ana.say('/add uno = one');
    expect(counts).toEqual([1, 0, 0]);
  });

  test('a reminder that keeps killing the process is not queued again until she writes', async () => {
    const ana = await school.learner();
    const { id, homeId } = await ana.row();
    const event = { kind: 'reminder', learnerId: id };
    await school.store.db.inbox.create({
      data: { chatId: homeId, key: 'r', event, crashes: 5, receivedAt: school.now },
    });
    await school.app.settled();
    expect(errorsLogged()).toEqual(['event set aside']);
    expect((await ana.row()).remindAt).toBeNull();
    await ana.say('/help');
    expect((await ana.row()).remindAt).not.toBeNull();
  });

  test('a job that always fails ends in an apology', async () => {
    const ana = await school.learner();
    const run = vi.spyOn(exportJob, 'run').mockRejectedValue(new Error('a bug'));
    await ana.say('/export');
    // The queue's waits between the tries are cut short, and it is told as it would be of a new job.
    const hurry = setInterval(async () => {
      await school.store.db.$executeRaw`UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'`;
      await school.store.queues.addJob(school.store.db, { name: 'reprocess-materials', data: {} });
    }, 200);
    onTestFinished(() => clearInterval(hurry));
    await expect.poll(() => ana.last.text).toContain('Sorry');
    clearInterval(hurry);
    await school.app.settled();
    expect(run).toHaveBeenCalledTimes(7);
    expect(errorsLogged()).toEqual([...Array(7).fill('job failed'), 'job set aside']);
  });

  test('while the database has no room, an event waits and is not held to have failed', async () => {
    const ana = await school.learner();
    await school.store.runScript(`
      CREATE SEQUENCE refusals;
      CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF nextval('refusals') <= 5 THEN RAISE disk_full; END IF; RETURN NEW; END $$;
      CREATE TRIGGER refuse BEFORE INSERT ON "Card" FOR EACH ROW EXECUTE FUNCTION refuse()`);
    expect((await ana.say('/add uno = one')).text).toContain('Added');
    expect(school.log.lines.filter(({ message }) => message === 'work put off').map(({ level }) => level)).toEqual([
      'warn',
      ...Array(4).fill('debug'),
    ]);
    await school.store.runScript('DROP FUNCTION refuse CASCADE');
  });

  test('a transaction whose commit fails is not taken for saved', async () => {
    const saving = school.store.transaction(async (tx) => {
      await tx.$executeRaw`CREATE TABLE twice (n INT UNIQUE DEFERRABLE INITIALLY DEFERRED)`;
      await tx.$executeRaw`INSERT INTO twice VALUES (1), (1)`;
    });
    await expect(saving).rejects.toThrow();
  });
}
