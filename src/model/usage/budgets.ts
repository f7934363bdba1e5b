import type { Db } from '../../store/engine.ts';
import { DAY_MS, later } from '../../support/clock.ts';
import type { Log } from '../../support/log.ts';
import type { Payer } from '../model.ts';

/** US dollars a day. */
export interface Limits {
  learnerUsd: number;
  botUsd: number;
}

interface Balance {
  payer: number;
  usd: number;
}

const BOT = 0;
/** Adding an estimate and taking it back can leave a balance this far below what it was. */
const ROUNDING_USD = 1e-12;

export const utcDay = (time: Date): string => time.toISOString().slice(0, 10);

/** The bot comes first, so that concurrent statements lock their rows in one order. */
const accountsOf = ({ learnerId }: Payer): number[] => (typeof learnerId === 'number' ? [BOT, learnerId] : [BOT]);

/** The daily budgets. Balances are in the store; each process caches which are spent, to refuse calls without a query. */
export class Budgets {
  readonly #db: Db;
  readonly #limits: Limits;
  readonly #log: Log;
  /** The day on which each was spent. */
  readonly #spentOn = new Map<number, string>();

  constructor(db: Db, limits: Limits, log: Log) {
    this.#db = db;
    this.#limits = limits;
    this.#log = log;
  }

  spentUntil(payer: Payer): Date | null {
    const day = utcDay(payer.now);
    const isSpent = accountsOf(payer).some((account) => this.#spentOn.get(account) === day);
    return isSpent ? later(new Date(day), DAY_MS) : null;
  }

  /** Sets the estimate aside if every budget has something left, counting the calls under way in any process. */
  async reserve(payer: Payer, usd: number): Promise<boolean> {
    if (this.spentUntil(payer)) return false;
    const balances = await this.#add(payer, usd);
    if (!balances.some((after) => this.#isSpent({ ...after, usd: after.usd - usd }))) return true;
    await this.settle(payer, -usd);
    return false;
  }

  /** Books the difference between what a call cost and what was set aside for it. */
  async settle(payer: Payer, differenceUsd: number): Promise<void> {
    for (const balance of await this.#add(payer, differenceUsd)) this.#note(balance, utcDay(payer.now));
  }

  /** Learns what other processes, or this one before a restart, have spent or given back. */
  async refresh(now: Date): Promise<void> {
    const day = utcDay(now);
    const payer = { in: [BOT, ...this.#spentOn.keys()] };
    const OR = [{ payer }, { usd: { gte: this.#limits.learnerUsd } }];
    for (const balance of await this.#db.spending.findMany({ where: { day, OR } })) this.#note(balance, day);
    for (const [account, spentOn] of this.#spentOn) if (spentOn < day) this.#spentOn.delete(account);
  }

  async tidy(now: Date): Promise<void> {
    await this.#db.spending.deleteMany({ where: { day: { lt: utcDay(later(now, -DAY_MS)) } } });
  }

  #isSpent({ payer, usd }: Balance): boolean {
    return usd + ROUNDING_USD >= (payer === BOT ? this.#limits.botUsd : this.#limits.learnerUsd);
  }

  #note(balance: Balance, day: string): void {
    const { payer } = balance;
    const wasSpent = this.#spentOn.get(payer) === day;
    if (this.#isSpent(balance) === wasSpent) return;
    if (wasSpent) this.#spentOn.delete(payer);
    else {
      this.#spentOn.set(payer, day);
      if (payer === BOT) this.#log.warn({ day }, "The bot's budget is spent. TERTULIA_DAILY_BUDGET_USD sets it.");
      else this.#log.info({ day, learner: payer }, "A learner's budget is spent.");
    }
  }

  #add(payer: Payer, usd: number): Promise<Balance[]> {
    return this.#db.$queryRaw`
      INSERT INTO "Spending" (day, payer, usd)
      SELECT ${utcDay(payer.now)}, unnest(${accountsOf(payer)}::int[]), ${usd}::float8
      ON CONFLICT (day, payer) DO UPDATE SET usd = "Spending".usd + excluded.usd
      RETURNING payer, usd`;
  }
}
