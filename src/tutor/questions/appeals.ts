import { createHash } from 'node:crypto';
import { SCORES } from '../../content/exercises/grader.ts';
import { type Question, questionsOf } from '../../content/exercises/questions.ts';
import { ACTIVITY_FORMAT, activityJsonSchema, type Exercise } from '../../content/exercises/schema.ts';
import { caseless, splitWords } from '../../language/words.ts';
import type { Db } from '../../store/engine.ts';
import type { Attempt, Card, Prisma } from '../../store/generated/client.ts';
import { storable } from '../../support/text.ts';
import { run } from '../core/action.ts';
import { hers, type Turn } from '../core/turn.ts';
import { recordAttempt } from '../memory/answer-log.ts';
import { GRADES, rebuildCard } from '../memory/fsrs.ts';
import { exerciseFrom } from '../memory/mistake-clues.ts';

/** One typed answer to one of an exercise's questions. */
export interface Given {
  exercise: Exercise | undefined;
  part: number;
  answer: string;
}

const inKeyOrder = (_key: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
    : value;

/** Capitals and punctuation make no other answer. An exercise that has been rewritten is another exercise. */
export function acceptedKey({ exercise, part, answer }: Given, language: string): string {
  const words = splitWords(caseless(answer, language));
  return createHash('sha256')
    .update(JSON.stringify([exercise, part, words], inKeyOrder))
    .digest('base64url');
}

/** Whether a teacher of hers has accepted this answer for the class. */
export async function isAcceptedInClass(
  { db, learner, study }: Turn,
  courseKey: string,
  given: Given,
): Promise<boolean> {
  const attended = { courseKey, enrolments: { some: { learnerId: learner.id } } };
  return (await db.acceptedAnswer.count({ where: { key: acceptedKey(given, study.language), class: attended } })) > 0;
}

export const attendedBy = (learnerId: number): Prisma.ClassWhereInput => ({ enrolments: { some: { learnerId } } });

/** A class is paused while the bot is not in its place: nobody can teach it, so it asks nothing of anyone. */
export const NOT_PAUSED = { place: { removedAt: null } } satisfies Prisma.ClassWhereInput;

export function offerAppeal(turn: Turn, card: Card): void {
  turn.reply.alsoOffer(turn.choice('button-appeal', run('class-appeal', `card ${card.id}`)));
}

export function offerAppealOfAnswer(turn: Turn, attemptId: bigint): void {
  turn.reply.alsoOffer(turn.choice('button-appeal', run('class-appeal', `answer ${attemptId}`)));
}

export interface CardAnswer {
  card: Card;
  answer: string;
}

/** A review keeps only its grade, so the button keeps her answer until she appeals. */
export function offerAppealOfReview(turn: Turn, { card, answer }: CardAnswer): void {
  const args = `review ${card.id} ${turn.now.getTime()} ${storable(answer)}`;
  turn.reply.alsoOffer(turn.choice('button-appeal', run('class-appeal', args)));
}

const CARD_SUBJECT = 'card:';

/** A card as the exercise that it amounts to. */
export function exerciseOfCard(turn: Turn, card: Card): Exercise {
  if (card.kind !== 'word' && card.kind !== 'deck') return exerciseFrom(turn, card);
  return { type: 'flashcard', front: card.front.trim() || '…', back: card.back, accept: [] };
}

/** Files an answer to a card as an attempt, which is what an appeal is about. It has no score until one is upheld. */
export async function attemptAtCard(turn: Turn, { card, answer }: CardAnswer, answeredAt: Date): Promise<Attempt> {
  const { db, learner } = turn;
  const subject = CARD_SUBJECT + card.id;
  const earlier = await db.attempt.findFirst({
    where: { learnerId: learner.id, courseKey: null, subject, answer, answeredAt },
  });
  if (earlier) return earlier;
  const exercises = [exerciseOfCard(turn, card)];
  const sheet = { format: ACTIVITY_FORMAT, language: card.language, glossLanguage: learner.native, exercises };
  const attempt = { courseKey: null, subject, sheet, part: 0, answer, score: null };
  return db.attempt.findUniqueOrThrow({
    where: { id: await recordAttempt({ db, now: answeredAt }, learner.id, attempt) },
  });
}

/** Null where the question was drawn at random, and cannot be told again. */
export function questionOf({ exercise, question, language }: Attempt): Question | null {
  const { exercises } = activityJsonSchema.parse(exercise);
  return exercises[0]?.type === 'roulette' ? null : (questionsOf(exercises, language, 0)[question] ?? null);
}

/** Lets a card take one more answer. Accepted answers are templates, in which some marks have a meaning. */
export async function acceptOnCard(db: Db, card: Card, answer: string): Promise<void> {
  const literal = storable(answer)
    .replace(/[()[\]|*]/g, ' ')
    .trim();
  if (literal && !card.accept.includes(literal))
    await db.card.updateMany({ where: { id: card.id }, data: { accept: { push: literal } } });
}

/** The cards that ask what the attempt was asked. */
async function cardsAsking(db: Db, attempt: Attempt): Promise<Card[]> {
  const { learnerId, language, subject } = attempt;
  if (subject.startsWith(CARD_SUBJECT))
    return db.card.findMany({ where: { learnerId, id: Number(subject.slice(CARD_SUBJECT.length)) } });
  const question = questionOf(attempt);
  if (question?.form !== 'type') return [];
  const asking = question.prompt ? { front: question.prompt, kind: { not: 'exercise' } } : { kind: 'word' };
  return db.card.findMany({ where: { learnerId, language, back: question.answer, ...asking } });
}

/** Turns the lapse of that moment into Good. A card that only timed the return of this one miss goes. */
async function takeBackLapse(db: Db, card: Card, reviewedAt: Date): Promise<void> {
  const lapse = await db.review.findFirst({
    where: { cardId: card.id, grade: GRADES.again, reviewedAt },
    orderBy: { id: 'desc' },
    include: { learner: { select: { retention: true } } },
  });
  if (!lapse) return;
  if (card.kind === 'exercise' && (await db.review.count({ where: { cardId: card.id } })) === 1) {
    await db.card.delete({ where: { id: card.id } });
    return;
  }
  await db.review.update({ where: { id: lapse.id }, data: { grade: GRADES.good } });
  await rebuildCard(db, card, lapse.learner.retention);
}

/** Counts an answer as right after all, wherever it was held against her, and from now on. */
export async function upholdAnswer(db: Db, attempt: Attempt): Promise<void> {
  const { id, learnerId, language, answer, answeredAt } = attempt;
  await db.attempt.update({ where: { id }, data: { score: SCORES.right } });
  const results = await db.result.findMany({
    where: { learnerId, language, createdAt: answeredAt, answer: storable(answer), score: SCORES.wrong },
    include: { repeat: true },
  });
  const ids = results.map((result) => result.id);
  await db.result.updateMany({
    where: { id: { in: ids } },
    data: { score: SCORES.right, tags: [], corrected: null, rule: null },
  });
  await db.resultWord.updateMany({ where: { resultId: { in: ids } }, data: { wrong: false } });
  const cards = await cardsAsking(db, attempt);
  for (const card of cards) await acceptOnCard(db, card, answer);
  for (const card of [...cards, ...results.flatMap(({ repeat }) => repeat ?? [])])
    await takeBackLapse(db, card, answeredAt);
}

/** How many of her answers to cards since then an appeal has turned right. */
export function countUpheldOnCards(turn: Turn, since: Date): Promise<number> {
  const onCards = { courseKey: null, subject: { startsWith: CARD_SUBJECT } };
  return turn.db.attempt.count({
    where: { ...hers(turn), ...onCards, score: SCORES.right, answeredAt: { gte: since } },
  });
}

/** Those of her wrong answers that an appeal has since turned right. */
export async function upheldAmong<Miss extends { attemptId: string }>(db: Db, misses: Miss[]): Promise<Miss[]> {
  if (misses.length === 0) return [];
  const id = { in: misses.map(({ attemptId }) => BigInt(attemptId)) };
  const upheld = await db.attempt.findMany({ where: { id, score: SCORES.right }, select: { id: true } });
  return misses.filter(({ attemptId }) => upheld.some((each) => String(each.id) === attemptId));
}

const MAX_EARLIER_ANSWERS = 20;

/** Her attempts in which these very words have counted as right, as they do once an appeal is upheld. */
function countedAsRight(turn: Turn, answer: string): Promise<Attempt[]> {
  return turn.db.attempt.findMany({
    // An insensitive `equals` would read her text as a pattern.
    where: { ...hers(turn), score: SCORES.right, answer: { in: [storable(answer)], mode: 'insensitive' } },
    orderBy: { id: 'desc' },
    take: MAX_EARLIER_ANSWERS,
  });
}

/** Whether this answer to this question has counted as right for her before. */
export async function wasAcceptedBefore(turn: Turn, given: Given): Promise<boolean> {
  const { language } = turn.study;
  return (await countedAsRight(turn, given.answer)).some(({ exercise, question: part, answer }) => {
    const asked = activityJsonSchema.safeParse(exercise).data?.exercises[0];
    return acceptedKey({ exercise: asked, part, answer }, language) === acceptedKey(given, language);
  });
}

/** The same for a word, whose card may have been made after its lesson. */
export async function wasAcceptedInLesson(turn: Turn, word: string, text: string): Promise<boolean> {
  return (await countedAsRight(turn, text)).some(({ exercise, courseKey, answer }) => {
    const asked = activityJsonSchema.safeParse(exercise).data?.exercises[0];
    const isSame = caseless(answer, turn.study.language) === caseless(text, turn.study.language);
    return courseKey !== null && isSame && asked?.type === 'flashcard' && asked.back === word;
  });
}
