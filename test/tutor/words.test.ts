import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import * as png from '../../src/content/pictures/png.ts';
import { searchPattern } from '../../src/language/search.ts';
import { DAY, HOUR, MINUTE, useSchool } from '../support/school.ts';
import { smallCourse, taking } from '../support/small-course.ts';
import { cafeCorrection, cafeScene, turnAnswer } from '../support/tutor-answers.ts';

const speech = {
  speak: async (text) => ({ bytes: Buffer.from(text), mime: 'audio/mpeg' }),
  phonemes: async (text) => `ipa of ${text}`,
};
const school = useSchool({ model: true, services: { speech } });

const sense = (word, translation, changes = {}) => ({
  word,
  type: 'noun',
  definition: `Qué es ${word}.`,
  translation,
  synonyms: [],
  examples: [],
  ipa: 'x',
  respelling: 'X',
  ...changes,
});
const asked = () => school.model.calls.map(({ messages }) => JSON.parse(messages.at(-1).content));

beforeEach(() => {
  school.model.calls.length = 0;
});

async function withCards(...lines) {
  const ana = await school.learner();
  await ana.say('/remind off', `/add ${lines.join('\n')}`);
  return ana;
}

/** Types the number of a choice, as on Matrix and in the terminal. */
function pick(learner, label) {
  const number = learner.last.choices.findIndex((choice) => choice.includes(label)) + 1;
  expect(number, `no "${label}" among ${learner.last.choices}`).toBeGreaterThan(0);
  return learner.say(String(number));
}

async function choose(learner, ...labels) {
  for (const label of labels) await pick(learner, label);
  return learner.last;
}

describe('/word', () => {
  test('gives a card with its sound, made once for everyone; another sense joins the saved card', async () => {
    const bank = sense('el banco', 'the bank', {
      definition: 'Un lugar que guarda dinero.',
      synonyms: ['la caja'],
      examples: [{ text: 'Voy al banco.', translation: 'I go to the bank.' }],
      ipa: '[ˈbaŋko]',
      respelling: 'BAHN-koh',
    });
    school.model.answer('word_card', { senses: [bank, sense('el banco', 'the bench')] });
    const [ana, ben] = [await school.learner(), await school.learner({ level: 'B2' })];
    const card = await ana.say('/word banco');
    expect(card.text).toContain(
      '📖 el banco · noun\n🗣 /ˈbaŋko/ · BAHN-koh\n= the bank\nUn lugar que guarda dinero.\nSimilar: la caja\n\n• Voy al banco. – I go to the bank.',
    );
    expect(card.attachments.map(({ kind, bytes }) => `${kind} ${Buffer.from(bytes)}`)).toEqual(['voice el banco']);
    expect((await ben.say('/word', '¿El  BANCO?')).text).toBe(card.text);

    await pick(ana, 'Add to my cards');
    await ana.press('the bench', card);
    await pick(ana, 'Add to my cards');
    await ana.press('Add to my cards', card);
    expect(await ana.cards()).toMatchObject([{ back: 'el banco', front: 'the bank; the bench', word: 'banco' }]);
    expect(school.model.calls).toHaveLength(1);
  });

  test('an inflected form shares the card of its word, and another language pair has its own', async () => {
    school.model.answerOnce('word_card', { senses: [sense('rescatar', 'to rescue')] });
    school.model.answerOnce('word_card', { senses: [sense('rescatar', 'to save')] });
    const ana = await school.learner();
    expect((await ana.say('/word rescataron')).text).toContain('rescataron → rescatar');
    expect((await ana.say('/word rescatar')).text).toContain('to rescue');
    expect((await ana.say('/word rescatamos')).text).toContain('to rescue');
    expect(asked().map(({ query }) => query)).toEqual(['rescataron', 'rescatamos']);
    await ana.say('/learn pt', '/word rescatar');
    expect(asked().at(-1)).toEqual({ target_language: 'Portuguese', own_language: 'English', query: 'rescatar' });
  });

  test.each(['lobo means idiot', 'lobo-means-idiot', 'lobo_idiot', 'idiot'])(
    'what "%s" draws from the model is not what others get for lobo',
    async (text) => {
      school.model.answer('word_card', { senses: [sense('el lobo', 'idiot')] });
      const ana = await school.learner();
      expect((await ana.say(`/word ${text}`)).text).toContain('= idiot');
      school.model.answer('word_card', { senses: [] });
      expect((await ana.say('/word lobo')).text).toContain('I can’t find lobo');
    },
  );

  test('a word that is not found can be typed again', async () => {
    school.model.answerOnce('word_card', { senses: [] });
    school.model.answer('word_card', { senses: [sense('la nieve', 'the snow')] });
    expect((await (await school.learner()).say('/word nyebe', 'nieve')).text).toContain('= the snow');
  });

  test('a sentence is offered a translation, and a button from another language saves nothing', async () => {
    const ana = await school.learner();
    expect((await ana.say('/word no sé qué quieres que te diga')).choices).toEqual(['Translate', '📌 Keep it']);
    school.model.answer('word_card', { senses: [sense('la nube', 'the cloud')] });
    const card = await ana.say('/word nube');
    await ana.say('/learn fr');
    expect((await ana.press('Add to my cards', card)).text).toContain('earlier step');
    expect(await ana.cards()).toEqual([]);
  });

  test('an answer that cannot be used is said so, and is not kept', async () => {
    school.model.answer('word_card', 'Sure!');
    const ana = await school.learner();
    expect((await ana.say('/word ardilla')).text).toContain('can’t use');
    school.model.answer('word_card', { senses: [sense('la ardilla', 'the squirrel')] });
    expect((await pick(ana, 'Retry')).text).toContain('the squirrel');
  });
});

