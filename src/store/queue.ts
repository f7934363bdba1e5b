import { fromPrisma, PgBoss } from 'pg-boss';
import { errorFields, type Log } from '../support/log.ts';
import type { Db, Engine } from './engine.ts';

/**
 * Tells some process that runs a platform that a chat has events waiting. A job is only the call: the inbox holds the
 * events and their order, so a job that is repeated, or lost with its process, can neither double nor block a turn.
 */
export interface TurnQueue {
  listen(platform: string, wake: (chatId: number) => void): Promise<void>;
  call(tx: Db, platform: string, chatIds: number[]): Promise<void>;
  close(): Promise<void>;
}

const queueOf = (platform: string): string => `turns/${platform}`;

export async function openTurnQueue(engine: Engine, log: Log): Promise<TurnQueue> {
  const boss = new PgBoss({ ...engine.queueOptions, useListenNotify: true, schedule: false });
  boss.on('error', (error) => log.warn(errorFields(error), 'queue failed'));
  await boss.start();
  return {
    async listen(platform, wake) {
      const name = queueOf(platform);
      await boss.createQueue(name, { notify: true, retryLimit: 0, deleteAfterSeconds: 600 });
      // Fills pg-boss's cache. It would else ask from inside our transaction, which holds PGlite's only connection.
      await boss.insert(name, []);
      await boss.work<{ chatId: number }>(name, { batchSize: 100, burstWhenBatchFull: true }, async (jobs) => {
        for (const { data } of jobs) wake(data.chatId);
      });
    },
    async call(tx, platform, chatIds) {
      const jobs = chatIds.map((chatId) => ({ data: { chatId } }));
      await boss.insert(queueOf(platform), jobs, { db: fromPrisma(tx) });
    },
    close: () => boss.stop(),
  };
}
