import { beforeEach, describe, expect, test } from 'vitest';
import { cardKey } from '../../src/tutor/memory/cards.ts';
import { openClass } from '../support/class.ts';
import { importFile } from '../support/decks/chat.ts';
import { DAY, useSchool } from '../support/school.ts';
import { cafeScene, turnAnswer } from '../support/tutor-answers.ts';

/** The first card as she gets it on the next day, without the line that opens the review. */
async function nextDay(school, learner) {
  await learner.say('/stop', '/remind off');
  await school.wait(DAY);
  return (await learner.say('/review')).text.split('\n').slice(1).join('\n').trim();
}

/** A card as the first release stored it, with one review. */
async function withOldCard(school, learner, language, fields) {
  const { id: learnerId } = await learner.row();
  const key = cardKey('gap', `${fields.front} ${fields.back}`, language);
  const data = { learnerId, language, key, kind: 'gap', dueAt: school.now, createdAt: school.now, ...fields };
  const card = await school.store.db.card.create({ data });
  await learner.say('/review', fields.back);
  return card;
}

describe('without a model', () => {
  const school = useSchool();

  test('a stem that should change is not taken for a missing accent', async () => {
    const ana = await school.learner();
    expect((await ana.say('Me acosto a las once')).text).toContain('Me ~~acosto~~ **acuesto** a las once');
    expect(await nextDay(school, ana)).toMatch(/^Fill the gap:\nMe ___ …\n💡 .*you once wrote “acosto”/);
    expect((await ana.say('acuesto')).text).toContain('Right');
  });

  test('where either could be meant, it is a guess and no card', async () => {
    const ana = await school.learner();
    expect((await ana.say('Mi madre penso eso')).text).toContain('Did you mean');
    expect(await ana.cards()).toEqual([]);
  });

  test.each([
    ['free talk', []],
    ['/write', ['/write']],
  ])('in %s, a card has only the phrase that was mended', async (_, opening) => {
    const ana = await school.learner();
    await ana.say(...opening, 'Yo es de Londres y estoy profesor');
    expect(await nextDay(school, ana)).toBe('Fill the gap:\nYo ___ …\n💡 verb: ser (you once wrote “es”)');
    expect((await ana.say('yo soy')).text).toContain('Right');
  });

  test('in a scripted scene, a card has the script’s sentence and its task', async () => {
    const ana = await school.learner();
    await ana.say('/talk', 'Buenas días, me llamo Ana y estoy profesora');
    expect(await nextDay(school, ana)).toMatch(
      /^Fill the gap:\n___ días\. Me llamo Alex\.\nTell her your name\.\n💡 .*Buenas/,
    );
  });

  test('a line that the script accepts whole stays her own', async () => {
    const ana = await school.learner();
    await ana.say('/talk', 'buenas días, me llamo Ana');
    expect(await ana.cards()).toMatchObject([{ front: '___ días, me llamo Ana' }]);
  });

  test.each([
    ['es', 'en', 'why is it buenos dias and not buenas dias?'],
    ['es', 'en', '¿Se dice buenos días o buenas días?'],
    ['en', 'es', 'Bogotá'],
    ['en', 'es', 'i am from bogotá'],
  ])('in %s, for a speaker of %s, "%s" is no mistake', async (learn, native, text) => {
    const ana = await school.learner({ learn, native });
    expect((await ana.say(text)).text).not.toContain('~~');
    expect((await ana.say('/talk', text)).text).not.toContain('~~');
    expect(await ana.cards()).toEqual([]);
  });

  test('a slip of accent is asked without the word', async () => {
    const ana = await school.learner();
    await ana.say('me gusta tambien el cine');
    expect(await nextDay(school, ana)).toBe('Write this word in full:\nt·mb··n');
    expect((await ana.say('también')).text).toContain('Right');
  });

  test('the same mistake in another sentence gets no second card', async () => {
    const ana = await school.learner();
    await ana.say('Yo es de Londres', 'hola, yo es Ana');
    expect(await ana.cards()).toHaveLength(1);
  });

  test('a message that ends in a backslash gets its card', async () => {
    const ana = await school.learner();
    expect((await ana.say('Yo es de Londres \\')).text).toContain('Saved for review');
  });

  test('a line of a group’s scene is asked with its task', async () => {
    const { group, learners } = await openClass(school);
    const [ana, ben] = learners;
    await group.say(ana, '/class scene');
    await group.press(ana, 'Pablo');
    await group.press(ben, 'Eva');
    await group.press(ana, 'Begin');
    await group.say(ana, 'Hay una perro');
    await group.say(ana, '/stop');
    expect(await nextDay(school, ana)).toMatch(/Hay ___ perro\.?\nSay there is a dog\.\n💡 article .*“una”/);
  });

  test('an export for Anki has the clues on the front, and changes nothing when it comes back', async () => {
    const [ana, ben] = [await school.learner(), await school.learner()];
    await ana.say('Yo es de Londres');
    const cards = await ana.cards();
    const [{ name, bytes }] = (await ana.say('/exportanki')).attachments;
    for (const learner of [ana, ben]) await importFile(school, learner, name, bytes);
    expect(await ana.cards()).toEqual(cards);
    expect(await ben.cards()).toMatchObject([{ front: 'Yo ___ … (ser; ≠ es)', back: 'soy' }]);
  });

  describe('a card of the first release', () => {
    const sentence = 'Yo es de Londres y estoy profesor';
    const old = { back: 'soy', mistake: 'es', sentence, tag: 'verb-form', note: 'The verb needs another form here.' };

    test('is rebuilt when she makes its mistake again, and keeps its history', async () => {
      const ana = await school.learner();
      const { id } = await withOldCard(school, ana, 'es', { ...old, front: 'Yo ___ de Londres y estoy profesor' });
      await ana.say(sentence);
      expect(await ana.cards()).toMatchObject([{ id, front: 'Yo ___ …', reviews: [{ grade: 3 }] }]);
    });

    test('stays as it is if she has edited it', async () => {
      const ana = await school.learner();
      const front = 'Yo ___ de Londres y trabajo de profesor';
      await withOldCard(school, ana, 'es', { ...old, front });
      await ana.say(sentence);
      expect(await ana.cards()).toMatchObject([{ front }]);
    });

    test('no longer shows its answer as what she once wrote', async () => {
      const ana = await school.learner();
      await withOldCard(school, ana, 'es', { front: 'Voy ___.', back: 'después', mistake: 'despues', tag: 'accent' });
      await school.wait(30 * DAY);
      expect(await nextDay(school, ana)).toBe('Fill the gap:\nVoy ___.\n💡 d·sp··s');
    });
  });
});

