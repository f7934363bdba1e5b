import { z } from 'zod';
import { itemOf } from '../../../content/course/items.ts';
import type { Activity, Topic } from '../../../content/course/schema.ts';
import { knowledgeOf } from '../../../content/exercises/grade-line.ts';
import { type Action, run } from '../../core/action.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { type Materials, NO_MATERIALS } from '../../questions/exercises/state.ts';
import { type Earnings, LearnerCourse } from './learner-course.ts';
import { findCourse } from './library/library.ts';

const CELLS = 10;

export function barOf(percent: number): string {
  const full = Math.floor((percent * CELLS) / 100);
  return `${'▰'.repeat(full)}${'▱'.repeat(CELLS - full)} ${percent}%`;
}

/** Where in a course an activity that is under way belongs. The course may have changed by the time it ends. */
export const placeSchema = z.object({ courseKey: z.string(), topicId: z.string() });
export type Place = z.infer<typeof placeSchema>;

export const activityPlaceSchema = placeSchema.extend({ activityId: z.string() });
export type ActivityPlace = z.infer<typeof activityPlaceSchema>;

export const placeOf = (learnerCourse: LearnerCourse, topic: Topic): Place => ({
  courseKey: learnerCourse.key,
  topicId: topic.id,
});

export async function returnTo(
  turn: Turn,
  { courseKey, topicId }: Place,
): Promise<{ learnerCourse: LearnerCourse; topic: Topic } | null> {
  const learnerCourse = await LearnerCourse.load(turn, courseKey);
  const topic = learnerCourse?.topicWithId(topicId);
  return learnerCourse && topic ? { learnerCourse, topic } : null;
}

export async function materialsAt(turn: Turn, { courseKey }: Place): Promise<Materials> {
  const entry = await findCourse(turn, courseKey);
  return entry ? { file: entry.file, ...knowledgeOf(entry.course.topics) } : NO_MATERIALS;
}

/** Credits a finished activity if she may have it, and tells her where that leaves her. */
export async function completeActivity(turn: Turn, place: ActivityPlace): Promise<void> {
  const found = await returnTo(turn, place);
  const activity: Activity | undefined = found?.topic.activities.find(({ id }) => id === place.activityId);
  turn.reply.offer([nextChoice(turn)]);
  if (!found || !activity) return;
  const { learnerCourse, topic } = found;
  const earnings = await learnerCourse.earn(topic, [itemOf(activity)]);
  if (learnerCourse.progress.has(itemOf(activity))) sayEarned(turn, learnerCourse, topic, earnings);
  else turn.reply.say(turn.t('course-rehearsal'));
}

export function sayEarned(turn: Turn, learnerCourse: LearnerCourse, topic: Topic, { earned, opened }: Earnings): void {
  const { progress } = learnerCourse;
  if (earned.length === 0) return;
  const { percent } = progress.score(progress.requiredItems(topic));
  turn.reply.say(
    compose(
      turn.t('course-points', { points: progress.score(earned).points }),
      ' · ',
      topic.title,
      ` ${barOf(percent)}`,
    ),
  );
  learnerCourse.announce(opened);
}

/** The activity in which a scenario is played by its script. */
export const SCRIPT_ACTIVITY = 'script';

export const scenarioOrderSchema = activityPlaceSchema.extend({ byScript: z.boolean() });

/** Scenes belong to the conversation feature, which builds on courses and so cannot be called from here. */
export const playScenario = (order: z.infer<typeof scenarioOrderSchema>): Action =>
  run('play-scenario', JSON.stringify(order));
