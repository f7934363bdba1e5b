import type { Sender } from '../../messages/incoming.ts';
import type { Member, PlaceNews } from '../../messages/places.ts';
import { storable } from '../../store/json.ts';
import { isWelcomeIn } from '../access/classes.ts';
import { run } from '../core/action.ts';
import type { Desk } from '../core/desk.ts';
import { type GroupTurn, sendCue } from '../core/group-turn.ts';
import { administratorsOf } from '../core/places.ts';
import { summon } from '../core/summons.ts';
import { type Class, findClass, learnerIdsOf, meetingIn, tell } from './class.ts';
import { greet } from './greeting.ts';
import { updateRooms } from './rooms.ts';

const MAX_NAME_CHARACTERS = 40;

/** A name on one line, so that it cannot pass for other rows of a roster. */
export function nameOf({ id, name }: Member): string {
  const plain = storable(name ?? '')
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ')
    .trim();
  return [...(plain || id)].slice(0, MAX_NAME_CHARACTERS).join('');
}

/** False if she was enrolled already. */
export async function addEnrolment({ db, now }: Desk, group: Class, member: Member): Promise<boolean> {
  const [learnerId] = await learnerIdsOf(db, group, [member.id]);
  const data = { classId: group.id, userId: member.id, name: nameOf(member), learnerId, joinedAt: now };
  return (await db.enrolment.createMany({ data, skipDuplicates: true })).count > 0;
}

/** Enrols those of them who are not teachers and are let in, and welcomes each in her own chat. */
export async function enrol(desk: Desk, group: Class, members: (Member & Partial<Sender>)[]): Promise<void> {
  const [teachers = []] = await administratorsOf(desk, [group.place]);
  for (const member of members) {
    if (teachers.includes(member.id) || !(await isWelcomeIn(desk, group.place, member.id))) continue;
    if (!(await addEnrolment(desk, group, member))) continue;
    await summon(desk, {
      platform: group.place.chat.platform,
      sender: { id: member.id, name: member.name, language: member.language ?? group.language, timeZone: null },
      action: run('class-welcome', `${group.id}`),
      key: `class-welcome ${group.id} ${desk.now.getTime()}`,
    });
  }
}

async function admit(turn: GroupTurn, group: Class, sender: Sender): Promise<void> {
  if (!(await isWelcomeIn(turn, group.place, sender.id))) return;
  const where = { platform: turn.chat.platform, userId: sender.id, learner: { home: { reachable: true } } };
  const hasChat = (await turn.db.account.count({ where })) > 0;
  await enrol(turn, group, [sender]);
  // A group may hide its past from her, and its platform may not let the bot write first. One greeting serves an hour.
  if (!hasChat && group.place.kind === 'group')
    await greet(turn, group, `greeting ${turn.now.toISOString().slice(0, 13)}`);
}

async function seeOff(turn: GroupTurn, group: Class, { id: userId }: Sender): Promise<void> {
  const { db, place } = turn;
  const leavesClass = place.id === group.placeId;
  const gatherings = await db.gathering.findMany({
    where: { classId: group.id, placeId: leavesClass ? undefined : place.id },
    include: { chat: true },
  });
  for (const { chat, placeId } of gatherings)
    await sendCue(turn, { placeId, chat, action: run('class-gone', userId), key: `left ${turn.id}` });
  if (!leavesClass) return;
  const where = { classId: group.id, userId };
  const enrolment = await db.enrolment.findFirst({ where });
  await db.enrolment.deleteMany({ where });
  await tell(turn, [enrolment?.learnerId ?? null], run('class-notice', `left ${group.id}`), `left ${turn.id}`);
}

export async function hearNews(turn: GroupTurn, news: PlaceNews): Promise<void> {
  const { db, place, sender } = turn;
  const group = await findClass(turn, meetingIn(place));
  if (!group || !sender) return;
  const isClassItself = place.id === group.placeId;
  switch (news.what) {
    case 'joined':
      return isClassItself ? admit(turn, group, sender) : undefined;
    case 'left':
      return seeOff(turn, group, sender);
    case 'removed':
    case 'upgraded': {
      const teachers = await learnerIdsOf(db, group, group.place.administrators);
      return tell(turn, teachers, run('class-notice', `${news.what} ${group.id}`), `${news.what} ${turn.id}`);
    }
    case 'added': {
      const moved = { classId: group.id, placeId: isClassItself ? undefined : place.id };
      if (news.formerly) await db.classRoom.updateMany({ where: moved, data: { listed: false } });
      return updateRooms(turn, group);
    }
    case 'changed':
      // The bot may just have been given the power that it lacked.
      return isClassItself && group.rooms.some(({ listed }) => !listed) ? updateRooms(turn, group) : undefined;
  }
}
