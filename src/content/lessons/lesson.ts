import { slugOf, type Topic, topicSchema, wordId } from '../course/schema.ts';
import type { ActivityJson } from '../exercises/schema.ts';

export type Lesson = ActivityJson;
export type LessonWord = NonNullable<Lesson['words']>[number];

/**
 * The lesson as a topic to add to a course. The ids of its activities start with `id`, so one that no topic of the
 * course has keeps them all apart. A course's words need glosses: those without are left out.
 */
export function lessonAsTopic(lesson: Lesson, id = slugOf(lesson.title ?? '') || 'lesson'): Topic {
  const { glossLanguage, exercises, texts = [] } = lesson;
  const title = lesson.title ?? texts[0]?.title ?? id;
  // A gloss that is one text would be read as in the course's own gloss language.
  const named = (gloss: Lesson['objective']): Lesson['objective'] =>
    typeof gloss === 'string' ? { [glossLanguage]: gloss } : gloss;
  const words = (lesson.words ?? []).flatMap((word) => (word.gloss ? { ...word, gloss: named(word.gloss) } : []));
  const credit = (lesson.sources ?? [])
    .map((source) => [source.title, source.url].filter(Boolean).join(', '))
    .join('\n');

  const readings = texts.map((text, at) => {
    const isLast = at === texts.length - 1;
    return {
      kind: 'text',
      id: `${id}.text-${at + 1}`,
      title: text.title ?? title,
      text: isLast ? `${text.text}\n\n${credit}` : text.text,
      exercises: isLast ? exercises : [],
    };
  });
  const practice = {
    kind: 'grammar',
    id: `${id}.practice`,
    title,
    explanation: named(lesson.objective ?? title),
    exercises,
  };
  return topicSchema.parse({
    id,
    title,
    objective: named(lesson.objective),
    words: [...new Map(words.map((word) => [wordId(word), word])).values()],
    activities: readings.length > 0 ? readings : [practice],
  });
}
