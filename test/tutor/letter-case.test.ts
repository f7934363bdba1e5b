import { expect, test } from 'vitest';
import { cardKey } from '../../src/tutor/memory/cards.ts';
import { importFile } from '../support/decks/chat.ts';
import { studyUntil } from '../support/pupil.ts';
import { useSchool } from '../support/school.ts';
import { smallCourse, taking } from '../support/small-course.ts';

const school = useSchool({ model: true });
const german = () => school.learner({ learn: 'de' });
const shown = async (learner) => (await learner.cards()).map(({ back, front }) => `${back} = ${front}`);
const MORGEN = ['Morgen = morning', 'morgen = tomorrow'];

/** A card as the first release stored it. */
async function storeOld(learner, kind, identity, sides) {
  const key = cardKey(kind, identity, 'de');
  const fields = { language: 'de', key, kind, dueAt: school.now, createdAt: school.now };
  await school.store.db.card.create({ data: { learnerId: (await learner.row()).id, ...fields, ...sides } });
}

test.each([
  ['de', ...MORGEN],
  ['de', 'sie = she; they', 'Sie = you'],
  ['de', 'Reisen = travel', 'reisen = to travel'],
  ['de', 'Sie sind = you are', 'sie sind = they are'],
  ['en', 'Turkey = Turquía', 'turkey = pavo'],
  ['en', 'polish = pulir', 'Polish = polaco'],
  ['es', 'el Papa = the pope', 'el papa = the potato'],
  ['en', 'US = Estados Unidos', 'us = nos'],
  ['fr', 'l’état = the condition', 'L’État = the government'],
])('in %s, "%s" and "%s" are two cards, however often they are added', async (learn, first, second) => {
  const ana = await school.learner({ learn, native: 'fr' });
  await ana.say(`/add ${first}`, `/add ${second}`, `/add ${second}\n${first}`);
  expect(await shown(ana)).toEqual([first, second]);
});

test.each([
  ['es', 'Hola = hello', 'hola = hello', 'Hola = hello'],
  ['es', 'Hola = hello', 'hola = hi', 'Hola = hello; hi'],
  [
    'es',
    '¿Qué tal? Bien = How are you? Fine',
    '¿qué tal? bien = all well',
    '¿Qué tal? Bien = How are you? Fine; all well',
  ],
  ['fr', 'Bonjour = Hello', 'bonjour = good morning', 'Bonjour = Hello; good morning'],
  ['it', 'Ciao = hello', 'ciao = hi', 'Ciao = hello; hi'],
  ['tr', 'iyi = good', 'İyi = Well', 'iyi = good; Well'],
  ['de', 'hallo = hello, hi', 'Hallo! = Hello!', 'hallo = hello, hi; Hello!'],
  ['de', 'Die Bank = the bench', 'die Bank = the bank', 'Die Bank = the bench; the bank'],
])('in %s, "%s" and "%s" are one card', async (learn, first, second, card) => {
  const ana = await school.learner({ learn });
  await ana.say(`/add ${first}`, `/add ${second}`);
  expect(await shown(ana)).toEqual([card]);
});

test('a spreadsheet’s capitals double no card', async () => {
  const ana = await school.learner();
  await importFile(school, ana, 'list.csv', 'Hola,Hello\nGracias,Thanks\nCasa,House');
  await ana.say('/add hola = hi', '/add gracias = thank you', '/add casa = home');
  expect(await shown(ana)).toEqual(['Hola = Hello; hi', 'Gracias = Thanks; thank you', 'Casa = House; home']);
});

test('she is told of the other word when its twin gets a card, and only then', async () => {
  const ana = await german();
  expect((await ana.say('/add Danke = thanks')).text).not.toContain('also have');
  expect((await ana.say('/add danke = thank you')).text).toContain('You also have Danke = thanks');
  expect((await ana.say('/add danke = thank you')).text).not.toContain('also have');
  await importFile(school, ana, 'list.csv', 'German,English\nMorgen,morning\nmorgen,tomorrow\ndas Haus,the house');
  expect(ana.last.text).toMatch(/with other capitals: morgen$/m);
});

