import { describe, expect, test } from 'vitest';
import { DAY, useSchool } from '../support/school.ts';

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
