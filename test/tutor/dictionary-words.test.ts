import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { addDictionary, CREDIT, SPANISH, word } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool({ model: true });
let model;

const MORE = [
  word('pie', 'masculine', 'foot'),
  word('pastel', 'masculine', ['cake', 'pie']),
  word('joder', 'verb', ['(vulgar) to annoy', '(vulgar) to screw']),
  word('etiqueta', 'feminine', '<b>label</b> **tag** `/forget`'),
  word('muelle', 'noun', ['quay', 'spring', 'dock', 'platform', 'coil']),
  word('house', 'noun', '(music) house music'),
  word('morada', 'feminine', 'house'),
  word('deber', 'verb', 'to owe'),
  word('deber', 'masculine', 'duty'),
  word('poder', 'verb', 'to be able'),
  word('poder', 'noun', 'power'),
  word('犬', 'noun', 'dog', [], { reading: 'いぬ' }),
];

beforeAll(async () => {
  model = school.services.model;
  await addDictionary(school, [...SPANISH, ...MORE]);
});
beforeEach(() => {
  school.services.model = null;
  school.model.calls.length = 0;
});

const sidesOf = async (learner) => (await learner.cards()).map(({ back, front }) => `${back} = ${front}`);

describe('/word', () => {
  test('gives the lemma with its article, the form, the sound, the senses and the source', async () => {
    const ana = await school.learner();
    const { text } = await ana.say('/word Hombres');
    for (const part of ['ombres → el hombre · noun, masculine', 'plural', '/ˈombɾe/', '• man\n• mankind', CREDIT])
      expect(text).toContain(part);
    expect((await ana.say('/word 犬')).text).toContain('🗣 いぬ');
    expect((await ana.say('/word ¿el puente?')).text).toContain('• bridge');
  });

  test('keeps the sense that she picks, by its number too, and a second joins the card', async () => {
    const ana = await school.learner();
    const entry = await ana.say('/word puentes');
    expect(entry.choices.slice(0, 2)).toEqual(['➕ bridge', '➕ long weekend']);
    await ana.say('2');
    expect(await sidesOf(ana)).toEqual(['el puente = long weekend']);
    const again = await ana.say('/word puente');
    expect(again.text).toContain('• long weekend ✔ on your card\n• bridge\n\n');
    expect(again.choices).not.toContain('➕ long weekend');
    await ana.press('➕ bridge');
    expect(await sidesOf(ana)).toEqual(['el puente = long weekend; bridge']);
  });

  test('shows each word that a form may belong to, and further senses on request', async () => {
    const ana = await school.learner();
    expect((await ana.say('/word cuenta')).text).toMatch(/la cuenta · noun/);
    await ana.press('contar = to count');
    expect(await sidesOf(ana)).toEqual(['contar = to count']);
    expect((await ana.say('/word muelle')).text).not.toContain('coil');
    const more = await ana.press('More meanings');
    expect(more.text).toContain('• platform\n• coil');
    expect(more.choices).not.toContain('More meanings');
  });

  test('gives a noun a card apart from the verb that is spelt alike, but joins one that only lacks its article', async () => {
    const ana = await school.learner();
    const entry = await ana.say('/add puente = long weekend', '/word deber');
    await ana.press('deber = to owe', entry);
    await ana.press('el deber = duty', entry);
    await ana.say('/word puente');
    await ana.press('bridge');
    expect(await sidesOf(ana)).toEqual(['puente = long weekend; bridge', 'deber = to owe', 'el deber = duty']);
  });

  test('finds a word from her own language, and shows both where it is a word of both', async () => {
    const ana = await school.learner();
    expect((await ana.say('/word drought')).text).toContain('drought (English) → la sequía');
    expect((await ana.say('/word pie')).text).toMatch(/el pie .*• foot.*pie \(English\) → el pastel.*• pie/s);
    expect((await ana.say('/word house')).text).toMatch(/^📖 house \(English\).*• house music \[music\]/s);
  });

  test('labels a vulgar sense, and never makes it the first choice', async () => {
    const ana = await school.learner();
    const mixed = await ana.say('/word coger');
    expect(mixed.text).toMatch(/• to take.*• to catch\n• \(vulgar\) to screw/s);
    expect(mixed.choices[0]).toBe('➕ to take');
    expect((await ana.say('/word joder')).choices[0]).not.toContain('➕');
    await ana.press('to annoy');
    expect(await sidesOf(ana)).toEqual(['joder = (vulgar) to annoy']);
  });

  test('puts her card and the course’s gloss first, each with the word that it is for', async () => {
    const ana = await school.learner();
    expect((await ana.say('/word cuenta')).text).toMatch(/• the bill.* · from the course\n• account/);
    await ana.say('/add el poder = might', '/add muelle roto = broken spring');
    expect((await ana.say('/word poder')).text).toMatch(/el poder · noun\n(🗣.*\n)?• might ✔ on your card\n• power/);
    await ana.say('/add poder = power');
    expect((await ana.say('/word poder')).text).toMatch(/el poder · noun.*• power ✔ on your card/s);
    expect((await ana.say('/word muelle roto')).text).toContain('= broken spring');
  });

  test('leaves a dictionary’s text as text', async () => {
    const { lines } = await (await school.learner()).say('/word etiqueta');
    expect(lines).toContainEqual(['• ', '<b>label</b> **tag** `/forget`']);
  });

  test('says that a word is not there, and takes her own meaning', async () => {
    const ana = await school.learner();
    expect((await ana.say('/word zarzamora')).text).toMatch(/^zarzamora is not in my dictionary/);
    await ana.press('my own meaning');
    await ana.say('blackberry');
    expect(await sidesOf(ana)).toEqual(['zarzamora = blackberry']);
  });

  test('asks the model only for examples, once for everyone, and for what the dictionary lacks', async () => {
    school.services.model = model;
    const entry = (word, translation) => ({
      senses: [
        {
          ...{ word, translation, type: 'noun', definition: 'Mucho tiempo sin lluvia.', synonyms: [] },
          ...{ examples: [{ text: 'Hay sequía.', translation: 'There is a drought.' }], ipa: 'x', respelling: 'X' },
        },
      ],
    });
    const [ana, ben] = [await school.learner(), await school.learner()];
    await ana.say('/word sequías');
    expect(school.model.calls).toEqual([]);
    school.model.answer('word_card', entry('la sequía', 'the drought'));
    const explained = await ana.press('Examples');
    expect(explained.text).toMatch(/• drought.*Mucho tiempo sin lluvia\.\n• Hay sequía\./s);
    expect(explained.choices).not.toContain('✨ Examples');
    await ben.say('/word sequía');
    expect((await ben.press('Examples')).text).toContain('Hay sequía.');
    expect(school.model.calls).toHaveLength(1);

    school.model.answer('word_card', entry('el secarral', 'the dry land'));
    expect((await ana.say('/word secarral')).text).toContain('= the dry land');
  });
});

