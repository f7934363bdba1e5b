import { z } from 'zod';
import { SendError } from '../../../messages/adapter.ts';
import type { Builder, PlacePlan } from '../../../messages/places.ts';
import { bold } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import { defineButton } from '../../core/command.ts';
import { atDesk, type Desk, type Workshop } from '../../core/context.ts';
import { definePatientJob } from '../../core/jobs.ts';
import { payerForPlace } from '../../core/payers.ts';
import { administratorsOf, recordPlace } from '../../core/places.ts';
import { Voice } from '../../core/translator.ts';
import { plainText } from '../../core/wording/compose.ts';
import {
  announce,
  type Class,
  type ClassRow,
  findClass,
  findClasses,
  learnerIdsOf,
  numberOf,
  tell,
  topicPurpose,
} from './class.ts';
import { greet } from './greeting.ts';
import { topicsReached } from './roster.ts';

type Plan = PlacePlan & { purpose: string };

export const isRefusal = (error: unknown): boolean => error instanceof SendError && error.failure.kind !== 'wait';

/** Whoever made the class counts too, since she may not have accepted her invitation yet. */
async function keepersOf(desk: Desk, { place }: Class): Promise<string[]> {
  const [administrators = []] = await administratorsOf(desk, [place]);
  return administrators.length > 0 || !place.addedBy ? administrators : [place.addedBy];
}

async function plansFor(desk: Desk, group: Class): Promise<Plan[]> {
  const voice = new Voice({ ...desk, payerId: await payerForPlace(desk, group.place) }, group.language);
  const administrators = await keepersOf(desk, group);
  const plan = (purpose: string, kind: Plan['kind'], title: string, description = group.title): Plan => ({
    key: `${group.id}.${group.createdAt.getTime()}.${purpose}`,
    purpose,
    kind,
    title,
    description,
    administrators,
  });
  const plans = [
    plan('announcements', 'channel', plainText(voice.t('class-room-announcements'))),
    plan('common', 'group', plainText(voice.t('class-room-common'))),
    ...(await topicsReached(desk, group)).map((topic) =>
      plan(
        topicPurpose(topic),
        'group',
        `${numberOf(group.course, topic)}. ${topic.title}`,
        topic.objective && voice.gloss(topic.objective, group.course.glossLanguage),
      ),
    ),
  ];
  voice.awaitTranslations();
  return plans;
}

async function addRoom(workshop: Workshop, builder: Builder, group: Class, plan: Plan): Promise<void> {
  const { db } = workshop.store;
  const room = { classId: group.id, purpose: plan.purpose };
  const known = group.rooms.find(({ purpose }) => purpose === plan.purpose);
  if (known?.listed || known?.place.removedAt) return;
  const address = known?.place.chat.address ?? (await builder.build(plan));
  const { id: placeId } = await recordPlace(db, group.place.chat.platform, { ...plan, address });
  await db.classRoom.createMany({ data: { ...room, placeId }, skipDuplicates: true });
  await builder.putInSpace(address, group.place.chat.address);
  await atDesk(workshop, async (desk) => {
    await desk.db.classRoom.updateMany({ where: room, data: { listed: true } });
    await announceRoom(desk, group.id, plan);
  });
}

async function announceRoom(desk: Desk, classId: number, { purpose, title }: Plan): Promise<void> {
  const group = await findClass(desk, { id: classId });
  if (!group) return;
  if (purpose === 'announcements') await greet(desk, group, 'greeting');
  if (group.course.topics.slice(1).map(topicPurpose).includes(purpose))
    await announce(desk, group, purpose, (post, voice) =>
      post.say(voice.t('class-room-opened', { title: bold(title) })),
    );
}

/** Gives a class's space the rooms that it lacks. Each step can be repeated, so it goes on from wherever it was stopped. */
export const roomsJob = definePatientJob(
  'class-rooms',
  /** `teacherId`: who is waiting to hear that the class is ready. */
  z.object({ platform: z.string(), classId: z.number(), teacherId: z.number().optional() }),
  async (workshop, { platform, classId, teacherId }) => {
    const builder = workshop.adapters.get(platform)?.builder;
    const group = await atDesk(workshop, (desk) => findClass(desk, { id: classId }));
    if (!builder || !group || group.place.removedAt) return;
    try {
      const plans = await atDesk(workshop, (desk) => plansFor(desk, group));
      for (const plan of plans) await addRoom(workshop, builder, group, plan);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return atDesk(workshop, async (desk) => {
        const teachers = teacherId ? [teacherId] : await learnerIdsOf(desk.db, group, await keepersOf(desk, group));
        // Unasked, it is said once a day at most.
        const key = `no-power ${classId} ${desk.now.toISOString().slice(0, teacherId ? undefined : 10)}`;
        await tell(desk, teachers, run('class-notice', `no-power ${classId}`), key);
      });
    }
    const ready = run('class-ready', `${classId}`);
    if (teacherId) await atDesk(workshop, (desk) => tell(desk, [teacherId], ready, `class-ready ${classId}`));
  },
);

export async function updateRooms(desk: Desk, { id: classId, place }: ClassRow, teacherId?: number): Promise<void> {
  if (place.kind === 'space') await roomsJob.add(desk, { platform: place.chat.platform, classId, teacherId });
}

/** With her, the class may have got to a topic that has no room yet. */
export const arrivedCommand = defineButton(
  'class-arrived',
  z.object({ id: z.int(), topics: z.array(z.object({ id: z.string() })) }),
  async (turn, { id, topics }) => {
    const [group] = await findClasses(turn.db, { id });
    const purposes = group?.rooms.map(({ purpose }) => purpose) ?? [];
    if (group && !topics.every((topic) => purposes.includes(topicPurpose(topic)))) await updateRooms(turn, group);
  },
);
