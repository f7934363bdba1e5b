import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SendError } from '../../src/messages/adapter.ts';
import { FloodGate } from '../../src/runtime/flood.ts';
import { addReply } from '../../src/store/outbox.ts';
import { SlidingWindows } from '../../src/support/sliding-windows.ts';
import { DAY, useSchool } from '../support/school.ts';

const school = useSchool({ messagesPerMinute: 12 });
const text = (words) => ({ kind: 'text', text: words });

test('a window never holds more than its limit, and has room when it said that it would', () => {
  const steps = fc.array(fc.nat(400), { maxLength: 80 });
  const property = fc.property(steps, fc.integer({ min: 1, max: 5 }), (pauses, count) => {
    let now = 0;
    const windows = new SlidingWindows(() => now);
    const taken = pauses.map((pause) => {
      now += pause;
      const waitMs = windows.take('a', { count, ms: 1000 });
      now += waitMs;
      if (waitMs > 0) expect(windows.take('a', { count, ms: 1000 })).toBe(0);
      return now;
    });
    for (const [n, time] of taken.slice(count).entries()) expect(time - taken[n]).toBeGreaterThanOrEqual(1000);
  });
  fc.assert(property, { seed: 1 });
});

test('after 120 messages at once she gets two a second, and other people and reminders do not wait', () => {
  let now = 0;
  const gate = new FloodGate(120, () => now);
  const from = (id) => ({
    chat: { platform: 'a' },
    event: { kind: 'incoming', incoming: { sender: { id }, content: text('a') } },
  });
  expect(Array.from({ length: 121 }, () => gate.delayMs(from('ana'))).findIndex((ms) => ms > 0)).toBe(120);
  expect([gate.delayMs(from('ben')), gate.delayMs({ event: { kind: 'reminder' } })]).toEqual([0, 0]);
  now = 500;
  expect([gate.delayMs(from('ana')), gate.delayMs(from('ana'))]).toEqual([0, 500]);
});

test('a live reply that the platform holds back goes ahead of the reminders that are waiting', async () => {
  const ana = await school.learner();
  const { db } = school.store;
  const reminder = {
    reply: { lines: [['Reminder']], choices: [], attachments: [] },
    offer: null,
    expiresAt: new Date(+school.now + DAY),
  };
  for (let n = 0; n < 30; n++) {
    const { id } = await db.chat.create({ data: { platform: 'direct', address: `reminded ${n}` } });
    await addReply(db, id, reminder, school.now);
  }
  const order = [];
  const refused = new Set();
  // The platform refuses everything until it has told her reply to wait, and would take a reminder from then on.
  school.adapter.beforeSend = (address) => {
    if (!refused.has(ana.id)) {
      refused.add(address);
      throw new SendError({ kind: 'wait', ms: address === ana.id ? 400 : 20 }, 'slow down');
    }
    order.push(address);
  };
  const settled = school.app.settled();
  await vi.waitFor(() => expect(refused.size).toBeGreaterThan(0), { timeout: 60_000 });
  await school.adapter.host.receive([ana.event(text('/add uno = one'))]);
  await settled;
  school.adapter.beforeSend = () => {};
  expect([order.length, order.indexOf(ana.id)]).toEqual([31, 0]);
});

test('a flood waits in its own chat and is lost to nobody; in a group it is passed over', async () => {
  const [ana, ben] = [await school.learner(), await school.learner()];
  const flood = Array.from({ length: 60 }, (_, n) => ana.event(text(`/add w${n} = m${n}`)));
  await school.adapter.host.receive(flood);
  await expect.poll(() => ana.messages.length).toBeGreaterThanOrEqual(12);
  const inGroup = (who) => ({
    ...who.event(text('/help')),
    address: 'a group',
    group: true,
    addressed: true,
    place: { address: 'a group', kind: 'group', title: 'G' },
  });
  await school.adapter.host.receive([inGroup(ana), inGroup(ben), ben.event(text('/add uno = one'))]);
  await expect
    .poll(() => [ben.last.text, school.adapter.sent.get('a group')?.length])
    .toEqual([expect.stringContaining('Added'), 1]);
  expect(ana.messages.length).toBeLessThan(40);

  school.messagesPerMinute = 0;
  await school.restart();
  expect(school.adapter.sent.get('a group')).toHaveLength(1);
  expect(ana.messages.slice(4).map((each) => /w\d+/.exec(each.text)[0])).toEqual(flood.map((_, n) => `w${n}`));
});
