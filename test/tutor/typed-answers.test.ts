import { describe, expect, test } from 'vitest';
import { addDictionary, word } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';
import { courseWith, smallCourse, taking } from '../support/small-course.ts';

const school = useSchool();

/** She is asked the first of these cards. */
async function reviewing(learn, ...cards) {
  const ana = await school.learner({ learn });
  await ana.say('/remind off', `/add ${cards.join('\n')}`, '/review');
  return ana;
}
const grades = async (learner) => (await learner.cards())[0].reviews.map(({ grade }) => grade);

describe('in a review', () => {
  test.each([
    ['de', 'der Garten, -ä', 'der Garten', 3, 'Right'],
    ['es', 'el autobús, el camión', 'el autobús', 3, 'Right'],
    ['es', 'Sí, por favor', 'por favor', 1, 'Not quite: Sí, por favor'],
    ['ru', 'доро́га', 'дорога', 3, 'Right'],
    ['ru', 'самолёт', 'самолет', 3, 'Right'],
    ['ru', 'твой', 'твои', 1, 'твой'],
    ['ja', '山 (やま)', 'やま', 3, 'I had in mind: 山 (やま)'],
    ['zh', 'péngyou', 'peng2you5', 3, 'Right'],
    ['zh', 'péngyou', 'peng3you5', 1, 'péngyou'],
    ['fa', 'می\u200cنویسم', 'می نویسم', 3, 'Right'],
    ['tr', 'inek', 'Inek', 2, '**İnek**'],
    ['de', 'die Tür', 'die Tuer', 2, '**Tür**'],
    ['de', 'Woher kommen Sie?', 'woher kommen sie', 2, 'Almost: woher kommen Sie'],
    ['es', 'la canción', 'la cancion', 2, '**canción**'],
    ['es', 'también', 'tambien', 2, '**también**'],
    ['es', 'la biblioteca', 'la bibloteca', 2, '**biblioteca**'],
    ['es', 'un café con leche, por favor', 'un cafe con leche porfavor', 2, '**por favor**'],
    ['es', 'el hombro', 'el hombre', 1, 'Not quite: el hombro'],
    ['es', 'sesenta', 'setenta', 1, 'Not quite: sesenta'],
    ['es', 'abuela', 'abuelo', 1, 'Not quite: abuela'],
    ['es', 'el pulpo', 'el pulso', 1, 'Not quite: el pulpo'],
    ['en', 'the colour', 'the color', 3, 'I had in mind: the colour'],
  ])('%s: for %s, %s is graded %i', async (language, back, typed, grade, shown) => {
    const ana = await reviewing(language, `${back} = a thing`);
    expect((await ana.say(typed)).text).toContain(shown);
    expect(await grades(ana)).toEqual([grade]);
  });

  test.each([
    ['the same question', 'es', ['el móvil = the phone', 'el celular = the phone'], 'el celular', 2],
    ['one of its meanings', 'es', ['el móvil = phone', 'el celular = the mobile; the phone'], 'el celular', 2],
    ['a typo in the twin', 'es', ['el móvil = the phone', 'el celular = the phone'], 'el celualr', 2],
    ['another question', 'es', ['ser = to be (always)', 'estar = to be (now)'], 'estar', 1],
    ['half of a phrase', 'es', ['por favor = please', 'Sí, por favor = Yes, please'], 'sí, por favor', 1],
    ['a word one letter off', 'de', ['der Kessel, - = kettle', 'der Sessel, - = armchair'], 'der Sessel', 1],
    ['one with a stress mark', 'ru', ['ло́жка = spoon', 'но́жка = stem'], 'ножка', 1],
    ['one without the umlaut', 'de', ['schön = beautiful', 'schon = already'], 'schon', 1],
    ['one without the accent', 'es', ['el papá = dad', 'el papa = pope'], 'el papa', 1],
    ['one without the accent, within a phrase', 'es', ['mi papá = my dad', 'el papa = pope'], 'mi papa', 2],
    ['one without the space', 'es', ['si no = if not', 'sino = but rather'], 'sino', 1],
    ['the same word without its article', 'es', ['el gato = the cat', 'gato = a jack'], 'gato', 2],
    ['no other card, and е for ё outside Russian', 'be', ['ёсць = there is'], 'есць', 2],
    ['one without the capital', 'de', ['Sie = you', 'sie = she'], 'sie', 2],
    ['one with the capital that a phone adds', 'de', ['sie = she', 'Sie = you'], 'Sie', 3],
    ['no other card, and no capital', 'de', ['Sie = you'], 'sie', 3],
    ['an adjective in the feminine', 'es', ['cansado = tired'], 'cansada', 2],
    ['a noun in the feminine', 'es', ['hermano = brother'], 'hermana', 1],
  ])('beside her other cards: %s', async (_, language, cards, typed, grade) => {
    const ana = await reviewing(language, ...cards);
    await ana.say(typed);
    expect(await grades(ana)).toEqual([grade]);
  });

  test.each([
    ['der Lehrer, - - teacher', 'der Lehrer, -', 'teacher'],
    ['der Mann, =er = man', 'der Mann, =er', 'man'],
  ])('the mark of a plural does not part the sides of %s', async (line, back, front) => {
    expect(await (await reviewing('de', line)).cards()).toMatchObject([{ back, front }]);
  });

  test('a dictionary knows more words', async () => {
    const answered = async () => {
      const ana = await reviewing('de', 'der Pinsel = the brush');
      await ana.say('der Pinkel');
      return grades(ana);
    };
    expect(await answered()).toEqual([2]);
    await addDictionary(school, [word('Pinkel', 'noun', ['a smoked sausage'])], { language: 'de' });
    expect(await answered()).toEqual([1]);
  });

  test('a list’s column of readings answers', async () => {
    const ana = await reviewing('ja', '泳ぐ\tto swim\tおよぐ');
    expect((await ana.say('oyogu')).text).toContain('I had in mind: 泳ぐ');
    expect(await grades(ana)).toEqual([3]);
  });
});

