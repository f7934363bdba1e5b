import { createHash, randomInt } from 'node:crypto';
import type { LinkCode } from '../../store/generated/client.ts';
import { later, MINUTE_MS } from '../../support/clock.ts';
import type { Turn } from '../core/turn.ts';

export const CODE_MINUTES = 10;
/** No letter or digit that is easily read as another. Ten of them are 49 bits, far too many to guess in the time. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';
const CODE_LENGTH = 10;

export const hashOf = (code: string): string =>
  createHash('sha256')
    .update(code.toUpperCase().replace(/[^A-Z0-9]/g, ''))
    .digest('base64url');

/** A new code, which replaces her earlier one. */
export async function issueCode({ db, learner, now, detour }: Turn): Promise<string> {
  const code = detour.once('link code', () =>
    Array.from({ length: CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join(''),
  );
  const fields = { hash: hashOf(code), expiresAt: later(now, CODE_MINUTES * MINUTE_MS) };
  await db.linkCode.upsert({
    where: { learnerId: learner.id },
    create: { learnerId: learner.id, ...fields },
    update: fields,
  });
  return `${code.slice(0, CODE_LENGTH / 2)}-${code.slice(CODE_LENGTH / 2)}`;
}

export function findCode({ db, now }: Turn, hash: string): Promise<LinkCode | null> {
  return db.linkCode.findFirst({ where: { hash, expiresAt: { gt: now } } });
}
