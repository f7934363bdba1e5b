import type { Sender } from '../../../messages/incoming.ts';
import type { Member, PlaceNews } from '../../../messages/places.ts';
import { bold } from '../../../messages/reply.ts';
import { cacheKeyOf } from '../../../store/model-cache.ts';
import { type Identity, keyOf } from '../../core/access-policy.ts';
import { run } from '../../core/action.ts';
import type { TutorContext } from '../../core/context.ts';
import type { GroupTurn } from '../../core/group-turn.ts';
import { sendToAccount, sendToPlace } from '../../core/internal-events.ts';
import { administratorsAt, askAbout } from '../../core/places.ts';
import { nameOf } from '../../core/profile.ts';
import { isWelcomeIn } from '../access/classes.ts';
import {
  announce,
  type Class,
  type ClassRow,
  findClass,
  heldLine,
  learnerIdsOf,
  meetingIn,
  teachersOf,
  tell,
} from './class.ts';
import { greet, updateRooms } from './rooms.ts';

export const accountHash = (account: Identity): string => cacheKeyOf('unenrolled', keyOf(account));

/** Names her row of `Unenrolled`. */
function unenrolledKey({ id, place }: ClassRow, userId: string): { classId: number; accountHash: string } {
  return { classId: id, accountHash: accountHash({ platform: place.chat.platform, userId }) };
}

/** False if she was enrolled already. */
export async function addEnrolment({ db, now }: TutorContext, group: Class, member: Member): Promise<boolean> {
  await db.unenrolled.deleteMany({ where: unenrolledKey(group, member.id) });
  const [learnerId] = await learnerIdsOf(db, group, [member.id]);
  const data = { classId: group.id, userId: member.id, name: nameOf(member), learnerId, joinedAt: now };
  return (await db.enrolment.createMany({ data, skipDuplicates: true })).count > 0;
}

/** Notes that only her own word enrols her. */
export async function keepOut(
  { db }: TutorContext,
  group: ClassRow,
  userId: string,
  changes: { asked?: true; declined?: true } = {},
): Promise<void> {
  const key = unenrolledKey(group, userId);
  await db.unenrolled.upsert({ where: { classId_accountHash: key }, create: { ...key, ...changes }, update: changes });
}

/** Runs a command about the class in her own chat, which is opened if need be. */
function sendFor(
  context: TutorContext,
  group: Class,
  member: Member & Partial<Sender>,
  command: string,
): Promise<void> {
  return sendToAccount(context, {
    platform: group.place.chat.platform,
    sender: { id: member.id, name: member.name, language: member.language ?? group.language, timeZone: null },
    action: run(command, `${group.id}`),
    key: `${command} ${group.id} ${context.now.getTime()}`,
  });
}

/** For those who are in the class's place and have not joined the class. Each is asked once, in her own chat. */
export async function askToEnrol(
  context: TutorContext,
  group: Class,
  members: (Member & Partial<Sender>)[],
): Promise<void> {
  const { db } = context;
  let teachers: string[] | undefined;
  for (const member of members) {
    if ((await db.enrolment.count({ where: { classId: group.id, userId: member.id } })) > 0) continue;
    if ((await db.unenrolled.count({ where: { ...unenrolledKey(group, member.id), asked: true } })) > 0) continue;
    teachers ??= await administratorsAt(context, group.place);
    const asks = !teachers.includes(member.id) && (await isWelcomeIn(context, group.place, member.id));
    await keepOut(context, group, member.id, asks ? { asked: true } : {});
    if (asks) await sendFor(context, group, member, 'class-ask');
  }
}

/** Asks everyone in the class's place who is not enrolled, as far as the platform tells who that is. */
export async function askMembers(context: TutorContext, group: Class): Promise<void> {
  const members = context.detour(`members ${group.place.chat.address}`, () =>
    askAbout(context, group.place, (at, address) => at.membersOf(address)),
  );
  await askToEnrol(context, group, members ?? []);
}

