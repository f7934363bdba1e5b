import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CrashGuard } from '../../src/runtime/crash-guard.ts';

const never = new Promise(() => {});
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const guarded = (row) => ({
  key: 'work',
  crashes: row.crashes,
  isLong: row.ms > 20_000,
  saveCrashes: async (crashes) => Object.assign(row, { crashes }),
});

/** One life of a process that works through the chats, until all is done or something kills it. */
async function live(chats) {
  const guard = new CrashGuard();
  const life = { isOver: false };
  const work = async (chat) => {
    for (const row of chat.filter(({ outcome }) => !outcome)) {
      if (guard.isOverLimit(guarded(row))) {
        row.outcome = 'set aside';
        continue;
      }
      const saveCrashes = (crashes) => (life.isOver ? never : guarded(row).saveCrashes(crashes));
      await guard.run({ ...guarded(row), saveCrashes }, async () => {
        await wait(row.ms);
        if (life.isOver) await never;
        if (row.isDeadly) {
          [life.isOver, row.kills] = [true, row.kills + 1];
          await never;
        }
        row.outcome = 'done';
      });
    }
  };
  let isDone = false;
  Promise.all(chats.map(work)).then(() => (isDone = true));
  while (!isDone && !life.isOver) await vi.advanceTimersByTimeAsync(1000).then(() => new Promise(setImmediate));
  return isDone;
}

const ms = (min, max) => fc.integer({ min, max });
const chatsOf = (piece) => fc.array(fc.array(piece, { maxLength: 4 }), { minLength: 2, maxLength: 5 });
const anyLength = fc.oneof(ms(1, 10_000), ms(60_000, 120_000));

test.each([
  ['short work, any of it deadly', chatsOf(fc.record({ isDeadly: fc.boolean(), ms: ms(1, 10_000) }))],
  [
    'long jobs, beside one deadly piece',
    fc
      .tuple(anyLength, fc.array(anyLength, { minLength: 1, maxLength: 3 }), fc.nat(3))
      .map(([deadly, others, at]) =>
        others.map((ms) => [{ isDeadly: false, ms }]).toSpliced(at, 0, [{ isDeadly: true, ms: deadly }]),
      ),
  ],
])('of %s, only what is deadly is set aside, after at most five crashes', async (_, plans) => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const chats = plan.map((chat) => chat.map((each) => ({ ...each, crashes: 0, kills: 0 })));
      while (!(await live(chats)));
      for (const { isDeadly, outcome, kills } of chats.flat()) {
        expect(outcome).toBe(isDeadly ? 'set aside' : 'done');
        expect(kills).toBeLessThanOrEqual(5);
      }
    }),
    { seed: 13, numRuns: 100 },
  );
});

test('a stop that cuts work short is no crash', async () => {
  const [guard, row] = [new CrashGuard(), { crashes: 1 }];
  guard.run(guarded(row), () => never);
  await expect.poll(() => row.crashes).toBe(2);
  await guard.stop();
  expect(row.crashes).toBe(1);
});

test('an outage of the store is no crash, even if the count cannot be taken back', async () => {
  const [guard, row] = [new CrashGuard(), { crashes: 0 }];
  for (let outage = 0; outage < 6; outage++) {
    let isDown = false;
    const saveCrashes = (crashes) => (isDown ? Promise.reject(new Error('down')) : guarded(row).saveCrashes(crashes));
    const attempt = guard.run({ ...guarded(row), saveCrashes }, async () => {
      isDown = true;
      throw new Error('down');
    });
    await expect(attempt).rejects.toThrow('down');
  }
  expect(row.crashes).toBe(1);
  expect(guard.isOverLimit(guarded(row))).toBe(false);
});
