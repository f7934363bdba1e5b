import type { Adapter } from '../../messages/adapter.ts';
import type { RuntimeParts } from '../../runtime/parts.ts';
import { Runtime } from '../../runtime/runtime.ts';
import { startScheduler } from '../../scheduler/scheduler.ts';
import type { JobContext } from '../../tutor/core/context.ts';
import type { Services } from '../../tutor/core/services.ts';
import { Tutor } from '../../tutor/entry/tutor.ts';

export interface AppParts extends Omit<RuntimeParts, 'tutor'> {
  services: Services;
  adapters: Adapter[];
}

export interface App {
  /** Resolves to the error when a platform or the store fails for good. */
  failure: Promise<Error>;
  jobContext: JobContext;
  /** For each platform, whether this process is the one that polls or syncs it. */
  holds(): Record<string, boolean>;
  tick(): Promise<void>;
  tidy(): Promise<void>;
  /** With `background` false, it does not wait for jobs that take minutes. */
  settled(options?: { background: boolean }): Promise<void>;
  /** Finishes the turns under way. The store is the caller's to close. */
  stop(): Promise<void>;
}

/** Joins the platforms, the tutor and the scheduler. */
export async function startApp({ services, adapters, ...parts }: AppParts): Promise<App> {
  const runtime = new Runtime({ ...parts, tutor: new Tutor(services) });
  let fail: (error: Error) => void = () => {};
  const failure = new Promise<Error>((resolve) => {
    fail = resolve;
  });
  parts.store.failure?.then(fail);
  try {
    const attaching = adapters.map((adapter) => runtime.attach(adapter, fail));
    // Waits for all before failing, so that no adapter is stopped in the middle of its start.
    await Promise.allSettled(attaching);
    await Promise.all(attaching);
    await runtime.work();
  } catch (error) {
    await runtime.stop();
    throw error;
  }
  const scheduler = await startScheduler(runtime.jobContext);
  return {
    failure,
    jobContext: runtime.jobContext,
    holds: () => Object.fromEntries(runtime.runners.map(({ adapter, holds }) => [adapter.platform, holds])),
    tick: scheduler.tick,
    tidy: scheduler.tidy,
    settled: (options) => runtime.settled(options).then(() => services.ledger.written()),
    async stop() {
      await scheduler.stop();
      await runtime.stop();
      await services.ledger.written();
    },
  };
}
