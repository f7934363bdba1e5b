import type { Db } from '../../store/engine.ts';
import { addEvents } from '../../store/inbox.ts';
import type { Queues } from '../../store/queue.ts';
import type { Action } from './action.ts';

export interface Errand {
  learnerId: number;
  action: Action;
  /** An errand with a key that has been sent before is dropped. */
  key: string;
}

/** Has an action taken in a learner's own chat, as a turn of its own: the way in which a job or another chat tells her something. */
export async function sendErrand(tx: Db, queues: Queues, { learnerId, action, key }: Errand, now: Date): Promise<void> {
  const learner = await tx.learner.findUnique({ where: { id: learnerId }, select: { home: true } });
  if (!learner?.home.reachable) return;
  const { id: chatId, platform } = learner.home;
  await addEvents(
    tx,
    queues,
    platform,
    [{ chatId, key: `errand ${key}`, event: { kind: 'errand', learnerId, action } }],
    now,
  );
}
