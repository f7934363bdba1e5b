import type { Payer } from '../model.ts';
import type { Amount, Unit } from './prices.ts';

/** A call that is about to be made. */
export interface Order {
  task: string;
  model: string;
  unit: Unit;
  estimate: Amount;
}

export interface Receipt<Result> {
  result: Result;
  /** `ok`, or the cause of the failure. */
  outcome: string;
  /** As the server counted it, if it did. */
  used?: Amount;
  bodies?: { request: unknown; reply: unknown };
}

/** Every call that may cost money passes through a meter. */
export interface Meter {
  /** When calls are allowed again, if a budget is known to be spent. */
  spentUntil(payer: Payer): Date | null;
  /** Null, with the call not made, when the budget does not allow it. */
  spend<Result>(order: Order, payer: Payer, call: () => Promise<Receipt<Result>>): Promise<Result | null>;
}

export const UNMETERED: Meter = {
  spentUntil: () => null,
  spend: async (_order, _payer, call) => (await call()).result,
};

/** Not every server counts, and one that we stopped waiting for may bill its answer all the same. */
export function amountUsed({ estimate }: Order, { outcome, used }: Receipt<unknown>): Amount {
  if (used && used.input + used.output > 0) return used;
  return ['ok', 'timeout', 'malformed', 'cut_off', 'unusable'].includes(outcome) ? estimate : { input: 0, output: 0 };
}