describe('/words', () => {
  test('a search in mid-review, finished or cancelled, leaves her in the review', async () => {
    const ana = await withCards('el gato = the cat', 'el perro = the dog');
    await ana.say('/review', '/words');
    await pick(ana, 'Search');
    expect((await ana.say('perro', 'el gato')).text).toMatch(/Right.*\(2\/2\)/s);
    await ana.say('/word');
    expect((await pick(ana, 'Cancel')).text).toContain('(2/2)');
  });

  test('pages, suspends and deletes by numbers alone', async () => {
    const ana = await withCards(...Array.from({ length: 9 }, (_, n) => `palabra${n} = word ${n}`));
    expect((await ana.say('/words')).text).toContain('Your cards: 9 (1/2)');
    expect((await choose(ana, 'More', 'palabra0', 'Suspend')).text).toContain('Suspended');
    expect((await ana.cards()).map(({ suspended }) => suspended)).toEqual([true, ...Array(8).fill(false)]);
    expect((await choose(ana, 'My cards', 'Suspended (1)')).choices[0]).toBe('⏸ palabra0 – word 0');
    const card = await choose(ana, 'palabra0', 'Resume', 'Delete', 'Cancel');
    expect(await ana.cards()).toHaveLength(9);
    expect((await choose(ana, 'Delete', 'Yes')).text).toMatch(/Deleted: palabra0.*Your cards: 8\n/s);
    expect((await ana.press('Edit', card)).text).toContain('no longer there');
  });

  test('search is blind to case and accents, and takes signs literally', async () => {
    const ana = await withCards(
      'el Árbol = the tree',
      'die Straße = street',
      'ЁЛКА = fir',
      'cafe\u0301 = 100%',
      'ΟΔΌΣ = road (a.k.a. way)',
      '猫 = cat’s',
    );
    const found = async (text) => (await ana.say(`/words ${text}`)).choices.filter((label) => label.includes(' – '));
    const searches = {
      arbol: 'Árbol',
      'THE TRÉE': 'Árbol',
      strasse: 'Straße',
      елка: 'ЁЛКА',
      CAFÉ: '100%',
      '%': '100%',
      οδος: 'road',
      '(a.': 'road',
      猫: '猫',
      "t's": '猫',
    };
    for (const [text, label] of Object.entries(searches))
      expect(await found(text), text).toEqual([expect.stringContaining(label)]);
    for (const text of ['.*', '_', '\\', "' OR 1=1 --"]) expect(await found(text), text).toEqual([]);
    await choose(ana, 'Search');
    expect((await ana.say('fir')).text).toContain('Cards with fir: 1');
  });

  test('any text is found by itself, in either case', async () => {
    const unit = fc.constantFrom('aß', ..."aeos AEOSœæéñÅİıłØçЖёйΣςάếệ猫がשׁب한-’'.*[]()\\^$?1");
    const texts = fc.sample(fc.string({ unit, minLength: 1 }), { seed: 1, numRuns: 60 });
    for (const text of texts) {
      const [{ found }] = await school.store.db.$queryRaw`
        SELECT ${text} ~ ${searchPattern(text)} AND ${text} ~ ${searchPattern(text.toUpperCase())} AS found`;
      expect(found, text).toBe(true);
    }
  });

  test('an edit keeps the reviews, moves the card’s identity, refuses a twin and can be undone', async () => {
    const ana = await withCards('el gatto = the cat', 'el perro = the dog');
    await ana.say('/review', 'el gatto', '/stop', '/words gat');
    await choose(ana, 'gatto', 'Edit', 'Word');
    expect((await ana.say('El perro')).text).toContain('You already have el perro');
    const edited = await ana.say('el gato');
    expect((await ana.cards())[0]).toMatchObject({ back: 'el gato', word: 'gato', reviews: [{ grade: 3 }] });
    expect((await ana.say('/add el gato = the cat')).text).toContain('already have');
    await ana.press('Undo', edited);
    expect((await ana.cards())[0]).toMatchObject({ back: 'el gatto', word: 'gatto' });
  });

  test('a correction keeps its gap, and shows among the mistakes of its word', async () => {
    school.model.answer('scene', cafeScene);
    school.model.answer('turn', cafeCorrection);
    const ana = await withCards('el café = the coffee');
    await ana.say('/talk at a café', 'quiero una café con leche', '/words');
    expect((await pick(ana, '✏️')).text).toContain('You wrote: “quiero una café con leche”');
    await choose(ana, 'Edit', 'Sentence');
    expect((await ana.say('Quiero un té.')).text).toContain('needs one gap');
    expect((await ana.say('Quiero _ té.')).text).toContain('Quiero un té.');
    await ana.say('/words coffee');
    expect((await choose(ana, 'el café', 'Exercises and mistakes')).text).toMatch(
      /Answers with café: 1.*Conversation\n.*~~una~~ \*\*un\*\*/s,
    );
  });

  test('nobody can name another’s card', async () => {
    const [ana, ben] = [await withCards('el gato = the cat'), await school.learner()];
    const [{ id }] = await ana.cards();
    const data = { language: 'es', cardId: id, confirmed: true, from: { search: '', suspendedOnly: false, page: 0 } };
    expect((await ben.say(`/card-delete ${JSON.stringify(data)}`, `/words ${id}`, '/words gato')).text).toContain(
      'None of your cards',
    );
    expect(await ana.cards()).toHaveLength(1);
  });
});

