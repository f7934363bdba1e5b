import { ITEM_KINDS, itemOf, itemsOf } from '../../../content/course/items.ts';
import type { Activity, Topic } from '../../../content/course/schema.ts';
import { titleOf } from '../../../content/course/sheet.ts';
import { bold, italic, type Line } from '../../../messages/reply.ts';
import { type Choice, run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import { attachFile } from '../../core/media.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { ICONS } from './activities.ts';
import { LearnerCourse } from './learner-course.ts';
import { heldLines, sayLocked } from './lessons.ts';
import { listCourses } from './library/library.ts';
import { barOf } from './place.ts';

const MAX_LISTED_ACTIVITIES = 30;

function topicLine(learnerCourse: LearnerCourse, topic: Topic, present: boolean): Line {
  const { progress } = learnerCourse;
  const number = `${learnerCourse.numberOf(topic)}. `;
  if (!progress.isOpen(topic)) return compose(`🔒 ${number}`, topic.title);
  const { percent } = progress.score(progress.requiredItems(topic));
  const mark = progress.isPassed(topic) ? '✔' : present ? '▶' : '▫';
  return compose(`${mark} ${number}`, present ? bold(topic.title) : topic.title, ` · ${percent}%`);
}

async function showCourse(turn: Turn, learnerCourse: LearnerCourse): Promise<void> {
  const { course, progress, topic } = learnerCourse;
  const { points, percent } = progress.score(course.topics.flatMap(itemsOf));
  const cover = points === 0 && course.media.cover ? await learnerCourse.file(course.media.cover) : null;
  if (cover && course.media.cover) await attachFile(turn, course.media.cover, cover);
  turn.reply.say(
    compose('📘 ', bold(course.title), ` ${barOf(percent)}`),
    points === 0 && course.description && italic(learnerCourse.gloss(course.description)),
  );
  turn.reply.say(...course.topics.map((each) => topicLine(learnerCourse, each, each === topic)));
  turn.reply.say(...heldLines(turn, learnerCourse));
  turn.reply.say(topic.objective && turn.t('course-objective', { objective: learnerCourse.gloss(topic.objective) }));
  const someLocked = course.topics.some((each) => !progress.isOpen(each));
  turn.reply.offer(
    [
      nextChoice(turn),
      turn.choice('button-topic', run('course', `${learnerCourse.numberOf(topic)}`), {
        number: learnerCourse.numberOf(topic),
      }),
    ],
    [
      someLocked && turn.choice('button-placement', run('test')),
      (await listCourses(turn)).length > 1 && turn.choice('button-other-courses', run('course', 'list')),
    ],
  );
}

/** Of a very long topic, the stretch that she has got to. */
function listedActivities({ progress }: LearnerCourse, { activities }: Topic): Activity[] {
  const reached = activities.findIndex((activity) => !progress.has(itemOf(activity)));
  const from = Math.max(0, Math.min(reached - 3, activities.length - MAX_LISTED_ACTIVITIES));
  return activities.slice(from, from + MAX_LISTED_ACTIVITIES);
}

function showTopic(turn: Turn, learnerCourse: LearnerCourse, topic: Topic): void {
  const { progress } = learnerCourse;
  const number = learnerCourse.numberOf(topic);
  const mastered = itemsOf(topic).filter((item) => item.kind === 'mastery' && progress.has(item)).length;
  turn.reply.say(
    topicLine(learnerCourse, topic, true),
    topic.place && compose('📍 ', topic.place),
    topic.objective && turn.t('course-objective', { objective: learnerCourse.gloss(topic.objective) }),
    turn.t('course-words', { mastered, total: topic.words.length }),
  );
  const activities = listedActivities(learnerCourse, topic);
  const headingOf = (activity?: Activity): string | undefined =>
    topic.lessons.find((each) => each.activities.includes(activity?.id ?? ''))?.title;
  turn.reply.say(
    ...activities.flatMap((activity, index) => {
      const heading = headingOf(activity);
      const line = compose(
        `${progress.has(itemOf(activity)) ? '✔' : '▫'} ${ICONS[activity.kind]} `,
        titleOf(activity),
        progress.isRequired(activity) ? '' : turn.t('course-optional'),
      );
      return [heading && heading !== headingOf(activities[index - 1]) && bold(heading), line];
    }),
    activities.length < topic.activities.length &&
      turn.t('course-more', { count: topic.activities.length - activities.length }),
  );
  const earlier = learnerCourse.course.topics[number - 2];
  const later = learnerCourse.course.topics[number];
  const page = (to: number): Choice => turn.choice('button-topic', run('course', `${to}`), { number: to });
  turn.reply.offer(
    [
      turn.choice('button-study-topic', run('play', topic.id)),
      activities.length > 0 && turn.choice('button-pick-activity', run('course', `${number} pick`)),
    ],
    [!progress.isPassed(topic) && turn.choice('button-test-out', run('test', topic.id))],
    [earlier !== undefined && page(number - 1), later !== undefined && progress.isOpen(later) && page(number + 1)],
  );
}

function offerActivities(turn: Turn, learnerCourse: LearnerCourse, topic: Topic): void {
  turn.reply.say(turn.t('course-pick-activity'));
  const choices = listedActivities(learnerCourse, topic).map((activity) => ({
    label: `${ICONS[activity.kind]} ${titleOf(activity)}`,
    action: run('play', `${topic.id} ${activity.id}`),
  }));
  turn.reply.offer(...inRows(choices));
}

async function offerCourses(turn: Turn): Promise<void> {
  const courses = await listCourses(turn);
  if (courses.length === 0) {
    return turn.reply.say(
      turn.t(turn.services.model ? 'course-none' : 'course-none-guided', {
        language: turn.languageName(turn.study.language),
      }),
    );
  }
  turn.reply.say(turn.t('course-pick'));
  turn.reply.offer(...courses.map(({ key, title }) => [{ label: title, action: run('course', `use ${key}`) }]));
}

async function follow(turn: Turn, key: string): Promise<LearnerCourse | null> {
  const offered = (await listCourses(turn)).some((course) => course.key === key);
  if (offered && turn.study.courseKey !== key)
    Object.assign(turn.study, { courseKey: key, topicId: null, paused: null });
  return offered ? LearnerCourse.load(turn, key) : null;
}

export const courseCommand: Command = {
  name: 'course',
  section: 'daily',
  async run(turn, args) {
    const [first = '', second = ''] = args.split(/\s+/);
    const learnerCourse =
      first === 'use' ? await follow(turn, second) : await LearnerCourse.current(turn, { orAny: true });
    if (!learnerCourse || first === 'list') return offerCourses(turn);
    // A course below her level is never chosen for her unasked, but here she has asked for one.
    turn.study.courseKey ??= learnerCourse.key;
    const { topics } = learnerCourse.course;
    const topic =
      topics[Number(first) - 1] ??
      topics.find(({ id, title }) => [id, title.toLowerCase()].includes(args.toLowerCase()));
    if (!topic) return showCourse(turn, learnerCourse);
    if (!learnerCourse.progress.isOpen(topic)) return sayLocked(turn, learnerCourse, topic);
    return second === 'pick' ? offerActivities(turn, learnerCourse, topic) : showTopic(turn, learnerCourse, topic);
  },
};

export async function reportCourse(turn: Turn, { key, course, progress }: LearnerCourse): Promise<void> {
  const items = course.topics.flatMap(itemsOf);
  const { points, total, percent } = progress.score(items);
  turn.reply.say(
    compose('📘 ', bold(course.title)),
    compose(`${barOf(percent)} · `, turn.t('progress-points', { points, total })),
  );
  turn.reply.say(
    ...ITEM_KINDS.map((kind) => {
      const ofKind = items.filter((item) => item.kind === kind);
      const counts = {
        done: ofKind.filter((item) => progress.has(item)).length,
        total: ofKind.length,
        points: progress.score(ofKind).points,
      };
      return counts.done > 0 && turn.t('progress-row', { kind: turn.t(`progress-${kind}`), ...counts });
    }),
  );
  const { _avg, _count } = await turn.db.attempt.aggregate({
    where: { learnerId: turn.learner.id, courseKey: key },
    _avg: { score: true },
    _count: { score: true },
  });
  turn.reply.say(
    _avg.score !== null && turn.t('progress-answers', { count: _count.score, score: Math.round(_avg.score) }),
  );
}
