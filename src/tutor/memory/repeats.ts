import { z } from 'zod';
import { exerciseSchema } from '../../content/exercises/schema.ts';
import { LEVELS } from '../../language/levels.ts';
import type { Card } from '../../store/generated/client.ts';
import { dayAround, zoneOf } from '../core/local-time.ts';
import type { Turn } from '../core/turn.ts';
import { cardKey, saveCard } from './cards.ts';
import { type GradeName, gradeCard } from './fsrs.ts';

/** Something to answer in her own words. */
const promptSchema = z.object({
  text: z.string(),
  /** In her own language. */
  translation: z.string().nullable(),
  /** What it asks, in a few English words, which a rephrasing would share. */
  gist: z.string().nullable(),
});
export type Prompt = z.infer<typeof promptSchema>;

export const writingSchema = z.discriminatedUnion('kind', [
  promptSchema.extend({ kind: z.literal('write') }),
  promptSchema.extend({ kind: z.literal('question'), topic: z.string().nullable(), level: z.enum(LEVELS) }),
  /** A text that she wrote with no prompt, to be put right. */
  z.object({ kind: z.literal('rewrite'), text: z.string() }),
]);
export type Writing = z.infer<typeof writingSchema>;

export const dictationSchema = z.object({
  kind: z.literal('dictation'),
  text: z.string(),
  translation: z.string().nullable(),
});
export type Dictation = z.infer<typeof dictationSchema>;

/** What she was set, with all that it takes to set it again. It is stored, and `kind` and `text` identify it. */
const assignmentSchema = z.union([
  writingSchema,
  dictationSchema,
  z.object({ kind: z.literal('exercise'), text: z.string(), exercise: exerciseSchema }),
]);
export type Assignment = z.infer<typeof assignmentSchema>;

/** Below this, an exercise comes back. */
export const PASS_SCORE = 60;
const GOOD_SCORE = 85;
const MAX_LISTED = 50;

const identityOf = ({ kind, text }: Assignment): string => `${kind} ${text}`;

export const gradeOf = (score: number): GradeName =>
  score < PASS_SCORE ? 'again' : score < GOOD_SCORE ? 'hard' : 'good';

/** The card that times the return of this exercise, if it has ever scored low. */
export function findRepeat({ db, learner, study: { language } }: Turn, assignment: Assignment): Promise<Card | null> {
  const key = cardKey('exercise', identityOf(assignment), language);
  return db.card.findUnique({ where: { learnerId_language_key: { learnerId: learner.id, language, key } } });
}

export async function startRepeat(turn: Turn, assignment: Assignment, answer: string): Promise<Card> {
  const fields = { kind: 'exercise', front: assignment.text, back: answer };
  return (await saveCard(turn, identityOf(assignment), fields)).card;
}

/** FSRS says when it comes back. Once she does it well on a later day, it is put away. */
export async function gradeRepeat(turn: Turn, card: Card, score: number): Promise<void> {
  const grade = gradeOf(score);
  if (card.suspended && grade !== 'again') return;
  await gradeCard(turn, card, grade, 'practice');
  const { start } = dayAround(turn.now, zoneOf(turn.learner));
  const suspended = grade === 'good' && card.lastReviewAt !== null && card.lastReviewAt < start;
  if (suspended !== card.suspended) await turn.db.card.updateMany({ where: { id: card.id }, data: { suspended } });
}

export async function dropRepeat(turn: Turn, assignment: Assignment): Promise<void> {
  const card = await findRepeat(turn, assignment);
  if (card) await turn.db.card.updateMany({ where: { id: card.id }, data: { suspended: true } });
}

/** The low-scored exercises that are due and can be scored now, those that have waited longest first. */
export async function dueRepeats({ db, learner, study, now, guided }: Turn): Promise<Assignment[]> {
  const rows = await db.result.findMany({
    where: {
      learnerId: learner.id,
      language: study.language,
      repeatId: { not: null },
      repeat: { suspended: false, dueAt: { lte: now } },
      ...(guided && { NOT: { kind: { in: ['write', 'question'] } } }),
    },
    orderBy: [{ repeat: { dueAt: 'asc' } }, { id: 'desc' }],
    select: { repeatId: true, assignment: true },
    take: MAX_LISTED,
  });
  return rows
    .filter(({ repeatId }, at) => rows.findIndex((row) => row.repeatId === repeatId) === at)
    .flatMap(({ assignment }) => assignmentSchema.safeParse(assignment).data ?? []);
}
