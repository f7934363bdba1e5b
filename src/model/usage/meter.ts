import type { Payer } from '../model.ts';
import type { Amount, Prices, Unit } from './prices.ts';

/** A call that is about to be made. */
export interface PlannedCall {
  task: string;
  model: string;
  unit: Unit;
  estimate: Amount;
}

export interface FinishedCall<Result> {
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
  spend<Result>(planned: PlannedCall, payer: Payer, call: () => Promise<FinishedCall<Result>>): Promise<Result | null>;
}

export const UNMETERED: Meter = {
  spentUntil: () => null,
  spend: async (_order, _payer, call) => (await call()).result,
};

/** The server's count, or else the estimate: not every server counts, and a call that timed out may still be billed. */
export function amountUsed({ estimate }: PlannedCall, { outcome, used }: FinishedCall<unknown>): Amount {
  if (used && used.input + used.output > 0) return used;
  return ['ok', 'timeout', 'malformed', 'cut_off', 'unusable'].includes(outcome) ? estimate : { input: 0, output: 0 };
}

export interface Totals {
  inputTokens: number;
  outputTokens: number;
  /** Null when a model's price is not known. */
  costUsd: number | null;
}

/** A meter that only adds up, for a command that opens no store. */
export function createTally(prices: Prices): Meter & { totals: Totals } {
  const totals: Totals = { inputTokens: 0, outputTokens: 0, costUsd: 0 };
  return {
    totals,
    spentUntil: () => null,
    async spend(planned, _payer, call) {
      const finished = await call();
      const used = amountUsed(planned, finished);
      totals.inputTokens += used.input;
      totals.outputTokens += used.output;
      if (!prices.knows(planned.model)) totals.costUsd = null;
      if (totals.costUsd !== null) totals.costUsd += prices.costUsd(planned.model, planned.unit, used);
      return finished.result;
    },
  };
}
