import { itemOf } from '../../../content/course/items.ts';
import type { Topic } from '../../../content/course/schema.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { type Action, run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { mentionGuidedMode } from '../../core/guided.ts';
import type { Turn } from '../../core/turn.ts';
import { FALLBACK_LANGUAGE } from '../../core/wording/locales.ts';
import { lesson, startActivity } from './activities.ts';
import { LearnerCourse } from './learner-course.ts';
import { sameLanguage } from './library/library.ts';
import { placeOf, playScenario, SCRIPT_ACTIVITY } from './place.ts';
import { nextStep, type Step, stepTowards } from './plan.ts';
import { discover, master, mastery } from './words.ts';

/** Warns her if the meanings will come in a language that is not hers and not the bot's. */
function foreignGlossesLine(turn: Turn, { course }: LearnerCourse, { words: [word] }: Topic): Line | null {
  if (!word || turn.services.model) return null;
  const languages = typeof word.gloss === 'string' ? [course.glossLanguage] : Object.keys(word.gloss);
  const read = [turn.learner.native, FALLBACK_LANGUAGE, 'und'];
  if (languages.some((language) => read.some((each) => sameLanguage(each, language)))) return null;
  return turn.t('course-foreign-glosses', { language: turn.languageName(course.glossLanguage) });
}

function introduce(turn: Turn, learnerCourse: LearnerCourse, topic: Topic): void {
  turn.reply.say(
    turn.t('course-topic-start', {
      course: learnerCourse.course.title,
      number: learnerCourse.numberOf(topic),
      title: bold(topic.title),
    }),
    topic.objective && turn.t('course-objective', { objective: learnerCourse.gloss(topic.objective) }),
    foreignGlossesLine(turn, learnerCourse, topic),
  );
}

async function take(turn: Turn, learnerCourse: LearnerCourse, step: Step, onwards: Action): Promise<void> {
  const { topic } = step;
  const { courseKey, topicId } = turn.study;
  const newcomer = learnerCourse.progress.marks.size === 1;
  mentionGuidedMode(turn);
  if (courseKey !== learnerCourse.key || topicId !== topic.id) introduce(turn, learnerCourse, topic);
  learnerCourse.focusOn(topic);
  // She has gone on with the course by another way, so `/next` must not take her back.
  if ([lesson.name, mastery.name, SCRIPT_ACTIVITY].includes(turn.study.paused?.name ?? '')) turn.study.paused = null;
  if (step.do === 'play') {
    const { activity } = step;
    return activity.kind === 'scenario'
      ? turn.follow(playScenario({ ...placeOf(learnerCourse, topic), activityId: activity.id, byScript: false }))
      : startActivity(turn, learnerCourse, topic, activity);
  }
  if (step.do === 'master') return master(turn, learnerCourse, topic, step.words, onwards);

  await discover(turn, learnerCourse, topic, step.words);
  const mayKnowMore = newcomer && turn.level !== 'A1' && learnerCourse.course.topics.length > 1;
  turn.reply.say(mayKnowMore && turn.t('course-placement-hint'));
  turn.reply.offer([turn.choice('button-next', onwards), mayKnowMore && turn.choice('button-placement', run('test'))]);
}

/** Takes the next step of the course. False when there is none. */
export async function continueCourse(
  turn: Turn,
  learnerCourse: LearnerCourse,
  topic = learnerCourse.topic,
): Promise<boolean> {
  const step = nextStep(learnerCourse.progress, topic);
  if (step) await take(turn, learnerCourse, step, run('play', step.topic.id));
  return step !== null;
}

/** Explains her class's hold, if it keeps a topic from her. */
export function heldLines(turn: Turn, { course, progress }: LearnerCourse): Line[] {
  if (!progress.heldAt || !course.topics.some((topic) => progress.isHeldBack(topic))) return [];
  return [turn.t('class-held-for-you', { title: bold(progress.heldAt.title) }), turn.t('class-may-leave')];
}

export function sayLocked(turn: Turn, learnerCourse: LearnerCourse, topic: Topic): void {
  if (learnerCourse.progress.isHeldBack(topic)) {
    turn.reply.say(...heldLines(turn, learnerCourse));
    turn.reply.alsoOffer(turn.choice('button-class-leave', run('class', `leave #${learnerCourse.classId}`)));
    return;
  }
  const before = learnerCourse.course.topics[learnerCourse.numberOf(topic) - 2]?.title ?? '';
  turn.reply.say(
    turn.t('course-locked', { title: bold(topic.title), before, percent: learnerCourse.course.unlockPercent }),
  );
}

/** Behind the buttons of a course: `play <topic>` goes on in a topic, `play <topic> <activity> [script]` heads for an activity. */
export const playCommand: Command = {
  name: 'play',
  section: 'hidden',
  async run(turn, args) {
    const [topicId = '', activityId, how] = args.split(/\s+/);
    const learnerCourse = await LearnerCourse.current(turn, { orAny: true });
    const topic = learnerCourse?.topicWithId(topicId);
    if (!learnerCourse || !topic) return turn.follow(run('course'));
    const { progress } = learnerCourse;
    if (!progress.isOpen(topic)) return sayLocked(turn, learnerCourse, topic);

    const activity = topic.activities.find(({ id }) => id === activityId);
    if (!activity) return (await continueCourse(turn, learnerCourse, topic)) ? undefined : turn.follow(run('next'));
    if (!progress.isPlayable(activity)) return turn.reply.say(turn.t('course-needs-model'));
    if (how === 'script' && activity.kind === 'scenario' && activity.script.length > 0)
      return turn.follow(playScenario({ ...placeOf(learnerCourse, topic), activityId: activity.id, byScript: true }));
    const step = progress.has(itemOf(activity))
      ? ({ topic, do: 'play', activity } as const)
      : stepTowards(progress, topic, activity);
    return take(turn, learnerCourse, step, run('play', args));
  },
};
