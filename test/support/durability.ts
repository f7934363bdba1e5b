import { expect, test } from 'vitest';
import { SendError } from '../../src/messages/adapter.ts';
import { addCommand } from '../../src/tutor/review/commands.ts';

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
