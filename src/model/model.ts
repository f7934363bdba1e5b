import type { z } from 'zod';

export interface PromptMessage {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

/** One piece of work for the model: a prompt, and the shape that its answer must have. */
export interface Task<Answer> {
  /** Letters and underscores; it names the schema in the request and the task in the log. */
  name: string;
  messages: PromptMessage[];
  /** An object whose fields are all required, as strict structured output demands: use `nullable`, not `optional`. */
  schema: z.ZodType<Answer>;
  /** Room for the answer alone. The client adds what a reasoning model needs to think. */
  maxAnswerTokens: number;
}

export type ModelFailure =
  /** No answer within the deadline. */
  | 'timeout'
  /** The server is down, overloaded, out of credit or refuses our key, or a budget is spent. */
  | 'unavailable'
  /** It answered, but not with what the task asked for. */
  | 'unusable';

export type Outcome<Answer> =
  | { ok: true; answer: Answer }
  /** `overBudget`: the model was not asked, and may well answer for another payer. */
  | { ok: false; failure: ModelFailure; overBudget?: true };

/** Pays for what no user has caused: the operator's own commands, and upkeep. Only the bot's budget holds it back. */
export const OPERATOR = 'operator';

/** A learner's id, or the negative number that stands for a guest: someone who is not stored as a learner. */
export type PayerId = number | typeof OPERATOR;

/** Whose daily budget a call counts against, besides the bot's. */
export interface Payer {
  learnerId: PayerId;
  now: Date;
  /** One time limit for all the calls of a turn. */
  deadline?: AbortSignal;
}

export const operatorPayer = (): Payer => ({ learnerId: OPERATOR, now: new Date() });

/** A model whose payer is settled, for code that knows no learner. */
export interface Model {
  /** Never rejects: failures are common, and each caller has its own fallback. */
  run: <Answer>(task: Task<Answer>) => Promise<Outcome<Answer>>;
}

/** The model that all users share. Each call names who pays for it. */
export interface SharedModel {
  /** False while it is known that a call would fail at once, so that she can go on in guided mode instead. */
  isReady?(payer: Payer): boolean;
  /** Starts the time limit for one turn. */
  startDeadline?(): AbortSignal;
  run: <Answer>(task: Task<Answer>, payer: Payer) => Promise<Outcome<Answer>>;
}

/** Both a `SharedModel` and a `Model`. A call without a payer is charged to the operator. */
export interface ModelClient extends SharedModel {
  run: <Answer>(task: Task<Answer>, payer?: Payer) => Promise<Outcome<Answer>>;
}