describe('without a model', () => {
  test('/translate glosses word by word, with an idiom as one, and a word of it becomes a card', async () => {
    const ana = await school.learner();
    const { text } = await ana.say('/translate Sin embargo, construyeron puentes en Zaragoza.');
    expect(text).toContain(
      'Spanish → English, word by word:\n• Sin embargo – however\n• construyeron → construir – to build',
    );
    expect(text).toContain('• Zaragoza – ?');
    expect(text).toContain(CREDIT);
    await ana.press('puentes');
    await ana.press('bridge');
    expect(await ana.cards()).toMatchObject([
      { back: 'el puente', note: 'Sin embargo, construyeron puentes en Zaragoza.' },
    ]);
    expect(await school.store.db.translation.count()).toBe(0);
  });

  test('/translate offers the rarest words, whatever her region', async () => {
    const ana = await school.learner({ learn: 'es-MX' });
    const { choices } = await ana.say('/translate hombre, mujer, tiempo, ciudad, agua, nuevo, sequía');
    expect(choices).toContain('📖 sequía');
  });

  test('/translate goes from her own language too, and says when it knows no word', async () => {
    const ana = await school.learner();
    expect((await ana.say('/translate new bridge')).text).toContain(
      'English → Spanish, word by word:\n• new – nuevo\n• bridge – el puente',
    );
    expect((await ana.say('/translate xyzzy plugh')).text).toContain('none of those words');
  });

  test('/keep offers the dictionary’s meaning of a phrase', async () => {
    const ana = await school.learner();
    await ana.say('/keep echar de menos', '1');
    expect(await sidesOf(ana)).toEqual(['echar de menos = to miss']);
  });
});

describe('a lone word in /add', () => {
  test('gets its entry, and no card until she picks a meaning', async () => {
    const ana = await school.learner();
    await ana.say('/add huelgas');
    expect(await ana.cards()).toEqual([]);
    await ana.say('1');
    expect(await sidesOf(ana)).toEqual(['la huelga = strike']);
  });

  test('among others gets a meaning offered, unless it has none or only a vulgar one', async () => {
    const ana = await school.learner();
    const { text } = await ana.say('/add el sol = the sun\n2. sequía\ncoger, El muelle\njoder\nzarzamora');
    expect(text).toMatch(/Added el sol.*3 words came without a meaning.*I have no meaning for: joder, zarzamora/s);
    expect(text).toContain(CREDIT);
    await ana.press('Take these 3');
    expect(await sidesOf(ana)).toEqual([
      'el sol = the sun',
      'la sequía = drought',
      'coger = to take; to catch',
      'el muelle = quay; spring',
    ]);
  });
});

test.each(['/word cidade', '/translate a cidade dorme', '/add cidade'])(
  '%s says that her pair has no dictionary',
  async (typed) => {
    const ana = await school.learner({ learn: 'pt' });
    expect((await ana.say(typed)).text).toContain('tertulia dictionary add');
  },
);
