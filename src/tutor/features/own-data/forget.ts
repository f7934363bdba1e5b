import { bold } from '../../../messages/reply.ts';
import { findOffer } from '../../../store/outbox.ts';
import { HOUR_MS, msBetween } from '../../../support/clock.ts';
import { offerSchema, run } from '../../core/action.ts';
import { buttonCommand, type Command, internalCommand } from '../../core/command.ts';
import { means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { attendedBy } from '../../questions/appeals.ts';
import { accountsOf, passesOf } from '../access/rights.ts';
import { nameOf } from '../articles/channel/places.ts';
import { startErasure } from './erasure.ts';
import { heirsOfChannels } from './shared.ts';

/** Long enough to fetch an export first. After that, the button may be pressed by someone who has not read it. */
const CONFIRM_WITHIN_MS = HOUR_MS;

async function askToConfirm(turn: Turn): Promise<void> {
  const { db, learner, services, reply } = turn;
  const accounts = await accountsOf(db, learner.id);
  const cards = await db.card.count({ where: { learnerId: learner.id, kind: { not: 'exercise' } } });
  const teaches = await db.class.count({
    where: { place: { OR: accounts.map(({ userId }) => ({ administrators: { has: userId } })) } },
  });
  const posted = { OR: [{ lessons: { some: {} } }, { materials: { some: { posts: { some: {} } } } }] };
  const passes = await passesOf(db, accounts);
  reply.say(turn.t('forget-ask', { cards }));
  reply.say(
    accounts.length > 1 && turn.t('forget-linked', { accounts: accounts.map(({ userId }) => userId).join(', ') }),
    (await db.class.count({ where: attendedBy(learner.id) })) > 0 && turn.t('forget-attended'),
    teaches > 0 && turn.t('forget-taught'),
    ...(await heirsOfChannels(turn)).map(({ place, heirId }) =>
      turn.t(heirId ? 'forget-channel-passes' : 'forget-channel-stops', { place: bold(nameOf(turn, place)) }),
    ),
    (await db.learner.count({ where: { id: learner.id, ...posted } })) > 0 && turn.t('forget-posted'),
    services.access.mode !== 'open' && passes.some((pass) => pass.admittedBy) && turn.t('forget-pass'),
    passes.some((pass) => pass.revoked) && turn.t('forget-ban'),
  );
  reply.say(turn.t('forget-limits'));
  reply.offer(
    [turn.choice('button-forget-export', run('export')), turn.choice('button-forget-keep', run('forget-keep'))],
    [turn.choice('button-forget-erase', run('forget-now', turn.now.toISOString()))],
  );
}

async function erase(turn: Turn, askedAt: string): Promise<void> {
  if (msBetween(new Date(askedAt), turn.now) > CONFIRM_WITHIN_MS) return askToConfirm(turn);
  turn.reply.say(turn.t((await startErasure(turn)) ? 'forget-done' : 'forget-under-way'));
}

function keep(turn: Turn): void {
  turn.moveOn();
  turn.reply.say(turn.t('forget-kept'));
}

/** A typed "no" keeps her data. A typed "yes" asks again, since only the button erases. */
export async function hearTypedAnswer(turn: Turn, text: string): Promise<boolean> {
  const isYes = means(turn, text, 'on');
  if (!isYes && !means(turn, text, 'off')) return false;
  const offer = offerSchema.safeParse((await findOffer(turn.db, turn.chatId))?.offer).data;
  const isAsked = offer?.actions.some((action) => 'command' in action && action.command === 'forget-keep') ?? false;
  if (isAsked) turn.follow(run(isYes ? 'forget' : 'forget-keep'));
  return isAsked;
}

export const forgetCommands: Command[] = [
  { name: 'forget', section: 'setup', beforeLanguage: true, run: askToConfirm },
  internalCommand('forget-now', erase),
  internalCommand('forget-keep', keep),
  buttonCommand('forgotten-person', (turn) => turn.reply.say(turn.t('forget-person-gone'))),
];
