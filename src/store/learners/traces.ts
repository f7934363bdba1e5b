import { HASH_PATTERN } from '../blob-references.ts';
import { pageRangesOf } from '../catalogue.ts';
import type { Db, Engine } from '../engine.ts';
import { toJson } from '../json.ts';
import type { StoredReply } from '../outbox.ts';
import { runThenYield, type Traces } from './closure.ts';

const NO_WORDS = JSON.stringify({ lines: [], choices: [] } satisfies Partial<StoredReply>);
/** A class's table and picture name its learners, where no search can see it. */
const CLASS_REPORTS = [{ mime: 'text/csv' }, { name: 'progress.png' }].map((file) =>
  JSON.stringify({ attachments: [file] }),
);

export interface Sweep {
  traces: Traces;
  /** The offer without the buttons that name her, or null if none does. */
  withoutHer(offer: unknown): object | null;
  /** Is given, in the transaction that drops them, the hashes of blobs that may now be unused. */
  release(db: Db, hashes: string[]): Promise<void>;
}

const mentions = (column: string, words: string): string =>
  `EXISTS (SELECT FROM unnest(${words}::text[]) word WHERE strpos(${column}::text, word) > 0)`;
const asInJson = (words: string[]): string[] => words.filter(Boolean).map((word) => JSON.stringify(word).slice(1, -1));
const HASHES = `SELECT DISTINCT (regexp_matches(files::text, '${HASH_PATTERN}', 'g'))[1] AS hash FROM gone`;

async function sweepReplies(db: Db, stretch: string, { traces, withoutHer, release }: Sweep): Promise<void> {
  const { userIds, names, ownChatIds, toldChatIds, lastReplyId } = traces;
  const own = await db.$queryRawUnsafe<{ hash: string }[]>(
    `WITH gone AS (
      DELETE FROM "Outbox" t WHERE ${stretch} AND "chatId" + 0 = ANY($1::int[]) AND id + 0 <= $2::text::bigint
      RETURNING reply->'attachments' AS files) ${HASHES}`,
    ownChatIds,
    lastReplyId,
  );
  const told = await db.$queryRawUnsafe<{ hash: string }[]>(
    `WITH gone AS (
      SELECT id, reply->'attachments' AS files FROM "Outbox" t
      WHERE ${stretch} AND "settledAt" IS NOT NULL AND id + 0 <= $2::text::bigint
        AND ("chatId" = ANY($1::int[]) OR reply @> ANY($3::text[]::jsonb[]))
        AND reply <> $4::text::jsonb || '{"attachments": []}'),
    emptied AS (UPDATE "Outbox" SET reply = $4::text::jsonb || '{"attachments": []}' WHERE id = ANY(ARRAY(SELECT id FROM gone)))
    ${HASHES}`,
    toldChatIds,
    lastReplyId,
    CLASS_REPORTS,
    NO_WORDS,
  );
  // Nothing reads the words of a reply that has been sent, so it does no harm if a short name matches too much.
  await db.$executeRawUnsafe(
    `UPDATE "Outbox" t SET reply = reply || $2::text::jsonb
    WHERE ${stretch} AND "settledAt" IS NOT NULL AND reply->'lines' <> '[]' AND ${mentions('reply', '$1')}`,
    asInJson([...userIds, ...names]),
    NO_WORDS,
  );
  const offered = await db.$queryRawUnsafe<{ id: bigint; offer: unknown }[]>(
    `SELECT id, offer FROM "Outbox" t WHERE ${stretch} AND ${mentions('offer', '$1')}`,
    asInJson(userIds),
  );
  for (const { id, offer } of offered) {
    const rest = withoutHer(offer);
    if (rest) await db.outbox.updateMany({ where: { id }, data: { offer: toJson(rest) } });
  }
  await release(
    db,
    [...own, ...told].map(({ hash }) => hash),
  );
}

/**
 * Takes a forgotten learner out of the stored replies and the events that were set aside, in every chat, a stretch at
 * a time. Other people's buttons go on working. It can be repeated.
 */
export async function eraseTraces(store: Pick<Engine, 'db' | 'transaction'>, sweep: Sweep): Promise<void> {
  for await (const stretch of pageRangesOf(store.db, '"Outbox"'))
    await runThenYield(() => store.transaction((db) => sweepReplies(db, stretch, sweep)));
  for await (const stretch of pageRangesOf(store.db, '"Inbox"')) {
    await store.db.$executeRawUnsafe(
      `UPDATE "Inbox" t SET event = NULL WHERE ${stretch} AND event IS NOT NULL AND "handledAt" IS NOT NULL
        AND ("chatId" = ANY($1::int[]) OR ${mentions('event', '$2')})`,
      sweep.traces.toldChatIds,
      asInJson(sweep.traces.userIds),
    );
  }
}
