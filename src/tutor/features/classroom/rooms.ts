import { z } from 'zod';
import { SendError } from '../../../messages/adapter.ts';
import type { Builder, PlacePlan } from '../../../messages/places.ts';
import { bold } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import { defineButton } from '../../core/command.ts';
import { inTransaction, type JobContext, payerForPlace, type TutorContext } from '../../core/context.ts';
import { definePlatformJob } from '../../core/jobs.ts';
import { administratorsAt, recordPlace } from '../../core/places.ts';
import { Translator } from '../../core/translator.ts';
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
import { topicsReached } from './roster.ts';

/** Tells newcomers what the class is and what its teachers see, with the way to their own chat. */
export function greet(context: TutorContext, group: Class, key: string): Promise<void> {
  return announce(context, group, key, (post, translator) => {
    post.say(
      translator.t('class-greeting', { title: bold(group.title), course: group.course.title }),
      group.place.kind === 'space' && translator.t('class-greeting-invitation'),
      translator.t('class-greeting-together'),
    );
    post.say(translator.t('class-privacy'), translator.t('class-terms'), translator.t('class-greeting-consent'));
    post.offer([translator.choice('button-class-join', run('class-join', `${group.id}`))]);
  });
}

type Plan = PlacePlan & { purpose: string };

export const isRefusal = (error: unknown): boolean => error instanceof SendError && error.failure.kind !== 'wait';

/** Whoever made the class counts too, since she may not have accepted her invitation yet. */
async function keepersOf(context: TutorContext, { place }: Class): Promise<string[]> {
  const administrators = await administratorsAt(context, place);
  return administrators.length > 0 || !place.addedBy ? administrators : [place.addedBy];
}

async function plansFor(context: TutorContext, group: Class): Promise<Plan[]> {
  const translator = new Translator({ ...context, payerId: await payerForPlace(context, group.place) }, group.language);
  const administrators = await keepersOf(context, group);
  const plan = (purpose: string, kind: Plan['kind'], title: string, description = group.title): Plan => ({
    key: `${group.id}.${group.createdAt.getTime()}.${purpose}`,
    purpose,
    kind,
    title,
    description,
    administrators,
  });
  const plans = [
    plan('announcements', 'channel', plainText(translator.t('class-room-announcements'))),
    plan('common', 'group', plainText(translator.t('class-room-common'))),
    ...(await topicsReached(context, group)).map((topic) =>
      plan(
        topicPurpose(topic),
        'group',
        `${numberOf(group.course, topic)}. ${topic.title}`,
        topic.objective && translator.gloss(topic.objective, group.course.glossLanguage),
      ),
    ),
  ];
  translator.awaitTranslations();
  return plans;
}

async function addRoom(jobContext: JobContext, builder: Builder, group: Class, plan: Plan): Promise<void> {
  const { db } = jobContext.store;
  const room = { classId: group.id, purpose: plan.purpose };
  const known = group.rooms.find(({ purpose }) => purpose === plan.purpose);
  if (known?.listed || known?.place.removedAt) return;
  const address = known?.place.chat.address ?? (await builder.build(plan));
  const { id: placeId } = await recordPlace(db, group.place.chat.platform, { ...plan, address });
  await db.classRoom.createMany({ data: { ...room, placeId }, skipDuplicates: true });
  await builder.putInSpace(address, group.place.chat.address);
  await inTransaction(jobContext, async (context) => {
    await context.db.classRoom.updateMany({ where: room, data: { listed: true } });
    await announceRoom(context, group.id, plan);
  });
}

async function announceRoom(context: TutorContext, classId: number, { purpose, title }: Plan): Promise<void> {
  const group = await findClass(context, { id: classId });
  if (!group) return;
  if (purpose === 'announcements') await greet(context, group, 'greeting');
  if (group.course.topics.slice(1).map(topicPurpose).includes(purpose))
    await announce(context, group, purpose, (post, translator) =>
      post.say(translator.t('class-room-opened', { title: bold(title) })),
    );
}

/** Gives a class's space the rooms that it lacks. Each step can be repeated, so it goes on from wherever it was stopped. */
export const roomsJob = definePlatformJob(
  'class-rooms',
  /** `teacherId`: who is waiting to hear that the class is ready. */
  z.object({ platform: z.string(), classId: z.number(), teacherId: z.number().optional() }),
  async (jobContext, { platform, classId, teacherId }) => {
    const builder = jobContext.adapters.get(platform)?.builder;
    const group = await inTransaction(jobContext, (context) => findClass(context, { id: classId }));
    if (!builder || !group || group.place.removedAt) return;
    try {
      const plans = await inTransaction(jobContext, (context) => plansFor(context, group));
      for (const plan of plans) await addRoom(jobContext, builder, group, plan);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return inTransaction(jobContext, async (context) => {
        const teachers = teacherId
          ? [teacherId]
          : await learnerIdsOf(context.db, group, await keepersOf(context, group));
        // Unasked, it is said once a day at most.
        const key = `no-power ${classId} ${context.now.toISOString().slice(0, teacherId ? undefined : 10)}`;
        await tell(context, teachers, run('class-notice', `no-power ${classId}`), key);
      });
    }
    const ready = run('class-ready', `${classId}`);
    if (teacherId)
      await inTransaction(jobContext, (context) => tell(context, [teacherId], ready, `class-ready ${classId}`));
  },
);

export async function updateRooms(
  context: TutorContext,
  { id: classId, place }: ClassRow,
  teacherId?: number,
): Promise<void> {
  if (place.kind === 'space') await roomsJob.add(context, { platform: place.chat.platform, classId, teacherId });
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
