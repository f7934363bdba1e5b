import type { Activity, Topic } from '../../../content/course/schema.ts';
import { sheetOf } from '../../../content/course/sheet.ts';
import { run } from '../../core/action.ts';
import type { Turn } from '../../core/turn.ts';
import { defineRunner } from '../../questions/exercises/runner.ts';
import { comprehensionQuestions } from './comprehension.ts';
import { type ActivityPlace, activityPlaceSchema, completeActivity, materialsAt, placeOf } from './place.ts';
import type { Standing } from './standing.ts';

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
export async function startActivity(turn: Turn, standing: Standing, topic: Topic, activity: Activity): Promise<void> {
  const { language, glossLanguage, level } = standing.course;
  const { intro, exercises } = sheetOf(activity, language);
  const heading =
    activity.kind === 'phrase' ? [] : [{ kind: 'heading', text: `${ICONS[activity.kind]} ${activity.title}` } as const];
  const sheet = {
    intro: [...heading, ...intro],
    exercises: [...exercises, ...(await comprehensionQuestions(turn, activity, level))],
    glossLanguage,
  };
  await lesson.start(turn, sheet, { ...placeOf(standing, topic), activityId: activity.id });
}
