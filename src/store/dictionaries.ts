import { createHash, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { collectGarbageAfter } from '../support/v8.ts';
import { PIECE_BYTES } from './blobs.ts';
import type { Db } from './engine.ts';
import { type DictionaryImport, Prisma, type Dictionary as StoredDictionary } from './generated/client.ts';

export type { StoredDictionary };

export const PIECES_TABLE = 'DictionaryPiece';
export const IMPORTS_TABLE = 'DictionaryImport';
const PIECES_DELETED_AT_ONCE = 16;

/** A backup leaves out the pieces, so after a restore the row `d` stands alone. */
const HAS_PIECES = Prisma.sql`EXISTS (SELECT FROM "DictionaryPiece" p WHERE p."dictionaryId" = d.id AND p.position = 0)`;

export type UsableDictionary = Pick<StoredDictionary, 'id' | 'credit' | 'headwords' | 'sizeBytes' | 'checksum'>;

/** Those of a pair, or with null those of a language into any other. The largest comes first. */
export function usableDictionaries(db: Db, language: string, native: string | null): Promise<UsableDictionary[]> {
  return db.$queryRaw`
    SELECT id, credit, headwords, "sizeBytes", checksum FROM "Dictionary" d
    WHERE language = ${language} AND native = coalesce(${native}::text, native) AND ${HAS_PIECES}
    ORDER BY headwords DESC, "addedAt", title`;
}

/** Writes a file as pieces, which nothing reads until a dictionary's row names them. */
export async function savePieces(
  db: Db,
  dictionaryId: string,
  path: string,
  onProgress: (share: number) => void = () => {},
): Promise<Pick<StoredDictionary, 'sizeBytes' | 'checksum'>> {
  const [hash, { size }] = [createHash('sha256'), await stat(path)];
  let [position, sizeBytes] = [0, 0];
  for await (const piece of createReadStream(path, { highWaterMark: PIECE_BYTES }) as AsyncIterable<Buffer>) {
    hash.update(piece);
    await db.$executeRaw`
      INSERT INTO "DictionaryPiece" ("dictionaryId", position, bytes)
      VALUES (${dictionaryId}, ${position++}, decode(${piece.toString('base64')}, 'base64'))`;
    collectGarbageAfter(piece.length);
    sizeBytes += piece.length;
    onProgress(sizeBytes / size);
  }
  return { sizeBytes, checksum: hash.digest('hex') };
}

export async function* loadPieces(db: Db, dictionaryId: string): AsyncGenerator<Buffer> {
  for (let position = 0; ; position++) {
    const [row] = await db.$queryRaw<{ base64: string }[]>`
      SELECT encode(bytes, 'base64') AS base64 FROM "DictionaryPiece"
      WHERE "dictionaryId" = ${dictionaryId} AND position = ${position}`;
    if (!row) return;
    collectGarbageAfter(row.base64.length);
    yield Buffer.from(row.base64, 'base64');
    await setImmediate();
  }
}

/** Deletes the pieces of dictionaries that were removed or replaced, and of attempts that came to nothing. */
export async function deleteUnusedPieces(db: Db): Promise<void> {
  const deleteSome = (): Promise<number> => db.$executeRaw`
    DELETE FROM "DictionaryPiece" WHERE ctid = ANY(ARRAY(
      SELECT ctid FROM "DictionaryPiece" p
      WHERE NOT EXISTS (SELECT FROM "Dictionary" d WHERE d.id = p."dictionaryId")
        AND NOT EXISTS (SELECT FROM "DictionaryImport" i WHERE i."attemptId" = p."dictionaryId")
      LIMIT ${PIECES_DELETED_AT_ONCE}))`;
  while ((await deleteSome()) > 0) await setImmediate();
}

export interface Pair {
  language: string;
  native: string;
}

/** Pronunciations alone do not count. */
export async function hasDictionary(db: Db, { language, native }: Pair): Promise<boolean> {
  return (await usableDictionaries(db, language, native)).some(({ headwords }) => headwords > 0);
}

export type ListedDictionary = StoredDictionary & { hasPieces: boolean };

export function listDictionaries(db: Db): Promise<ListedDictionary[]> {
  return db.$queryRaw`
    SELECT id, language, native, title, credit, source, headwords, forms, pronunciations, "sizeBytes", checksum,
      "addedAt", ${HAS_PIECES} AS "hasPieces"
    FROM "Dictionary" d ORDER BY language, native, headwords DESC, title`;
}

/** The pairs of base languages that learners or daily posts use and that have no dictionary, the most used first. */
export function pairsWithoutDictionary(db: Db): Promise<Pair[]> {
  return db.$queryRaw`
    SELECT split_part(language, '-', 1) AS language, split_part(native, '-', 1) AS native FROM (
      SELECT target AS language, native FROM "Learner" WHERE target IS NOT NULL AND closure IS NULL
      UNION ALL SELECT language, "glossLanguage" FROM "Channel") used
    WHERE split_part(language, '-', 1) <> split_part(native, '-', 1) AND NOT EXISTS (
      SELECT FROM "Dictionary" d WHERE d.language = split_part(used.language, '-', 1)
        AND d.native = split_part(used.native, '-', 1) AND d.headwords > 0 AND ${HAS_PIECES})
    GROUP BY 1, 2 ORDER BY count(*) DESC, 1, 2`;
}

/** An attempt that has given no sign of life for this long counts as dead. A lock would not do: PGlite has none. */
export const LEASE_SECONDS = 20;

const IS_UNATTENDED = Prisma.sql`("aliveAt" IS NULL OR "aliveAt" < now() - ${LEASE_SECONDS}::int * interval '1 second')`;

export async function unattendedImports(db: Db): Promise<number[]> {
  const rows = await db.$queryRaw<{ id: number }[]>`SELECT id FROM "DictionaryImport" WHERE ${IS_UNATTENDED}`;
  return rows.map(({ id }) => id);
}

export type Attempt = DictionaryImport & { attemptId: string };

/** Null if the import is over, or another attempt is alive. */
export async function beginAttempt(db: Db, importId: number): Promise<Attempt | null> {
  const [attempt] = await db.$queryRaw<Attempt[]>`
    UPDATE "DictionaryImport" SET "attemptId" = ${randomBytes(16).toString('hex')}, percent = 0, "aliveAt" = now()
    WHERE id = ${importId} AND ${IS_UNATTENDED}
    RETURNING id, source, language, native, "attemptId", percent, "aliveAt"`;
  return attempt ?? null;
}

/** False if the import has been cancelled, or taken over by another attempt. */
export async function renewAttempt(db: Db, { attemptId }: Attempt, percent: number): Promise<boolean> {
  const count = await db.$executeRaw`
    UPDATE "DictionaryImport" SET percent = ${percent}, "aliveAt" = now() WHERE "attemptId" = ${attemptId}`;
  return count > 0;
}

/** Leaves the import to the next attempt. */
export async function abandonAttempt(db: Db, { attemptId }: Attempt): Promise<void> {
  await db.dictionaryImport.updateMany({ where: { attemptId }, data: { attemptId: null, aliveAt: null, percent: 0 } });
}

/** False, with nothing changed, if the import is no longer this attempt's. */
export async function endImport(db: Db, { attemptId }: Attempt): Promise<boolean> {
  return (await db.dictionaryImport.deleteMany({ where: { attemptId } })).count > 0;
}

/** It takes the place of one with the same languages and title. */
export async function saveDictionary(db: Db, dictionary: StoredDictionary): Promise<void> {
  const { language, native, title } = dictionary;
  const where = { language_native_title: { language, native, title } };
  await db.dictionary.upsert({ where, create: dictionary, update: dictionary });
}
