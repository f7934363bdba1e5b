import { activityJsonSchema } from '../../../../content/exercises/schema.ts';
import { bold } from '../../../../messages/reply.ts';
import type { Appeal, Attempt } from '../../../../store/generated/client.ts';
import { run } from '../../../core/action.ts';
import type { Turn } from '../../../core/turn.ts';
import { withdrawMistake } from '../../../memory/mistakes.ts';
import { acceptedKey, acceptOnCard, questionOf, upholdAnswer } from '../../../questions/appeals.ts';
import { removeCard } from '../appeals.ts';
import { type Class, teach, tell, waitingIn } from '../class.ts';
import { back, type Subcommand } from './subcommand.ts';

const RULINGS = ['right', 'both', 'stands'] as const;

const idIn = (text: string): number => (/^\d{1,9}$/.test(text) ? Number(text) : 0);

async function nameOf({ db }: Turn, { classId, learnerId }: Appeal): Promise<string> {
  const enrolment = await db.enrolment.findFirst({ where: { classId, learnerId } });
  return enrolment?.name ?? (await db.learner.findUnique({ where: { id: learnerId } }))?.name ?? '?';
}

async function attemptOf({ db }: Turn, { attemptId }: Appeal): Promise<Attempt | null> {
  return attemptId === null ? null : db.attempt.findUnique({ where: { id: attemptId } });
}

/** Shows the appeal with that id if it still waits, or without an id the oldest. */
export const appeals: Subcommand = async (turn, group, id) => {
  const where = { ...waitingIn(group), id: id ? idIn(id) : undefined };
  const appeal = await turn.db.appeal.findFirst({ where, orderBy: { id: 'asc' } });
  if (!appeal) return turn.reply.say(turn.t('class-appeals-none'));
  const attempt = await attemptOf(turn, appeal);
  // Another course's questions are not this teacher's to see.
  const question = attempt && [null, group.courseKey].includes(attempt.courseKey) ? questionOf(attempt) : null;
  const task = question?.cue ?? question?.instruction;
  const asked = question?.prompt ?? (task && turn.gloss(task, group.course.glossLanguage));
  turn.reply.say(
    turn.t('class-appeal', { name: bold(await nameOf(turn, appeal)), title: group.title }),
    asked && turn.t('class-appeal-question', { question: asked }),
    turn.t('class-appeal-wrote', { sentence: bold(appeal.sentence) }),
    turn.t('class-appeal-expected', { sentence: appeal.expected }),
  );
  const rulings = RULINGS.filter((ruling) => ruling !== 'both' || appeal.cardId !== null);
  turn.reply.offer(
    ...rulings.map((ruling) => [turn.choice(`button-rule-${ruling}`, teach(group, 'rule', `${appeal.id} ${ruling}`))]),
  );
};

/** With `keep`, the card stays and takes her words too. A gap cannot take words that she left out, so that card goes. */
async function mendCard(turn: Turn, { cardId }: Appeal, { keep }: { keep: boolean }): Promise<void> {
  const { db } = turn;
  const card = cardId === null ? null : await db.card.findUnique({ where: { id: cardId } });
  if (!card) return;
  await withdrawMistake(db, card);
  if (!keep || !card.mistake?.trim()) return removeCard(turn, card);
  await acceptOnCard(db, card, card.mistake);
  await db.card.update({ where: { id: card.id }, data: { tag: null } });
}

/** The answer counts for her. Tells whether it also does for the class, as one to its course does. */
async function acceptAnswer(turn: Turn, group: Class, appeal: Appeal): Promise<boolean> {
  const attempt = await attemptOf(turn, appeal);
  if (attempt) await upholdAnswer(turn.db, attempt);
  if (attempt?.courseKey !== group.courseKey) return false;
  const [exercise] = activityJsonSchema.parse(attempt.exercise).exercises;
  const key = acceptedKey({ exercise, part: attempt.question, answer: attempt.answer }, attempt.language);
  await turn.db.acceptedAnswer.createMany({ data: { classId: group.id, key }, skipDuplicates: true });
  return true;
}

/** `rule <appeal> right|both|stands`. Of two teachers, the first to rule decides. */
export const rule: Subcommand = async (turn, group, rest) => {
  const { db } = turn;
  const [id = '', word] = rest.split(/\s+/);
  const ruling = RULINGS.find((each) => each === word);
  if (!ruling) return appeals(turn, group, id);
  const where = { ...waitingIn(group), id: idIn(id) };
  const [appeal] = await db.appeal.updateManyAndReturn({ where, data: { ruling } });
  if (!appeal) return turn.reply.say(turn.t('class-appeal-settled'));
  if (ruling !== 'stands') await mendCard(turn, appeal, { keep: ruling === 'both' });
  const accepted = ruling !== 'stands' && (await acceptAnswer(turn, group, appeal));
  await tell(turn, [appeal.learnerId], run('class-ruled', id), `ruled ${id}`);
  turn.reply.say(
    turn.t('class-ruled', { name: await nameOf(turn, appeal) }),
    accepted && turn.t('class-ruled-accepted'),
  );
  const count = await db.appeal.count({ where: waitingIn(group) });
  turn.reply.offer([
    count > 0 && turn.choice('button-class-appeals', teach(group, 'appeals'), { count }),
    back(turn, group),
  ]);
};
