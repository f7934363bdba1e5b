import { DAY_MS, HOUR_MS, later } from '../../../support/clock.ts';
import { CODE_ALPHABET, hashOf, randomCode } from '../../../support/secrets.ts';
import type { Identity } from '../../core/access-policy.ts';
import type { TutorContext } from '../../core/context.ts';
import { savePasses } from './rights.ts';
import { countUp } from './tally.ts';

/** Four groups of four characters are 78 bits. */
const GROUPS = 4;
const GROUP_LENGTH = 4;
const GROUP = `[${CODE_ALPHABET}]{${GROUP_LENGTH}}`;
const CODE = new RegExp(`(?<![a-z\\d])${GROUP}(?:\\p{Dash}${GROUP}){${GROUPS - 1}}(?![a-z\\d])`, 'iu');
/** A message that is nothing but an attempt at one, however it is spaced or mistyped. */
const ATTEMPT = /^(?:[/!]\w+\s+)?((?:\w{3,5}\p{Dash}){3}\w{3,5}|(?=.*\d)\w{4}(?:\s?\w{4}){3})$/u;
const MAX_SEARCHED_CHARACTERS = 4096;

const GUESSES = { name: 'invite guesses', periodMs: HOUR_MS };
const MAX_GUESSES = 5;

/** The invitation code in a text, which may be a whole forwarded invitation. */
export function codeIn(text: string): string | null {
  const searched = text.slice(0, MAX_SEARCHED_CHARACTERS).trim();
  return CODE.exec(searched)?.[0] ?? ATTEMPT.exec(searched)?.[1] ?? null;
}

/** Resolves to its code, of which only a hash is kept. */
export async function createInvite({ db, now, detour }: TutorContext, uses: number, days: number): Promise<string> {
  const code = detour.once('invite code', () => randomCode(GROUPS, GROUP_LENGTH));
  const expiresAt = later(now, days * DAY_MS);
  await db.invite.create({
    data: { hash: hashOf(code), label: code.slice(0, GROUP_LENGTH), usesLeft: uses, expiresAt },
  });
  return code;
}

/** Past her guesses for the hour, not even the right code is looked at: she is told so once, and then `ignored`. */
export async function redeem(
  context: TutorContext,
  account: Identity,
  code: string,
): Promise<'admitted' | 'wrong' | 'too-many' | 'ignored'> {
  const guesses = await countUp(context, GUESSES, account);
  if (guesses > MAX_GUESSES) return guesses === MAX_GUESSES + 1 ? 'too-many' : 'ignored';
  const { count } = await context.db.invite.updateMany({
    where: { hash: hashOf(code), usesLeft: { gt: 0 }, expiresAt: { gt: context.now } },
    data: { usesLeft: { decrement: 1 } },
  });
  if (count === 0) return 'wrong';
  await savePasses(context.db, [account], { admittedBy: 'invite' });
  return 'admitted';
}
