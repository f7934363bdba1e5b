import { z } from 'zod';
import { type DeckFault, SKIP_REASONS, type Skipped } from '../../../content/decks/deck.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import { defineButton } from '../../core/command.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { newCardsADay, tallySchema } from './batch.ts';
import type { Outcome } from './importing.ts';

const SHOWN_PLACES = 5;

const skippedSchema = z.array(z.object({ reason: z.enum(SKIP_REASONS), count: z.int(), places: z.string() }));
const reportSchema = z.object({ title: z.string(), tally: tallySchema, skipped: skippedSchema });
type Report = z.infer<typeof reportSchema>;

export function byReason(skipped: Skipped[]): Report['skipped'] {
  return SKIP_REASONS.flatMap((reason) => {
    const all = skipped.filter((each) => each.reason === reason).map(({ where }) => where);
    const places = all.slice(0, SHOWN_PLACES).join(', ') + (all.length > SHOWN_PLACES ? '…' : '');
    return all.length > 0 ? [{ reason, count: all.length, places }] : [];
  });
}

export const skippedLines = (turn: Turn, skipped: Report['skipped']): Line[] =>
  skipped.map(({ reason, ...values }) => turn.t(`deck-skipped-${reason}`, values));

export const reportOf = (title: string, { tally, skipped }: Outcome): Report => ({
  title,
  tally,
  skipped: byReason(skipped),
});

export function sayFault(turn: Turn, { code, ...values }: DeckFault | { code: string }): void {
  turn.reply.say(turn.t(`deck-${code}`, values));
}

export const deckFailed = defineButton('deck-failed', z.object({ code: z.string() }), sayFault);

export const deckProgress = defineButton('deck-progress', z.object({ done: z.int(), total: z.int() }), (turn, counts) =>
  turn.reply.say(turn.t('deck-progress', counts)),
);

export const deckDone = defineButton('deck-done', reportSchema, (turn, { title, tally, skipped }) => {
  const { added, updated, known, reviews, unseen, twins } = tally;
  const perDay = newCardsADay(turn.learner);
  turn.reply.say(
    turn.t(added > 0 ? 'deck-added' : 'deck-added-none', { title: bold(title), count: added }),
    updated > 0 && turn.t('deck-updated', { count: updated }),
    known > 0 && turn.t('deck-known', { count: known }),
    twins.length > 0 && turn.t('deck-twins', { words: twins.join(', ') }),
    reviews > 0 && turn.t('deck-replayed', { count: reviews }),
    ...skippedLines(turn, skipped),
  );
  turn.reply.say(unseen > perDay && turn.t('deck-staggered', { count: perDay }));
  if (added > 0 && !turn.learner.activity)
    turn.reply.offer([turn.choice('button-review', run('review')), nextChoice(turn)]);
});
