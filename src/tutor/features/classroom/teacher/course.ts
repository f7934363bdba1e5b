import { bold } from '../../../../messages/reply.ts';
import { run } from '../../../core/action.ts';
import type { Turn } from '../../../core/turn.ts';
import { classCourseKey, ownCourseKey, sameLanguage } from '../../course/library/library.ts';
import { assignmentsOf } from '../assignments.ts';
import { type Class, findClass, tell } from '../class.ts';
import { coursesFor, giveCourse } from '../course/available.ts';
import { askForCourse, stopAskingForCourse } from '../course/picker.ts';
import { updateRooms } from '../rooms.ts';
import { back, type Subcommand } from './subcommand.ts';

/** Drops what names a topic or an activity that the course no longer has. */
async function dropStrays(turn: Turn, group: Class): Promise<void> {
  const topics = new Map(group.course.topics.map((topic) => [topic.id, topic]));
  const strays = (await assignmentsOf(turn, group)).filter(({ work }) => {
    if ('tags' in work) return false;
    const topic = topics.get(work.topicId);
    return !topic || (work.activityId !== undefined && !topic.activities.some(({ id }) => id === work.activityId));
  });
  await turn.db.assignment.deleteMany({ where: { id: { in: strays.map(({ id }) => id) } } });
  if (group.heldAt && !topics.has(group.heldAt))
    await turn.db.class.updateMany({ where: { id: group.id }, data: { heldAt: null } });
}

/** Gives the class another course, or the present version of one of hers. */
export const course: Subcommand = async (turn, old, key) => {
  const keys = (await coursesFor(turn)).map((each) => each.key);
  if (!keys.includes(key)) {
    const { id, language, level } = old.course;
    const isHers = old.courseKey === classCourseKey(old.id) && keys.includes(ownCourseKey(id));
    turn.reply.say(turn.t('class-follows', { title: bold(old.title), course: old.course.title }));
    const afterwards = { command: 'class', args: `course #${old.id}` };
    return askForCourse(turn, { afterwards, present: isHers ? { id, language, level } : undefined });
  }
  stopAskingForCourse(turn);
  await giveCourse(turn, old.id, turn.learner.id, key);
  const group = await findClass(turn, { id: old.id });
  if (!group) return;
  await dropStrays(turn, group);
  // A scene or a quiz that is under way refers to the old course.
  if (group.course.id !== old.course.id) await turn.db.gathering.deleteMany({ where: { classId: group.id } });
  await updateRooms(turn, group);
  if (group.courseKey !== old.courseKey || !sameLanguage(group.course.language, old.course.language)) {
    const enrolments = await turn.db.enrolment.findMany({ where: { classId: group.id } });
    const learnerIds = enrolments.map(({ learnerId }) => learnerId);
    await tell(turn, learnerIds, run('class-welcome', `${group.id}`), `course ${group.id} ${turn.random()}`);
  }
  const { title, topics } = group.course;
  turn.reply.say(turn.t('class-course-changed', { title: bold(group.title), course: title, topics: topics.length }));
  turn.reply.offer([back(turn, group)]);
};