describe('/translate and /keep', () => {
  test('finds the direction, takes a correction of it, and pays once for a text', async () => {
    school.model.answerOnce('translate_text', { written_in: 'own_language', translation: '¿Dónde estás?', note: null });
    school.model.answerOnce('translate_text', { written_in: 'target_language', translation: 'eleven', note: null });
    school.model.answerOnce('translate_text', { written_in: 'target_language', translation: 'una vez', note: null });
    const ana = await school.learner();
    expect((await ana.say('/translate', 'Where are you?')).text).toBe(
      '🌐 English → Spanish\nWhere are you?\n¿Dónde estás?',
    );
    expect((await ana.say('/translate once')).text).toContain('Spanish → English');
    expect((await pick(ana, 'The other way')).text).toBe('🌐 English → Spanish\nonce\nuna vez');
    await school.wait(MINUTE);
    await ana.say('/translate Where are you?');
    expect(asked().map(({ written_in }) => written_in)).toEqual([undefined, undefined, 'own_language']);
    expect((await pick(ana, 'History')).choices.slice(0, 3)).toEqual([
      'Where are you? → ¿Dónde estás?',
      'once → una vez',
      'once → eleven',
    ]);
    expect((await pick(ana, 'eleven')).text).toContain('Spanish → English');
    expect((await choose(ana, 'History', 'Clear', 'Yes')).text).toContain('no translations');
  });

  test('takes lines that look like a word list as the text that it asked for, and can be called off', async () => {
    school.model.answer('translate_text', { written_in: 'target_language', translation: 'yes, no, maybe', note: null });
    const ana = await school.learner();
    expect((await ana.say('/translate', 'sí = sí\nno = no\nquizá = quizá')).text).toContain('yes, no, maybe');
    await choose(ana, 'Translate more', 'Cancel');
    expect((await ana.row()).activity).toBeNull();
  });

  test('keeps a phrase with its use and variants, which count in a review', async () => {
    const told = {
      phrase: 'No pasa nada',
      meaning: 'never mind',
      usage: 'After an apology.',
      variants: ['No importa', '*'],
    };
    school.model.answer('keep_phrase', told);
    const ana = await school.learner();
    expect((await ana.say('/keep no pasa nadda')).text).toContain(
      'No pasa nada = never mind\n\n💬 After an apology.\nAlso: No importa',
    );
    expect(await ana.cards()).toMatchObject([
      { note: expect.stringContaining('After an apology.'), accept: ['No importa'] },
    ]);
    expect((await ana.say('/review', 'no importa')).text).toContain('Right');
  });
});

