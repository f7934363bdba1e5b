import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { DAY_MS } from '../../support/clock.ts';
import type { Db } from '../engine.ts';
import { Prisma } from '../generated/client.ts';
import { toJson } from '../json.ts';
import type { Queues } from '../queue.ts';
import type { Store } from '../store.ts';

// Merging or erasing a large collection takes too long for one transaction. So the turn only closes the learner: she
// loses her accounts, and her row says what is left to do. A job does that in steps, and the last deletes the row.

const tracesSchema = z.object({
  userIds: z.array(z.string()),
  names: z.array(z.string()),
  ownChatIds: z.array(z.int()),
  /** The chats of her classes, their teachers and the owners, which may have been shown what she wrote. */
  toldChatIds: z.array(z.int()),
  /** A later reply in her chats is to whoever she has become since. */
  lastReplyId: z.string(),
});
/** What to look for outside a forgotten learner's own rows. */
export type Traces = z.infer<typeof tracesSchema>;

const closureSchema = z.union([z.object({ mergeInto: z.int() }), z.object({ erase: tracesSchema.nullable() })]);
export type Closure = z.infer<typeof closureSchema>;

export async function closeLearner(db: Db, id: number, closure: Closure): Promise<void> {
  const data = { closure: toJson(closure), name: null, activity: Prisma.DbNull, remindAt: null };
  await db.learner.updateMany({ where: { id }, data });
}

/** Null once she is gone. With `lock`, no row can come to name her until the transaction ends. */
export async function closureOf(db: Db, id: number, { lock } = { lock: false }): Promise<Closure | null> {
  const [row] = await db.$queryRaw<{ closure: unknown }[]>`
    SELECT closure FROM "Learner" WHERE id = ${id} ${lock ? Prisma.sql`FOR UPDATE` : Prisma.empty}`;
  return row?.closure ? closureSchema.parse(row.closure) : null;
}

/** The closed learners whose closure has this key. */
export async function closedTo(db: Db, key: 'mergeInto' | 'erase'): Promise<number[]> {
  const rows = await db.$queryRaw<{ id: number }[]>`SELECT id FROM "Learner" WHERE closure->${key}::text IS NOT NULL`;
  return rows.map(({ id }) => id);
}

/** The closed learners whose rows are still on their way to this one. */
export async function mergingInto(db: Db, learnerId: number): Promise<number[]> {
  const rows = await db.learner.findMany({
    where: { closure: { equals: { mergeInto: learnerId } } },
    select: { id: true },
  });
  return rows.map(({ id }) => id);
}

export const closingJobSchema = z.object({ closedId: z.int() });

/** All such jobs have one owner, so that they never take every worker. */
const OWNER = 'closed learners';

export async function addClosingJobs(db: Db, queues: Queues, name: string, closedIds: number[]): Promise<void> {
  for (const closedId of closedIds) await queues.addJob(db, { name, data: { closedId }, owner: OWNER, unique: true });
}

/** Runs one step and then rests for as long, since a turn needs the embedded store several times over. */
export async function runThenYield<T>(step: () => Promise<T>): Promise<T> {
  const beganMs = performance.now();
  const result = await step();
  await sleep(performance.now() - beganMs);
  return result;
}

/** Such a job must finish, so one that is set aside is tried again, but not at each start: only a day later. */
export async function putOffClosingJob({ db, queues }: Store, name: string, data: unknown): Promise<null> {
  await queues.addJob(db, { name, data: closingJobSchema.parse(data), owner: OWNER, delaySeconds: DAY_MS / 1000 });
  return null;
}
