import { textHash } from '../../../../pipeline/keys.ts';
import { listingSchema, readListing } from '../../../../pipeline/listing.ts';
import type { Channel } from '../../../../store/generated/client.ts';
import { toJson } from '../../../../store/json.ts';
import { inTransaction, type JobContext, type TutorContext } from '../../../core/context.ts';
import { sendToLearner } from '../../../core/internal-events.ts';
import type { Job } from '../../../core/jobs.ts';
import { askAbout, type Place } from '../../../core/places.ts';
import { mayTeach } from '../../access/rights.ts';
import { pipelineFor } from '../contexts.ts';
import { asAnyTrouble } from '../failures.ts';
import { type Chosen, chooseArticle, type Finding } from './choose.ts';
import { type Notice, notice } from './notices.ts';
import { publish } from './post.ts';
import { previewPost } from './review.ts';
import { DAILY_JOB, dayDue, nextSlot, type Order, orderArticle, orderSchema, retryTime } from './schedule.ts';

const CHANNELS_A_TICK = 500;
const include = { place: { include: { chat: true } } } as const;

type PlacedChannel = Channel & { place: Place };

export function tellTeacher(
  { db, queues, now }: TutorContext,
  { placeId, teacherId }: Channel,
  told: Notice,
  key: string,
): Promise<void> {
  const internalEvent = { learnerId: teacherId, action: notice.with({ placeId, ...told }), key: `${key} ${told.what}` };
  return sendToLearner(db, queues, internalEvent, now);
}

/** A platform that does not answer is no reason to miss a day. */
async function wasDemoted(jobContext: JobContext, { place, teacherId }: PlacedChannel): Promise<boolean> {
  const administrators = await askAbout(jobContext, place, (places, address) => places.administratorsOf(address));
  if (!administrators) return false;
  const where = { learnerId: teacherId, platform: place.chat.platform, userId: { in: administrators } };
  return (await jobContext.store.db.account.count({ where })) === 0;
}

function noticeOf({ offLevel, trouble, anyUnfit }: Finding): Notice {
  if (offLevel) return { what: 'off-level', materialId: offLevel.id };
  return trouble ? { what: 'unreadable', trouble } : { what: anyUnfit ? 'unfit' : 'nothing-new' };
}

async function search(jobContext: JobContext, channel: PlacedChannel): Promise<Chosen | Notice> {
  const { store, services } = jobContext;
  if (!(await mayTeach({ db: store.db, services }, channel.teacherId))) return { what: 'not-teacher' };
  if (await wasDemoted(jobContext, channel)) return { what: 'not-administrator' };
  const { placeId, sourceUrl } = channel;
  const pipeline = pipelineFor(jobContext, channel.teacherId);
  const listing = await readListing(pipeline, sourceUrl, listingSchema.safeParse(channel.listing).data).catch(
    (error) => ({
      trouble: asAnyTrouble(error, jobContext.log),
    }),
  );
  if ('trouble' in listing) return { what: 'source-down', ...listing };
  await pipeline.store.db.channel.updateMany({ where: { placeId, sourceUrl }, data: { listing: toJson(listing) } });
  const finding = await chooseArticle(pipeline, channel, listing.entries, jobContext.log);
  return finding.chosen ?? noticeOf(finding);
}

/** The store allows a place one post for a date and one for a text, whoever else is trying at this moment. */
async function offer(
  context: TutorContext,
  channel: PlacedChannel,
  { material, edits }: Chosen,
  day: string,
): Promise<void> {
  const { db, queues, now } = context;
  const { placeId, teacherId, place } = channel;
  const data = {
    placeId,
    day,
    materialId: material.id,
    textHash: textHash(material.text),
    status: 'waiting',
    edits: toJson(edits),
    createdAt: now,
  };
  const [post] = await db.post.createManyAndReturn({ data, skipDuplicates: true });
  if (!post) return;
  if (!channel.askFirst) return publish({ ...context, payerId: teacherId }, place, post, material, channel);
  const action = previewPost.with({ postId: post.id });
  return sendToLearner(db, queues, { learnerId: teacherId, action, key: `post ${post.id}` }, now);
}

async function goWithout(context: TutorContext, channel: Channel, told: Notice, { key }: Order): Promise<void> {
  const where = { placeId: channel.placeId };
  const retryAt = told.what === 'source-down' && channel.dueAt ? retryTime(channel, context.now) : null;
  if (retryAt && channel.dueAt && retryAt < channel.dueAt)
    await context.db.channel.update({ where, data: { dueAt: retryAt } });
  if (told.what === 'not-administrator' || told.what === 'not-teacher')
    await context.db.channel.update({ where, data: { dueAt: null } });
  await tellTeacher(context, channel, { ...told, willRetry: retryAt !== null }, key);
}

export const dailyJob: Job = {
  name: DAILY_JOB,
  async run(jobContext, data) {
    const order = orderSchema.parse(data);
    const { placeId, day } = order;
    const where = { placeId, place: { removedAt: null, posts: { none: { day } } } };
    const before = await jobContext.store.db.channel.findFirst({ where, include });
    if (!before) return;
    const found = await search(jobContext, before);
    await inTransaction(jobContext, async (context) => {
      // The search took a while, in which she may have changed her mind.
      const channel = await context.db.channel.findFirst({ where, include });
      if (channel)
        await ('what' in found ? goWithout(context, channel, found, order) : offer(context, channel, found, day));
    });
  },
  async giveUp(jobContext, data) {
    const { placeId, key } = orderSchema.parse(data);
    await inTransaction(jobContext, async (context) => {
      const channel = await context.db.channel.findUnique({ where: { placeId } });
      if (channel) await tellTeacher(context, channel, { what: 'unreadable', trouble: { code: 'fault' } }, key);
    });
    return null;
  },
};

export async function enqueueArticles({ store, adapters, clock }: JobContext): Promise<void> {
  const now = clock();
  const where = { dueAt: { lte: now }, place: { chat: { platform: { in: [...adapters.keys()] } } } };
  for (const channel of await store.db.channel.findMany({ where, include, take: CHANNELS_A_TICK })) {
    const { placeId, dueAt, place, teacherId } = channel;
    await store.transaction(async (db) => {
      // Of several processes, only one finds the due time still as it read it.
      const { count } = await db.channel.updateMany({
        where: { placeId, dueAt },
        data: { dueAt: nextSlot(channel, now) },
      });
      const day = dayDue(channel, now);
      if (count === 0 || !day) return;
      const order = { placeId, day, key: `articles ${placeId} ${day}` };
      // One owner for all of a teacher's channels, so that more channels get her no more workers. Links that she sends have another.
      await orderArticle({ db, queues: store.queues }, place, order, `channels of learner ${teacherId}`);
    });
  }
}
