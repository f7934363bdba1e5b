import { describe, expect, test } from 'vitest';
import { presentQuestion, studyUntil } from '../support/pupil.ts';
import { useSchool } from '../support/school.ts';
import { taking } from '../support/small-course.ts';

const school = useSchool();

/** As a teacher would write it: one model line for each turn, and no list of other answers. */
const COURSE = {
  format: 1,
  id: 'bar',
  title: 'Bar',
  language: 'es',
  topics: [
    {
      id: 'one',
      title: 'One',
      activities: [
        {
          kind: 'scenario',
          id: 'bar',
          title: 'En el bar',
          objective: 'Order.',
          instructions: 'In a bar.',
          roles: ['Tú', 'Marta'].map((name) => ({ name, description: 'A person.' })),
          goals: [
            { id: 'from', text: 'say where you are from' },
            { id: 'drink', text: 'order a drink' },
          ],
          script: [
            { speaker: 'Marta', text: '¿De dónde eres?' },
            { speaker: 'Tú', text: 'Soy de Irlanda.', task: 'Say where you are from.', goal: 'from' },
            { speaker: 'Marta', text: '¿Qué quieres?' },
            { speaker: 'Tú', text: 'Yo quiero un café.', task: 'Order a drink.', goal: 'drink' },
          ],
        },
      ],
    },
  ],
};

async function inTheBar() {
  const ana = await taking(school, COURSE);
  await ana.say('/next');
  await studyUntil(ana, /De dónde eres/);
  return ana;
}

describe('her line', () => {
  test('is corrected in her own words, with the fault named, and meets the goal', async () => {
    const ana = await inTheBar();
    expect((await ana.say('Estoy de Inglaterra')).text).toMatch(
      /~~Estoy~~ \*\*Soy\*\* de Inglaterra\n.*takes ser: “soy”.*✔ say where you are from/s,
    );
    const { text } = await ana.say('Yo quiere un té');
    expect(text).toMatch(/~~quiere~~ \*\*quiero\*\* un té\nThe verb follows its subject.*Scene complete.*\+12 points/s);
    expect(await ana.cards()).toHaveLength(2);
  });

  test('may have another noun and an added clause, and is then not called right', async () => {
    const ana = await inTheBar();
    await ana.say('Soy de Irlanda.');
    const { text } = await ana.say('Quiero una limonada, por favor. Hace mucho calor.');
    expect(text).toMatch(/^👍 That gets it across.*✔ order a drink.*Scene complete/s);
    expect(text).not.toContain('Right');
  });

  test('that misses the task and has a fault is corrected, and not called unjudged as well', async () => {
    const ana = await inTheBar();
    const { text } = await ana.say('Tengo un hermana');
    expect(text).toMatch(/~~un~~ \*\*una\*\*.*Now for the task/s);
    expect(text).not.toMatch(/judge|unchecked|✔/);
  });
});

describe('a goal', () => {
  test('is not met by eight bananas, and she is shown a line to type', async () => {
    const ana = await inTheBar();
    expect((await ana.say('banana')).text).toBe(
      'I can’t judge that without a language model.\n\n💡 You could start: Soy…',
    );
    for (let count = 1; count < 8; count++)
      expect((await ana.say('banana')).text).toMatch(/^[^✔]*You could say: Soy de Irlanda\.\nType it[^✔]*$/);
    expect((await presentQuestion(ana)).answer).toBe('Soy de Irlanda.');
    expect((await ana.say('Soy de Irlanda')).text).toContain('✔ say where you are from');
    expect((await ana.say('Quiero un café')).text).toContain('+12 points');
  });

  test('is left open by skipping, which earns nothing and leads to another try', async () => {
    const ana = await inTheBar();
    expect((await ana.press('Hint')).text).toBe('💡 You could start: Soy…');
    expect((await ana.press('Show answer')).text).toContain('Soy de Irlanda.');
    expect((await ana.say('ok')).text).not.toContain('Qué quieres');
    expect((await ana.press('Skip')).text).toMatch(/^⏭ Skipped[^✔]*Qué quieres/);
    const { text } = await ana.say('Quiero un café');
    expect(text).toMatch(/end of the scene\.\n▫ say where you are from\n✔ order a drink/);
    expect(text).not.toMatch(/complete|\+\d+ points/);
    expect(await ana.marks()).not.toContain('done:bar');
    await ana.press('Try again');
    expect((await ana.say('Soy de Perú', 'Quiero un té')).text).toContain('+12 points');
  });

  test('does not trap one who only says that she does not know', async () => {
    const ana = await inTheBar();
    expect((await ana.say(...Array(6).fill('?'))).text).toMatch(/end of the scene[^✔]*$/);
  });
});
