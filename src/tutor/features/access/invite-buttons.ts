import { z } from 'zod';
import type { Prisma } from '../../../store/generated/client.ts';
import { DAY_MS, msBetween } from '../../../support/clock.ts';
import type { Button } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import { createInvite } from './invites.ts';
import { backToPanel, ownerButton } from './rights.ts';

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
