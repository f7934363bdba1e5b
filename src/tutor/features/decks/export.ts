import { extname } from 'node:path';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { z } from 'zod';
import type { ExportedCard } from '../../../content/decks/anki/write-package.ts';
import type { PastReview } from '../../../content/decks/deck.ts';
import { writePackageInSandbox } from '../../../content/decks/jobs.ts';
import { frontWithClues } from '../../../language/mistake-cards/clues.ts';
import { loadBlob, saveBlob, sizeOfBlob } from '../../../store/blobs.ts';
import type { Db } from '../../../store/engine.ts';
import type { Card, Prisma } from '../../../store/generated/client.ts';
import { mergingInto } from '../../../store/learners/closure.ts';
import { learnerAsOwner } from '../../../store/queue.ts';
import { errorFields } from '../../../support/log.ts';
import { type Spool, withSpool } from '../../../support/spool.ts';
import { collectGarbageAfter, withSmallHeap } from '../../../support/v8.ts';
import type { Action } from '../../core/action.ts';
import { type Command, defineButton, requestKey } from '../../core/command.ts';
import type { JobContext } from '../../core/context.ts';
import { dictionaryFor } from '../../core/dictionaries.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import type { Job } from '../../core/jobs.ts';
import { dayAround, zoneOf } from '../../core/local-time.ts';
import { strengthOf } from '../../memory/fsrs.ts';
import { logsOf } from './known.ts';
import { deckFailed } from './report.ts';

const PAGE_CARDS = 300;
/** With more cards than this, she is told that it will take a moment. */
const QUICK_CARDS = 2000;
/** Leaves room for the cards within the 50 MB that a Telegram bot can send. */
const MAX_MEDIA_BYTES = 40 * 2 ** 20;

const requestSchema = z.object({
  learnerId: z.int(),
  language: z.string(),
  title: z.string(),
  zone: z.string(),
  key: z.string(),
});
type Request = z.infer<typeof requestSchema>;

const files = z.array(z.object({ name: z.string(), blob: z.string() })).default([]);
const mediaSchema = z.object({ front: files, back: files });

const cardsOf = ({ learnerId, language }: Pick<Request, 'learnerId' | 'language'>): Prisma.CardWhereInput => ({
  learnerId,
  language,
  kind: { not: 'exercise' },
});

class Media {
  /** Name in the package → hash of a blob. */
  readonly files = new Map<string, string>();
  isPartial = false;
  #bytesLeft = MAX_MEDIA_BYTES;

  /** The names that these have in the package. */
  async add(db: Db, attachments: z.infer<typeof files>): Promise<string[]> {
    const names = [];
    for (const { name: stored, blob } of attachments) {
      const name = `tertulia-${blob.slice(0, 20)}${extname(stored)}`;
      if (!this.files.has(name) && !this.isPartial) {
        this.#bytesLeft -= await sizeOfBlob(db, blob);
        if (this.#bytesLeft < 0) this.isPartial = true;
        else this.files.set(name, blob);
      }
      if (this.files.has(name)) names.push(name);
    }
    return names;
  }
}

async function exported(db: Db, card: Card, reviews: PastReview[], media: Media, now: Date): Promise<ExportedCard> {
  const { key, kind, note, suspended } = card;
  const attached = mediaSchema.parse(card.media ?? {});
  const front = { text: frontWithClues(card, card.language), media: await media.add(db, attached.front) };
  const back = { text: card.back, media: await media.add(db, attached.back) };
  return {
    key,
    kind,
    note,
    suspended,
    front,
    back,
    reviews,
    dueAtMs: card.dueAt.getTime(),
    strength: await strengthOf(card, now),
  };
}

async function pack(
  { store: { db }, clock }: JobContext,
  request: Request,
  pages: Spool<ExportedCard[]>,
): Promise<Action> {
  const [now, media] = [clock(), new Media()];
  let count = 0;
  const ids = await db.card.findMany({
    where: cardsOf(request),
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    select: { id: true },
  });
  for (let start = 0; start < ids.length; start += PAGE_CARDS) {
    const page = ids.slice(start, start + PAGE_CARDS).map(({ id }) => id);
    const [logs, cards] = [await logsOf(db, page), [] as ExportedCard[]];
    for (const card of await db.card.findMany({
      where: { id: { in: page } },
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    })) {
      const reviews = (logs.get(card.id) ?? []).map(({ grade, reviewedAt }) => ({ grade, atMs: reviewedAt.getTime() }));
      cards.push(await exported(db, card, reviews, media, now));
    }
    pages.push(cards);
    count += cards.length;
    await yieldToOthers();
  }
  const { title, language, zone } = request;
  const times = { nowMs: now.getTime(), todayMs: dayAround(now, zone).start.getTime() };
  let bytes = Buffer.alloc(0);
  await writePackageInSandbox(
    { title, language, ...times },
    async (at) => pages.at(at),
    [...media.files.keys()],
    (name) => loadBlob(db, media.files.get(name) ?? ''),
    (part) => {
      if (part.start === 0) bytes = Buffer.alloc(part.total);
      bytes.set(part.bytes, part.start);
      collectGarbageAfter(part.bytes.length);
    },
  );
  return exportDone.with({
    language,
    blob: await saveBlob(db, bytes),
    count,
    isPartial: media.isPartial,
  });
}

export const exportDone = defineButton(
  'deck-exported',
  z.object({ language: z.string(), blob: z.string(), count: z.int(), isPartial: z.boolean() }),
  async (turn, { language, blob, count, isPartial }) => {
    // A card does not record where its meaning is from.
    const credits = new Set(
      (await dictionaryFor(turn, language, turn.learner.native)).files.map(({ credit }) => credit),
    );
    turn.reply.attach({ kind: 'file', name: `tertulia-${language}.apkg`, mime: 'application/apkg', blob });
    turn.reply.say(
      turn.t('deck-exported', { count, language: turn.languageName(language) }),
      isPartial && turn.t('deck-exported-partly'),
      credits.size > 0 && turn.t('deck-exported-credit', { source: [...credits].join('; ') }),
    );
  },
);

export const exportJob: Job = {
  name: 'export-deck',
  async run(jobContext, data) {
    const request = requestSchema.parse(data);
    const { store, clock, log } = jobContext;
    const packing = withSmallHeap(() => withSpool((pages: Spool<ExportedCard[]>) => pack(jobContext, request, pages)));
    const action = await packing.catch((error) => {
      log.error(errorFields(error), 'export failed');
      return deckFailed.with({ code: 'export-failed' });
    });
    const { learnerId, key } = request;
    await store.transaction((tx) => sendToLearner(tx, store.queues, { learnerId, action, key }, clock()));
  },
};

export const exportAnkiCommand: Command = {
  name: 'exportanki',
  section: 'hidden',
  async run(turn) {
    const {
      db,
      learner,
      study: { language },
    } = turn;
    if ((await mergingInto(db, learner.id)).length > 0) return turn.reply.say(turn.t('export-joining'));
    const title = `Tertulia::${turn.languageName(language)}`;
    const data: Request = { learnerId: learner.id, language, title, zone: zoneOf(learner), key: requestKey(turn) };
    const count = await db.card.count({ where: cardsOf(data), take: QUICK_CARDS });
    if (count === 0) return turn.reply.say(turn.t('review-no-cards'));
    await turn.queues.addJob(db, { name: exportJob.name, data, owner: learnerAsOwner(learner.id) });
    if (count === QUICK_CARDS) turn.reply.say(turn.t('deck-exporting'));
  },
};
