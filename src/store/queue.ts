import { fromPrisma, type JobWithMetadata, PgBoss, type Queue } from 'pg-boss';
import { errorFields, type Log, warnSparingly } from '../support/log.ts';
import type { Db, Engine } from './engine.ts';
import { jsonText } from './json.ts';

/** The owner of jobs that take minutes while the chat goes on. As one owner, they leave a worker for all others. */
export const BACKGROUND = 'background';

/** The owner of the jobs that a learner asks for. Waiting jobs store it. */
export const learnerAsOwner = (learnerId: number): string => `learner ${learnerId}`;

interface NewJob {
  name: string;
  data: object;
  /** Only a process that runs this platform may take it. */
  platform?: string;
  /** Who caused it, such as a `learnerAsOwner`. Owners take turns at the workers, and none gets them all. */
  owner?: string;
  delaySeconds?: number;
  /** For a job that a timer adds: it is not added while the same one is waiting or running. */
  unique?: true;
}

export interface TakenJob {
  id: string;
  name: string;
  data: unknown;
  /** How often a process died while running it. */
  crashes: number;
  saveCrashes(crashes: number): Promise<void>;
  /** Its data as it is stored now. Undefined if the job has been deleted. */
  latestData(): Promise<unknown>;
  /** It has failed so often that it is to be given up if it fails again. */
  isLastTry: boolean;
}

interface StoredJob {
  name: string;
  data: unknown;
  crashes?: number;
}

interface Worker {
  /** `live`: someone may be waiting. */
  call(chatId: number, live: boolean): void;
  job(job: TakenJob): Promise<void>;
}

export interface Queues {
  /**
   * Tells some process that runs a platform that these chats have events or replies waiting. This is only the call:
   * inbox and outbox hold the work and its order, so a call that is repeated or lost can neither double nor block it.
   */
  callTo(tx: Db, platform: string, chatIds: number[], options?: { live: boolean }): Promise<void>;
  /** Makes a platform's queues. */
  declareFor(platform: string): Promise<void>;
  /** Slow work that must not hold up a chat. It runs at least once, and again if it fails or its process dies. */
  addJob(tx: Db, job: NewJob): Promise<void>;
  /** Takes the calls and jobs of these platforms, and no longer those of others. */
  workOn(platforms: string[], worker: Worker): Promise<void>;
  /** Whether a job is running or ready to, of those that a process with these platforms takes. */
  hasJobs(platforms: string[], options?: { background: boolean }): Promise<boolean>;
  /** Takes no more calls or jobs, and waits for the jobs under way. */
  stopWorking(): Promise<void>;
  close(): Promise<void>;
}

interface Call {
  chatId: number;
  live?: boolean;
}

const CALLS_AT_ONCE = 100;
/** An older call can be dropped: the periodic sweep of inbox and outbox has found its work. */
const CALL_LIFE_SECONDS = 3600;
const JOBS_AT_ONCE = 2;
const JOB_POLICY = { heartbeatSeconds: 10, expireInSeconds: 1800 };
const MAX_JOB_FAILURES = 7;
/**
 * pg-boss counts crashes as retries too. This is set on each job, since a queue keeps the policy that it was made
 * with.
 */
const RETRIES = { retryLimit: 12, retryDelay: 2, retryBackoff: true, retryDelayMax: 120 };

const callQueue = (platform: string): string => `turns/${platform}`;
const jobQueue = (platform?: string | null): string => (platform ? `jobs/${platform}` : 'jobs');

/** Below that of the owner's other jobs, so that everyone's first job goes before anyone's second. */
async function nextPriority(db: Db, queue: string, owner: string): Promise<number> {
  const [{ priority }] = await db.$queryRaw<[{ priority: number }]>`
    SELECT coalesce(min(priority) - 1, 0) AS priority FROM pgboss.job
    WHERE name = ${queue} AND group_id = ${owner} AND state < 'completed'`;
  return priority;
}

