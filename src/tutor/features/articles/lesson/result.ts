import { z } from 'zod';
import { COURSE_FORMAT, courseSchema, type Topic } from '../../../../content/course/schema.ts';
import { ExportError, type ExportProblem } from '../../../../content/exports/export-error.ts';
import { EXPORT_FORMATS, type ExportFormat, exportLesson } from '../../../../content/exports/export-lesson.ts';
import { type Lesson, lessonAsTopic } from '../../../../content/lessons/lesson.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { saveBlob } from '../../../../store/blobs.ts';
import { run } from '../../../core/action.ts';
import type { Button } from '../../../core/command.ts';
import { inRows } from '../../../core/draft.ts';
import { postTo } from '../../../core/places.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, plainText } from '../../../core/wording/compose.ts';
import { ownCourse, sameLanguage, saveOwnCourse } from '../../course/library/library.ts';
import { managedPlace, nameOf, postingChoices } from '../channel/places.ts';
import { labelOf, type Speaker } from '../views.ts';
import { exportLabels } from './labels.ts';
import { type LessonId, lessonIdSchema, onLesson, sourcesLine, takeLesson } from './taking.ts';

/** The course that collects a teacher's lessons when she names no other. */
const collectionId = (language: string): string => `my-lessons-${language}`;

/** Puts the topic last in one of her own courses, or in a new one, and returns that course's title. */
async function addTopic(turn: Turn, courseId: string, topic: Topic, lesson: Lesson): Promise<string> {
  const { language, glossLanguage, level } = lesson;
  const known = await ownCourse(turn, courseId);
  const title = plainText(turn.t('lesson-collection'));
  const course = courseSchema.parse({
    ...(known?.course ?? { format: COURSE_FORMAT, id: courseId, title, language, glossLanguage, level }),
    topics: [...(known?.course.topics ?? []).filter(({ id }) => id !== topic.id), topic],
  });
  await saveOwnCourse(turn, { course, media: known?.media ?? new Map() });
  return course.title;
}

const FORMAT_NAMES: Record<ExportFormat, string> = {
  pdf: 'PDF',
  docx: 'DOCX',
  quizlet: 'Quizlet',
  scorm: 'SCORM',
  json: 'JSON',
};

function summary(
  speaker: Speaker,
  { title = '', level = 'B1', objective, texts = [], words = [], exercises }: Lesson,
): Line[] {
  return [
    compose('📝 ', bold(title)),
    speaker.t('lesson-contents', { level, texts: texts.length, words: words.length, exercises: exercises.length }),
    ...(typeof objective === 'string' ? [compose('🎯 ', objective)] : []),
  ];
}

async function offerUses(turn: Turn, id: number): Promise<void> {
  turn.reply.offer(
    [
      turn.choice('button-try-lesson', takeLesson.with({ id, page: 0 })),
      turn.choice('button-add-to-course', addToCourse.with({ id })),
    ],
    ...inRows(
      EXPORT_FORMATS.map((format) => ({ label: FORMAT_NAMES[format], action: sendExport.with({ id, format }) })),
    ),
    ...(await postingChoices(turn, (placeId) => postLesson.with({ id, placeId }))),
  );
}

export const showLesson: Button<LessonId> = onLesson('lesson-made', lessonIdSchema, async (turn, lesson, { id }) => {
  turn.reply.say(...summary(turn, lesson));
  turn.reply.say(turn.t('lesson-ready'));
  await offerUses(turn, id);
});

function asProblem(error: unknown): ExportProblem {
  if (error instanceof ExportError) return error.problem;
  throw error;
}

const sendExport: Button<LessonId & { format: ExportFormat }> = onLesson(
  'lesson-export',
  lessonIdSchema.extend({ format: z.enum(EXPORT_FORMATS) }),
  async (turn, lesson, { id, format }) => {
    const labels = exportLabels(turn, lesson.glossLanguage);
    const file = turn.detour(`lesson ${id} as ${format}`, () => exportLesson(lesson, format, labels).catch(asProblem));
    if (typeof file === 'string') turn.reply.say(turn.t(`lesson-export-${file}`));
    else {
      const { name, mime, bytes, missing } = file;
      turn.reply.attach({ kind: 'file', name, mime, blob: await saveBlob(turn.db, bytes) });
      turn.reply.say(
        turn.t(`lesson-export-${format}`),
        // A list of cards has no place for them.
        format === 'quizlet' && sourcesLine(turn, lesson, 'lesson-export-sources'),
        missing.length > 0 && turn.t('lesson-export-missing', { characters: missing.join(' ') }),
      );
    }
    await offerUses(turn, id);
  },
);

const postLesson: Button<LessonId & { placeId: number }> = onLesson(
  'lesson-post',
  lessonIdSchema.extend({ placeId: z.int() }),
  async (turn, lesson, { id, placeId }) => {
    const place = await managedPlace(turn, placeId);
    if (!place) return;
    await postTo(turn, { place, language: lesson.glossLanguage, key: `lesson ${id}` }, (post, translator) => {
      post.say(...summary(translator, lesson));
      post.offer([translator.choice('button-study', takeLesson.with({ id, page: 0 }))]);
    });
    turn.reply.say(turn.t('articles-posted', { place: bold(nameOf(turn, place)) }));
    await offerUses(turn, id);
  },
);

const addToCourse: Button<LessonId & { courseId?: string }> = onLesson(
  'lesson-to-course',
  lessonIdSchema.extend({ courseId: z.string().optional() }),
  async (turn, lesson, { id, courseId }) => {
    const collection = collectionId(lesson.language);
    const own = await turn.db.ownCourse.findMany({
      where: { learnerId: turn.learner.id, courseId: { not: collection } },
      select: { courseId: true, title: true, language: true },
    });
    const others = own.filter(({ language }) => sameLanguage(language, lesson.language));
    if (!courseId && others.length > 0) {
      turn.reply.say(turn.t('lesson-which-course'));
      return turn.reply.offer(
        ...others.map((each) => [
          { label: labelOf(each.title), action: addToCourse.with({ id, courseId: each.courseId }) },
        ]),
        [turn.choice('lesson-collection', addToCourse.with({ id, courseId: collection }))],
      );
    }
    const title = await addTopic(turn, courseId ?? collection, lessonAsTopic(lesson, `lesson-${id}`), lesson);
    turn.reply.say(turn.t('lesson-added', { course: bold(title) }));
    await offerUses(turn, id);
    turn.reply.alsoOffer(turn.choice('button-lesson-to-class', run('class', 'course')));
  },
);

export const LESSON_BUTTONS = [showLesson, sendExport, postLesson, addToCourse, takeLesson];