/** The news that she has joined also comes when it is repeated, or when she follows the place to a new address. */
async function admit(turn: GroupTurn, group: Class, sender: Sender): Promise<void> {
  if ((await turn.db.unenrolled.count({ where: unenrolledKey(group, sender.id) })) > 0)
    return askToEnrol(turn, group, [sender]);
  if (!(await isWelcomeIn(turn, group.place, sender.id))) return;
  const where = { platform: turn.chat.platform, userId: sender.id, learner: { home: { reachable: true } } };
  const hasChat = (await turn.db.account.count({ where })) > 0;
  if (!(await administratorsAt(turn, group.place)).includes(sender.id) && (await addEnrolment(turn, group, sender)))
    await sendFor(turn, group, sender, 'class-welcome');
  // A group may hide its past from her, and its platform may not let the bot write first. One greeting serves an hour.
  if (!hasChat && group.place.kind === 'group')
    await greet(turn, group, `greeting ${turn.now.toISOString().slice(0, 13)}`);
}

async function seeOff(turn: GroupTurn, group: Class, userId: string): Promise<void> {
  const { db, place } = turn;
  const leavesClass = place.id === group.placeId;
  const gatherings = await db.gathering.findMany({
    where: { classId: group.id, placeId: leavesClass ? undefined : place.id },
    include: { chat: true },
  });
  // An event's key outlasts `/forget`, so it must not hold her id.
  for (const { chat, placeId } of gatherings)
    await sendToPlace(turn, {
      placeId,
      chat,
      action: run('class-gone', userId),
      key: `left ${turn.id} ${cacheKeyOf(userId)}`,
    });
  if (!leavesClass) return;
  await db.unenrolled.deleteMany({ where: { ...unenrolledKey(group, userId), declined: false } });
  await db.unenrolled.updateMany({ where: unenrolledKey(group, userId), data: { asked: false } });
  const where = { classId: group.id, userId };
  const enrolment = await db.enrolment.findFirst({ where });
  await db.enrolment.deleteMany({ where });
  await tell(turn, [enrolment?.learnerId ?? null], run('class-notice', `left ${group.id}`), `left ${turn.id}`);
}

/** While it was out of the place, the bot heard of nobody's coming or going. */
async function catchUp(turn: GroupTurn, group: Class): Promise<void> {
  const enrolled = await turn.db.enrolment.findMany({ where: { classId: group.id } });
  const gone = turn.detour(`gone from ${group.placeId}`, async () => {
    const userIds = [];
    for (const { userId } of enrolled)
      if ((await askAbout(turn, group.place, (at, address) => at.hasMember(address, userId))) === false)
        userIds.push(userId);
    return userIds;
  });
  for (const userId of gone) await seeOff(turn, group, userId);
  await askMembers(turn, group);
}

async function sayResumed(turn: GroupTurn, group: Class): Promise<void> {
  const key = `resumed ${turn.id}`;
  await tell(turn, await teachersOf(turn, group), run('class-notice', `resumed ${group.id}`), key);
  await announce(turn, group, key, (post, translator) =>
    post.say(translator.t('class-resumed', { title: bold(group.title) }), heldLine(translator, group)),
  );
}

export async function hearNews(turn: GroupTurn, news: PlaceNews, wasAway: boolean): Promise<void> {
  const { db, place, sender } = turn;
  const group = await findClass(turn, meetingIn(place));
  if (!group || !sender) return;
  const isClassItself = place.id === group.placeId;
  switch (news.what) {
    case 'joined':
      return isClassItself ? admit(turn, group, sender) : undefined;
    case 'left':
      return seeOff(turn, group, sender.id);
    case 'removed':
    case 'upgraded': {
      await db.gathering.deleteMany({ where: { placeId: place.id } });
      const teachers = await learnerIdsOf(db, group, group.place.administrators);
      return tell(turn, teachers, run('class-notice', `${news.what} ${group.id}`), `${news.what} ${turn.id}`);
    }
    case 'added': {
      const moved = { classId: group.id, placeId: isClassItself ? undefined : place.id };
      if (news.formerly) await db.classRoom.updateMany({ where: moved, data: { listed: false } });
      // After a move, learners may be yet to follow.
      if (isClassItself && !news.formerly) await catchUp(turn, group);
      if (isClassItself && !news.formerly && wasAway) await sayResumed(turn, group);
      return updateRooms(turn, group);
    }
    case 'changed':
      // The bot may just have been given the power that it lacked.
      return isClassItself && group.rooms.some(({ listed }) => !listed) ? updateRooms(turn, group) : undefined;
  }
}
