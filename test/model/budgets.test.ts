import { beforeEach, expect, test, vi } from 'vitest';
import { Budgets, utcDay } from '../../src/model/usage/budgets.ts';
import { Ledger } from '../../src/model/usage/ledger.ts';
import { DAY, useSchool } from '../support/school.ts';

const school = useSchool({ model: true });
const limits = { learnerUsd: 1, botUsd: 5 };
const prices = { costUsd: (_model, _unit, { input }) => input };
const planned = { task: 'turn', model: 'any', unit: 'token', estimate: { input: 0.5, output: 0 } };
let payer;

beforeEach(() => {
  school.now = new Date(school.now.getTime() + DAY);
  payer = { learnerId: 7, now: school.now };
});

const ledgerOn = (db) => new Ledger(db, { ...limits, prices, keepBodiesDays: 0 }, school.log);

async function spent() {
  const rows = await school.store.db.spending.findMany({
    where: { day: utcDay(school.now) },
    orderBy: { payer: 'asc' },
  });
  return rows.map(({ usd }) => usd);
}

test('a refused call costs neither her nor the bot anything', async () => {
  const reserve = () => new Budgets(school.store.db, limits, school.log).reserve(payer, 1);
  expect([await reserve(), await reserve()]).toEqual([true, false]);
  expect(await spent()).toEqual([1, 1]);
});

test('a budget that is known to be spent is refused without asking the store', async () => {
  const db = { $queryRaw: vi.fn((...query) => school.store.db.$queryRaw(...query)) };
  const budgets = new Budgets(db, limits, school.log);
  await budgets.settle(payer, 1);
  expect(await budgets.reserve(payer, 1)).toBe(false);
  expect(db.$queryRaw).toHaveBeenCalledOnce();
});

test('a call that cannot be booked is not made', async () => {
  const call = vi.fn(async () => ({ result: 'made', outcome: 'ok' }));
  const ledger = ledgerOn({ $queryRaw: () => Promise.reject(new Error('the store is down')) });
  expect(await ledger.spend(planned, payer, call)).toBeNull();
  expect(call).not.toHaveBeenCalled();
});

test.each([
  ['timeout', 0.5],
  ['malformed', 0.5],
  ['unreachable', 0],
])('a call that ends as %s, with no tokens counted, is booked at %d', async (outcome, usd) => {
  const ledger = ledgerOn(school.store.db);
  await ledger.spend(planned, payer, async () => ({ result: null, outcome }));
  await ledger.written();
  expect(await spent()).toEqual([usd, usd]);
});

test('a voice message that is larger than it says is not transcribed', async () => {
  const transcribe = vi.fn(async () => ({ ok: true, answer: '' }));
  school.services.transcribe = transcribe;
  school.adapter.files.set('voice', Buffer.alloc(2 * 2 ** 20));
  const file = { name: 'voice.ogg', mime: 'audio/ogg', sizeBytes: 100, ref: 'voice' };
  const answer = await (await school.learner()).send({ kind: 'voice', file, seconds: 1 });
  expect(answer.text).toContain('60 seconds');
  expect(transcribe).not.toHaveBeenCalled();
});

test('someone who is no longer let in costs no translation', async () => {
  const ana = await school.learner();
  await school.store.db.learner.update({ where: { id: (await ana.row()).id }, data: { native: 'fi' } });
  const { access } = school.services;
  school.services.access = { ...access, mode: 'list' };
  const answer = await ana.say('/forget');
  school.services.access = access;
  expect(answer.choices.join()).toContain('Erase');
  expect(school.model.calls).toEqual([]);
});