describe('a lesson and a drill grade as a review does', () => {
  const only = (text) => [{ text, gloss: 'a thing' }];
  const ways = {
    lesson: [(back) => courseWith([{ type: 'flashcard', front: 'a thing', back }]), (ana) => ana.say('/next')],
    drill: [
      (text) => smallCourse({ topics: [{ id: 'one', title: 'One', words: only(text) }] }),
      async (ana) => {
        await ana.say('/drill One');
        await ana.press(0);
      },
    ],
  };

  describe.each(Object.entries(ways))('%s', (_, [courseOf, begin]) => {
    test.each([
      ['rojo, -a', 'rojo', '✔ Right'],
      ['sesenta', 'setenta', '✘'],
      ['la biblioteca', 'la bibloteca', '**biblioteca**'],
      ['Sí, por favor', 'por favor', '✘'],
    ])('for %s, %s', async (back, typed, shown) => {
      const ana = await taking(school, courseOf(back));
      await begin(ana);
      expect((await ana.say(typed)).text).toContain(shown);
    });
  });

  test('two words of one lesson with the same meaning answer for each other', async () => {
    const cards = ['el móvil', 'el celular'].map((back) => ({ type: 'flashcard', front: 'the phone', back }));
    const ana = await taking(school, courseWith(cards));
    expect((await ana.say('/next', 'el celular')).text).toContain('That is right too. I had in mind: el móvil');
  });

  test('an option that she misspells is shown', async () => {
    const choice = { type: 'choice', question: '¿Qué?', options: ['café', 'mesa'], answer: 'café' };
    const ana = await taking(school, courseWith([choice]));
    expect((await ana.say('/next', 'cafe')).text).toContain('✔ café');
  });
});
