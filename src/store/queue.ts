import { fromPrisma, PgBoss, type Queue } from 'pg-boss';
import { errorFields, type Log } from '../support/log.ts';
import type { Db, Engine } from './engine.ts';

export interface NewJob {
  name: string;
  data: object;
  /** Only a process that runs this platform may take it. */
  platform?: string;
  delaySeconds?: number;
}

export interface Queues {
  /**
   * Tells some process that runs a platform that these chats have events or replies waiting. This is only the call:
   * inbox and outbox hold the work and its order, so a call that is repeated or lost can neither double nor block it.
   */
  callTo(tx: Db, platform: string, chatIds: number[]): Promise<void>;
  onCall(platform: string, wake: (chatId: number) => void): Promise<void>;
  /** Slow work that must not hold up a chat. It runs at least once, and again if it fails or its process dies. */
  addJob(tx: Db, job: NewJob): Promise<void>;
  onJob(platform: string | null, run: (name: string, data: unknown) => Promise<void>): Promise<void>;
  /** Whether a job is running or ready to, of those that a process with these platforms takes. */
  hasJobs(platforms: string[]): Promise<boolean>;
  /** Takes no more calls or jobs, and waits for the jobs under way. */
  stopWorking(): Promise<void>;
  close(): Promise<void>;
}

const JOBS_AT_ONCE = 2;
const JOB_POLICY = { retryLimit: 6, retryDelay: 2, retryBackoff: true, heartbeatSeconds: 10, expireInSeconds: 1800 };

const callQueue = (platform: string): string => `turns/${platform}`;
const jobQueue = (platform?: string | null): string => (platform ? `jobs/${platform}` : 'jobs');

export async function openQueues(engine: Engine, log: Log): Promise<Queues> {
  const upkeep = { superviseIntervalSeconds: 15, monitorIntervalSeconds: 15 };
  const boss = new PgBoss({ ...engine.queueOptions, ...upkeep, useListenNotify: true, schedule: false });
  boss.on('error', (error) => log.warn(errorFields(error), 'queue failed'));
  await boss.start();
  const worked: string[] = [];

  // pg-boss looks up a queue that it has not seen on a connection of its own. Inside our transaction that would wait
  // for ever on PGlite's only one, so every queue is seen beforehand.
  async function declare(name: string, options: Omit<Queue, 'name'>): Promise<void> {
    await boss.createQueue(name, { notify: true, deleteAfterSeconds: 600, ...options });
    await boss.insert(name, []);
  }
  await declare(jobQueue(), JOB_POLICY);

  return {
    async callTo(tx, platform, chatIds) {
      const jobs = chatIds.map((chatId) => ({ data: { chatId } }));
      await boss.insert(callQueue(platform), jobs, { db: fromPrisma(tx) });
    },
    async onCall(platform, wake) {
      const name = callQueue(platform);
      await declare(name, { retryLimit: 0 });
      await declare(jobQueue(platform), JOB_POLICY);
      worked.push(name);
      await boss.work<{ chatId: number }>(name, { batchSize: 100, burstWhenBatchFull: true }, async (jobs) => {
        for (const { data } of jobs) wake(data.chatId);
      });
    },
    async addJob(tx, { name, data, platform, delaySeconds }) {
      await boss.send(jobQueue(platform), { name, data }, { db: fromPrisma(tx), startAfter: delaySeconds });
    },
    async onJob(platform, run) {
      const queue = jobQueue(platform);
      worked.push(queue);
      const options = { localConcurrency: JOBS_AT_ONCE, notifyPollingIntervalSeconds: 5 };
      const workerId = await boss.work<{ name: string; data: unknown }>(queue, options, async (jobs) => {
        // A worker that has finished would else sleep until its next poll, whatever is waiting.
        boss.notifyWorker(workerId);
        for (const { data } of jobs) await run(data.name, data.data);
      });
    },
    async hasJobs(platforms) {
      const names = [jobQueue(), ...platforms.map(jobQueue)];
      const rows = await engine.db.$queryRaw<unknown[]>`
        SELECT 1 FROM pgboss.job WHERE name = ANY(${names}) AND state < 'completed' AND start_after <= now() LIMIT 1`;
      return rows.length > 0;
    },
    async stopWorking() {
      await Promise.all(worked.splice(0).map((name) => boss.offWork(name, { wait: true })));
    },
    close: () => boss.stop({ graceful: false }),
  };
}
