import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { OPEN_WEB, pageOf, startNewspaper } from '../support/articles/newspaper.ts';
import { addDictionary, CREDIT, SPANISH, word } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool({ env: OPEN_WEB });

const SENTENCES = [
  'Ayer los vecinos de la ciudad fueron al ayuntamiento para hablar de la sequía.',
  'El río ya no lleva agua, y la cosecha de este año se ha perdido casi entera.',
  'Sin embargo, los obreros construyeron dos puentes cerca de la estación.',
  'Una mujer mayor dice que echa de menos el ruido de los trenes por la noche.',
];
const FILLER = 'Todos dicen que esto no puede seguir así y que hay que hacer algo antes de que llegue el verano. ';
const SECOND_PAGE = 'La huelga empezó el lunes, cuando un hombre cerró el puente viejo.';
const STORY = `${SENTENCES.join(' ')} ${FILLER.repeat(10)}\n\n${SECOND_PAGE} ${FILLER.repeat(8)}`;

beforeAll(async () => void (await addDictionary(school, [...SPANISH, word('embargo', 'masculine', 'seizure')])));
beforeEach(() => school.store.db.material.deleteMany());

async function sendText(person, name, text) {
  school.adapter.files.set(name, Buffer.from(text));
  const file = { name, mime: null, sizeBytes: null, ref: name };
  await school.adapter.host.receive([person.event({ kind: 'file', file })]);
  await school.app.settled();
  return person.last;
}

async function reader() {
  const ana = await school.learner({ level: 'B1' });
  await sendText(ana, 'sequía.txt', STORY);
  return ana;
}

async function reply(person, text, repliedTo) {
  await school.adapter.host.receive([{ ...person.event({ kind: 'text', text }), repliedTo }]);
  await school.app.settled();
  return person.last;
}
const to = ({ id }) => ({ messageId: `message ${id}` });

describe('while she reads', () => {
  test('she goes from an article to ten cards with their sentences, by typing a word and then 1', async () => {
    const ana = await reader();
    expect(ana.last.text).toContain('Type any word of the text');
    const words = 'vecinos Ayuntamiento sequia río cosecha construyeron puentes estación trenes ayer'.split(' ');
    for (const typed of words) expect((await ana.say(typed, '1')).text).toContain('✔ Added');
    const cards = await ana.cards();
    expect(cards.map(({ back, front }) => `${back} = ${front.replace(/^the /, '')}`)).toEqual([
      'el vecino = neighbour',
      'el ayuntamiento = town council',
      'la sequía = drought',
      'el río = river',
      'la cosecha = harvest',
      'construir = to build',
      'el puente = bridge',
      'la estación = station',
      'el tren = train',
      'ayer = yesterday',
    ]);
    expect(cards.map(({ note }) => SENTENCES.indexOf(note))).toEqual([0, 0, 0, 1, 1, 2, 2, 2, 3, 0]);

    expect((await ana.say('1')).text).toContain(SECOND_PAGE);
    const question = await ana.say('/review');
    expect(question.text).toContain('neighbour');
    expect(question.text).not.toContain('vecino');
  });

  test('a word shows with the words around it and its source, and leads back to the page', async () => {
    const ana = await reader();
    const entry = await ana.say('puentes');
    expect(entry.text).toContain(
      'los obreros construyeron dos puentes cerca de la estación.\n\n📖 puentes → el puente',
    );
    expect(entry.text).toContain(CREDIT);
    expect(entry.choices.slice(-2)).toEqual(['Read on (2/2)', '↩ Back to the page']);
    expect((await ana.press('Back to the page')).text).toContain(SENTENCES[0]);
    expect((await ana.say('ok')).text).toContain(SECOND_PAGE);
  });

  test('a word of an idiom shows the idiom first, and the word by itself too', async () => {
    const ana = await reader();
    expect((await ana.say('embargo')).text).toMatch(/📖 .*sin embargo.*however.*el embargo.*seizure/s);
    await ana.say('menos', '1');
    expect(await ana.cards()).toMatchObject([{ back: 'echar de menos', front: 'to miss', note: SENTENCES[3] }]);
  });

  test.each(['construir', 'construyern', '/word construyeron', '¿Construyeron?'])(
    '%s finds the word in its sentence',
    async (typed) => {
      const ana = await reader();
      await ana.say(typed, '1');
      expect(await ana.cards()).toMatchObject([{ back: 'construir', note: SENTENCES[2] }]);
    },
  );

  test('a word that is not on the page is looked up bare, a clause is glossed, and small talk stays that', async () => {
    const ana = await reader();
    await ana.say('gatos', '1');
    expect(await ana.cards()).toMatchObject([{ back: 'el gato', note: null }]);
    expect((await ana.say('construyeron dos puentes')).text).toContain('word by word');
    const thanked = await ana.say('thanks');
    expect(thanked.text).not.toContain('dictionary');
    expect(thanked.choices[0]).toBe('Read on (2/2)');
  });

  test('a word that the dictionary lacks keeps its sentence with her own meaning, and reading goes on', async () => {
    const ana = await reader();
    expect((await ana.say('obreros')).text).toContain('not in my dictionary');
    await ana.press('my own meaning');
    expect((await ana.say('workers')).choices[0]).toBe('Read on (2/2)');
    expect(await ana.cards()).toMatchObject([{ back: 'obreros', front: 'workers', note: SENTENCES[2] }]);
  });

  test('a card that she has gains the sentence', async () => {
    const ana = await reader();
    await ana.say('/add el puente = long weekend', 'puentes');
    await ana.press('➕ bridge');
    expect(await ana.cards()).toMatchObject([{ front: 'long weekend; bridge', note: SENTENCES[2] }]);
  });

  test('another text opens at once, and /next leaves the page', async () => {
    const ana = await reader();
    expect((await sendText(ana, 'otra.txt', `${SECOND_PAGE} ${FILLER.repeat(4)}`)).text).toContain(SECOND_PAGE);
    expect((await ana.say('/next')).text).not.toContain(SECOND_PAGE);
    expect((await ana.say('huelga')).text).not.toContain('strike');
  });
});

