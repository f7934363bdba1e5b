import { expect, test } from 'vitest';
import { LESSON_TYPES } from '../../../src/content/lessons/assign-gaps.ts';
import { lessonAsTopic } from '../../../src/content/lessons/lesson.ts';
import { makeExercises } from '../../../src/content/lessons/make-exercises.ts';
import { courseOf, readText } from '../../support/course-files.ts';
import { lessonWith } from '../../support/lesson.ts';
import { SPANISH_ARTICLE } from '../../support/texts.ts';

const exercises = makeExercises([SPANISH_ARTICLE], {
  language: 'es',
  glossLanguage: 'en',
  level: 'B1',
  types: LESSON_TYPES,
  seed: 1,
});

test('lessons pass as the topics of a course', async () => {
  const full = lessonWith({
    title: `¡La sequía! ${'Un título muy largo. '.repeat(5)}`,
    sources: [{ title: 'El Diario', url: 'https://example.org/a' }],
    texts: [{ text: 'Hace calor.' }, { text: SPANISH_ARTICLE }],
    words: [{ text: 'sequía', gloss: 'drought' }, { text: 'Sequía', gloss: 'drought' }, { text: 'cosecha' }],
    exercises,
  });
  const topics = [lessonAsTopic(full), lessonAsTopic(lessonWith({ exercises })), lessonAsTopic(full, 'again')];
  const file = JSON.stringify({ format: 1, id: 'news', title: 'News', language: 'es', glossLanguage: 'de', topics });

  const [first, second] = courseOf(await readText(file, 'course.json')).topics;
  expect(first.words.map(({ gloss }) => gloss)).toEqual([{ en: 'drought' }]);
  expect(first.activities[1].text).toContain('El Diario, https://example.org/a');
  expect([first.activities[1].exercises, second.activities[0].exercises]).toEqual([exercises, exercises]);
});
