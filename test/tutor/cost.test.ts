import { beforeEach, describe, expect, test } from 'vitest';
import { describeUsage } from '../../src/cli/commands/usage.ts';
import { modelServices, pricesFrom } from '../../src/cli/models.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { OPERATOR } from '../../src/model/model.ts';
import { usageReport } from '../../src/model/usage/report.ts';
import { TURN } from '../model/setup.ts';
import { completion } from '../support/model-server.ts';
import { DAY, useSchool } from '../support/school.ts';
import { cafeCorrection, cafeScene, turnAnswer } from '../support/tutor-answers.ts';

const env = { OPENAI_API_KEY: 'key', TERTULIA_MODEL_PRICES: 'test-model=1/10' };
const school = useSchool({ model: true, env });

/** An answer for which the server bills so many dollars. */
const costing = (usd, answer = turnAnswer()) =>
  completion({ content: JSON.stringify(answer) }, 'stop', { prompt_tokens: usd * 5e5, completion_tokens: usd * 5e4 });

/** The services of another process on the same store. */
const otherProcess = (more = {}) =>
  modelServices(parseSettings({ ...school.model.env, ...env, ...more }), school.store, school.log);

async function spend(learner, usd) {
  school.model.answerOnce('turn', costing(usd));
  await learner.say('hola');
  await school.services.ledger.written();
}

const callsOfToday = () =>
  school.store.db.modelCall.findMany({ where: { calledAt: school.now }, orderBy: { id: 'asc' } });

function nextDay() {
  school.now = new Date(school.now.getTime() + DAY);
}

beforeEach(() => {
  nextDay();
  school.model.recover();
  school.model.answer('scene', cafeScene);
  school.model.answer('turn', turnAnswer());
  school.model.calls.length = 0;
});

describe('budgets', () => {
  test('past hers she is told once, is checked offline, and gets her answer the next day', async () => {
    const [ana, bea] = [await school.learner(), await school.learner()];
    await ana.say('/talk at a café');
    await spend(ana, 1);
    const { text } = await ana.say('quiero una café con leche');
    expect(text).toMatch(/~~una~~ \*\*un\*\*.*used up, and comes back at 01:00.*kept your message/s);
    expect((await ana.press('Retry')).text).toBe('I have kept your message, and can answer it from 01:00.');
    expect(school.model.calls).toHaveLength(2);
    expect((await bea.say('hola')).text).toContain('Algo para comer');

    nextDay();
    school.model.answerOnce('turn', cafeCorrection);
    expect((await ana.press('Retry')).text).toContain('✔ order a drink');
    expect(await ana.cards()).toHaveLength(1);
  });

  test("past the bot's, everyone has scripts and the offline checker, which calls nothing correct", async () => {
    await spend(await school.learner(), 5);
    const bea = await school.learner({ native: 'es', learn: 'es' });
    expect((await bea.say('la problema es grande')).text).toMatch(/~~la~~ \*\*el\*\*.*concordar/s);
    expect(await bea.cards()).toMatchObject([{ back: 'el', tag: 'agreement' }]);
    const eva = await school.learner();
    expect((await eva.say('ayer voy al cine')).text).toContain('or tell whether that is correct');
    expect((await eva.say('quiero una manzanna')).text).toContain('Did you mean: quiero una ~~manzanna~~ **manzana**');
    expect(await eva.cards()).toEqual([]);
    expect((await eva.say('/talk')).text).toContain('Tell her your name');
    expect(eva.messages.filter(({ text }) => text.includes('used up'))).toHaveLength(1);
    expect(school.model.calls).toHaveLength(1);
  });

  test('calls under way count, in whichever process', async () => {
    // Each call sets a dollar aside for the longest answer that it allows.
    const dear = { TERTULIA_MODEL_PRICES: 'test-model=0/10000', TERTULIA_DAILY_BUDGET_USD: '3' };
    const processes = [otherProcess(dear), otherProcess(dear)];
    let answer = () => {};
    const held = new Promise((resolve) => (answer = resolve));
    school.model.answer('turn', () => held.then(() => turnAnswer()));
    const payer = { learnerId: OPERATOR, now: school.now };
    let refused = 0;
    const runs = Array.from({ length: 20 }, (_, at) => processes[at % 2].model.run(TURN, payer).then(() => refused++));
    await expect.poll(() => refused + school.model.calls.length, { timeout: 20_000 }).toBe(20);
    expect(school.model.calls).toHaveLength(3);
    answer();
    await Promise.all(runs);
    await Promise.all(processes.map(({ ledger }) => ledger.written()));
  });

  test('another process learns of a spent budget, and it covers speech, transcription and images', async () => {
    const ana = await school.learner();
    const payer = { learnerId: (await ana.row()).id, now: school.now };
    const { speechModel, transcriptionModel } = school.model;
    const other = otherProcess({ OPENAI_SPEECH_MODEL: speechModel, OPENAI_TRANSCRIPTION_MODEL: transcriptionModel });
    school.model.answer('transcription', 'hola');
    school.model.answer('read_image', 'hola');
    async function useAll() {
      await other.speech.speak('hola', 'xx', [], payer);
      await other.transcribe({ bytes: new Uint8Array(180_000), mime: 'audio/ogg' }, 'es', payer);
      await other.readImage({ bytes: new Uint8Array(9), mime: 'image/png' }, payer);
      await other.ledger.written();
    }
    await useAll();
    expect(await callsOfToday()).toMatchObject([
      { task: 'speech', costUsd: 0.00012 },
      { task: 'transcription', costUsd: 0.01 },
      { task: 'read_image', outcome: 'ok' },
    ]);

    await spend(ana, 1);
    await other.ledger.refresh(school.now);
    expect(other.model.isReady(payer)).toBe(false);
    await useAll();
    const { speechCalls, transcriptionCalls, calls } = school.model;
    expect([speechCalls.length, transcriptionCalls.length, calls.length]).toEqual([1, 1, 2]);
  });
});

