import { describe, expect, test } from 'vitest';
import { openClass } from '../support/class.ts';
import { DAY, useSchool } from '../support/school.ts';
import { courseWith, smallCourse, taking } from '../support/small-course.ts';
import { recallAnswer } from '../support/tutor-answers.ts';

const APPEAL = 'I think I was right';
const grades = async (learner) => (await learner.cards()).flatMap(({ reviews }) => reviews.map(({ grade }) => grade));

async function answering(learner, typed) {
  await learner.say('/remind off', '/add el coche = the car', '/review');
  return learner.say(typed);
}

describe('with neither a model nor a teacher', () => {
  const school = useSchool();

  test('her word takes the lapse back, and the card accepts the answer from then on', async () => {
    const [ana, ben] = [await school.learner(), await school.learner()];
    const marked = await answering(ana, 'el auto (viejo)');
    expect((await ana.press(APPEAL)).text).toContain('now counts as right');
    await answering(ben, 'el coche');
    const [[hers], [his]] = [await ana.cards(), await ben.cards()];
    expect(hers.reviews.map(({ grade }) => grade)).toEqual([3]);
    expect(hers.memory.stability).toBe(his.memory.stability);

    await school.wait(60 * DAY);
    expect((await ana.press(APPEAL, marked)).text).toContain('now counts as right');
    expect((await ana.say('/review', 'El auto viejo')).text).toContain('✔ Right');
    expect(await grades(ana)).toEqual([3, 3]);
    expect((await ana.cards())[0].accept).toHaveLength(1);
  });

  test('the review goes on after it', async () => {
    const ana = await school.learner();
    await ana.say('/remind off', '/add el coche = the car\nel gato = the cat', '/review', 'el auto');
    expect((await ana.press(APPEAL)).text).toMatch(/counts as right.*the cat/s);
    expect((await ana.say('el gato')).text).toContain('✔ Right');
  });

  test('an appeal that is upheld counts in the tally of the review', async () => {
    const ana = await school.learner();
    await ana.say(
      '/remind off',
      '/add el coche = the car\nel gato = the cat\nel pan = the bread',
      '/review',
      'el auto',
    );
    await ana.press(APPEAL);
    expect((await ana.say('el tren', 'el pan')).text).toContain('you knew 2 of 3');
  });

  test('an answer that ends in a backslash is only wrong', async () => {
    const ana = await school.learner();
    await ana.say('/remind off', '/add el coche = the car\nel gato = the cat', '/review', 'el auto');
    await ana.press(APPEAL);
    expect((await ana.say('el\\')).text).toContain('Not quite: el gato');
  });

  test.each(['el coche', 'el cohce', 'no idea'])('there is nothing to appeal in %s', async (typed) => {
    expect((await answering(await school.learner(), typed)).choices).not.toContain(APPEAL);
  });

  test('nor once the card is gone', async () => {
    const ana = await school.learner();
    await answering(ana, 'el auto');
    await school.store.db.card.deleteMany({ where: { learnerId: (await ana.row()).id } });
    expect((await ana.press(APPEAL)).text).toContain('nothing left to appeal');
  });

  const cars = smallCourse({ topics: [{ id: 'one', title: 'One', words: [{ text: 'el coche', gloss: 'the car' }] }] });

  test('in a drill', async () => {
    const ana = await taking(school, cars);
    await ana.say('/drill One');
    await ana.press(0);
    await ana.say('el auto');
    await ana.press(APPEAL);
    expect(await grades(ana)).toEqual([3]);
    expect((await ana.row({ results: true })).results).toMatchObject([{ score: 100, corrected: null }]);
    expect((await ana.say('el auto')).text).toContain('✔ Right');
  });

  test('in a lesson, before the word has a card', async () => {
    const ana = await taking(school, cars);
    await ana.say('/next');
    for (let step = 0; step < 5 && !ana.last.text.includes('How do you say'); step++) await ana.press(0);
    await ana.say('el auto');
    await ana.press(APPEAL);
    await ana.say('el coche');
    await school.wait(60 * DAY);
    expect((await ana.say('/review', 'el auto')).text).toContain('✔');
  });

  test('in an exercise, which then does not come back', async () => {
    const course = courseWith([{ type: 'blank', sentence: 'Tengo un ___.', answer: 'coche' }]);
    const [ana, ben] = [await taking(school, course), await taking(school, course)];
    await ana.say('/next', 'auto');
    expect(await ana.cards()).toMatchObject([{ kind: 'exercise' }]);
    await ana.press(APPEAL);
    expect(await ana.cards()).toEqual([]);
    const { attempts, results } = await ana.row({ attempts: true, results: true });
    expect([attempts, results]).toMatchObject([[{ score: 100 }], [{ score: 100, tags: [] }]]);
    expect((await ana.say('Auto')).text).toContain('That is right too');
    expect((await ben.say('/next', 'auto')).text).toContain('✘');
  });

  const blanks = ['coche', 'gato'].map((answer) => ({ type: 'blank', sentence: `${answer[0]}: un ___.`, answer }));
  const grammar = { kind: 'grammar', id: 'nouns', title: 'Nouns', explanation: 'Nouns.', exercises: blanks };
  const tested = smallCourse({ topics: [{ id: 'one', title: 'One', activities: [grammar] }] });
  const rightAnswerTo = ({ text }) => (text.includes('c: un') ? 'coche' : 'gato');

  test('her own word does not pass a test, now or when she takes it again', async () => {
    const ana = await taking(school, tested);
    await ana.say('/test 1', 'banana');
    expect((await ana.press(APPEAL)).text).toContain('in a test');
    expect((await ana.say(rightAnswerTo(ana.last))).text).toContain('1 of 2');
    await ana.say('/test 1', 'banana');
    await ana.press(APPEAL);
    await ana.say('banana');
    await ana.press(APPEAL);
    expect((await ana.say('/test 1', 'banana', 'banana')).text).toContain('0 of 2');
  });

  test('in a drill of her mistakes', async () => {
    const ana = await school.learner();
    const { id: learnerId } = await ana.row();
    const [mine, at] = [{ learnerId, language: 'es' }, { createdAt: school.now }];
    const gap = { kind: 'gap', front: 'Quiero ___ café.', back: 'un', mistake: 'una', tag: 'article' };
    await school.store.db.card.create({
      data: { ...mine, ...at, ...gap, key: 'gap', word: 'café', dueAt: school.now },
    });
    await school.store.db.result.create({
      data: {
        ...mine,
        ...at,
        kind: 'talk',
        answer: 'una café',
        tags: ['article'],
        words: { create: { word: 'café', wrong: true } },
      },
    });
    await ana.say('/remind off', '/mistakes');
    await ana.say('otro');
    expect(await grades(ana)).toEqual([1]);
    await ana.press(APPEAL);
    expect(await ana.cards()).toMatchObject([{ accept: ['otro'], reviews: [{ grade: 3 }] }]);
    expect((await ana.say('un')).text).toContain('1 of 1');
  });

  test.each([
    ['The learner is right', 3, ['el auto'], 'you were right'],
    ['The correction stands', 1, [], 'the correction stands: el coche'],
  ])('but in a class, her teacher rules: %s', async (ruling, grade, accept, told) => {
    const { teacher, learners } = await openClass(school, ['Ana']);
    const [ana] = learners;
    await answering(ana, 'el auto');
    const marked = ana.last;
    expect((await ana.press(APPEAL)).text).toContain('this answer with its question');
    expect(teacher.last.text).toMatch(/Question: the car\nWrote: el auto\nI expected: el coche/);
    await school.wait(60_000);
    expect((await ana.press(APPEAL, marked)).text).toContain('has that sentence already');
    expect(await grades(ana)).toEqual([1]);
    expect((await teacher.press(ruling)).text).not.toContain('whole class');
    expect(ana.last.text).toContain(told);
    expect(await ana.cards()).toMatchObject([{ accept, reviews: [{ grade }] }]);
  });
});

