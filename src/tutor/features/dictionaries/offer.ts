import { z } from 'zod';
import { addCommand, basePair, packMegabytes, packUrl } from '../../../pipeline/dictionaries/packs.ts';
import { hasDictionary, type Pair, pairsWithoutDictionary } from '../../../store/dictionaries.ts';
import { DAY_MS } from '../../../support/clock.ts';
import type { Identity } from '../../core/access-policy.ts';
import { defineButton, internalCommand } from '../../core/command.ts';
import { inTransaction, type JobContext, type TutorContext } from '../../core/context.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import type { Turn } from '../../core/turn.ts';
import { isOwner } from '../access/rights.ts';
import { type Counter, countUp, tallyKey } from '../access/tally.ts';
import { getDictionary, packImportOf, pairNames, pairSchema } from './getting.ts';

/** On an open bot, a stranger could else fill an owner's chat by trying language after language. */
const MOST_OFFERS_A_DAY = 3;
const OFFERS: Counter = { name: 'dictionary offers', periodMs: DAY_MS };
const OFFERS_BESIDE_MODEL: Counter = { name: 'dictionary offers beside the model', periodMs: DAY_MS };

/** Of a pair that has no dictionary. One that a restore has lost still has its row, and then the count starts anew. */
async function offersOf({ db }: TutorContext, pair: Pair): Promise<Counter> {
  const lost = await db.dictionary.findFirst({
    where: { ...pair, headwords: { gt: 0 } },
    orderBy: { addedAt: 'desc' },
  });
  const name = `dictionary offer ${pair.language} ${pair.native}`;
  return { name: lost ? `${name} ${lost.id}` : name, periodMs: 3650 * DAY_MS };
}

/** Counted by learner and not by account, since an owner may have several. */
const countedAs = (learnerId: number): Identity => ({ platform: 'learner', userId: String(learnerId) });

const herPair = ({ study, learner }: Turn): Pair => basePair({ language: study.language, native: learner.native });

async function isWanted({ db }: TutorContext, pair: Pair): Promise<boolean> {
  return !(await hasDictionary(db, pair)) && !(await packImportOf(db, pair));
}

/** The button goes under all others, so that their numbers stay as they are. */
function showOffer(turn: Turn, packsUrl: string, pair: Pair, messageId: string): void {
  const action = getDictionary.with(pair);
  if (turn.reply.choices.some((choice) => JSON.stringify(choice.action) === JSON.stringify(action))) return;
  const [size, host] = [packMegabytes(pair), new URL(packUrl(packsUrl, pair)).hostname];
  turn.reply.say(turn.t(messageId, pairNames(turn, pair)), turn.t('dictionary-offer', { host, size }));
  turn.reply.alsoOffer(turn.choice('button-dictionary-get', action, { size }));
}

/** The event that brings an owner the offer for other people's pair. */
export const dictionaryWanted = defineButton(
  'dictionary-wanted',
  z.object({ pair: pairSchema }),
  async (turn, { pair }) => {
    const { packsUrl } = turn.services.dictionaryImports;
    if (packsUrl && (await isWanted(turn, pair))) showOffer(turn, packsUrl, pair, 'dictionary-wanted');
  },
);

/** Each owner whom the settings name hears of a pair once. */
async function offerToOwners(context: TutorContext, pair: Pair): Promise<void> {
  const { db, queues, now, services } = context;
  if (!services.dictionaryImports.packsUrl || services.access.owners.length === 0) return;
  if (!(await isWanted(context, pair))) return;
  const accounts = await db.account.findMany({ where: { OR: services.access.owners }, orderBy: { learnerId: 'asc' } });
  const offers = await offersOf(context, pair);
  for (const learnerId of new Set(accounts.map((account) => account.learnerId))) {
    const owner = countedAs(learnerId);
    if (await db.tally.findUnique({ where: { key: tallyKey(offers.name, owner) } })) continue;
    if ((await countUp(context, OFFERS, owner)) > MOST_OFFERS_A_DAY) continue;
    if ((await countUp(context, offers, owner)) > 1) continue;
    const key = `${offers.name} ${learnerId}`;
    await sendToLearner(db, queues, { learnerId, action: dictionaryWanted.with({ pair }), key }, now);
  }
}

/**
 * For where a look-up has failed because the pair, by default hers, has no dictionary. It adds a paragraph that says so,
 * and for an owner the button that fetches one. The reply's other choices are left to the caller.
 */
export async function offerDictionary(turn: Turn, wanted: Pair = herPair(turn)): Promise<void> {
  const pair = basePair(wanted);
  const { packsUrl } = turn.services.dictionaryImports;
  const names = pairNames(turn, pair);
  if (await hasDictionary(turn.db, pair)) return turn.reply.say(turn.t('dictionary-unreadable', names));
  const underWay = await packImportOf(turn.db, pair);
  if (underWay) return turn.reply.say(turn.t('dictionary-under-way', { ...names, percent: underWay.percent }));
  if (packsUrl && (await isOwner(turn))) {
    await countUp(turn, await offersOf(turn, pair), countedAs(turn.learner.id));
    return showOffer(turn, packsUrl, pair, 'dictionary-none');
  }
  const command = { style: 'code', text: addCommand(pair, packsUrl ? null : 'FILE') } as const;
  turn.reply.say(turn.t('dictionary-none', names), turn.t('dictionary-owner-adds', { command }));
  await offerToOwners(turn, pair);
}

/** For when she has settled her languages: if they have no dictionary, each owner is offered it once. */
export async function offerDictionaryOnce(turn: Turn): Promise<void> {
  const { packsUrl } = turn.services.dictionaryImports;
  if (!packsUrl || !turn.profile.study || !turn.learner.nativeChosen) return;
  const pair = herPair(turn);
  if (pair.language === pair.native) return;
  if (!(await isOwner(turn))) return offerToOwners(turn, pair);
  if (!(await isWanted(turn, pair))) return;
  if ((await countUp(turn, await offersOf(turn, pair), countedAs(turn.learner.id))) === 1)
    showOffer(turn, packsUrl, pair, 'dictionary-none');
}

/** Follows a look-up that the model answers. It does not fail, but a dictionary would have cost nothing. */
export const offerBesideModel = internalCommand('dictionary-beside-model', async (turn) => {
  const { packsUrl } = turn.services.dictionaryImports;
  const pair = herPair(turn);
  if (!packsUrl || pair.language === pair.native || !(await isWanted(turn, pair)) || !(await isOwner(turn))) return;
  if ((await countUp(turn, OFFERS_BESIDE_MODEL, countedAs(turn.learner.id))) === 1) await offerDictionary(turn);
});

/** Covers the pairs that came into use in other ways: before an upgrade, through a class, or for a daily post. */
export async function offerMissingDictionaries(jobContext: JobContext): Promise<void> {
  const { access, dictionaryImports } = jobContext.services;
  if (!dictionaryImports.packsUrl || access.owners.length === 0) return;
  for (const pair of await pairsWithoutDictionary(jobContext.store.db))
    await inTransaction(jobContext, (context) => offerToOwners(context, pair));
}
