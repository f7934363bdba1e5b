import { textHash } from '../../../../pipeline/keys.ts';
import { listingSchema, readListing } from '../../../../pipeline/listing.ts';
import type { Channel } from '../../../../store/generated/client.ts';
import { toJson } from '../../../../store/json.ts';
import { atDesk, type Desk, type Workshop } from '../../../core/context.ts';
import { sendErrand } from '../../../core/internal-events.ts';
import type { Job } from '../../../core/jobs.ts';
import { askAbout, type Place } from '../../../core/places.ts';
import { mayTeach } from '../../access/rights.ts';
import { benchFor } from '../contexts.ts';
import { asAnyTrouble } from '../failures.ts';
import { type Chosen, chooseArticle, type Finding } from './choose.ts';
import { type Notice, notice } from './notices.ts';
import { DAILY_JOB, type Order, orderArticle, orderSchema } from './orders.ts';
import { publish } from './post.ts';
import { previewPost } from './review.ts';
import { dayDue, nextSlot, retryTime } from './timetable.ts';

const CHANNELS_A_TICK = 500;
const include = { place: { include: { chat: true } } } as const;

type PlacedChannel = Channel & { place: Place };

export function tellTeacher(
  { db, queues, now }: Desk,
  { placeId, teacherId }: Channel,
  told: Notice,
  key: string,
): Promise<void> {
  const errand = { learnerId: teacherId, action: notice.with({ placeId, ...told }), key: `${key} ${told.what}` };
  return sendErrand(db, queues, errand, now);
}

/** A platform that does not answer is no reason to miss a day. */
async function wasDemoted(workshop: Workshop, { place, teacherId }: PlacedChannel): Promise<boolean> {
  const administrators = await askAbout(workshop, place, (places, address) => places.administratorsOf(address));
  if (!administrators) return false;
  const where = { learnerId: teacherId, platform: place.chat.platform, userId: { in: administrators } };
  return (await workshop.store.db.account.count({ where })) === 0;
}

function noticeOf({ offLevel, trouble, anyUnfit }: Finding): Notice {
  if (offLevel) return { what: 'off-level', materialId: offLevel.id };
  return trouble ? { what: 'unreadable', trouble } : { what: anyUnfit ? 'unfit' : 'nothing-new' };
}

async function search(workshop: Workshop, channel: PlacedChannel): Promise<Chosen | Notice> {
  const { store, services } = workshop;
  if (!(await mayTeach({ db: store.db, services }, channel.teacherId))) return { what: 'not-teacher' };
  if (await wasDemoted(workshop, channel)) return { what: 'not-administrator' };
  const { placeId, sourceUrl } = channel;
  const bench = benchFor(workshop, channel.teacherId);
  const listing = await readListing(bench, sourceUrl, listingSchema.safeParse(channel.listing).data).catch((error) => ({
    trouble: asAnyTrouble(error, workshop.log),
  }));
  if ('trouble' in listing) return { what: 'source-down', ...listing };
  await bench.store.db.channel.updateMany({ where: { placeId, sourceUrl }, data: { listing: toJson(listing) } });
  const finding = await chooseArticle(bench, channel, listing.entries, workshop.log);
  return finding.chosen ?? noticeOf(finding);
}

/** The store allows a place one post for a date and one for a text, whoever else is trying at this moment. */
async function offer(desk: Desk, channel: PlacedChannel, { material, edits }: Chosen, day: string): Promise<void> {
  const { db, queues, now } = desk;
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
  if (!channel.askFirst) return publish({ ...desk, payerId: teacherId }, place, post, material, channel);
  const action = previewPost.with({ postId: post.id });
  return sendErrand(db, queues, { learnerId: teacherId, action, key: `post ${post.id}` }, now);
}

async function goWithout(desk: Desk, channel: Channel, told: Notice, { key }: Order): Promise<void> {
  const where = { placeId: channel.placeId };
  const retryAt = told.what === 'source-down' && channel.dueAt ? retryTime(channel, desk.now) : null;
  if (retryAt && channel.dueAt && retryAt < channel.dueAt)
    await desk.db.channel.update({ where, data: { dueAt: retryAt } });
  if (told.what === 'not-administrator' || told.what === 'not-teacher')
    await desk.db.channel.update({ where, data: { dueAt: null } });
  await tellTeacher(desk, channel, { ...told, willRetry: retryAt !== null }, key);
}

export const dailyJob: Job = {
  name: DAILY_JOB,
  async run(workshop, data) {
    const order = orderSchema.parse(data);
    const { placeId, day } = order;
    const where = { placeId, place: { removedAt: null, posts: { none: { day } } } };
    const before = await workshop.store.db.channel.findFirst({ where, include });
    if (!before) return;
    const found = await search(workshop, before);
    await atDesk(workshop, async (desk) => {
      // The search took a while, in which she may have changed her mind.
      const channel = await desk.db.channel.findFirst({ where, include });
      if (channel) await ('what' in found ? goWithout(desk, channel, found, order) : offer(desk, channel, found, day));
    });
  },
};

export async function enqueueArticles({ store, adapters, clock }: Workshop): Promise<void> {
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
      // By teacher, so that many channels are no way to more workers, and apart from the links that she sends.
      await orderArticle({ db, queues: store.queues }, place, order, `channels of learner ${teacherId}`);
    });
  }
}
