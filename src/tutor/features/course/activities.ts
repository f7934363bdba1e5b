import { z } from 'zod';
import type { Activity, Topic } from '../../../content/course/schema.ts';
import { sheetOf } from '../../../content/course/sheet.ts';
import { type Exercise, exerciseSchema } from '../../../content/exercises/schema.ts';
import { comprehensionTask, supportedQuestions } from '../../../content/lessons/comprehension.ts';
import type { Level } from '../../../language/levels.ts';
import { cacheKeyOf, loadCached, saveCached } from '../../../store/model-cache.ts';
import { run } from '../../core/action.ts';
import type { Turn } from '../../core/turn.ts';
import { defineRunner } from '../../questions/exercises/runner.ts';
import type { LearnerCourse } from './learner-course.ts';
import { type ActivityPlace, activityPlaceSchema, completeActivity, materialsAt, placeOf } from './place.ts';

const QUESTIONS = 3;
/** A shorter text leaves nothing to ask about. */
const MIN_CHARACTERS = 80;

const madeSchema = z.object({ exercises: z.array(exerciseSchema) });

/** The model's questions for a text or dialog whose author wrote few or none. They are made once, for everyone. */
async function comprehensionQuestions(turn: Turn, activity: Activity, level: Level): Promise<Exercise[]> {
  if (turn.guided || (activity.kind !== 'text' && activity.kind !== 'dialog')) return [];
  const text =
    activity.kind === 'text' ? activity.text : activity.lines.map((line) => `${line.speaker}: ${line.text}`).join('\n');
  const count = QUESTIONS - activity.exercises.length;
  if (count <= 0 || text.length < MIN_CHARACTERS) return [];

  const avoid = activity.exercises.flatMap((each) =>
    'question' in each ? each.question : 'statement' in each ? each.statement : [],
  );
  const hash = cacheKeyOf('comprehension', level, text, ...avoid);
  const made = (await loadCached(turn.db, [hash], madeSchema)).get(hash);
  if (made) return made.exercises;

  const languageName = turn.services.catalogue.get(turn.study.language).name;
  const outcome = turn.ask(comprehensionTask({ text, languageName, level, count, avoid }));
  if (!outcome.ok) return [];
  const exercises = supportedQuestions(outcome.answer, text).slice(0, count);
  await saveCached(turn.db, new Map([[hash, { exercises }]]));
  return exercises;
}

export const ICONS: Record<Activity['kind'], string> = {
  phrase: '🧩',
  grammar: '📐',
  dialog: '💬',
  text: '📖',
  audio: '🎧',
  image: '🖼',
  scenario: '🎭',
};

export const lesson = defineRunner<ActivityPlace>({
  name: 'lesson',
  context: activityPlaceSchema,
  subject: ({ courseKey, activityId }) => ({ courseKey, subject: `activity:${activityId}` }),
  materials: materialsAt,
  async finish(turn, place, { passed, questions }) {
    if (passed >= questions / 2) return completeActivity(turn, place);
    turn.reply.say(turn.t('course-try-again'));
    turn.reply.offer([turn.choice('button-try-again', run('play', `${place.topicId} ${place.activityId}`))]);
  },
});

/** Starts any activity but a scenario. */
export async function startActivity(
  turn: Turn,
  learnerCourse: LearnerCourse,
  topic: Topic,
  activity: Activity,
): Promise<void> {
  const { language, glossLanguage, level } = learnerCourse.course;
  const { intro, exercises } = sheetOf(activity, language);
  const heading =
    activity.kind === 'phrase' ? [] : [{ kind: 'heading', text: `${ICONS[activity.kind]} ${activity.title}` } as const];
  const sheet = {
    intro: [...heading, ...intro],
    exercises: [...exercises, ...(await comprehensionQuestions(turn, activity, level))],
    glossLanguage,
  };
  await lesson.start(turn, sheet, { ...placeOf(learnerCourse, topic), activityId: activity.id });
}
