import type { Adapter } from '../messages/adapter.ts';
import { Runtime } from '../runtime/runtime.ts';
import { startScheduler } from '../scheduler/scheduler.ts';
import type { Store } from '../store/store.ts';
import type { Clock } from '../support/clock.ts';
import type { Log } from '../support/log.ts';
import type { Workshop } from '../tutor/core/feature.ts';
import type { Services } from '../tutor/core/services.ts';
import { Tutor } from '../tutor/tutor.ts';

export interface AppParts {
  store: Store;
  services: Services;
  adapters: Adapter[];
  clock: Clock;
  log: Log;
}

export interface App {
  /** Resolves to the error when a platform fails for good. */
  failure: Promise<Error>;
  workshop: Workshop;
  tick(): Promise<void>;
  settled(): Promise<void>;
  /** Finishes the turns under way. The store is the caller's to close. */
  stop(): Promise<void>;
}

/** Joins the platforms, the tutor and the scheduler. */
export async function startApp({ store, services, adapters, clock, log }: AppParts): Promise<App> {
  const runtime = new Runtime({ store, tutor: new Tutor(services), clock, log });
  let fail: (error: Error) => void = () => {};
  const failure = new Promise<Error>((resolve) => {
    fail = resolve;
  });
  try {
    for (const adapter of adapters) await runtime.attach(adapter, fail);
    await runtime.work();
  } catch (error) {
    await runtime.stop();
    throw error;
  }
  const scheduler = await startScheduler(runtime.workshop);
  return {
    failure,
    workshop: runtime.workshop,
    tick: scheduler.tick,
    settled: () => runtime.settled(),
    async stop() {
      await scheduler.stop();
      await runtime.stop();
    },
  };
}
