import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-root.ts';
import { useSchool } from '../support/school.ts';
import { courseWith, smallCourse, taking } from '../support/small-course.ts';
import { cafeScene, turnAnswer } from '../support/tutor-answers.ts';

const folder = mkdtempSync(join(tmpdir(), 'tertulia-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'good.json'), JSON.stringify(smallCourse({ language: 'gl', title: 'Galego' })));
writeFileSync(join(folder, 'bad.yaml'), 'format: 1\nid: bad\n');
writeFileSync(
  join(folder, '.languages.json'),
  JSON.stringify({
    docs: [{ language_code: 'fr', language_name: 'French', l2_support: 'none' }, { language_name: 'No code' }],
  }),
);

const school = useSchool({
  model: true,
  env: { TERTULIA_COURSES_DIR: folder, TERTULIA_LANGUAGES: join(folder, '.languages.json') },
});

test('the operator’s courses and languages are used, and what is faulty in them is left out with a warning', async () => {
  const warnings = JSON.stringify(school.log.lines.filter(({ level }) => level === 'warn'));
  expect(warnings).toMatch(/TERTULIA_LANGUAGES.*bad\.yaml/);
  const ana = await school.learner({ learn: 'gl' });
  expect((await ana.say('/next')).text).toContain('Galego, topic 1');
  expect((await ana.say('/learn fr')).text).toContain('French is not taught here');
});

test('a zip brings its picture, which she describes', async () => {
  const picture = readFileSync(packagePath('courses/spanish-a1/media/cafeteria.png'));
  const describing = { type: 'describe', example: 'Hay un gato en el sofá.', keywords: ['gato', 'sofá'] };
  const course = courseWith([describing], { kind: 'image', file: 'media/cat.png' });
  const ana = await school.learner();
  await ana.sendFile(
    'course.zip',
    zipSync({ 'mine/course.json': Buffer.from(JSON.stringify(course)), 'mine/media/cat.png': picture }),
  );
  const { attachments } = await ana.say('/next');
  expect(attachments).toMatchObject([{ kind: 'image', name: 'cat.png' }]);
  expect(Buffer.from(attachments[0].bytes)).toEqual(picture);
  school.model.answerOnce('check_answer', { does_task: true, corrected: 'Veo dos gatos', explanation: 'Plural.' });
  expect((await ana.say('Veo dos gato')).text).toMatch(/~~gato~~ \*\*gatos\*\*.*\+6 points/s);
});

describe('with a model', () => {
  test('a valid synonym is accepted', async () => {
    const ana = await taking(school, courseWith([{ type: 'flashcard', front: 'the car', back: 'el coche' }]));
    school.model.answerOnce('check_answer', { does_task: true, corrected: null, explanation: null });
    expect((await ana.say('/next', 'el auto')).text).toContain('right too. I had in mind: el coche');
  });

  test('a text gets the questions that it supports, made once for everyone', async () => {
    const text = 'Marta vive en un pueblo pequeño. Tiene un café en la plaza y abre todos los días a las siete.';
    const question = (asked, quote) => ({
      question: asked,
      quote,
      right: 'a las siete',
      wrong: ['a las nueve', 'a mediodía', 'por la noche'],
    });
    school.model.answerOnce('comprehension', {
      questions: [
        question('¿Cuándo abre?', 'abre todos los días a las siete'),
        question('¿Cuándo cierra?', 'cierra a las siete'),
      ],
    });
    for (let learners = 0; learners < 2; learners++) {
      const ana = await taking(school, courseWith([], { text }));
      expect((await ana.say('/next')).text).toContain('¿Cuándo abre?');
      expect((await ana.press('a las siete')).text).toContain('+15 points');
    }
  });

  test('a right-to-left correction is isolated as a whole, so that its words keep their order', async () => {
    const ana = await school.learner({ learn: 'he' });
    school.model.answerOnce('scene', cafeScene);
    school.model.answerOnce(
      'turn',
      turnAnswer({ verdict: 'error', corrected: 'אני רוצה קפה גדול', explanation: 'Masculine.' }),
    );
    expect((await ana.say('/talk', 'אני רוצה קפה גדולה')).text).toContain(
      '\u2068אני רוצה קפה ~~גדולה~~ **גדול**\u2069',
    );
  });
});