describe('a word in reply', () => {
  test('to an earlier page has that page’s sentence, though the present page has the word too', async () => {
    const ana = await reader();
    const first = ana.last;
    await ana.press('Read on');
    expect((await ana.say('puente')).text).toContain('puente viejo');
    expect((await reply(ana, 'puente', to(first))).text).toContain('dos puentes');
  });

  test('to a page is no answer to the open question, and one in reply to the question is', async () => {
    const ana = await reader();
    const page = ana.last;
    const question = await ana.say('sequía', '1', '/review');
    expect((await reply(ana, 'cosecha', to(page))).text).toContain('harvest');
    expect((await ana.cards())[0].reviews).toEqual([]);
    expect((await reply(ana, 'la sequía', to(question))).text).toContain('Right');
  });

  test('to a post that she forwarded or quoted is looked up in it', async () => {
    const ana = await school.learner();
    await reply(ana, 'huelga', { text: `Noticias\n${SECOND_PAGE}` });
    await ana.say('1');
    expect(await ana.cards()).toMatchObject([{ back: 'la huelga', note: SECOND_PAGE }]);
  });

  test('to a post in a group is glossed there, and kept in her own chat', async () => {
    const paper = await startNewspaper();
    paper.publish('Sin agua', pageOf('Sin agua', STORY));
    const [teacher, ana] = [await school.learner(), await school.learner()];
    const group = await school.place(teacher);
    await teacher.say('/articles', paper.url, 'any', '09:00');
    await teacher.press('today');
    const repliedTo = to(group.last);
    expect(await group.say(ana, 'qué pena', { repliedTo })).toBeUndefined();
    expect(await group.say(ana, 'cosecha')).toBeUndefined();
    expect((await group.say(ana, 'cosecha', { repliedTo })).text).toBe(`📖 la cosecha – harvest\nSource: ${CREDIT}`);
    await group.press(ana, 'Keep it');
    await ana.press('harvest');
    expect(await ana.cards()).toMatchObject([{ back: 'la cosecha', note: SENTENCES[1] }]);
  });
});
