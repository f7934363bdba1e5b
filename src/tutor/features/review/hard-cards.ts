import { z } from 'zod';
import { italic, type Line } from '../../../messages/reply.ts';
import type { Task } from '../../../model/model.ts';
import { promptOf } from '../../../model/prompt.ts';
import type { Card } from '../../../store/generated/client.ts';
import { learnerAsOwner } from '../../../store/queue.ts';
import { excerptOf, storable } from '../../../support/text.ts';
import { run } from '../../core/action.ts';
import type { Job } from '../../core/jobs.ts';
import type { Turn } from '../../core/turn.ts';
import { GRADES } from '../../memory/fsrs.ts';
import { cardButton } from './card-media.ts';

/** Counted from the reviews, because FSRS counts no lapse for a card that she has never yet got right. */
const HARD = { failures: 4, ofLast: 10 };
const MAX_SIDE_CHARACTERS = 500;
const MAX_REMINDER_CHARACTERS = 400;

const RULES = `A language learner keeps failing this flashcard: she sees "front" and must recall "back". "note" has not helped.
Give her one new way to remember it: a vivid link to its sound, a related word that she knows, its parts or origin, or the rule behind it. Invent no etymology.
Add one short example in the language "learning". Write the rest in the language "explain_in", as plain text of at most 45 words.`;

const answerSchema = z.object({ reminder: z.string() });

function reminderTask(card: Card, learning: string, explainIn: string): Task<z.infer<typeof answerSchema>> {
  const [front, back, note] = [card.front, card.back, card.note ?? ''].map((text) =>
    excerptOf(text, MAX_SIDE_CHARACTERS),
  );
  return {
    name: 'card_reminder',
    messages: promptOf(RULES, { learning, explain_in: explainIn, front, back, note, her_mistake: card.mistake }),
    schema: answerSchema,
    maxAnswerTokens: 250,
  };
}

/** If the model fails, nothing is retried: the card's next failure asks again. */
export const reminderJob: Job = {
  name: 'explain-card',
  async run({ store: { db }, services: { model, catalogue }, clock }, data) {
    const where = { id: z.object({ cardId: z.int() }).parse(data).cardId, reminder: null };
    const card = await db.card.findFirst({ where, include: { learner: { select: { native: true } } } });
    if (!card || !model) return;
    const task = reminderTask(card, catalogue.nameIn(card.language, 'en'), catalogue.nameIn(card.learner.native, 'en'));
    const outcome = await model.run(task, { learnerId: card.learnerId, now: clock() });
    const reminder = outcome.ok && excerptOf(storable(outcome.answer.reminder).trim(), MAX_REMINDER_CHARACTERS);
    // She may have edited the card meanwhile.
    if (reminder) await db.card.updateMany({ where: { ...where, back: card.back }, data: { reminder } });
  },
};

async function keepsFailing({ db }: Turn, card: Card): Promise<boolean> {
  if (!card.lastReviewAt) return false;
  const latest = await db.review.findMany({
    where: { cardId: card.id },
    orderBy: { id: 'desc' },
    take: HARD.ofLast,
    select: { grade: true },
  });
  return latest.filter(({ grade }) => grade === GRADES.again).length >= HARD.failures;
}

export const reminderLine = (turn: Turn, { reminder }: Card): Line | null =>
  reminder ? turn.t('review-reminder', { reminder }) : null;

/** For a card whose failure has just been logged: if that keeps happening, offers what may help, and returns what to say. */
export async function helpIfHard(turn: Turn, card: Card): Promise<Line[]> {
  if (!(await keepsFailing(turn, card))) return [];
  turn.reply.alsoOffer(turn.choice('button-rest-card', run('rest-card', String(card.id))));
  if (card.reminder) return [];
  if (turn.guided) {
    // No example for a gap card: it shows a sentence already, and its stored one has her mistake in it.
    const sentence = card.kind !== 'gap' && card.sentence;
    return [turn.t('review-hard-guided'), ...(sentence ? [[italic(sentence)]] : [])];
  }
  await turn.queues.addJob(turn.db, {
    name: reminderJob.name,
    data: { cardId: card.id },
    owner: learnerAsOwner(card.learnerId),
  });
  return [turn.t('review-hard')];
}

export const restCardCommand = cardButton('rest-card', async (turn, { id }) => {
  await turn.db.card.updateMany({ where: { id }, data: { suspended: true } });
  turn.reply.say(turn.t('review-rested'));
});