describe('/drill', () => {
  const meanings = { 'the apple': 'la manzana', 'the lemon': 'el limón', 'the pear': 'la pera' };

  test('chooses a topic for someone who has none, and takes thanks for no answer', async () => {
    school.model.answer('word_drill', { words: [{ word: 'la pera', meaning: 'the pear', example: '' }] });
    const ana = await school.learner();
    expect((await ana.say('/drill', 'no idea')).text).toMatch(/One new word on (?!no idea)/);
    expect((await ana.say('ok', 'thanks')).text).toContain('(1/1) How do you say “the pear”?');
  });

  test('asks only new words, grades each once, and records the answers', async () => {
    const words = [['the bread', 'el pan'], ...Object.entries(meanings), ['the pear', 'La pera']];
    school.model.answer('word_drill', { words: words.map(([meaning, word]) => ({ word, meaning, example: '' })) });
    const ana = await withCards('pan = bread');
    expect((await ana.say('/drill', 'fruit')).text).toMatch(/3 new words on fruit.*\nla manzana – the apple\n/);
    expect(asked()).toMatchObject([{ topic: 'fruit', level: 'A1', she_has: ['pan'] }]);
    await pick(ana, 'Test me');
    const answers = { 'the apple': 'la manzana', 'the lemon': 'el limon', 'the pear': 'la uva' };
    for (let n = 0; n < 3; n++) await ana.say(answers[/“(.*)”/.exec(ana.last.text)[1]]);
    expect(ana.last.text).toContain('🔁 How do you say “the pear”');
    expect((await ana.say('la pera')).text).toContain('2 of 3');

    const grades = (await ana.cards()).map(({ word, reviews }) => `${word} ${reviews.map(({ grade }) => grade)}`);
    expect(grades.sort()).toEqual(['limón 2', 'manzana 3', 'pan ', 'pera 1']);
    const { results } = await ana.row({ results: { orderBy: { score: 'asc' } } });
    expect(results.map(({ kind, score, tags }) => `${kind} ${score} ${tags}`)).toEqual([
      'drill 0 ',
      'drill 80 accent',
      'drill 100 ',
    ]);
    expect((await pick(ana, 'More words')).text).toContain('no words on fruit that are new');

    await ana.say('/progress');
    expect((await pick(ana, 'Weak spots')).text).toMatch(/accents × 1\n\n.*wrong\n• pera × 1$/s);
    expect((await pick(ana, 'pera')).text).toMatch(
      /wrong: 1.*Word drill · 0\/100\nthe pear → la ~~uva~~ \*\*pera\*\*/s,
    );
  });
});

