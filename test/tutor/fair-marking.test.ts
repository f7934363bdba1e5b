import { describe, expect, test } from 'vitest';
import { DAY, useSchool } from '../support/school.ts';
import { courseWith, taking } from '../support/small-course.ts';

const school = useSchool();

describe('a card that shows only a piece of her sentence', () => {
  async function answer(mistake, text) {
    const ana = await school.learner();
    await ana.say(mistake, '/remind off');
    await school.wait(DAY);
    await ana.say('/review');
    return (await ana.say(text)).text;
  }

  test.each([
    ['Tengo una perro', 'el'],
    ['La problema es grande', 'Un'],
    ['Quiero ir a el parque', 'en el'],
    ['Yo es de Londres y estoy profesor', 'era'],
    ['Me acosto a las once', 'acosté'],
  ])('made of “%s” lets her judge “%s”, which fits that piece too', async (mistake, text) => {
    expect(await answer(mistake, text)).toContain('Did you know it?');
  });

  test.each([
    ['Tengo una perro', 'una'],
    ['Tengo una perro', 'la'],
    ['Tengo una perro', 'banana'],
    ['Quiero ir a el parque', 'de el'],
    ['Yo es de Londres y estoy profesor', 'está'],
    ['Yo es de Londres y estoy profesor', 'como'],
    ['Me acosto a las once', 'acosto'],
  ])('made of “%s” fails “%s”', async (mistake, text) => {
    expect(await answer(mistake, text)).toContain('Not quite');
  });
});

test.each([' = ', '\t'])('a pasted list keeps the mark of an unchanged plural before %j', async (sign) => {
  const ana = await school.learner();
  await ana.say('/learn de', `der Tisch, -e${sign}table\nder Lehrer, -${sign}teacher`);
  await ana.press('Import');
  expect((await ana.cards()).map(({ back }) => back)).toEqual(['der Tisch, -e', 'der Lehrer, -']);
});

test('a dialog goes on after two lines that are not in it, and gives no points for them', async () => {
  const lines = [
    { speaker: 'Eva', text: '¿Y tú?' },
    { speaker: 'Tú', text: 'Quiero una pera.', gloss: 'I want a pear.' },
  ];
  const ana = await taking(school, courseWith([{ type: 'dialog', lines }]));
  const { text } = await ana.say('/next', 'hace sol', 'hace sol');
  expect(text).toContain('Skipped: Quiero una pera.');
  expect(text).not.toContain('points');
  await ana.press('Try again');
  expect((await ana.say('hace sol', 'Quiero una pera')).text).toContain('+15 points');
});

test('the date of the next review does not run on from the answer that the card had in mind', async () => {
  const ana = await school.learner();
  await ana.say('/learn ja', '/add 山 (やま) = mountain', '/review');
  expect((await ana.say('yama')).text).toContain('山 (やま)\nNext review');
});

test('an answer that may be right is not shown as if it were corrected', async () => {
  const ana = await school.learner();
  await ana.say('Tengo una perro', '/remind off');
  await school.wait(DAY);
  expect((await ana.say('/review', 'el')).text).toMatch(/^Yours may be right too\. I had in mind:\n+… un perro/);
});

test.each([
  ['بَيْت ج بُيُوت', 'بيت'],
  ['مستشفى ج مستشفيات', 'مستشفى'],
])('the plural in %s need not be typed, however long it is', async (entry, text) => {
  const ana = await school.learner();
  expect((await ana.say('/learn ar', `/add ${entry} = building`, '/review', text)).text).toContain('Right');
});
