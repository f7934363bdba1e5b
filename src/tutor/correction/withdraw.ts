import type { Db } from '../../store/engine.ts';
import type { Card } from '../../store/generated/client.ts';
import { GRADES, rebuildCard } from '../review/memory.ts';

/** Takes back the lapses that a word was given in conversation at these times. */
async function undoLapses(db: Db, { learnerId, language, word }: Card, times: Date[]): Promise<void> {
  if (word === null) return;
  const lapse = { grade: GRADES.again, source: { in: ['scene', 'conversation'] }, reviewedAt: { in: times } };
  const cards = await db.card.findMany({
    where: { learnerId, language, word, reviews: { some: lapse } },
    include: { learner: { select: { retention: true } } },
  });
  for (const card of cards) {
    await db.review.deleteMany({ where: { cardId: card.id, ...lapse } });
    await rebuildCard(db, card, card.learner.retention);
  }
}

/** A correction that turned out to be wrong no longer counts among her mistakes, nor against its word. */
export async function withdrawMistake(db: Db, card: Card): Promise<void> {
  const { learnerId, language, sentence, tag } = card;
  if (sentence === null || tag === null) return;
  const where = { learnerId, language, answer: sentence, tags: { has: tag } };
  const results = await db.result.findMany({ where, select: { createdAt: true } });
  await db.result.deleteMany({ where });
  await undoLapses(
    db,
    card,
    results.map(({ createdAt }) => createdAt),
  );
}
