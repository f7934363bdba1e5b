import { createHash } from 'node:crypto';
import type { Db } from './engine.ts';

/** Stores the bytes once, however often they are given, and returns their hash. */
export async function saveBlob(db: Db, bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256').update(bytes).digest('hex');
  if ((await db.blob.count({ where: { hash } })) === 0) {
    await db.blob.createMany({ data: { hash, bytes: new Uint8Array(bytes) }, skipDuplicates: true });
  }
  return hash;
}

export async function loadBlob(db: Db, hash: string): Promise<Uint8Array> {
  return (await db.blob.findUniqueOrThrow({ where: { hash } })).bytes;
}
