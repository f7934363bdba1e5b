import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Adapter } from '../messages/adapter.ts';
import { waitingWork } from '../store/inbox.ts';
import { errorFields } from '../support/log.ts';
import type { JobContext } from '../tutor/core/context.ts';
import { Chats } from './chats.ts';
import { CrashGuard } from './crash-guard.ts';
import { createHost } from './host.ts';
import { runJob } from './jobs.ts';
import type { RuntimeParts } from './parts.ts';
import { PlatformRunner } from './platform-runner.ts';

/** How soon work is found that nobody was called to: that of a process that died, or of a store that was down. */
const SWEEP_MS = 3000;
const JOB_WATCH_MS = 50;

/** Carries each chat's events from its adapter through the inbox, the tutor and the outbox, and back. */
export class Runtime {
  readonly #parts: RuntimeParts;
  readonly #runners = new Map<string, PlatformRunner>();
  /** The adapters that have started, by platform. */
  readonly #adapters = new Map<string, Adapter>();
  readonly #stopping = new AbortController();
  readonly #guard = new CrashGuard();
  readonly #chats: Chats;
  readonly #oneAtATime = pLimit(1);
  #sweeping: Promise<void> | undefined;
  #working = false;

  constructor(parts: RuntimeParts) {
    const stopping = this.#stopping.signal;
    // Each chat that waits for something listens.
    setMaxListeners(0, stopping);
    this.#parts = parts;
    this.#chats = new Chats({
      ...parts,
      runners: this.#runners,
      adapters: this.#adapters,
      guard: this.#guard,
      stopping,
    });
  }

  get runners(): PlatformRunner[] {
    return [...this.#runners.values()];
  }

  get jobContext(): JobContext {
    const { store, tutor, clock, log } = this.#parts;
    return { store, services: tutor.services, adapters: this.#adapters, clock, log, stopping: this.#stopping.signal };
  }

  async attach(adapter: Adapter, onFatal: (error: Error) => void): Promise<void> {
    const { platform } = adapter;
    const onChange = (): void => void this.#catchUp();
    const runner = new PlatformRunner({ ...this.#parts, stopping: this.#stopping.signal, onChange }, adapter);
    this.#runners.set(platform, runner);
    await this.#parts.store.queues.declareFor(platform);
    await runner.start(createHost(this.#parts, platform, this.#chats, onFatal));
    this.#adapters.set(platform, adapter);
    await this.#catchUp();
    this.#sweeping ??= this.#keepSweeping();
  }

  /** Starts taking calls and jobs, once the adapters that they may need are attached. */
  work(): Promise<void> {
    this.#working = true;
    return this.#joinQueues();
  }

  /** Resolves once every stored event has been answered, every job that is ready has run, and every reply has gone. */
  async settled(options?: { background: boolean }): Promise<void> {
    while (!this.#stopping.signal.aborted) {
      await this.#chats.idle();
      // Asked first, since a job that ends may leave an event behind.
      const working = await this.#parts.store.queues.hasJobs(this.#answered, options);
      if (!(await this.#sweep()) && !working) return;
      await sleep(working ? JOB_WATCH_MS : 1);
    }
  }

  /** Stops receiving, lets the turns under way finish and be delivered, and only then hands over the platforms. */
  async stop(): Promise<void> {
    await Promise.all([this.#guard.stop(), ...[...this.#adapters.values()].map((adapter) => adapter.stop())]);
    this.#stopping.abort();
    await Promise.all([this.#sweeping, this.#oneAtATime(() => this.#parts.store.queues.stopWorking())]);
    await this.#chats.idle();
    await Promise.all(this.runners.map((runner) => runner.resign()));
  }

  /** The platforms whose chats this process answers at present. */
  get #answered(): string[] {
    return this.runners.filter(({ answers }) => answers).map(({ adapter }) => adapter.platform);
  }

  #joinQueues(): Promise<void> {
    return this.#oneAtATime(async () => {
      if (!this.#working || this.#stopping.signal.aborted) return;
      await this.#parts.store.queues.workOn(this.#answered, {
        call: (chatId, live) => this.#chats.answer(chatId, live),
        job: (job) => runJob(this.jobContext, this.#guard, job),
      });
    });
  }

  /** Wakes the chats that have work, and tells whether there were any. */
  async #sweep(): Promise<boolean> {
    const work = await waitingWork(this.#parts.store.db, this.#answered);
    for (const { chatId, box, live } of work) this.#chats[box === 'inbox' ? 'answer' : 'deliver'](chatId, live);
    return work.length > 0;
  }

  async #catchUp(): Promise<void> {
    const { signal } = this.#stopping;
    if (signal.aborted) return;
    await Promise.all([this.#joinQueues(), this.#sweep()]).catch((error: unknown) => {
      if (!signal.aborted) this.#parts.log.warn({ work: 'sweep', ...errorFields(error) }, 'work put off');
    });
  }

  async #keepSweeping(): Promise<void> {
    while (await sleep(SWEEP_MS, true, { signal: this.#stopping.signal }).catch(() => false)) await this.#catchUp();
  }
}