describe('with a model', () => {
  const school = useSchool({ model: true });
  const opinion = (fits) =>
    school.model.answerOnce('check_answer', { does_task: fits, corrected: null, explanation: null });

  test('it decides an appeal', async () => {
    const ana = await school.learner();
    await answering(ana, 'el auto');
    opinion(true);
    expect((await ana.press(APPEAL)).text).toContain('now counts as right');
    expect(JSON.stringify(school.model.calls.at(-1))).toMatch(/the car.*el coche.*el auto/);
    expect(await grades(ana)).toEqual([3]);
  });

  test('in a review by conversation, another word is no typo, and can be appealed', async () => {
    const ana = await school.learner();
    school.model.answer('recall', recallAnswer({ verdict: 'wrong' }));
    await ana.say('/remind off', '/add el hombro = the shoulder', '/recall', 'el hombre');
    expect(await grades(ana)).toEqual([1]);
    opinion(true);
    await ana.press(APPEAL);
    expect(await grades(ana)).toEqual([3]);
  });

  test('if it disagrees the lapse stays, unless she insists', async () => {
    const ana = await school.learner();
    await answering(ana, 'el tren');
    opinion(false);
    expect((await ana.press(APPEAL)).text).toContain('still think that the answer is: el coche');
    expect(await ana.cards()).toMatchObject([{ accept: [], reviews: [{ grade: 1 }] }]);
    await ana.press('Count it anyway');
    expect(await ana.cards()).toMatchObject([{ accept: ['el tren'], reviews: [{ grade: 3 }] }]);
  });

  test.each([
    ['otro', true, 3, 1],
    ['mesa', false, 1, 1],
    ['una', null, 1, 0],
    ['un', null, 3, 0],
  ])('a gap card answered with %s, to which it says %s, is graded %i', async (typed, fits, grade, calls) => {
    const ana = await school.learner();
    const gap = { kind: 'gap', front: 'Quiero ___ café.', back: 'un', mistake: 'una', tag: 'article', key: 'gap' };
    const times = { createdAt: school.now, dueAt: school.now };
    await school.store.db.card.create({ data: { learnerId: (await ana.row()).id, language: 'es', ...gap, ...times } });
    if (fits !== null) opinion(fits);
    const before = school.model.calls.length;
    await ana.say('/remind off', '/review', typed);
    expect(await ana.cards()).toMatchObject([{ accept: fits ? [typed] : [], reviews: [{ grade }] }]);
    expect(school.model.calls).toHaveLength(before + calls);
  });
});