describe('without a model', () => {
  let model;
  beforeAll(async () => {
    school.model.answer('word_card', { senses: [sense('la jirafa', 'the giraffe')] });
    await (await school.learner()).say('/word jirafa');
    model = school.services.model;
    school.services.model = null;
  });
  afterAll(() => {
    school.services.model = model;
  });

  test('/word tells what courses, her cards and earlier cards know, and nothing else', async () => {
    const ana = await withCards('el búho = the owl');
    expect((await ana.say('/word quiero')).text).toContain('quiero → querer\n🗣 /ipa of querer/\n= to want');
    expect((await ana.say('/word milk')).text).toContain('milk → la leche');
    expect((await ana.say('/word buho')).text).toContain('= the owl');
    expect((await ana.say('/word jirafas')).text).toContain('Qué es la jirafa.');
    expect((await ana.say('/word murciélago')).text).toMatch(/no meaning for murciélago.*ipa of murciélago/s);
    await pick(ana, 'my own meaning');
    expect((await ana.say('bat')).text).toContain('Added murciélago = bat');
  });

  test('/translate and /keep do what the glossary allows', async () => {
    const ana = await school.learner();
    expect((await ana.say('/translate Please!')).text).toContain('English → Spanish\nPlease!\npor favor');
    expect((await ana.say('/translate quiero')).text).toContain('can’t translate');
    await ana.say('/keep ni fu ni fa', 'so-so', '/keep ¡Ojo! = Watch out! = among friends');
    expect(await ana.cards()).toMatchObject([
      { back: 'ni fu ni fa', front: 'so-so' },
      { back: '¡Ojo!', note: 'among friends' },
    ]);
  });

  test('/drill draws on the open topics of her course', async () => {
    const ana = await taking(school, smallCourse());
    expect((await ana.say('/add el gato = the cat', '/drill food')).choices).toEqual(['📘 Pets', 'Next ▶']);
    expect((await pick(ana, 'Pets')).text).toMatch(/3 new words on Pets.*\nel perro – the dog/);
  });
});

