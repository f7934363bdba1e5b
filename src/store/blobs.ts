import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { DAY_MS, later } from '../support/clock.ts';
import { type JobsThatCount, unreferenced } from './blob-references.ts';
import type { Db } from './engine.ts';

/** Time enough for a job to store a blob in one transaction, and what refers to it in another. */
const GRACE_DAYS = 1;
const SWEEP_EVERY_DAYS = 7;
const MOST_IN_A_SWEEP = 200_000;
const BLOBS_AT_ONCE = 50;

/** `version` changes whenever the row is written. */
type Candidate = { hash: string; version: string };

/** Stores the bytes once, however often they are given, and returns their hash. */
export async function saveBlob(db: Db, bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256').update(bytes).digest('hex');
  // Writing to the row tells a sweep that is under way to leave it.
  if ((await db.$executeRaw`UPDATE "Blob" SET "usedAt" = now() WHERE hash = ${hash}`) === 0) {
    // As text, here and in loading: on PGlite, Prisma's own way with bytes holds the process ten times as long.
    const base64 = Buffer.from(bytes).toString('base64');
    await db.$executeRaw`INSERT INTO "Blob" (hash, bytes) VALUES (${hash}, decode(${base64}, 'base64')) ON CONFLICT DO NOTHING`;
  }
  return hash;
}

export async function loadBlob(db: Db, hash: string): Promise<Uint8Array> {
  const [row] = await db.$queryRaw<{ base64: string }[]>`
    SELECT encode(bytes, 'base64') AS base64 FROM "Blob" WHERE hash = ${hash}`;
  if (!row) throw new Error('no such blob');
  return Buffer.from(row.base64, 'base64');
}

async function deleteUnreferenced(db: Db, candidates: Candidate[], jobs: JobsThatCount): Promise<void> {
  if (candidates.length === 0) return;
  const unused = await unreferenced(
    db,
    candidates.map(({ hash }) => hash),
    jobs,
  );
  for (let at = 0; at < candidates.length; at += BLOBS_AT_ONCE) {
    const batch = candidates.slice(at, at + BLOBS_AT_ONCE);
    const gone = batch.filter(({ hash }) => unused.has(hash));
    await db.$executeRaw`
      DELETE FROM "Blob" b USING jsonb_to_recordset(${JSON.stringify(gone)}::text::jsonb) AS gone(hash text, version text)
      WHERE b.hash = gone.hash AND b.xmin::text = gone.version`;
    await db.$executeRaw`UPDATE "Blob" SET "usedAt" = now() WHERE hash IN (
      SELECT hash FROM "Blob" WHERE hash = ANY(${batch.map(({ hash }) => hash)}) FOR UPDATE SKIP LOCKED)`;
    await setImmediate();
  }
}

/** Deletes those of these blobs that nothing refers to any more. It reads the whole store, so it belongs in a job. */
export async function pruneBlobs(db: Db, hashes: string[]): Promise<void> {
  const candidates = await db.$queryRaw<Candidate[]>`
    SELECT hash, xmin::text AS version FROM "Blob" WHERE hash = ANY(${hashes})`;
  // The job that asks for this names them itself.
  await deleteUnreferenced(db, candidates, 'waiting');
}

/** Deletes every blob that nothing refers to. It does so once a week, and costs one look at an index in between. */
export async function sweepBlobs(db: Db, now: Date): Promise<void> {
  const settled = later(now, -GRACE_DAYS * DAY_MS);
  const overdue = { usedAt: { lt: later(settled, -SWEEP_EVERY_DAYS * DAY_MS) } };
  if (!(await db.blob.findFirst({ where: overdue, orderBy: { usedAt: 'asc' }, select: { hash: true } }))) return;
  const candidates = await db.$queryRaw<Candidate[]>`
    SELECT hash, xmin::text AS version FROM "Blob" WHERE "usedAt" < ${settled} ORDER BY "usedAt" LIMIT ${MOST_IN_A_SWEEP}`;
  await deleteUnreferenced(db, candidates, 'unfinished');
}
