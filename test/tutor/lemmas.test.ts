import { beforeEach, expect, test, vi } from 'vitest';
import { addDictionary, GERMAN, word } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';
import { cafeScene, recallAnswer, turnAnswer } from '../support/tutor-answers.ts';

const school = useSchool({ model: true });
const GOOD = 3;

beforeEach(async () => {
  school.model.answer('scene', cafeScene);
  school.model.answer('turn', turnAnswer());
  school.model.answer('recall', recallAnswer());
  const rows = [...GERMAN, word('schließen', 'verb', 'to close', ['schließe', 'schloss', 'geschlossen'])];
  await addDictionary(school, rows, { language: 'de' });
});

async function learningToClose(command) {
  const ana = await school.learner({ learn: 'de' });
  await ana.say('/add schließen = to close', command);
  return ana;
}

const gradesOf = async (learner) => (await learner.cards()).flatMap(({ reviews }) => reviews.map(({ grade }) => grade));

test('an irregular form of a due word, used in a scene, is a review of it', async () => {
  const ana = await learningToClose('/talk at a café');
  expect((await ana.say('Ich schloss die Tür')).text).toContain('schließen: you used it on your own');
  expect(await gradesOf(ana)).toEqual([GOOD]);
});

test('a due word that the tutor has shown in an irregular form earns nothing, and is drawn out no more', async () => {
  const ana = await learningToClose('/talk at a café');
  school.model.answerOnce('turn', turnAnswer({ reply: 'Wir haben heute früh geschlossen.' }));
  await ana.say('Guten Tag', 'Ich schließe die Tür');
  expect(JSON.parse(school.model.calls.at(-1).messages.at(-1).content.split('\n')[1]).due_words ?? []).toEqual([]);
  expect(await gradesOf(ana)).toEqual([]);
});

test('a corrected form is linked to its lemma', async () => {
  const ana = await school.learner({ learn: 'de' });
  await ana.say('/talk at a café');
  school.model.answerOnce('turn', turnAnswer({ verdict: 'error', corrected: 'Gestern schloss ich die Tür' }));
  await ana.say('Gestern schließte ich die Tür');
  const { results } = await ana.row({ results: { include: { words: true } } });
  expect(results).toMatchObject([{ words: [{ word: 'schließen', wrong: true }] }]);
  expect(await ana.cards()).toMatchObject([{ word: 'schließen' }]);
});

test('in a review by conversation, an irregular form answers the question', async () => {
  const ana = await learningToClose('/recall');
  school.model.answerOnce('recall', recallAnswer({ verdict: 'right' }));
  expect((await ana.say('Gestern schloss ich die Tür')).text).toContain('✔ schließen');
  expect(await gradesOf(ana)).toEqual([GOOD]);
});

test('a flashcard that is answered rightly opens no dictionary', async () => {
  const ana = await learningToClose('/review');
  const open = vi.spyOn(school.services.dictionaries, 'open');
  await ana.say('schließen');
  expect(await gradesOf(ana)).toEqual([GOOD]);
  expect(open).not.toHaveBeenCalled();
  open.mockRestore();
});
