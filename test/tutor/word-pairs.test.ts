import { describe, expect, test } from 'vitest';
import { OPEN_WEB, startNewspaper } from '../support/articles/newspaper.ts';
import { openChannel, order } from '../support/articles/teaching.ts';
import { pressAndWait } from '../support/decks/chat.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool({ env: OPEN_WEB });

const PAIRS = ['flood = la riada', 'leak = la fuga', 'river = el río'];
const LISTS = {
  'numbers and arrows': '1. leak => la fuga\n2. flood => la riada\n3. river => el río',
  'a numbered list from Word': '1.\tleak = la fuga\n2.\tflood = la riada\n3.\triver = el río',
  'bullets and no-break spaces': '•leak\u00A0–\u00A0la fuga\n•flood\u00A0–\u00A0la riada\n•river\u00A0–\u00A0el río',
  'tabs that align': 'leak\t\tla fuga\nflood\t= la riada\nriver\tel río',
  'a sign of its own in each line': '- leak → la fuga\n\n* flood -> la riada\n\n3) river＝el río',
};

const learner = () => school.learner({ learn: 'en', native: 'es' });
const cardsOf = async (person) => (await person.cards()).map(({ front, back }) => `${back} = ${front}`);

const WAYS = {
  async '/add'(list) {
    const ana = await learner();
    await ana.say(`/add ${list}`);
    return cardsOf(ana);
  },
  async 'a pasted list'(list) {
    const ana = await learner();
    await pressAndWait(school, ana, 'Importar', await ana.say(list));
    return cardsOf(ana);
  },
  async 'a learner’s file'(list) {
    const ana = await learner();
    await pressAndWait(school, ana, 'Importar', await ana.sendFile('words.txt', list));
    return cardsOf(ana);
  },
  async 'a class’s list'(list) {
    const teacher = school.person();
    await teacher.say('/start');
    await school.place(teacher, { title: '7B' });
    await teacher.press('Teach a class');
    await teacher.say(list);
    const { activity } = await teacher.row();
    return activity.state.draft.list.sections.flatMap(({ entries }) => entries.map(({ sides }) => sides.join(' = ')));
  },
  async 'the words of a post'(list) {
    const { teacher } = await openChannel(school);
    await order(school, teacher, (await startNewspaper()).publish('The river runs dry'));
    for (const label of ['Post to', 'Words']) await teacher.press(label);
    const { text } = await teacher.say(list);
    return [...text.matchAll(/^• (.+) – (.+)$/gm)].map(([, word, gloss]) => `${word} = ${gloss}`);
  },
};

describe.each(Object.keys(WAYS))('%s', (way) => {
  test.each(Object.keys(LISTS))('reads %s', async (name) => {
    expect((await WAYS[way](LISTS[name])).sort()).toEqual(PAIRS);
  });
});

test.each(['/add', 'a pasted list', 'a learner’s file', 'a class’s list'])(
  '%s leaves a word its own dashes, colons and numbers',
  async (way) => {
    const pairs = [
      '-ish = más o menos',
      '1. = primero',
      '10:30 = las diez y media',
      'a - b = c',
      'week 1 = la semana 1',
    ];
    // A deck turns a card round when its word has no letters.
    const sidesOf = (cards) => cards.map((card) => card.split(' = ').sort()).sort();
    expect(sidesOf(await WAYS[way](pairs.join('\n')))).toEqual(sidesOf(pairs));
  },
);

test('a heading is no card in a learner’s list, as it is no word in a class’s', async () => {
  const list = 'Unit 1 - Water\nleak - la fuga\nflood - la riada\nriver - el río';
  for (const way of ['a pasted list', 'a learner’s file', 'a class’s list'])
    expect((await WAYS[way](list)).sort()).toEqual(PAIRS);
});

test('/keep knows the same arrow', async () => {
  const ana = await school.learner();
  await ana.say('/mode guided', '/keep ¡Ojo! => Watch out!');
  expect(await cardsOf(ana)).toEqual(['¡Ojo! = Watch out!']);
});

test.each([
  ['bedeuten = meaning', ['bedeuten = meaning']],
  ['German = Meaning', []],
])('a pasted "%s" is a header only if both sides name a column', async (first, kept) => {
  const ana = await school.learner({ learn: 'de' });
  const pairs = ['Hund = dog', 'Katze = cat', 'Maus = mouse'];
  await pressAndWait(school, ana, 'Import', await ana.say([first, ...pairs].join('\n')));
  expect((await cardsOf(ana)).sort()).toEqual([...kept, ...pairs].sort());
});
