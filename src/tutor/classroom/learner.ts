import { bold } from '../../messages/reply.ts';
import { type Action, run } from '../core/action.ts';
import { pauseActivity } from '../core/activity.ts';
import type { Command } from '../core/command.ts';
import { askAbout, mayManage } from '../core/places.ts';
import type { Turn } from '../core/turn.ts';
import { sameLanguage } from '../course/library/library.ts';
import { scheduleReminder } from '../reminders/remind.ts';
import { startInterview, unanswered } from '../setup/interview.ts';
import { attendedBy, type Class, findClass, findClasses, teach } from './class.ts';
import { addEnrolment } from './enrolment.ts';

/** A button, or an errand, for a learner of a class. Its arguments begin with the class's id. */
export function learnerCommand(
  name: string,
  act: (turn: Turn, group: Class, rest: string) => void | Promise<void>,
): Command {
  return {
    name,
    shelf: 'internal',
    beforeLanguage: true,
    lasting: true,
    async run(turn, args) {
      const [id, ...rest] = args.split(' ');
      const group = await findClass(turn, { id: Number(id), ...attendedBy(turn.learner.id) });
      if (group) await act(turn, group, rest.join(' '));
      else if (turn.sender) turn.follow(run('class-join', id));
    },
  };
}

/** Takes her to the class's course, and there to a topic or an activity if one is named. */
export const study = ({ id }: Class, where = ''): Action => run('class-study', `${id} ${where}`.trim());

const isLearning = ({ learner: { target } }: Turn, { course }: Class): boolean =>
  target !== null && sameLanguage(target, course.language);

export async function takeUpCourse(turn: Turn, group: Class): Promise<void> {
  if (!isLearning(turn, group)) {
    if (turn.learner.target) pauseActivity(turn);
    await turn.profile.switchTo(group.course.language);
    scheduleReminder(turn.learner, turn.now);
  }
  const { study: hers } = turn;
  hers.level ??= group.course.level;
  if (hers.courseKey !== group.courseKey) Object.assign(hers, { courseKey: group.courseKey, topicId: null });
}

/** Works on her study of the class's language, and leaves her in the language that she was in. */
export async function inClassLanguage(turn: Turn, group: Class, work: () => Promise<void>): Promise<void> {
  const { target } = turn.learner;
  if (!isLearning(turn, group)) await turn.profile.switchTo(group.course.language);
  await work();
  if (target && target !== turn.learner.target) await turn.profile.switchTo(target);
}

const accountsIn = ({ db, learner }: Turn, { place }: Class): Promise<{ userId: string }[]> =>
  db.account.findMany({ where: { learnerId: learner.id, platform: place.chat.platform } });

async function welcome(turn: Turn, classId: string): Promise<void> {
  const group = await findClass(turn, { id: Number(classId) });
  if (!group) return;
  const userId = { in: (await accountsIn(turn, group)).map((account) => account.userId) };
  const data = { learnerId: turn.learner.id };
  if ((await turn.db.enrolment.updateMany({ where: { classId: group.id, userId }, data })).count === 0) return;
  if (!turn.learner.target || isLearning(turn, group)) await takeUpCourse(turn, group);
  turn.reply.say(turn.t('class-welcome', { title: bold(group.title), course: group.course.title }));
  turn.reply.say(turn.t('class-privacy'));
  turn.reply.offer([turn.choice('button-class-study', study(group))]);
}

/** The button under a class's greeting. Such a post can be forwarded, so the platform is asked whether she is in the class. */
async function join(turn: Turn, classId: string): Promise<void> {
  const group = await findClass(turn, { id: Number(classId) });
  if (!group) return turn.reply.say(turn.t('class-gone'));
  if (await mayManage(turn, turn.learner.id, group.place)) return turn.follow(teach(group, 'menu'));
  for (const { userId } of await accountsIn(turn, group)) {
    const isMember = turn.detour(`member ${group.placeId} ${userId}`, () =>
      askAbout(turn, group.place, (at, address) => at.hasMember(address, userId)),
    );
    if (!isMember) continue;
    await addEnrolment(turn, group, { id: userId, name: turn.learner.name });
    return welcome(turn, classId);
  }
  turn.reply.say(turn.t('class-not-a-member'));
}

/** `<what> <class>`: something that has happened to a class, in the words of the message `class-<what>`. */
async function notify(turn: Turn, args: string): Promise<void> {
  const [what, classId = 0] = args.split(' ');
  const [group] = await findClasses(turn.db, { id: Number(classId) });
  turn.reply.say(turn.t(`class-${what}`, { title: bold(group?.title ?? '') }));
  if (group && what === 'no-power') turn.reply.offer([turn.choice('button-class-rooms', teach(group, 'rooms'))]);
}

export const learnerCommands: Command[] = [
  { name: 'class-welcome', shelf: 'internal', beforeLanguage: true, run: welcome },
  { name: 'class-join', shelf: 'internal', beforeLanguage: true, run: join },
  { name: 'class-notice', shelf: 'internal', beforeLanguage: true, run: notify },
  learnerCommand('class-study', async (turn, group, where) => {
    await takeUpCourse(turn, group);
    if (where) pauseActivity(turn);
    const action = where ? run('play', where) : run('next');
    const asking = unanswered(turn);
    if (asking.length > 0) startInterview(turn, asking, action);
    else turn.follow(action);
  }),
];
