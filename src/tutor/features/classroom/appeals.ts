import { z } from 'zod';
import { SCORES } from '../../../content/exercises/grader.ts';
import { activityJsonSchema } from '../../../content/exercises/schema.ts';
import { rightText } from '../../../language/mistake-cards/clues.ts';
import { bold, italic } from '../../../messages/reply.ts';
import type { Attempt, Card } from '../../../store/generated/client.ts';
import { run } from '../../core/action.ts';
import { type Command, internalCommand } from '../../core/command.ts';
import { Profile } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';
import { withdrawMistake } from '../../memory/mistakes.ts';
import { attemptAtCard, attendedBy, NOT_PAUSED, questionOf, upholdAnswer } from '../../questions/appeals.ts';
import { secondOpinion } from '../../questions/exercises/second-opinion.ts';
import { sameLanguage } from '../course/library/library.ts';
import { type Class, findClass, findClasses, teach, teachersOf, tell } from './class.ts';

const askingSchema = z.object({ cardId: z.number() });

/** Deletes anyone's card. If she is being asked it at this moment, that review ends. */
export async function removeCard(turn: Turn, { id, learnerId }: Card): Promise<void> {
  const profile = learnerId === turn.learner.id ? turn.profile : await Profile.load(turn.db, learnerId);
  if (profile && askingSchema.safeParse(profile.learner.activity?.state).data?.cardId === id) {
    Object.assign(profile.learner, { activity: null, step: profile.learner.step + 1 });
    await profile.save();
  }
  await turn.db.card.deleteMany({ where: { id } });
}

/** Her class in that language that has a teacher other than herself. One that follows the course comes first. */
async function classWithTeachers(
  turn: Turn,
  language: string,
  courseKey?: string | null,
): Promise<[Class, number[]] | null> {
  const rows = await findClasses(turn.db, { ...attendedBy(turn.learner.id), ...NOT_PAUSED });
  const rank = (row: (typeof rows)[number]): number => Number(row.courseKey !== courseKey);
  for (const { id } of rows.sort((a, b) => rank(a) - rank(b))) {
    const group = await findClass(turn, { id });
    if (!group || !sameLanguage(group.course.language, language)) continue;
    const teachers = (await teachersOf(turn, group)).filter((each) => each !== turn.learner.id);
    if (teachers.length > 0) return [group, teachers];
  }
  return null;
}

/** `card <id>` is a correction, `review <card> <time> <text>` an answer to a card, and `answer <id>` or `insist <id>` any other. */
async function findDisputed(turn: Turn, args: string): Promise<{ card: Card | null; attempt: Attempt | null }> {
  const { db, learner } = turn;
  const [kind, id = '', atMs, ...words] = args.split(' ');
  const learnerId = learner.id;
  if (kind === 'answer' || kind === 'insist')
    return { card: null, attempt: await db.attempt.findFirst({ where: { id: BigInt(id), learnerId } }) };
  const card = await db.card.findFirst({ where: { id: Number(id), learnerId } });
  if (kind === 'review') {
    const attempt = card && (await attemptAtCard(turn, { card, answer: words.join(' ') }, new Date(Number(atMs))));
    return { card: null, attempt };
  }
  const where = { learnerId, courseKey: { not: null }, answer: card?.sentence ?? '' };
  return { card, attempt: card && (await db.attempt.findFirst({ where, orderBy: { id: 'desc' } })) };
}

function expectedIn(card: Card | null, attempt: Attempt | null): string {
  if (card) return rightText(card);
  const question = attempt && questionOf(attempt);
  return question && 'answer' in question ? String(question.answer) : '…';
}

/** Whether the model has looked at the answer, and found it wrong. */
function isRefusedByModel(turn: Turn, attempt: Attempt): boolean {
  const question = questionOf(attempt);
  if (!question || question.form === 'pick' || question.form === 'yes-no') return false;
  const { glossLanguage = turn.learner.native } = activityJsonSchema.parse(attempt.exercise);
  const opinion = secondOpinion(turn, question, glossLanguage, attempt.answer, attempt.language);
  return opinion !== null && opinion.verdict !== 'right';
}

function sayCounted(turn: Turn, { answer, subject }: Attempt): void {
  const isTest = subject === 'placement' || subject.startsWith('test:');
  turn.reply.say(turn.t('appeal-counted', { sentence: italic(answer) }), isTest && turn.t('appeal-not-in-test'));
}

/** Without a teacher the last word is hers, since only her own practice is at stake. A model gives its view first. */
async function settleAlone(turn: Turn, attempt: Attempt, { insists }: { insists: boolean }): Promise<void> {
  const said = { sentence: italic(attempt.answer), expected: bold(expectedIn(null, attempt)) };
  if (!insists && isRefusedByModel(turn, attempt)) {
    turn.reply.say(turn.t('appeal-doubted', said));
    return turn.reply.alsoOffer(turn.choice('button-appeal-insist', run('class-appeal', `insist ${attempt.id}`)));
  }
  await upholdAnswer(turn.db, attempt);
  sayCounted(turn, attempt);
}

async function appeal(turn: Turn, args: string): Promise<void> {
  const { db, learner, now } = turn;
  const { card, attempt } = await findDisputed(turn, args);
  if (!card && attempt?.score === SCORES.right) return sayCounted(turn, attempt);
  const disputed = card ?? attempt;
  const judges = disputed && (await classWithTeachers(turn, disputed.language, attempt?.courseKey));
  if (!judges) {
    if (!card && attempt) return settleAlone(turn, attempt, { insists: args.startsWith('insist') });
    if (card) {
      await withdrawMistake(db, card);
      await removeCard(turn, card);
    }
    return turn.reply.say(turn.t(card ? 'appeal-card-removed' : 'appeal-nothing'));
  }
  const about = [...(card ? [{ cardId: card.id }] : []), ...(attempt ? [{ attemptId: attempt.id }] : [])];
  const earlier = await db.appeal.findFirst({ where: { OR: about } });
  if (earlier?.ruling) return turn.follow(run('class-ruled', `${earlier.id}`));
  const [group, teachers] = judges;
  if (earlier?.classId === group.id) return turn.reply.say(turn.t('appeal-waiting'));
  // It waits in a class that is no longer the one to rule on it.
  if (earlier) await db.appeal.delete({ where: { id: earlier.id } });
  const sentence = card?.sentence ?? attempt?.answer ?? '';
  const subject = { cardId: card?.id, attemptId: attempt?.id, sentence, expected: expectedIn(card, attempt) };
  const { id } = await db.appeal.create({
    data: { classId: group.id, learnerId: learner.id, ...subject, createdAt: now },
  });
  await tell(turn, teachers, teach(group, 'appeals', `${id}`), `appeal ${id}`);
  turn.reply.say(
    turn.t(attempt?.courseKey === null ? 'appeal-sent-with-question' : 'appeal-sent', { sentence: italic(sentence) }),
  );
}

async function sayRuling(turn: Turn, id: string): Promise<void> {
  const ruled = await turn.db.appeal.findFirst({ where: { id: Number(id), learnerId: turn.learner.id } });
  if (!ruled?.ruling) return;
  turn.reply.say(
    turn.t(`appeal-${ruled.ruling}`, { sentence: italic(ruled.sentence), expected: bold(ruled.expected) }),
  );
}

export const appealCommands: Command[] = [
  { name: 'class-appeal', section: 'internal', lasting: true, run: appeal },
  internalCommand('class-ruled', sayRuling),
];
