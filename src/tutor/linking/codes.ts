import { createHash, randomInt } from 'node:crypto';
import type { LinkCode } from '../../store/generated/client.ts';
import { later, MINUTE_MS } from '../../support/clock.ts';
import type { Turn } from '../core/turn.ts';

export const CODE_MINUTES = 10;
/** No letter or digit that is easily read as another. */
export const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';

export function randomCode(groups: number, groupLength: number): string {
  const group = (): string =>
    Array.from({ length: groupLength }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
  return Array.from({ length: groups }, group).join('-');
}

export const hashOf = (code: string): string =>
  createHash('sha256')
    .update(code.toUpperCase().replace(/[^A-Z0-9]/g, ''))
    .digest('base64url');

/** A new code, which replaces her earlier one. */
export async function issueCode({ db, learner, now, detour }: Turn): Promise<string> {
  // Ten characters are 49 bits, far too many to guess in the time.
  const code = detour.once('link code', () => randomCode(2, 5));
  const fields = { hash: hashOf(code), expiresAt: later(now, CODE_MINUTES * MINUTE_MS) };
  await db.linkCode.upsert({
    where: { learnerId: learner.id },
    create: { learnerId: learner.id, ...fields },
    update: fields,
  });
  return code;
}

export function findCode({ db, now }: Turn, hash: string): Promise<LinkCode | null> {
  return db.linkCode.findFirst({ where: { hash, expiresAt: { gt: now } } });
}
