import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { collectGarbageAfter } from '../support/v8.ts';
import { PIECE_BYTES } from './blobs.ts';
import type { Db } from './engine.ts';
import { Prisma, type Dictionary as StoredDictionary } from './generated/client.ts';

export type { StoredDictionary };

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
  onSaved: (bytes: number) => void = () => {},
): Promise<Pick<StoredDictionary, 'sizeBytes' | 'checksum'>> {
  const hash = createHash('sha256');
  let [position, sizeBytes] = [0, 0];
  for await (const piece of createReadStream(path, { highWaterMark: PIECE_BYTES }) as AsyncIterable<Buffer>) {
    hash.update(piece);
    await db.$executeRaw`
      INSERT INTO "DictionaryPiece" ("dictionaryId", position, bytes)
      VALUES (${dictionaryId}, ${position++}, decode(${piece.toString('base64')}, 'base64'))`;
    collectGarbageAfter(piece.length);
    sizeBytes += piece.length;
    onSaved(sizeBytes);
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