async function isPending(db: Db, queue: string, job: StoredJob): Promise<boolean> {
  const rows = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM pgboss.job WHERE name = ${queue} AND state < 'completed' AND data @> ${jsonText(job)}::text::jsonb LIMIT 1`;
  return rows.length > 0;
}

function takenJob(db: Db, { id, name: queue, data, retryCount, retryLimit }: JobWithMetadata<StoredJob>): TakenJob {
  const { crashes = 0 } = data;
  return {
    ...data,
    id,
    crashes,
    isLastTry: retryCount >= Math.min(retryLimit, crashes + MAX_JOB_FAILURES - 1),
    async latestData() {
      const [row] = await db.$queryRaw<{ data: unknown }[]>`
        SELECT data->'data' AS data FROM pgboss.job WHERE name = ${queue} AND id = ${id}::uuid`;
      return row?.data;
    },
    async saveCrashes(count) {
      await db.$executeRaw`
        UPDATE pgboss.job SET data = jsonb_set(data, '{crashes}', to_jsonb(${count}::int))
        WHERE name = ${queue} AND id = ${id}::uuid`;
    },
  };
}

export async function openQueues(engine: Engine, log: Log): Promise<Queues> {
  const maintenance = { superviseIntervalSeconds: 15, monitorIntervalSeconds: 15 };
  const boss = new PgBoss({ ...engine.queueOptions, ...maintenance, useListenNotify: true, schedule: false });
  const warn = warnSparingly(log);
  boss.on('error', (error) => warn(errorFields(error), 'queue failed'));
  await boss.start();
  const worked = new Set<string>();

  // pg-boss looks up a queue that it has not seen on a connection of its own. Inside our transaction that would wait
  // for ever on PGlite's only one, so every queue is seen beforehand.
  const seen = new Set((await boss.getQueues()).map(({ name }) => name));
  async function see(name: string): Promise<void> {
    await boss.insert(name, []);
    seen.add(name);
  }
  async function declare(name: string, options: Omit<Queue, 'name'>): Promise<void> {
    await boss.createQueue(name, { notify: true, deleteAfterSeconds: 600, ...options });
    await see(name);
  }
  await declare(jobQueue(), JOB_POLICY);

  function takeCalls(queue: string, { call }: Worker): Promise<unknown> {
    return boss.work<Call>(queue, { batchSize: CALLS_AT_ONCE, burstWhenBatchFull: true }, async (jobs) => {
      for (const { data } of jobs) call(data.chatId, data.live ?? true);
    });
  }

  async function takeJobs(queue: string, { job }: Worker): Promise<void> {
    const options = {
      localGroupConcurrency: JOBS_AT_ONCE - 1,
      notifyPollingIntervalSeconds: 5,
      includeMetadata: true,
    } as const;
    // With `localConcurrency`, only the first worker could be notified.
    for (let worker = 0; worker < JOBS_AT_ONCE; worker++) {
      const workerId = await boss.work(queue, options, async (jobs: JobWithMetadata<StoredJob>[]) => {
        // A worker that has finished would else sleep until its next poll, whatever is waiting.
        boss.notifyWorker(workerId);
        for (const each of jobs) await job(takenJob(engine.db, each));
      });
    }
  }

  async function leave(queue: string, wait: boolean): Promise<void> {
    worked.delete(queue);
    await boss.offWork(queue, { wait });
  }

  return {
    async callTo(tx, platform, chatIds, { live } = { live: true }) {
      // Another process, such as a terminal chat, has made the queue since this one started. Its sweep finds the work.
      if (!seen.has(callQueue(platform))) return void see(callQueue(platform)).catch(() => {});
      const jobs = chatIds.map((chatId) => ({ data: { chatId, live }, priority: Number(live) }));
      await boss.insert(callQueue(platform), jobs, { db: fromPrisma(tx) });
    },
    async declareFor(platform) {
      await declare(callQueue(platform), { retryLimit: 0, retentionSeconds: CALL_LIFE_SECONDS });
      await declare(jobQueue(platform), JOB_POLICY);
    },
    async addJob(tx, { name, data, platform, owner, delaySeconds, unique }) {
      const queue = jobQueue(platform);
      if (unique && (await isPending(tx, queue, { name, data }))) return;
      const turn = owner ? { group: { id: owner }, priority: await nextPriority(tx, queue, owner) } : {};
      await boss.send(queue, { name, data }, { ...RETRIES, ...turn, db: fromPrisma(tx), startAfter: delaySeconds });
    },
    async workOn(platforms, worker) {
      const wanted = new Map([
        ...platforms.map((platform) => [callQueue(platform), takeCalls] as const),
        ...[null, ...platforms].map((platform) => [jobQueue(platform), takeJobs] as const),
      ]);
      for (const queue of worked) if (!wanted.has(queue)) await leave(queue, false);
      for (const [queue, take] of wanted) {
        if (!worked.has(queue)) await take(queue, worker);
        worked.add(queue);
      }
    },
    async hasJobs(platforms, { background } = { background: true }) {
      const names = [jobQueue(), ...platforms.map(jobQueue)];
      const rows = await engine.db.$queryRaw<unknown[]>`
        SELECT 1 FROM pgboss.job WHERE name = ANY(${names}) AND state < 'completed' AND start_after <= now()
          AND (${background} OR group_id IS DISTINCT FROM ${BACKGROUND}) LIMIT 1`;
      return rows.length > 0;
    },
    async stopWorking() {
      await Promise.all([...worked].map((queue) => leave(queue, true)));
    },
    close: () => boss.stop({ graceful: false }),
  };
}