test('usage is summed by day, task and learner, and no message is stored', async () => {
  const [ana, bea] = [await school.learner(), await school.learner()];
  await spend(ana, 0.25);
  await spend(ana, 0.5);
  school.model.failWith(401);
  await bea.say('/talk at a café');
  await school.services.ledger.written();
  const report = await usageReport(school.store.db, school.now, 1);
  expect(report).toMatchObject({
    byDay: [{ day: school.now.toISOString().slice(0, 10), calls: 3, failures: 1, inputTokens: 375_000, costUsd: 0.75 }],
    byTask: [
      { task: 'turn', model: 'test-model', outputTokens: 37_500 },
      { task: 'scene', costUsd: 0 },
    ],
    byLearner: [{ learnerId: (await ana.row()).id, calls: 2 }, { failures: 1 }],
  });
  expect(describeUsage(report)).toMatch(/turn \(test-model\) +2 +0 +375,000 +37,500 .* \$0\.7500/);
  expect((await callsOfToday()).map(({ bodies }) => bodies)).toEqual([null, null, null]);
});

test('prompts are kept on request, until they expire or their learner is forgotten', async () => {
  const { model, ledger } = otherProcess({ TERTULIA_KEEP_PROMPTS_DAYS: '2' });
  const learnerId = (await (await school.learner()).row()).id;
  for (const id of [learnerId, 999_999]) {
    await model.run(TURN, { learnerId: id, now: school.now });
    await ledger.written();
  }
  const keptAfter = async (ms) => {
    await ledger.tidy(new Date(school.now.getTime() + ms));
    return (await callsOfToday()).map(({ bodies }) => bodies?.request);
  };
  expect(await keptAfter(DAY)).toEqual([TURN.messages, undefined]);
  expect(await keptAfter(2 * DAY)).toEqual([undefined, undefined]);
});

test('a task can have its own model', async () => {
  const { model, ledger } = otherProcess({ TERTULIA_TASK_MODELS: 'scene = big' });
  for (const name of ['turn', 'scene']) await model.run({ ...TURN, name });
  await ledger.written();
  expect(school.model.calls.map(({ body }) => body.model)).toEqual(['test-model', 'big']);
});

test("a turn's calls and translations end with its one deadline", async () => {
  const { model, translations, ledger } = school.services;
  const deadline = new AbortController();
  const payer = { learnerId: OPERATOR, now: school.now, deadline: deadline.signal };
  let answer = () => {};
  const held = new Promise((resolve) => (answer = resolve));
  school.model.answer('turn', () => held);
  school.model.answer('translate', () => held);
  const original = { kind: 'gloss', text: 'a cat', from: 'en' };
  const waits = [model.run(TURN, payer), translations.fetch([original], 'fi', payer)];
  await expect.poll(() => school.model.calls.length, { timeout: 20_000 }).toBe(2);
  deadline.abort();
  const timedOut = { ok: false, failure: 'timeout' };
  expect([...(await Promise.all(waits)), await model.run(TURN, payer)]).toEqual([timedOut, undefined, timedOut]);
  expect(school.model.calls).toHaveLength(2);

  answer({ translations: [{ id: 0, text: 'kissa' }] });
  await expect.poll(() => translations.lookUp(original, 'fi', school.now), { timeout: 20_000 }).toBe('kissa');
  await ledger.written();
});

test.each([
  ['a listed model', { OPENAI_API_KEY: 'key' }, 'openai/gpt-6-luna', 0.6],
  ['an unknown hosted model', { OPENAI_API_KEY: 'key' }, 'other', 6],
  ['a server without a key', {}, 'other', 0],
  ['a price that is set', { TERTULIA_MODEL_PRICES: 'a=1, llama3:8b = $0.5 / 2' }, 'llama3:8b', 2.5],
])('a million tokens each way on %s', (_case, settings, model, usd) => {
  expect(pricesFrom(parseSettings(settings)).costUsd(model, 'token', { input: 1e6, output: 1e6 })).toBe(usd);
});

test.each([
  ['TERTULIA_DAILY_BUDGET_USD', 'five'],
  ['TERTULIA_LEARNER_DAILY_BUDGET_USD', '0'],
  ['TERTULIA_MODEL_PRICES', 'big=cheap'],
  ['TERTULIA_TASK_MODELS', 'big'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be`));
});
