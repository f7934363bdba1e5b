import { Counter, type CounterConfiguration, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { utcDay } from '../../model/usage/budgets.ts';
import type { Observer } from '../../runtime/parts.ts';
import { backlogOf } from '../../store/inbox.ts';
import type { App } from './app.ts';

export interface Metrics extends Observer {
  contentType: string;
  /** In Prometheus's text format. The queues are left out while the store is down. */
  report(app: App): Promise<string>;
}

type Naming = Omit<CounterConfiguration<string>, 'collect'>;

const TURN_SECONDS = [0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 32];

export function createMetrics(): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  const named = (name: string, help: string, ...labelNames: string[]): Naming => ({
    name: `tertulia_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const turns = new Counter(named('turns_total', 'Events that this process took up.', 'platform', 'outcome'));
  const sends = new Counter(named('sends_total', 'Attempts by this process to send a message.', 'platform', 'outcome'));
  const seconds = new Histogram({
    ...named('turn_seconds', 'Time to answer an event.', 'platform'),
    buckets: TURN_SECONDS,
  });
  const holds = new Gauge(named('holds_platform', '1 if this process polls or syncs the platform.', 'platform'));
  const storeUp = new Gauge(named('store_up', '1 if the store answers.'));
  const waiting = new Gauge(named('waiting', 'Events, replies and jobs that wait, in all processes.', 'queue'));
  const oldest = new Gauge(named('oldest_waiting_seconds', 'The age of the oldest of them.', 'queue'));
  const spent = new Gauge(named('spent_today_usd', 'What the model has cost since midnight UTC.'));

  async function readStore({ jobContext: { store, clock } }: App): Promise<void> {
    for (const { queue, count, oldestSeconds } of await backlogOf(store.db, clock())) {
      waiting.set({ queue }, count);
      oldest.set({ queue }, oldestSeconds);
    }
    const today = await store.db.spending.findFirst({ where: { day: utcDay(clock()), payer: 0 } });
    spent.set(today?.usd ?? 0);
  }

  return {
    contentType: registry.contentType,
    turn(platform, outcome, duration) {
      turns.inc({ platform, outcome });
      if (outcome === 'answered') seconds.observe({ platform }, duration);
    },
    send: (platform, outcome) => sends.inc({ platform, outcome }),
    async report(app) {
      for (const [platform, held] of Object.entries(app.holds())) holds.set({ platform }, Number(held));
      for (const gauge of [waiting, oldest]) gauge.reset();
      storeUp.set(
        await readStore(app).then(
          () => 1,
          () => 0,
        ),
      );
      return registry.metrics();
    },
  };
}
