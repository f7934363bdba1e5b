import type { Db } from '../../src/store/engine.ts';
import { replay } from '../../src/tutor/memory/fsrs.ts';

const LONG_AGO = new Date('2026-01-01T09:00:00Z');

/** Learners of Spanish at these addresses. Each card was reviewed once, long ago, and asks "m7" for "palabra7". */
export async function seedLearners(db: Db, platform: string, addresses: string[], cardsEach: number): Promise<void> {
  const { dueAt, memory } = await replay([{ grade: 3, reviewedAt: LONG_AGO }], LONG_AGO, 90);
  await db.$executeRaw`
    WITH chats AS (
      INSERT INTO "Chat" (platform, address) SELECT ${platform}, unnest(${addresses}::text[]) RETURNING id, address
    ), learners AS (
      INSERT INTO "Learner" (native, "nativeChosen", target, "timeZone", "homeId", "remindAt", "lastActiveAt", "createdAt")
      SELECT 'en', true, 'es', 'UTC', id, now() + interval '100 years', ${LONG_AGO}, ${LONG_AGO} FROM chats
      RETURNING id, "homeId"
    ), accounts AS (
      INSERT INTO "Account" (platform, "userId", "learnerId")
      SELECT ${platform}, address, learners.id FROM learners JOIN chats ON chats.id = "homeId"
    ), studies AS (
      INSERT INTO "Study" ("learnerId", language, level) SELECT id, 'es', 'A1' FROM learners
    ), cards AS (
      INSERT INTO "Card" ("learnerId", language, key, kind, front, back, word, accept, memory, "dueAt", "lastReviewAt", "createdAt")
      SELECT id, 'es', 'word:' || n, 'word', 'm' || n, 'palabra' || n, 'palabra' || n, '{}', ${JSON.stringify(memory)}::text::jsonb,
        ${dueAt}::timestamptz + n * interval '1 second', ${LONG_AGO}, ${LONG_AGO}
      FROM learners, generate_series(1, ${cardsEach}::int) n RETURNING id, "learnerId"
    )
    INSERT INTO "Review" ("cardId", "learnerId", grade, source, "reviewedAt")
    SELECT id, "learnerId", 3, 'card', ${LONG_AGO} FROM cards`;
}