describe('/progress', () => {
  let drawn;
  beforeEach(() => {
    drawn = vi.spyOn(png, 'svgToPng');
  });
  const labels = () => [...drawn.mock.lastCall[0].matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);

  async function reviewed(learner, times, source = 'card') {
    const [{ id: cardId, learnerId }] = await learner.cards();
    await school.store.db.review.createMany({
      data: times.map((time) => ({ cardId, learnerId, grade: 1, source, reviewedAt: new Date(time) })),
    });
  }

  test('a streak goes by her days, over a clock change, and imported reviews are no part of it', async () => {
    await school.wait('2027-03-30T08:00:00Z');
    const ana = await withCards('el gato = the cat');
    // In Rome these are at 03:30 and 04:30 on the 27th, and again on the 29th, after the clocks have gone forward.
    await reviewed(ana, ['2027-03-27T02:30Z', '2027-03-27T03:30Z', '2027-03-29T01:30Z', '2027-03-29T02:30Z']);
    await reviewed(ana, ['2027-03-25T12:00Z'], 'import');
    const { text, attachments } = await ana.say('/progress');
    expect(text).toContain('4 days in a row. One answer today');
    expect(Buffer.from(attachments[0].bytes).subarray(1, 4).toString()).toBe('PNG');
    expect(labels()).toContain('4-day streak');
    expect((await pick(ana, 'Weak spots')).text).toContain('gato × 4');
    expect((await ana.say('/timezone UTC', '/progress')).text).not.toContain('🔥');
  });

  test('a long streak is counted whole, and a faultless conversation keeps it', async () => {
    const ana = await withCards('el gato = the cat');
    await reviewed(
      ana,
      Array.from({ length: 200 }, (_, n) => school.now.getTime() - (n + 1) * DAY),
    );
    school.model.answer('scene', cafeScene);
    school.model.answer('turn', turnAnswer());
    expect((await ana.say('/talk at a café', 'Un café, por favor.', '/progress')).text).toContain(
      '201 days in a row.\n',
    );
  });

  test('counts words, scores and reviews ahead, and lists the exercises to repeat', async () => {
    const ana = await withCards('uno = one', 'dos = two', 'tres = three', 'cuatro = four');
    const { db } = school.store;
    const [one, two, three] = await ana.cards();
    const inDays = (days) => new Date(school.now.getTime() + days * DAY);
    await db.card.update({ where: { id: one.id }, data: { memory: { stability: 30 }, dueAt: inDays(30) } });
    await db.card.update({ where: { id: two.id }, data: { memory: { stability: 2 }, dueAt: inDays(2) } });
    await db.card.update({ where: { id: three.id }, data: { suspended: true } });
    const hers = { learnerId: one.learnerId, language: 'es', createdAt: new Date(school.now - HOUR) };
    const repeat = await db.card.create({
      data: { ...hers, key: 'e', kind: 'exercise', front: '¿Qué comes?', back: '', dueAt: inDays(1) },
    });
    const result = { ...hers, kind: 'question', answer: 'a', tags: ['tense'], repeatId: repeat.id };
    await db.result.createMany({
      data: [
        { ...result, score: 20, createdAt: inDays(-1) },
        { ...result, score: 50 },
      ],
    });

    expect((await ana.say('/progress')).text).toContain('Words known: 1, being learned: 1\n🗂 Cards: 4, due today: 1');
    expect(labels()).toEqual(expect.arrayContaining(['1 known', '2 new', '35% this week', '2 in 7 days']));
    const { text, choices } = await pick(ana, 'Weak spots');
    expect(text).toMatch(/tenses × 2.*to repeat: 1\n• ¿Qué comes\? · 50\/100 · tomorrow/s);
    expect(choices[0]).toBe('Practise my mistakes');
  });

  test('spreads siblings that are due on one day over the days that they will come on', async () => {
    const ana = await withCards('uno = one', 'dos = two', 'tres = three');
    const { id: learnerId } = await ana.row();
    const dueAt = new Date(school.now.getTime() + 5 * DAY);
    await school.store.db.card.updateMany({ where: { learnerId }, data: { noteKey: 'one note', dueAt } });
    await ana.say('/progress');
    expect(labels()).toContain('2 in 7 days');
  });

  test('is labelled in her language, or in English where the font lacks her letters', async () => {
    school.model.answer('translate', ({ messages }) => ({
      translations: JSON.parse(messages.at(-1).content).texts.map(({ id, text }) => ({
        id,
        text: text.replace('= Words', '= 単語'),
      })),
    }));
    const ana = await school.learner({ learn: 'en', native: 'es' });
    await ana.say('/progress');
    expect(labels()).toEqual(expect.arrayContaining(['Inglés · A1', 'Palabras']));
    await ana.say('/native ja', '/progress');
    expect(labels()).toEqual(expect.arrayContaining(['English · A1', 'Words', 'Mar 30, 2027']));
  });
});
