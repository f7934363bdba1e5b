import { z } from 'zod';
import type { Prisma } from '../../../store/generated/client.ts';
import { DAY_MS, HOUR_MS, later, msBetween } from '../../../support/clock.ts';
import { CODE_ALPHABET, hashOf, randomCode } from '../../../support/secrets.ts';
import type { Identity } from '../../core/access-policy.ts';
import type { Button } from '../../core/command.ts';
import type { TutorContext } from '../../core/context.ts';
import { inRows } from '../../core/draft.ts';
import { backToPanel, ownerButton, savePasses } from './rights.ts';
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
async function createInvite({ db, now, detour }: TutorContext, uses: number, days: number): Promise<string> {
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
    where: { hash: hashOf(code), ...stillGood(context.now) },
    data: { usesLeft: { decrement: 1 } },
  });
  if (count === 0) return 'wrong';
  await savePasses(context.db, [account], { admittedBy: 'invite' });
  return 'admitted';
}

export const USUAL_DAYS = 7;
export const INVITE_LIMITS = { uses: 1000, days: 365 };
const SHOWN_INVITES = 12;

export const termsSchema = z.object({
  uses: z.int().min(1).max(INVITE_LIMITS.uses),
  days: z.int().min(1).max(INVITE_LIMITS.days),
});

export const stillGood = (now: Date): Prisma.InviteWhereInput => ({ usesLeft: { gt: 0 }, expiresAt: { gt: now } });

export const invite = ownerButton('access-invite', termsSchema, async (turn, { uses, days }) => {
  if (turn.services.access.mode !== 'invite') return turn.reply.say(turn.t('access-no-invites'));
  const code = await createInvite(turn, uses, days);
  const links = [...turn.adapters.values()].flatMap((adapter) => adapter.startLink?.(code) ?? []);
  turn.reply.say(turn.t('access-invite', { uses, days }));
  turn.reply.say(
    ...links.map((link) => turn.t('access-invite-link', { link: { link, text: link } })),
    turn.t('access-invite-code', { code: { style: 'code', text: code } }),
  );
  turn.reply.offer([backToPanel(turn)]);
});

const listSchema = z.object({ cancel: z.int().optional() });

export const showInvites: Button<z.infer<typeof listSchema>> = ownerButton(
  'access-invites',
  listSchema,
  async (turn, { cancel }) => {
    const { db, now } = turn;
    if (cancel !== undefined) {
      await db.invite.deleteMany({ where: { id: cancel } });
      turn.reply.say(turn.t('access-invite-cancelled'));
    }
    const invites = await db.invite.findMany({ where: stillGood(now), orderBy: { id: 'desc' }, take: SHOWN_INVITES });
    turn.reply.say(
      turn.t(invites.length > 0 ? 'access-invites' : 'access-invites-none'),
      ...invites.map(({ label, usesLeft: uses, expiresAt }) =>
        turn.t('access-invite-row', { label, uses, days: Math.ceil(msBetween(now, expiresAt) / DAY_MS) }),
      ),
    );
    const cancels = invites.map(({ id, label }) =>
      turn.choice('button-access-cancel', showInvites.with({ cancel: id }), { label }),
    );
    turn.reply.offer([backToPanel(turn)], ...inRows(cancels));
  },
);
