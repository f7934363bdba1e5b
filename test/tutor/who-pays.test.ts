import { beforeEach, describe, expect, test } from 'vitest';
import { numberedText } from '../../src/adapters/numbered.ts';
import { utcDay } from '../../src/model/usage/budgets.ts';
import { lessonJob } from '../../src/tutor/features/articles/lesson/making.ts';
import { importJob } from '../../src/tutor/features/articles/sent.ts';
import { OPEN_WEB, startNewspaper } from '../support/articles/newspaper.ts';
import { openClass } from '../support/class.ts';
import { DAY, useSchool } from '../support/school.ts';

const env = { ...OPEN_WEB, OPENAI_API_KEY: 'key', TERTULIA_MODEL_PRICES: 'test-model=1/10' };
const school = useSchool({ model: true, env });

beforeEach(async () => {
  await school.store.db.channel.deleteMany();
  await school.store.db.material.deleteMany();
  school.now = new Date(school.now.getTime() + DAY);
  school.model.answer('translate', ({ messages }) => ({
    translations: JSON.parse(messages.at(-1).content).texts.map(({ id, text }) => ({ id, text: `${text} ✓` })),
  }));
  school.model.answer('glosses', { glosses: [] });
  school.model.calls.length = 0;
});

const idOf = async (person) => (await person.row()).id;

async function useUpBudget(person) {
  const day_payer = { day: utcDay(school.now), payer: await idOf(person) };
  await school.services.ledger.written();
  await school.store.db.spending.upsert({ where: { day_payer }, create: { ...day_payer, usd: 1 }, update: { usd: 1 } });
  school.model.calls.length = 0;
}

/** Task → who has been charged for it today. */
async function payers() {
  await school.services.ledger.written();
  const calls = await school.store.db.modelCall.findMany({
    where: { calledAt: { gte: new Date(utcDay(school.now)) } },
  });
  const of = (name) => [...new Set(calls.filter(({ task }) => task === name).map(({ learnerId }) => learnerId))];
  return Object.fromEntries(calls.map(({ task }) => [task, of(task)]));
}

async function send(person, text) {
  await school.adapter.host.receive([person.event(numberedText(text))]);
  await school.app.settled();
}

describe('translated wording', () => {
  test('is charged to the learner who needs it first', async () => {
    const ana = await school.learner();
    expect((await ana.say('/native fi')).text).toContain('✓');
    expect(await payers()).toEqual({ translate: [await idOf(ana)] });
  });

  test('is not made for a learner whose budget is spent, which keeps it from nobody else', async () => {
    const [ana, bea] = [await school.learner(), await school.learner()];
    await useUpBudget(ana);
    await ana.say('/native sv', '/native da', '/native pl');
    expect(school.model.calls).toEqual([]);
    expect((await bea.say('/native pl')).text).toContain('✓');
    expect((await ana.say('/native pl')).text).toContain('✓');
  });

  test('that her spent budget keeps from her is explained, with the time that it comes back', async () => {
    const ana = await school.learner();
    await useUpBudget(ana);
    await school.services.ledger.refresh(school.now);
    expect((await ana.say('/native nl')).text).toMatch(/used up.*01:00.*stays in English/s);
    expect((await ana.say('/native es')).text).not.toContain('01:00');
  });

  test('is made for one who asks at the same moment as a learner who is refused', async () => {
    const [ana, bea] = [await school.learner(), await school.learner()];
    await useUpBudget(ana);
    const { translations } = school.services;
    const original = { kind: 'gloss', text: 'a cat', from: 'en' };
    const ids = [await idOf(ana), await idOf(bea)];
    await Promise.all(ids.map((learnerId) => translations.fetch([original], 'lt', { learnerId, now: school.now })));
    expect(translations.lookUp(original, 'lt', school.now)).toBe('a cat ✓');
  });

  test('is not made for her first message after /forget either', async () => {
    const ana = await school.learner();
    await useUpBudget(ana);
    await ana.say('/forget');
    await ana.press('Erase');
    await ana.say('/native hu');
    expect(school.model.calls).toEqual([]);
  });

  test('counts for a newcomer from her first message on', async () => {
    const ana = school.person({ language: 'cs' });
    expect((await ana.say('/start')).text).toContain('✓');
    await school.services.ledger.written();
    const rows = await school.store.db.spending.findMany({
      where: { day: utcDay(school.now), payer: await idOf(ana) },
    });
    expect(rows[0]?.usd).toBeGreaterThan(0);
  });
});

