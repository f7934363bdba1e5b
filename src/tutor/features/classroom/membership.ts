import { bold } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import { buttonCommand, type Command, internalCommand } from '../../core/command.ts';
import { askAbout, mayManage } from '../../core/places.ts';
import type { Turn } from '../../core/turn.ts';
import { NOT_PAUSED } from '../../questions/appeals.ts';
import { accountsOf } from '../access/rights.ts';
import { type Class, type ClassRow, findClass, findClasses, leaving, teach } from './class.ts';
import { accountHash, addEnrolment, keepOut } from './enrolment.ts';
import { isLearning, study, takeUpCourse } from './learner.ts';

/** Her ids on the class's platform. */
async function userIdsIn({ db, learner }: Turn, { place }: ClassRow): Promise<string[]> {
  const accounts = await db.account.findMany({ where: { learnerId: learner.id, platform: place.chat.platform } });
  return accounts.map(({ userId }) => userId);
}

/** False unless one of her accounts is enrolled. She may have been enrolled before she had a chat with the bot. */
async function claimEnrolment(turn: Turn, group: Class): Promise<boolean> {
  const where = { classId: group.id, userId: { in: await userIdsIn(turn, group) } };
  return (await turn.db.enrolment.updateMany({ where, data: { learnerId: turn.learner.id } })).count > 0;
}

async function welcome(turn: Turn, classId: string): Promise<void> {
  const group = await findClass(turn, { id: Number(classId) });
  if (!group || !(await claimEnrolment(turn, group))) return;
  if (!turn.learner.target || isLearning(turn, group)) await takeUpCourse(turn, group);
  turn.reply.say(turn.t('class-welcome', { title: bold(group.title), course: group.course.title }));
  turn.reply.say(turn.t('class-privacy'), turn.t('class-terms'), turn.t('class-may-leave'));
  turn.reply.offer([turn.choice('button-class-study', study(group))]);
}

/** A post can be forwarded, so the platform is asked whether she is in the class's place. */
function memberCommand(name: string, act: (turn: Turn, group: Class, userId: string) => Promise<void>): Command {
  return buttonCommand(name, async (turn, classId) => {
    const group = await findClass(turn, { id: Number(classId) });
    if (!group) return turn.reply.say(turn.t('class-gone'));
    if (group.place.removedAt) return turn.reply.say(turn.t('class-paused-no-joining'));
    if (await mayManage(turn, turn.learner.id, group.place)) return turn.follow(teach(group, 'menu'));
    for (const userId of await userIdsIn(turn, group)) {
      const isMember = turn.detour(`member ${group.placeId} ${userId}`, () =>
        askAbout(turn, group.place, (at, address) => at.hasMember(address, userId)),
      );
      if (isMember) return act(turn, group, userId);
    }
    turn.reply.say(turn.t('class-not-a-member'));
  });
}

const askCommand = memberCommand('class-ask', async (turn, group, userId) => {
  if (await claimEnrolment(turn, group)) return welcome(turn, `${group.id}`);
  await keepOut(turn, group, userId, { asked: true });
  turn.reply.say(turn.t('class-ask', { title: bold(group.title), course: group.course.title }));
  turn.reply.say(turn.t('class-privacy'), turn.t('class-terms'), turn.t('class-ask-terms'));
  turn.reply.offer([
    turn.choice('button-class-agree', run('class-join', `${group.id}`)),
    turn.choice('button-class-decline', leaving(group.id)),
  ]);
});

/** It enrols at once, so it is offered only to someone who has been told what teachers see. */
const joinCommand = memberCommand('class-join', async (turn, group, userId) => {
  await addEnrolment(turn, group, { id: userId, name: turn.learner.name });
  await welcome(turn, `${group.id}`);
});

/** The classes that she has been asked to join, or has left, while she is still in their places. */
export async function classesOpenTo({ db, learner }: Turn, id?: number): Promise<ClassRow[]> {
  const hashes = (await accountsOf(db, learner.id)).map(accountHash);
  return findClasses(db, { id, unenrolled: { some: { accountHash: { in: hashes }, asked: true } }, ...NOT_PAUSED });
}

/** `/class leave [#class]`, which is also her no to a class that has asked her. */
export async function leave(turn: Turn, id: number | undefined): Promise<void> {
  const { db, learner } = turn;
  const accounts = await accountsOf(db, learner.id);
  const OR = accounts.map(({ platform, userId }) => ({ userId, class: { place: { chat: { platform } } } }));
  const attended = await findClasses(db, { id, enrolments: { some: { OR } } });
  const classes = attended.length > 0 ? attended : await classesOpenTo(turn, id);
  const [group] = classes;
  if (!group) return turn.reply.say(turn.t('class-not-in-one'));
  if (classes.length > 1) {
    turn.reply.say(turn.t('class-leave-which'));
    return turn.reply.offer(...classes.map((each) => [{ label: each.title, action: leaving(each.id) }]));
  }
  await db.enrolment.deleteMany({ where: { classId: group.id, OR } });
  for (const userId of await userIdsIn(turn, group))
    await keepOut(turn, group, userId, { asked: true, declined: true });
  const hasLeft = attended.length > 0;
  turn.reply.say(hasLeft && turn.t('class-left', { title: bold(group.title) }));
  turn.reply.say(turn.t('class-stays-out', { title: bold(group.title) }));
  if (hasLeft && !group.place.removedAt)
    turn.reply.alsoOffer(turn.choice('button-class-rejoin', run('class-join', `${group.id}`)));
}

export const membershipCommands: Command[] = [internalCommand('class-welcome', welcome), askCommand, joinCommand];