test('a new meaning finds its own word, also once the other is deleted', async () => {
  const ana = await german();
  await ana.say(`/add ${MORGEN.join('\n')}`, '/add MORGEN = tomorrow', '/add Morgen = acre');
  expect(await shown(ana)).toEqual(['Morgen = morning; acre', 'morgen = tomorrow']);
  await school.store.db.card.delete({ where: { id: (await ana.cards())[0].id } });
  await ana.say('/add morgen = the next day', '/add Morgen = tomorrow');
  expect(await shown(ana)).toEqual(['morgen = tomorrow; the next day']);
});

test('a list tells them apart, among its lines and from her cards', async () => {
  const ana = await german();
  await ana.say('/add essen = to eat');
  const list = 'German,English\nMorgen,morning\nmorgen,tomorrow\nEssen,food\nessen,to eat\ndas Haus,the house';
  for (const _ of [1, 2]) await importFile(school, ana, 'list.csv', list);
  await ana.say('/add morgen = tomorrow');
  expect(await shown(ana)).toEqual(['essen = to eat', ...MORGEN, 'Essen = food', 'das Haus = the house']);
});

test('cards that were stored under a key without case are not doubled', async () => {
  const ana = await german();
  await storeOld(ana, 'word', 'Essen', { back: 'Essen', front: 'food; to eat' });
  await storeOld(ana, 'word', 'Morgen', { back: 'Morgen', front: 'morning' });
  await storeOld(ana, 'deck', 'tomorrow → morgen', { back: 'morgen', front: 'tomorrow' });
  await ana.say('/add Essen = food\nessen = to eat');
  await importFile(school, ana, 'list.csv', 'German,English\nMorgen,morning\nmorgen,tomorrow');
  expect(await shown(ana)).toEqual(['Essen = food; to eat', ...MORGEN]);
});

test('a course’s words get a card each', async () => {
  const words = [
    { id: 'noun', text: 'Morgen', gloss: 'morning' },
    { text: 'morgen', gloss: 'tomorrow' },
  ];
  const course = smallCourse({ language: 'de', topics: [{ id: 'time', title: 'Time', words }] });
  const ana = await taking(school, course, { learn: 'de' });
  await ana.say('/next');
  await studyUntil(ana, /mastered/);
  expect((await shown(ana)).sort()).toEqual(MORGEN);
});

test('/word opens the sense that is spelled as she typed it, and it and /keep save a card of its own', async () => {
  const rest = { type: 'word', definition: 'Zeit.', synonyms: [], examples: [], ipa: 'x', respelling: 'x' };
  const senses = [
    { word: 'morgen', translation: 'tomorrow', ...rest },
    { word: 'der Morgen', translation: 'the morning', ...rest },
  ];
  school.model.answer('word_card', { senses });
  school.model.answer('keep_phrase', { phrase: 'Sie', meaning: 'you', usage: 'Polite.', variants: [] });
  const ana = await german();
  expect((await ana.say('/add morgen = tomorrow\nsie = she', '/keep Sie = you')).text).toContain('also have sie');
  expect((await ana.say('/word Morgen')).text).toContain('= the morning');
  await ana.press('Add to my cards');
  expect(await shown(ana)).toEqual(['morgen = tomorrow', 'sie = she', 'Sie = you', 'der Morgen = the morning']);
});

test('an edit may give a card the other’s letters, but not its spelling', async () => {
  const ana = await german();
  await ana.say('/add Morgen = morning\nmorgn = tomorrow', '/words');
  for (const label of ['morgn', 'Edit', 0]) await ana.press(label);
  expect((await ana.say('Morgen')).text).toContain('already');
  await ana.say('morgen', '/add morgen = tomorrow');
  expect(await shown(ana)).toEqual(MORGEN);
});
