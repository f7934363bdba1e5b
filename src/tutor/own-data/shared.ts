import { eraseTranscripts } from '../../store/learners/erase.ts';
import type { Identity } from '../access/policy.ts';
import { teachersAt } from '../access/rights.ts';
import { requestKey } from '../articles/button.ts';
import { showPanel } from '../articles/channel/panel.ts';
import { findClasses, learnerIdsOf } from '../classroom/class.ts';
import { GROUP_TASK } from '../classroom/together/task.ts';
import { run } from '../core/action.ts';
import { sendErrand } from '../core/errands.ts';
import { sendCue } from '../core/group-turn.ts';
import { administratorsOf, type Place } from '../core/places.ts';
import type { Turn } from '../core/turn.ts';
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
    await sendErrand(db, queues, { learnerId, action, key: requestKey(turn) }, now);
  }
}

export function sayInherited(turn: Turn, placeId: string): void {
  turn.reply.say(turn.t('forget-channel-inherited'));
  turn.follow(showPanel.with({ placeId: Number(placeId) }));
}

/** Takes her out of classes, and out of the copies of what others were told of her. Resolves to those copies' blobs. */
export async function leaveSharedPlaces(turn: Turn, accounts: Identity[]): Promise<string[]> {
  const { db, services } = turn;
  const learnerId = turn.learner.id;
  const enrolled = accounts.map(({ platform, userId }) => ({ userId, class: { place: { chat: { platform } } } }));
  const classes = await findClasses(db, {
    OR: [{ enrolments: { some: { OR: enrolled } } }, { appeals: { some: { learnerId } } }],
  });
  await db.enrolment.deleteMany({ where: { OR: enrolled } });

  const taught = accounts.map(({ platform, userId }) => ({ chat: { platform }, administrators: { has: userId } }));
  const places = [
    ...(await db.place.findMany({ where: { OR: taught }, include: { chat: true } })),
    ...classes.flatMap(({ place, rooms }) => [place, ...rooms.map((room) => room.place)]),
  ];
  // A thread's address begins with its place's.
  const OR = places.map(({ chat: { platform, address } }) => ({ platform, address: { startsWith: address } }));
  const chats = await db.chat.findMany({ where: { OR }, include: { gathering: true } });
  for (const { gathering, ...chat } of chats) {
    const account = accounts.filter(({ platform }) => platform === chat.platform);
    const action = run('class-forget', account.map(({ userId }) => userId).join(' '));
    if (gathering) await sendCue(turn, { placeId: gathering.placeId, chat, action, key: requestKey(turn) });
  }
  // Each player's prompt holds the lines of all.
  if (classes.length > 0)
    await db.$executeRaw`UPDATE "ModelCall" SET bodies = NULL WHERE task = ${GROUP_TASK} AND bodies IS NOT NULL`;

  const told = (await db.account.findMany({ where: { OR: services.access.owners } })).map((owner) => owner.learnerId);
  for (const group of classes) told.push(...(await learnerIdsOf(db, group, group.place.administrators)));
  return eraseTranscripts(db, [...chats.map(({ id }) => id), ...(await chatsOf(db, told))]);
}
