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

export type Outcome<Answer> = { ok: true; answer: Answer } | { ok: false; failure: ModelFailure };

/** Whose budget a call counts against, and on which day. Without a learner it counts against the bot's alone. */
export interface Payer {
  learnerId: number | null;
  now: Date;
  /** When she has waited long enough, over all the calls of her turn. */
  deadline?: AbortSignal;
}

export interface Model {
  /** False while it is known that a call would fail at once, so that she can go on in guided mode instead. */
  isReady?(payer: Payer): boolean;
  /** Starts the time that one turn may take. */
  startDeadline?(): AbortSignal;
  /** Never rejects: a model that fails is an everyday event, which each caller meets in its own way. */
  run<Answer>(task: Task<Answer>, payer?: Payer): Promise<Outcome<Answer>>;
}
