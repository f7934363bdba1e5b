import { canonicalUrl } from '../content/web/canonical-url.ts';
import type { Db } from '../store/engine.ts';
import { madeHash } from '../store/made.ts';
import { type Material, materialOf } from './item.ts';

/** The same for two copies that differ only in spacing, punctuation or letter case. */
export const textHash = (text: string): string => madeHash(text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, ''));

export const addressMark = (address: string): string => canonicalUrl(address).replace(/^https?:\/\/(www\.)?/, '//');

/** A mark is an `addressMark` or a `textHash`. */
const keyOf = (ownerId: number | null, mark: string): string => madeHash(String(ownerId), mark);

/** What is known by one of these marks: in the library, or else as this owner's. */
export async function findMarked(db: Db, ownerId: number | null, marks: string[]): Promise<Material | null> {
  const keys = marks.flatMap((mark) => [keyOf(null, mark), keyOf(ownerId, mark)]);
  const row = await db.material.findFirst({ where: { keys: { some: { key: { in: keys } } } }, orderBy: { id: 'asc' } });
  return row && materialOf(row);
}

export async function addMarks(db: Db, material: Pick<Material, 'id' | 'ownerId'>, marks: string[]): Promise<void> {
  const data = marks.map((mark) => ({ key: keyOf(material.ownerId, mark), materialId: material.id }));
  await db.materialKey.createMany({ data, skipDuplicates: true });
}
