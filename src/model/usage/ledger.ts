import { setMaxListeners } from 'node:events';
import type { Db } from '../../store/engine.ts';
import { toJson } from '../../store/json.ts';
import { DAY_MS, later } from '../../support/clock.ts';
import { errorFields, type Log } from '../../support/log.ts';
import { pause } from '../../support/signals.ts';
import type { Payer } from '../model.ts';
import { Budgets, type Limits } from './budgets.ts';
import { amountUsed, type FinishedCall, type Meter, type PlannedCall } from './meter.ts';
import type { Amount, Prices } from './prices.ts';

interface LedgerSettings extends Limits {
  prices: Prices;
  /** With 0, requests and replies are not stored. */
  keepBodiesDays: number;
}

interface Entry {
  planned: PlannedCall;
  payer: Payer;
  finished: FinishedCall<unknown>;
  used: Amount;
  costUsd: number;
  durationMs: number;
}

/** The call is logged after this delay, so that the turn that waits for the answer can use the store first. */
const RECORD_AFTER_MS = 50;
const KEEP_CALLS_DAYS = 400;
const MAX_INTEGER = 2 ** 31 - 1;

function newFlush(): AbortController {
  const flush = new AbortController();
  setMaxListeners(0, flush.signal);
  return flush;
}

/** The meter of a running bot: it holds the budgets and keeps the call log. Never to be used inside a transaction. */
export class Ledger implements Meter {
  readonly #db: Db;
  readonly #settings: LedgerSettings;
  readonly #log: Log;
  readonly #budgets: Budgets;
  readonly #writes = new Set<Promise<unknown>>();
  #flush = newFlush();

  constructor(db: Db, settings: LedgerSettings, log: Log) {
    this.#db = db;
    this.#settings = settings;
    this.#log = log;
    this.#budgets = new Budgets(db, settings, log);
  }

  spentUntil(payer: Payer): Date | null {
    return this.#budgets.spentUntil(payer);
  }

  /** Only the reservation is waited for, and a model that costs nothing needs none. */
  async spend<Result>(
    planned: PlannedCall,
    payer: Payer,
    call: () => Promise<FinishedCall<Result>>,
  ): Promise<Result | null> {
    const { prices } = this.#settings;
    const reservedUsd = prices.costUsd(planned.model, planned.unit, planned.estimate);
    if (reservedUsd > 0 && !(await this.#budgets.reserve(payer, reservedUsd).catch(this.#warn))) return null;

    const startedAt = performance.now();
    const finished = await call();
    const durationMs = Math.round(performance.now() - startedAt);
    const used = amountUsed(planned, finished);
    const costUsd = prices.costUsd(planned.model, planned.unit, used);
    if (reservedUsd > 0) this.#inBackground(this.#budgets.settle(payer, costUsd - reservedUsd));
    const entry = { planned, payer, finished, used, costUsd, durationMs };
    this.#inBackground(pause(RECORD_AFTER_MS, this.#flush.signal).then(() => this.#record(entry)));
    return finished.result;
  }

  /** Resolves when the calls that have ended are in the store. */
  async written(): Promise<void> {
    this.#flush.abort();
    this.#flush = newFlush();
    await Promise.all(this.#writes);
  }

  refresh(now: Date): Promise<void> {
    return this.#budgets.refresh(now);
  }

  async tidy(now: Date): Promise<void> {
    const daysAgo = (days: number): Date => later(now, -days * DAY_MS);
    await this.#budgets.tidy(now);
    await this.#db.modelCall.deleteMany({ where: { calledAt: { lt: daysAgo(KEEP_CALLS_DAYS) } } });
    await this.#db.$executeRaw`
      UPDATE "ModelCall" SET bodies = NULL
      WHERE bodies IS NOT NULL
        AND ("calledAt" <= ${daysAgo(this.#settings.keepBodiesDays)} OR (personal AND "learnerId" IS NULL))`;
  }

  readonly #warn = (error: unknown): false => {
    this.#log.warn(errorFields(error), 'A model call could not be booked in the store.');
    return false;
  };

  #inBackground(work: Promise<unknown>): void {
    const write: Promise<unknown> = work.catch(this.#warn).finally(() => this.#writes.delete(write));
    this.#writes.add(write);
  }

  /** The learner is looked up, since the payer may be a guest, or forgotten by now. */
  async #record({ planned, payer, finished, used, costUsd, durationMs }: Entry): Promise<void> {
    const tokens = (count: number): number => (planned.unit === 'token' ? Math.min(Math.round(count), MAX_INTEGER) : 0);
    const bodies =
      this.#settings.keepBodiesDays > 0 && finished.bodies ? JSON.stringify(toJson(finished.bodies)) : null;
    const learnerId = typeof payer.learnerId === 'number' ? payer.learnerId : null;
    await this.#db.$executeRaw`
      INSERT INTO "ModelCall"
        ("learnerId", personal, task, model, outcome, "inputTokens", "outputTokens", "durationMs", "costUsd", bodies, "calledAt")
      VALUES (
        (SELECT id FROM "Learner" WHERE id = ${learnerId}::int), ${learnerId !== null},
        ${planned.task}, ${planned.model}, ${finished.outcome}, ${tokens(used.input)}, ${tokens(used.output)},
        ${durationMs}, ${costUsd}::float8, ${bodies}::text::jsonb, ${payer.now})`;
  }
}
