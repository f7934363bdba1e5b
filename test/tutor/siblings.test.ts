import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importFile } from '../support/decks/chat.ts';
import { ankiPackage, CLOZE, REVERSED } from '../support/decks/packages.ts';
import { DAY, HOUR, useSchool } from '../support/school.ts';

const school = useSchool();

const PAIRS = [
  ['la forchetta', 'the fork'],
  ['il cuscino', 'the pillow'],
  ['la nuvola', 'the cloud'],
  ['lo specchio', 'the mirror'],
];
const bothWays = (pairs = PAIRS, cards = undefined) =>
  ankiPackage(pairs.map((fields) => ({ type: REVERSED, fields, cards })));
const CLOZE_TEXT = '{{c1::Domani}} andiamo al {{c2::mare}} con gli {{c3::amici::friends}}.';

async function learner() {
  const ana = await school.learner({ learn: 'it' });
  await ana.say('/remind off');
  return ana;
}

/** Goes through a review, and resolves to the cards that it asked. They are as many as it said that they would be. */
async function review(ana, { command = '/review', grade = 'Again' } = {}) {
  const { text } = await ana.say(command);
  const asked = [];
  const cards = await ana.cards();
  for (let { activity } = await ana.row(); activity; { activity } = await ana.row()) {
    asked.push(cards.find(({ id }) => id === activity.state.cardId));
    await ana.press('Show answer');
    await ana.press(grade);
  }
  expect(Number(/(\d+) cards today/.exec(text)?.[1] ?? text.includes('One card today'))).toBe(asked.length);
  return asked;
}
const backs = async (...args) => (await review(...args)).map(({ back }) => back).sort();
const words = PAIRS.map(([word]) => word).sort();
const meanings = PAIRS.map(([, meaning]) => meaning).sort();
const nextDay = () => school.wait(DAY);

test("a note's two directions come on different days", async () => {
  const ana = await learner();
  await importFile(school, ana, 'both-ways.apkg', await bothWays());
  expect((await ana.say('/progress')).text).toContain('due today: 4');
  expect(await backs(ana, { grade: 'Good' })).toEqual(meanings);
  await nextDay();
  expect((await ana.say('/progress')).text).toContain('due today: 4');
  expect(await backs(ana)).toEqual(words);
  await nextDay();
  expect(await backs(ana), 'those that she failed come first').toEqual(words);
});

test('asking for more, or for new cards early, does not bring the other direction', async () => {
  const ana = await learner();
  await importFile(school, ana, 'both-ways.apkg', await bothWays());
  await review(ana, { grade: 'Easy' });
  expect(ana.last.text).not.toContain('waiting');
  expect((await ana.say('/review')).choices.join()).not.toMatch(/new/i);
  expect(await review(ana, { command: '/review more' })).toEqual([]);
  expect(await review(ana, { command: '/review new' })).toEqual([]);
});

test('as many new cards come on the first day as the import says, and early ones are of different notes', async () => {
  const ana = await learner();
  await ana.say('/daily 6');
  const more = [...PAIRS, ['il gatto', 'the cat'], ['la casa', 'the house']];
  await importFile(school, ana, 'both-ways.apkg', await bothWays(more));
  expect(ana.last.text).toContain('3 a day');
  expect(await review(ana, { grade: 'Easy' })).toHaveLength(3);
  expect(await review(ana, { command: '/review new', grade: 'Easy' })).toHaveLength(3);
  expect(await review(ana, { command: '/review new' })).toEqual([]);
});

test('of two overdue directions, a reminder counts and brings one', async () => {
  const ana = await school.learner({ learn: 'it' });
  const studied = (ms) => ({ reviews: [[school.now.getTime() - 200 * DAY + ms, 3]] });
  await importFile(school, ana, 'old.apkg', await bothWays(PAIRS.slice(0, 1), [studied(0), studied(1)]));
  await nextDay();
  expect(ana.last.text).toContain('One card today');
  await ana.press('Show answer');
  expect((await ana.press('Easy')).text).not.toContain('waiting');
  await ana.say('/remind off');
});

