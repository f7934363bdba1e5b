import { bold } from '../../../messages/reply.ts';
import { type Action, run } from '../../core/action.ts';
import { pauseActivity } from '../../core/activity.ts';
import { buttonCommand, type Command, internalCommand } from '../../core/command.ts';
import type { Turn } from '../../core/turn.ts';
import { attendedBy } from '../../questions/appeals.ts';
import { sameLanguage } from '../course/library/library.ts';
import { scheduleReminder } from '../reminders/remind.ts';
import { startInterview, unanswered } from '../setup/interview.ts';
import { type Class, findClass, findClasses, heldLine, teach } from './class.ts';

type Act = (turn: Turn, group: Class, rest: string) => void | Promise<void>;

/** Its arguments begin with the class's id. */
function learnerCommand(name: string, act: Act, otherwise?: (turn: Turn, classId: string) => void): Command {
  return buttonCommand(name, async (turn, args) => {
    const [id = '', ...rest] = args.split(' ');
    const group = await findClass(turn, { id: Number(id), ...attendedBy(turn.learner.id) });
    return group ? act(turn, group, rest.join(' ')) : otherwise?.(turn, id);
  });
}

/** Something that a class tells a learner. It is dropped unless she is enrolled. */
export const learnerEvent = (name: string, act: Act): Command => learnerCommand(name, act);

/** A button for a learner of a class. Anyone else who presses it is asked whether she wants to be one. */
export const learnerButton = (name: string, act: Act): Command =>
  learnerCommand(name, act, (turn, classId) => turn.follow(run('class-ask', classId)));

/** Takes her to the class's course, and there to a topic or an activity if one is named. */
export const study = ({ id }: Class, where = ''): Action => run('class-study', `${id} ${where}`.trim());

export const isLearning = ({ learner: { target } }: Turn, { course }: Class): boolean =>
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

/** `<what> <class>`: something that has happened to a class, in the words of the message `class-<what>`. */
async function notify(turn: Turn, args: string): Promise<void> {
  const [what, classId = 0] = args.split(' ');
  const [group] = await findClasses(turn.db, { id: Number(classId) });
  turn.reply.say(turn.t(`class-${what}`, { title: bold(group?.title ?? '') }));
  const resumed = what === 'resumed' && (await findClass(turn, { id: Number(classId) }));
  if (resumed) turn.reply.say(heldLine(turn, resumed));
  if (group && what === 'no-power') turn.reply.offer([turn.choice('button-class-rooms', teach(group, 'rooms'))]);
}

export const learnerCommands: Command[] = [
  internalCommand('class-notice', notify),
  learnerButton('class-study', async (turn, group, where) => {
    await takeUpCourse(turn, group);
    if (where) pauseActivity(turn);
    const action = where ? run('play', where) : run('next');
    const asking = unanswered(turn);
    if (asking.length > 0) startInterview(turn, asking, action);
    else turn.follow(action);
  }),
];