describe('in a group', () => {
  test('whoever speaks pays, and is refused once her budget is spent', async () => {
    const [teacher, ana] = [await school.learner(), await school.learner()];
    const group = await school.place(teacher);
    ana.sender.language = 'ro';
    expect((await group.say(ana, '/review')).text).toContain('✓');
    expect(await payers()).toEqual({ translate: [await idOf(ana)] });
    await useUpBudget(ana);
    ana.sender.language = 'bg';
    expect((await group.say(ana, '/review')).text).not.toContain('✓');
    expect(school.model.calls).toEqual([]);
  });

  test('someone who is no learner has a budget of her own', async () => {
    const group = await school.place(await school.learner());
    const [guest, other] = [school.person({ language: 'el' }), school.person({ language: 'tr' })];
    await group.say(guest, '/review');
    await school.services.ledger.written();
    await school.store.db.spending.updateMany({ where: { payer: { not: 0 } }, data: { usd: 1 } });
    guest.sender.language = 'tr';
    expect((await group.say(guest, '/review')).text).not.toContain('✓');
    expect((await group.say(other, '/review')).text).toContain('✓');
  });

  test('an anonymous administrator spends the budget of whoever brought the bot', async () => {
    const teacher = await school.learner();
    const group = await school.place(teacher);
    await group.say({ sender: { id: 'hidden', name: 'Our group', language: 'sk', anonymous: true } }, '/review');
    expect(await payers()).toEqual({ translate: [await idOf(teacher)] });
  });

  test('a scene that a teacher starts from her own chat is translated at her cost', async () => {
    const { id, teacher } = await openClass(school, ['Ana']);
    await school.store.db.class.update({ where: { id }, data: { language: 'et' } });
    await teacher.say('/class scene');
    expect((await payers()).translate).toEqual([await idOf(teacher)]);
  });
});

describe('in a job', () => {
  test('a daily post is tagged, glossed and translated at its teacher’s cost, and without the model past her budget', async () => {
    const paper = await startNewspaper();
    for (const title of ['First', 'Second']) paper.publish(title);
    const [founder, teacher] = [await school.learner(), await school.learner()];
    const channel = await school.place(founder, { kind: 'channel', administrators: [founder, teacher] });
    await teacher.say('/articles', paper.url, 'any', '09:00');
    await school.store.db.channel.updateMany({ data: { glossLanguage: 'lv' } });
    await school.wait(DAY);
    const hers = [await idOf(teacher)];
    expect(await payers()).toEqual({ refine_tags: hers, glosses: hers, translate: hers });

    await school.store.db.channel.updateMany({ data: { glossLanguage: 'sl' } });
    school.now = new Date(school.now.getTime() + DAY);
    await useUpBudget(teacher);
    await school.wait(0);
    expect(channel.messages).toHaveLength(2);
    expect(school.model.calls).toEqual([]);
  });

  test('her link and her lesson are at her cost, and nothing is spent for a learner who is gone', async () => {
    const paper = await startNewspaper();
    const ana = await school.learner({ learn: 'en', level: 'C2' });
    await send(ana, paper.publish('Hers'));
    const { id } = await school.store.db.material.findFirstOrThrow();
    const brief = { language: 'en', glossLanguage: 'es', level: 'C2', topic: null, medium: null, objective: null };
    const lesson = { brief: { ...brief, types: ['blank'] }, sourceIds: [id], teacherId: await idOf(ana), key: 'a' };
    await lessonJob.run(school.app.jobContext, lesson);
    expect(await payers()).toEqual({ refine_tags: [lesson.teacherId], glosses: [lesson.teacherId] });

    school.model.calls.length = 0;
    await school.store.db.adaptation.deleteMany();
    const link = { sent: { url: paper.publish('Late') }, purpose: 'any', language: null, platform: 'direct', key: 'b' };
    await importJob.run(school.app.jobContext, { ...link, learnerId: 999_999 });
    expect(school.model.calls).toEqual([]);
    await lessonJob.run(school.app.jobContext, { ...lesson, teacherId: 999_999 });
    expect(school.model.calls).toEqual([]);
  });
});
