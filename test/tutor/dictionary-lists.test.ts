import { beforeAll, describe, expect, test } from 'vitest';
import { addDictionary, CREDIT } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();
beforeAll(async () => void (await addDictionary(school)));

const sidesOf = async (learner) => (await learner.cards()).map(({ back, front }) => `${back} = ${front}`);

describe('lone words in her list', () => {
  test('get their meanings offered in the preview, and are imported with the rest once she takes them', async () => {
    const ana = await school.learner();
    const preview = await ana.say('sequía\nel sol = the sun\nla luna = the moon\nhuelgas\nzarzamora');
    expect(preview.text).toMatch(/2 cards.*Skipped row 5.*• la sequía = drought\n• la huelga = strike/s);
    expect(preview.text).toContain(CREDIT);
    expect((await ana.press('Take these 2')).text).toContain('4 cards');
    expect(await ana.cards()).toEqual([]);
    await ana.press('Import');
    expect(await sidesOf(ana)).toEqual([
      'el sol = the sun',
      'la luna = the moon',
      'la sequía = drought',
      'la huelga = strike',
    ]);
  });

  test('stay out if she imports without them', async () => {
    const ana = await school.learner();
    await ana.sendFile('words.csv', 'English,Spanish\nthe sun,el sol\n,sequía\nthe moon,la luna\n');
    expect(ana.last.text).toContain('la sequía = drought');
    expect((await ana.press('Import')).text).toContain('Skipped row 3');
    expect(await sidesOf(ana)).toEqual(['el sol = the sun', 'la luna = the moon']);
  });

  test.each([
    ['pasted', (ana, list) => ana.say(list)],
    ['in a text file', (ana, list) => ana.sendFile('words.txt', list)],
    ['in a column', (ana, list) => ana.sendFile('words.csv', list)],
  ])('make a list by themselves, %s', async (_, send) => {
    const ana = await school.learner();
    await send(ana, 'río\nechar de menos\nla cosecha');
    await ana.say('1', '1');
    expect(await sidesOf(ana)).toEqual(['el río = river', 'echar de menos = to miss', 'la cosecha = harvest']);
  });

  test('are not seen in short lines of verse, nor without a dictionary', async () => {
    const [ana, ben] = [await school.learner(), await school.learner({ learn: 'pt' })];
    await ana.say('el río va\nla mujer vive\nel tren es nuevo');
    await ben.say('rio\ngato\ncidade');
    for (const learner of [ana, ben]) expect((await learner.row({ decks: true })).decks).toEqual([]);
  });
});

describe('lone words in a teacher’s list', () => {
  async function askedForCourse() {
    const teacher = await school.learner();
    await school.place(teacher);
    await teacher.press('Teach a class');
    return teacher;
  }
  async function topicsOf(teacher) {
    const { courses } = await teacher.row({ courses: true });
    const { topics } = courses[0].course;
    return topics.map(({ title, words }) => [title, ...words.map(({ text, gloss }) => `${text} = ${gloss}`)]);
  }

  test('join their own topics, on the side of the words', async () => {
    const teacher = await askedForCourse();
    const list =
      '# Campo\nsequía\ncosecha\n# Ciudad\nthe street = la calle\nthe house = la casa\nthe square = la plaza\nayuntamiento\nzarzamora';
    const draft = await teacher.say(list, 'Spanish');
    expect(draft.text).toMatch(/Left out.*: zarzamora\n.*3 words came without a meaning/s);
    await teacher.press('Take these 3');
    await teacher.press('A2');
    expect(await topicsOf(teacher)).toEqual([
      ['Campo', 'la sequía = drought', 'la cosecha = harvest'],
      [
        'Ciudad',
        'la calle = the street',
        'la casa = the house',
        'la plaza = the square',
        'el ayuntamiento = town council; town hall',
      ],
    ]);
  });

  test('make a course by themselves, but not before they have meanings', async () => {
    const teacher = await askedForCourse();
    expect((await teacher.say('río\ntren\nciudad', 'French')).text).toContain('I have none for them');
    await teacher.press('Back');
    expect((await teacher.say('Spanish', 'A1')).text).toContain('3 words came without a meaning');
    await teacher.press('Take these 3');
    await teacher.press('A1');
    expect((await topicsOf(teacher))[0].slice(1)).toEqual(['el río = river', 'el tren = train', 'la ciudad = city']);
  });
});