describe('with a model', () => {
  const speech = { speak: async (text) => ({ bytes: Buffer.from(text), mime: 'audio/ogg' }) };
  const school = useSchool({ model: true, services: { speech } });
  beforeEach(() => school.model.answer('scene', cafeScene));

  async function corrected(ana, text, answer) {
    school.model.answerOnce('turn', turnAnswer({ verdict: 'error', ...answer }));
    await ana.say('/talk at a café', text);
    return ana;
  }
  const inCinema = async (ana) =>
    corrected(ana ?? (await school.learner({ learn: 'de' })), 'Gestern ich war im Kino.', {
      corrected: 'Gestern war ich im Kino.',
      tag: 'word-order',
      explanation: 'The verb comes second.',
    });

  test.each([
    ['gestern war ich im kino', /Right/],
    ['Gestern ich war im Kino', /Gestern war ich im Kino\.\nThe verb comes second/],
    ['Ich war gestern im Kino', /Gestern war ich im Kino\.[\s\S]*Did you know it\?/],
  ])('word order gets a card on which she orders the words: %s', async (typed, verdict) => {
    const ana = await inCinema();
    expect(await nextDay(school, ana)).toBe('Type these words in the right order:\ngestern / ich / im / Kino / war');
    expect((await ana.say(typed)).text).toMatch(verdict);
  });

  test('/mistakes asks an order card in the same way', async () => {
    const ana = await inCinema();
    school.model.answer('mistake_drill', { gaps: [] });
    expect((await ana.say('/stop', '/mistakes')).text).toContain('right order:\ngestern / ich / im / Kino / war');
    expect((await ana.say('Gestern war ich im Kino')).text).toContain('Right');
  });

  test.each([
    ['Ich war gestern im Kino', /Gestern war ich im Kino/, []],
    ['Gestern ich war im Kino', /The verb comes second/, [{ grade: 1 }]],
  ])('in /mistakes, only her old order is sure to be wrong: %s', async (typed, verdict, reviews) => {
    const ana = await inCinema();
    school.model.answer('mistake_drill', { gaps: [] });
    school.model.answer('check_answer', { nonsense: true });
    expect((await ana.say('/stop', '/mistakes', typed)).text).toMatch(verdict);
    expect(await ana.cards()).toMatchObject([{ reviews }]);
    if (reviews.length > 0) return;
    await ana.say('yes');
    expect(await ana.cards()).toMatchObject([{ reviews: [{ grade: 3 }] }]);
  });

  test('in /mistakes, the article that was one too many is not forgiven', async () => {
    const ana = await school.learner({ learn: 'en', native: 'es' });
    await corrected(ana, 'The life is short', { corrected: 'Life is short' });
    school.model.answer('mistake_drill', { gaps: [] });
    school.model.answer('check_answer', { nonsense: true });
    await ana.say('/stop', '/mistakes', 'the life is short');
    expect(await ana.cards()).toMatchObject([{ kind: 'order', reviews: [{ grade: 1 }] }]);
  });

  test('an old card on word order becomes an order card when the mistake comes again', async () => {
    const ana = await school.learner({ learn: 'de' });
    const old = { front: '___ war ich im Kino.', back: 'Gestern', mistake: 'Gestern ich', tag: 'word-order' };
    const { id } = await withOldCard(school, ana, 'de', { ...old, sentence: 'gestern ich war im Kino' });
    await inCinema(ana);
    expect(await ana.cards()).toMatchObject([{ id, kind: 'order', reviews: [{ grade: 3 }] }]);
  });

  test('an accent missed in a dictation is asked by the sentence, its meaning and some letters', async () => {
    const ana = await school.learner();
    const sentences = [{ text: 'El jardín es grande.', translation: 'The garden is big.' }];
    school.model.answer('dictation', { sentences });
    await ana.say('/dictation', 'el jardin es grande');
    expect(await nextDay(school, ana)).toBe('Fill the gap:\nEl ___ es grande.\nThe garden is big.\n💡 j·rd·n');
  });

  test('a word too many is one to leave out', async () => {
    const ana = await school.learner({ learn: 'en', native: 'es' });
    await corrected(ana, 'You should to rest.', { corrected: 'You should rest.' });
    expect(await nextDay(school, ana)).toMatch(/sobra una:\nrest \/ should \/ to \/ you$/);
  });

  test('of two mistakes, the card drills the one that is explained', async () => {
    const explanation = 'Helfen takes the dative: ihr.';
    const ana = await corrected(await school.learner({ learn: 'de' }), 'Sie ist sehr excited und ich helfe sie oft.', {
      corrected: 'Sie ist sehr aufgeregt und ich helfe ihr oft.',
      tag: 'agreement',
      explanation,
    });
    expect(await ana.cards()).toMatchObject([{ back: 'ihr', note: explanation }]);
  });

  test('a card has all of the model’s correction, also what is not held against her', async () => {
    const ana = await school.learner({ learn: 'ru' });
    await corrected(ana, 'Я читаю книга в Москва.', { corrected: 'Я читаю книгу в Москве.' });
    expect(await ana.cards()).toMatchObject([{ front: 'Я читаю ___ в Москве.' }]);
  });

  test.each([
    ['why is it buenos dias and not buenas dias?', 'why is it buenos días and not buenas días?'],
    ['Bogota', 'Bogotá'],
  ])('"%s" gets no card, even if the model corrects it', async (text, proposed) => {
    const ana = await corrected(await school.learner(), text, { corrected: proposed });
    expect(await ana.cards()).toEqual([]);
  });
});
