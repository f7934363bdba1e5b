import { DefaultScheduler, type DefaultSchedulerCard } from 'ts-fsrs';
import type { Db } from '../../store/engine.ts';
import type { Card } from '../../store/generated/client.ts';
import { toJsonOrNull } from '../../store/json.ts';

export const GRADES = { again: 1, hard: 2, good: 3, easy: 4 } as const;
export type GradeName = keyof typeof GRADES;
type Grade = (typeof GRADES)[GradeName];

/** Where a grade was earned: on a card, or in the test that masters a word. */
export type ReviewSource = 'card' | 'lesson';

type Memory = DefaultSchedulerCard;
type StoredMemory = Omit<Memory, 'dueAt' | 'lastReviewAt'>;

const fsrs = await DefaultScheduler({ version: 'FSRS-7' });

function memoryOf({ memory, dueAt, lastReviewAt }: Card): Memory | null {
  return memory === null ? null : ({ ...(memory as unknown as StoredMemory), dueAt, lastReviewAt } as Memory);
}

function reviewed(memory: Memory | null, grade: Grade, time: Date): Memory {
  // FSRS refuses a review before the last one, which a clock that was set back would ask for.
  const now = memory?.lastReviewAt && memory.lastReviewAt > time ? memory.lastReviewAt : time;
  return fsrs.review({ card: memory ?? fsrs.newCard({ now }), grade, now }).card;
}

async function saveMemory(db: Db, card: Card, memory: Memory | null): Promise<void> {
  const { dueAt, lastReviewAt, ...rest } = memory ?? { dueAt: card.createdAt, lastReviewAt: null };
  await db.card.updateMany({
    where: { id: card.id },
    data: { dueAt, lastReviewAt, memory: toJsonOrNull(memory && rest) },
  });
}

/** Logs a grade, lets FSRS reschedule the card, and tells when it is next due. */
export async function gradeCard(db: Db, card: Card, name: GradeName, source: ReviewSource, now: Date): Promise<Date> {
  const grade = GRADES[name];
  const memory = reviewed(memoryOf(card), grade, now);
  await db.review.createMany({ data: { cardId: card.id, learnerId: card.learnerId, grade, source, reviewedAt: now } });
  await saveMemory(db, card, memory);
  return memory.dueAt;
}

/** Works out the card's state afresh from its reviews, which are the truth. */
export async function rebuildCard(db: Db, card: Card): Promise<void> {
  const log = await db.review.findMany({ where: { cardId: card.id }, orderBy: [{ reviewedAt: 'asc' }, { id: 'asc' }] });
  let memory: Memory | null = null;
  for (const { grade, reviewedAt } of log) memory = reviewed(memory, grade as Grade, reviewedAt);
  await saveMemory(db, card, memory);
}
