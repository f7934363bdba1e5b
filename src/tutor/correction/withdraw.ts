import type { Db } from '../../store/engine.ts';
import type { Card } from '../../store/generated/client.ts';

/** A correction that turned out to be wrong no longer counts among her mistakes. */
export async function withdrawMistake(db: Db, { learnerId, language, sentence, tag }: Card): Promise<void> {
  if (sentence === null || tag === null) return;
  await db.result.deleteMany({ where: { learnerId, language, answer: sentence, tags: { has: tag } } });
}
