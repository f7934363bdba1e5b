import { amountUsed, type Meter } from './meter.ts';
import type { Prices } from './prices.ts';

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
    async spend(order, _payer, call) {
      const receipt = await call();
      const used = amountUsed(order, receipt);
      totals.inputTokens += used.input;
      totals.outputTokens += used.output;
      if (!prices.knows(order.model)) totals.costUsd = null;
      if (totals.costUsd !== null) totals.costUsd += prices.costUsd(order.model, order.unit, used);
      return receipt.result;
    },
  };
}