test('a direction that she did in Anki today holds back the other', async () => {
  const ana = await learner();
  const cards = [{ reviews: [[school.now.getTime() - 200 * DAY, 3]] }, { reviews: [[school.now.getTime() - HOUR, 4]] }];
  await importFile(school, ana, 'old.apkg', await bothWays(PAIRS.slice(0, 1), cards));
  expect(await review(ana)).toEqual([]);
});

test.each([
  ['a package', 'cloze.apkg', () => ankiPackage([{ type: CLOZE, fields: [CLOZE_TEXT, ''], cards: [{}, {}, {}] }])],
  ['a list', 'cloze.txt', () => `#separator:tab\n${CLOZE_TEXT}\tA plan\n`],
])('the gaps of one cloze note in %s take turns, a day each', async (_, name, content) => {
  const ana = await learner();
  await importFile(school, ana, name, await content());
  const asked = [];
  for (let day = 0; day < 3; day++) {
    asked.push(await backs(ana, { grade: 'Good' }));
    await nextDay();
  }
  expect(asked).toEqual([['Domani'], ['mare'], ['amici']]);
});

test('a list that has each pair both ways gives one way a day', async () => {
  const ana = await learner();
  const rows = [...PAIRS, ...PAIRS.map((pair) => pair.toReversed())].map((pair) => pair.join(';'));
  await importFile(school, ana, 'both.csv', ['Italian;English', ...rows].join('\n'));
  expect(await ana.cards()).toHaveLength(8);
  expect(await backs(ana)).toEqual(words);
});

test('a word that she had before is one note with the reverse cards that decks bring for it', async () => {
  const ana = await learner();
  await ana.say('/add la forchetta = a fork');
  for (const [guid, meaning] of Object.entries({ first: 'the fork', second: 'fork' }))
    await importFile(
      school,
      ana,
      'a.apkg',
      await ankiPackage([{ type: REVERSED, guid, fields: ['la forchetta', meaning] }]),
    );
  expect(await ana.cards()).toHaveLength(3);
  await nextDay();
  expect(await review(ana)).toHaveLength(1);
});

test('a card from /add is due at once, even if she has just done its reverse', async () => {
  const ana = await learner();
  await ana.say('/add la nuvola = the cloud');
  expect(await backs(ana, { grade: 'Easy' })).toEqual(['la nuvola']);
  await ana.say('/add the cloud = la nuvola');
  expect(await backs(ana)).toEqual(['the cloud']);
});

test('two directions stay one note through an export, and through /link', async () => {
  const [ana, bea, cleo] = [await learner(), await learner(), await learner()];
  await importFile(school, ana, 'both-ways.apkg', await bothWays());
  await school.adapter.host.receive([ana.event({ kind: 'text', text: '/export anki' })]);
  await school.app.settled();
  const [{ bytes }] = ana.messages.findLast(({ attachments }) => attachments[0]?.name.endsWith('.apkg')).attachments;
  await importFile(school, bea, 'mine.apkg', bytes);
  await cleo.say('/add la nuvola = a cloud');
  await cleo.say(/\/link \S+/.exec((await ana.say('/link')).text)[0]);
  await cleo.press('Yes');
  await nextDay();
  for (const each of [bea, cleo]) {
    expect(await each.cards()).toHaveLength(8);
    expect(await review(each)).toHaveLength(4);
  }
});

test('whatever she answers and whenever she comes, no day has two cards of a note', async () => {
  const visit = fc.record({
    hours: fc.integer({ min: 1, max: 40 }),
    command: fc.constantFrom('/review', '/review more', '/review new'),
    grade: fc.constantFrom('Again', 'Hard', 'Good'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(visit, { minLength: 6, maxLength: 6 }), async (visits) => {
      const ana = await learner();
      await ana.say('/timezone UTC');
      await importFile(school, ana, 'both-ways.apkg', await bothWays(PAIRS.slice(0, 2)));
      const seen = new Map();
      for (const { hours, ...how } of visits) {
        await school.wait(hours * HOUR);
        for (const { id, front, back } of await review(ana, how)) {
          const noteAndDay = [[front, back].sort(), Math.floor((school.now.getTime() - 4 * HOUR) / DAY)].join();
          expect(seen.get(noteAndDay) ?? id).toBe(id);
          seen.set(noteAndDay, id);
        }
      }
      expect(seen.size).toBeGreaterThan(1);
    }),
    { seed: 1, numRuns: 3, endOnFailure: true },
  );
});
