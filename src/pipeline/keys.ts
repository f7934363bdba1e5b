import { createHash } from 'node:crypto';
import { canonicalUrl, sameSite, webUrl } from '../content/readers/canonical-url.ts';
import type { Db } from '../store/engine.ts';
import { cacheKeyOf } from '../store/model-cache.ts';
import { type Material, materialOf } from './item.ts';

/** A replacement keeps a list of its matches, which for a whole book would take many times the book's memory. */
const STRETCH = /.{1,20000}(?:\s|$)|.{1,20000}/gsu;

/** The same for two copies that differ only in spacing, punctuation or letter case. It equals `cacheKeyOf` of the letters. */
export function textHash(text: string): string {
  const hash = createHash('sha256').update('["');
  for (const [stretch] of text.matchAll(STRETCH))
    hash.update(stretch.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, ''));
  return hash.update('"]').digest('base64url');
}

export const addressFingerprint = (address: string): string =>
  canonicalUrl(address).replace(/^https?:\/\/(www\.)?/, '//');

/** A fingerprint is an `addressFingerprint` or a `textHash`. */
const keyOf = (ownerId: number | null, fingerprint: string): string => cacheKeyOf(String(ownerId), fingerprint);

/** Whether stored material came from the site of one of these addresses or, if there are none, from a file. */
function hasSameOrigin({ url }: Material, addresses: string[]): boolean {
  const stored = webUrl(url);
  if (!stored) return addresses.length === 0;
  return addresses.flatMap((address) => webUrl(address) ?? []).some((address) => sameSite(address, stored));
}

/**
 * What is stored under one of these fingerprints, in the library or as this owner's. She gets the library's copy only if it
 * came from where hers does, since it would otherwise show her another site's title and link.
 */
export async function findByFingerprint(
  db: Db,
  ownerId: number | null,
  fingerprints: string[],
  addresses: string[],
): Promise<Material | null> {
  const keys = fingerprints.flatMap((fingerprint) => [keyOf(null, fingerprint), keyOf(ownerId, fingerprint)]);
  const rows = await db.material.findMany({ where: { keys: { some: { key: { in: keys } } } }, orderBy: { id: 'asc' } });
  return (
    rows.map(materialOf).find((material) => material.ownerId === ownerId || hasSameOrigin(material, addresses)) ?? null
  );
}

export async function addFingerprints(
  db: Db,
  material: Pick<Material, 'id' | 'ownerId'>,
  fingerprints: string[],
): Promise<void> {
  const data = fingerprints.map((fingerprint) => ({
    key: keyOf(material.ownerId, fingerprint),
    materialId: material.id,
  }));
  await db.materialKey.createMany({ data, skipDuplicates: true });
}
