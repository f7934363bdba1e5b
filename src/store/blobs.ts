import { createHash, randomBytes } from 'node:crypto';
import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers/promises';
import { DAY_MS, later } from '../support/clock.ts';
import { collectGarbageAfter } from '../support/v8.ts';
import { type JobsThatCount, unreferenced } from './blob-references.ts';
import type { Db } from './engine.ts';
import { Prisma } from './generated/client.ts';

/** Time enough for a job to store a blob in one transaction, and what refers to it in another. */
const GRACE_DAYS = 1;
const SWEEP_EVERY_DAYS = 7;
const MOST_IN_A_SWEEP = 200_000;
const BLOBS_AT_ONCE = 50;
/** A value is copied many times on its way through Prisma and the driver, so no statement carries more than this. */
export const PIECE_BYTES = 2 ** 18;

/** `version` changes whenever the row is written. */
type Candidate = { hash: string; version: string };

/** As text, here and in loading: on PGlite, Prisma's own way with bytes takes ten times the time and memory. */
function pieceOf(bytes: Uint8Array, position: number): string {
  const piece = Buffer.from(bytes.subarray(position * PIECE_BYTES, (position + 1) * PIECE_BYTES));
  collectGarbageAfter(piece.length);
  return piece.toString('base64');
}

/** Outside a transaction it may be cut short. Nothing refers to the blob then, and the next writing adds what it lacks. */
async function writeBlob(db: Db, hash: string, bytes: Uint8Array): Promise<string> {
  // Writing to the row tells a sweep that is under way to leave it.
  if ((await db.$executeRaw`UPDATE "Blob" SET "usedAt" = now() WHERE hash = ${hash}`) === 0) {
    await db.$executeRaw`
      INSERT INTO "Blob" (hash, bytes) VALUES (${hash}, decode(${pieceOf(bytes, 0)}, 'base64')) ON CONFLICT DO NOTHING`;
  }
  if (bytes.length <= PIECE_BYTES) return hash;
  const stored = await db.blobPiece.count({ where: { hash } });
  for (let position = stored + 1; position * PIECE_BYTES < bytes.length; position++) {
    await db.$executeRaw`
      INSERT INTO "BlobPiece" (hash, position, bytes)
      VALUES (${hash}, ${position}, decode(${pieceOf(bytes, position)}, 'base64')) ON CONFLICT DO NOTHING`;
    await setImmediate();
  }
  return hash;
}

/** Stores the bytes once, however often they are given, and returns their hash. */
export function saveBlob(db: Db, bytes: Uint8Array): Promise<string> {
  return writeBlob(db, createHash('sha256').update(bytes).digest('hex'), bytes);
}

/** Stores the bytes under a random hash. Nothing else can come to share them, so `deleteUnsharedBlobs` needs no search. */
export function saveUnsharedBlob(db: Db, bytes: Uint8Array): Promise<string> {
  return writeBlob(db, randomBytes(32).toString('hex'), bytes);
}

export async function deleteUnsharedBlobs(db: Db, hashes: string[]): Promise<void> {
  if (hashes.length > 0) await db.blob.deleteMany({ where: { hash: { in: hashes } } });
}

/** The length of all pieces but the first, of the blob `b`. */
const REST_BYTES = Prisma.sql`(SELECT coalesce(sum(octet_length(p.bytes)), 0)::int FROM "BlobPiece" p WHERE p.hash = b.hash)`;

export async function sizeOfBlob(db: Db, hash: string): Promise<number> {
  const [row] = await db.$queryRaw<{ size: number }[]>`
    SELECT octet_length(bytes) + ${REST_BYTES} AS size FROM "Blob" b WHERE hash = ${hash}`;
  if (!row) throw new Error('no such blob');
  return row.size;
}

/** Gives each piece in turn, with its place and the size of the whole. */
async function* piecesOf(db: Db, hash: string): AsyncGenerator<{ piece: Buffer; start: number; total: number }> {
  const [first] = await db.$queryRaw<{ base64: string; total: number }[]>`
    SELECT encode(bytes, 'base64') AS base64, octet_length(bytes) + ${REST_BYTES} AS total FROM "Blob" b WHERE hash = ${hash}`;
  let row: { base64: string } | undefined = first;
  for (let [position, start] = [1, 0]; first && row; position++) {
    const piece = Buffer.from(row.base64, 'base64');
    collectGarbageAfter(piece.length);
    yield { piece, start, total: first.total };
    start += piece.length;
    if (start >= first.total) return;
    await setImmediate();
    [row] = await db.$queryRaw<{ base64: string }[]>`
      SELECT encode(bytes, 'base64') AS base64 FROM "BlobPiece" WHERE hash = ${hash} AND position = ${position}`;
  }
  throw new Error('no such blob');
}

export async function loadBlob(db: Db, hash: string): Promise<Buffer> {
  let bytes = Buffer.alloc(0);
  for await (const { piece, start, total } of piecesOf(db, hash)) {
    if (start === 0) bytes = Buffer.alloc(total);
    piece.copy(bytes, start);
  }
  return bytes;
}

/** Decoded piece by piece, so that the whole is never held as bytes too. */
export async function loadBlobText(db: Db, hash: string): Promise<string> {
  const [decoder, parts] = [new StringDecoder(), [] as string[]];
  for await (const { piece } of piecesOf(db, hash)) parts.push(decoder.write(piece));
  return parts.join('');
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

/**
 * Deletes those of these blobs that nothing refers to any more. It reads the whole store, so it belongs in a job. False,
 * with nothing deleted, if `unless` holds. A blob that is stored again after that was asked is kept.
 */
export async function pruneBlobs(db: Db, hashes: string[], options?: { unless(): Promise<boolean> }): Promise<boolean> {
  const candidates = await db.$queryRaw<Candidate[]>`
    SELECT hash, xmin::text AS version FROM "Blob" WHERE hash = ANY(${hashes})`;
  if (await options?.unless()) return false;
  // The job that asks for this names them itself.
  await deleteUnreferenced(db, candidates, 'waiting');
  return true;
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
