import type { Traces } from '../../../store/learners/closure.ts';
import type { Identity } from '../../core/access-policy.ts';
import { run } from '../../core/action.ts';
import { requestKey } from '../../core/command.ts';
import { sendToLearner, sendToPlace } from '../../core/internal-events.ts';
import { administratorsOf, type Place } from '../../core/places.ts';
import type { Turn } from '../../core/turn.ts';
import { teachersAt } from '../access/rights.ts';
import { showPanel } from '../articles/channel/panel.ts';
import { findClasses, learnerIdsOf } from '../classroom/class.ts';
import { GROUP_TASK } from '../classroom/group-play/task.ts';
import { chatsOf } from './chats.ts';

/** The places whose daily articles she runs, each with the teacher who would take them over, if there is one. */
export async function heirsOfChannels(turn: Turn): Promise<{ place: Place; heirId: number | undefined }[]> {
  const where = { channel: { teacherId: turn.learner.id } };
  const places = await turn.db.place.findMany({ where, include: { chat: true }, orderBy: { id: 'asc' } });
  const current = await administratorsOf(turn, places);
  const heirs = [];
  for (const [index, place] of places.entries()) {
    const teachers = await teachersAt(turn, { ...place, administrators: current[index] ?? [] });
    heirs.push({ place, heirId: teachers.find((id) => id !== turn.learner.id) });
  }
  return heirs;
}

export async function handOverChannels(turn: Turn): Promise<void> {
  const { db, queues, now } = turn;
  for (const { place, heirId: learnerId } of await heirsOfChannels(turn)) {
    if (learnerId === undefined) continue;
    await db.channel.update({ where: { placeId: place.id }, data: { teacherId: learnerId } });
    const action = run('channel-inherited', `${place.id}`);
    await sendToLearner(db, queues, { learnerId, action, key: requestKey(turn) }, now);
  }
}

export function sayInherited(turn: Turn, placeId: string): void {
  turn.reply.say(turn.t('forget-channel-inherited'));
  turn.follow(showPanel.with({ placeId: Number(placeId) }));
}

/** Takes her out of classes and games. Resolves to the names that she had there, and the chats that have heard of her. */
export async function leaveSharedPlaces(
  turn: Turn,
  accounts: Identity[],
): Promise<Pick<Traces, 'names' | 'toldChatIds'>> {
  const { db, services } = turn;
  const learnerId = turn.learner.id;
  const enrolled = accounts.map(({ platform, userId }) => ({ userId, class: { place: { chat: { platform } } } }));
  const classes = await findClasses(db, {
    OR: [{ enrolments: { some: { OR: enrolled } } }, { appeals: { some: { learnerId } } }],
  });
  const enrolments = await db.enrolment.findMany({ where: { OR: enrolled } });
  await db.enrolment.deleteMany({ where: { OR: enrolled } });

  const taught = accounts.map(({ platform, userId }) => ({ chat: { platform }, administrators: { has: userId } }));
  const places = [
    ...(await db.place.findMany({ where: { OR: taught }, include: { chat: true } })),
    ...classes.flatMap(({ place, rooms }) => [place, ...rooms.map((room) => room.place)]),
  ];
  // A thread's address begins with its place's.
  const OR = places.map(({ chat: { platform, address } }) => ({ platform, address: { startsWith: address } }));
  // A quiz keeps the answers of someone who has left its class.
  const played = await db.$queryRaw<{ id: number }[]>`
    SELECT "chatId" AS id FROM "Gathering", unnest(${accounts.map(({ userId }) => JSON.stringify(userId))}::text[]) her
    WHERE strpos(state::text, her) > 0`;
  const chats = await db.chat.findMany({ where: { OR: [...OR, ...played] }, include: { gathering: true } });
  for (const { gathering, ...chat } of chats) {
    const account = accounts.filter(({ platform }) => platform === chat.platform);
    const action = run('class-forget', account.map(({ userId }) => userId).join(' '));
    if (gathering) await sendToPlace(turn, { placeId: gathering.placeId, chat, action, key: requestKey(turn) });
  }
  // Each player's prompt holds the lines of all, and she may have played in a class that she has left.
  await db.$executeRaw`UPDATE "ModelCall" SET bodies = NULL WHERE task = ${GROUP_TASK} AND bodies IS NOT NULL`;

  const told = (await db.account.findMany({ where: { OR: services.access.owners } })).map((owner) => owner.learnerId);
  for (const group of classes) told.push(...(await learnerIdsOf(db, group, group.place.administrators)));
  return {
    names: enrolments.map(({ name }) => name),
    toldChatIds: [...chats.map(({ id }) => id), ...(await chatsOf(db, told))],
  };
}
