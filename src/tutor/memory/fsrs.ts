import { DefaultScheduler, type DefaultSchedulerCard } from 'ts-fsrs';
import type { Db } from '../../store/engine.ts';
import type { Card, Prisma, Review } from '../../store/generated/client.ts';
import { jsonText, toJsonOrNull } from '../../store/json.ts';
import { dayAround, zoneOf } from '../core/local-time.ts';
import type { Turn } from '../core/turn.ts';
import { postponeSiblings } from './siblings.ts';

export const GRADES = { again: 1, hard: 2, good: 3, easy: 4 } as const;
export type GradeName = keyof typeof GRADES;
type Grade = (typeof GRADES)[GradeName];

/**
 * Where a grade was earned: on a card, in the test that masters a word, by using the word in a role-play, in a review
 * by conversation, in a practice exercise, or in the program that the card was imported from.
 */
export type ReviewSource = 'card' | 'lesson' | 'scene' | 'conversation' | 'practice' | 'import';

/** In percent. Below these FSRS lets too much be forgotten, and above them the workload soars. */
export const RETENTION_RANGE = { least: 70, most: 97 };

type Memory = DefaultSchedulerCard;
type StoredMemory = Omit<Memory, 'dueAt' | 'lastReviewAt'>;
type Scheduler = Awaited<ReturnType<typeof DefaultScheduler<'FSRS-7'>>>;
type Logged = Pick<Review, 'grade' | 'reviewedAt'>;

/** The columns of a card that FSRS sets. */
export interface Schedule {
  dueAt: Date;
  lastReviewAt: Date | null;
  memory: Prisma.InputJsonObject | typeof Prisma.DbNull;
}

const schedulers = new Map<number, Promise<Scheduler>>();

function schedulerFor(retention: number): Promise<Scheduler> {
  const made = schedulers.get(retention) ?? DefaultScheduler({ version: 'FSRS-7', desiredRetention: retention / 100 });
  schedulers.set(retention, made);
  return made;
}

function memoryOf({ memory, dueAt, lastReviewAt }: Card): Memory | null {
  return memory === null ? null : ({ ...(memory as unknown as StoredMemory), dueAt, lastReviewAt } as Memory);
}

function reviewed(fsrs: Scheduler, memory: Memory | null, { grade, reviewedAt }: Logged): Memory {
  // FSRS refuses a review before the last one, which a clock that was set back would ask for.
  const now = memory?.lastReviewAt && memory.lastReviewAt > reviewedAt ? memory.lastReviewAt : reviewedAt;
  return fsrs.review({ card: memory ?? fsrs.newCard({ now }), grade: grade as Grade, now }).card;
}

function scheduleOf(memory: Memory | null, createdAt: Date): Schedule {
  const { dueAt, lastReviewAt, ...rest } = memory ?? { dueAt: createdAt, lastReviewAt: null };
  return { dueAt, lastReviewAt, memory: toJsonOrNull(memory && rest) };
}

/** Logs a grade, lets FSRS reschedule the card, puts off its siblings, and tells when it is next due. */
export async function gradeCard(turn: Turn, card: Card, name: GradeName, source: ReviewSource): Promise<Date> {
  const { db, learner, now } = turn;
  const logged = { grade: GRADES[name], reviewedAt: now };
  const memory = reviewed(await schedulerFor(learner.retention), memoryOf(card), logged);
  const { dueAt, lastReviewAt, ...rest } = memory;
  await db.$executeRaw`
    WITH logged AS (
      INSERT INTO "Review" ("cardId", "learnerId", grade, source, "reviewedAt")
      VALUES (${card.id}, ${card.learnerId}, ${logged.grade}, ${source}, ${now})
    ), postponed AS (${postponeSiblings(card, dayAround(now, zoneOf(learner)).end)})
    UPDATE "Card" SET "dueAt" = ${dueAt}, "lastReviewAt" = ${lastReviewAt}, memory = ${jsonText(rest)}::text::jsonb
    WHERE id = ${card.id}`;
  return dueAt;
}

/** Where these reviews, oldest first, leave a card. */
export async function replay(log: Logged[], createdAt: Date, retention: number): Promise<Schedule> {
  const fsrs = await schedulerFor(retention);
  const last = log.reduce<Memory | null>((memory, logged) => reviewed(fsrs, memory, logged), null);
  return scheduleOf(last, createdAt);
}

/** Works out the card's state afresh from its reviews, which are the truth. */
export async function rebuildCard(db: Db, card: Card, retention: number): Promise<void> {
  const log = await db.review.findMany({ where: { cardId: card.id }, orderBy: [{ reviewedAt: 'asc' }, { id: 'asc' }] });
  await db.card.updateMany({ where: { id: card.id }, data: await replay(log, card.createdAt, retention) });
}

export interface Strength {
  /** In days. */
  stability: number;
  /** From 1 to 10. */
  difficulty: number;
  /** How often she has forgotten it after having learned it. */
  lapses: number;
  /** The chance that she remembers it now, from 0 to 1. */
  recall: number;
}

/** Null for a card that has never been reviewed. */
export async function strengthOf(card: Card, now: Date): Promise<Strength | null> {
  const memory = memoryOf(card);
  if (!memory?.lastReviewAt) return null;
  const fsrs = await schedulerFor(RETENTION_RANGE.most);
  const days = Math.max(0, fsrs.chrono.difference(memory.lastReviewAt, now));
  const { stability, difficulty, lapses } = memory;
  return { stability, difficulty, lapses, recall: fsrs.model.forgettingCurve(memory, days) };
}
