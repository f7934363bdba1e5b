import { setTimeout as sleep } from 'node:timers/promises';
import type { OpenAI } from 'openai';
import type { Fault } from '../faults.ts';
import type { PromptMessage, Task } from '../model.ts';
import { readAnswer } from './answer.ts';
import { type DialectMemory, type Quirk, quirkOf } from './dialect.ts';
import { type Completion, exchange } from './exchange.ts';
import { requestOf } from './request.ts';
import { type Shape, shapeOf } from './shape.ts';

const RETRY_DELAY_MS = 250;
/** Past this, guided mode serves a learner better than waiting out a rate limit. */
const LONGEST_RETRY_DELAY_MS = 5_000;
const TRANSIENT_CAUSES: Fault['cause'][] = ['unreachable', 'server_error', 'rate_limit'];

/** Summed over all the requests of a call, failed ones too. */
export interface Usage {
  requests: number;
  inputTokens: number;
  outputTokens: number;
}

export type CallResult<Answer> = { answer: Answer } | Fault;

export interface CallContext {
  client: OpenAI;
  model: string;
  dialects: DialectMemory;
  deadline: AbortSignal;
  /** False if the last call failed too, since the fault is then unlikely to be transient. */
  mayRetry: boolean;
  usage: Usage;
  /** Collects the model's replies for the call log. */
  replies: string[];
}

/** One run of a task, under one deadline. As a rule that is one request. */
export class Call<Answer> {
  readonly #task: Task<Answer>;
  readonly #shape: Shape;
  readonly #context: CallContext;
  #mayRetry: boolean;

  constructor(task: Task<Answer>, context: CallContext) {
    this.#task = task;
    this.#shape = shapeOf(task.schema);
    this.#context = context;
    this.#mayRetry = context.mayRetry;
  }

  async run(): Promise<CallResult<Answer>> {
    const first = await this.#attempt(this.#task);
    if (!('repair' in first)) return first;
    const second = await this.#attempt(first.repair);
    return 'repair' in second ? { cause: second.cause } : second;
  }

  async #attempt(task: Task<Answer>): Promise<CallResult<Answer> | (Fault & { repair: Task<Answer> })> {
    const completion = await this.#complete(task);
    if ('cause' in completion) return completion;
    if (completion.refused) return { cause: 'refusal' };
    // An answer may be whole although it was cut off: in JSON mode some models add blank lines up to the limit.
    const reading = readAnswer(completion.text, task.schema, this.#shape.jsonSchema);
    if (reading.ok) return { answer: reading.answer };
    if (completion.cutOff) return { cause: 'cut_off', repair: { ...task, maxAnswerTokens: task.maxAnswerTokens * 2 } };
    if (!completion.text) return { cause: 'malformed', repair: task };
    const repairMessages: PromptMessage[] = [
      { role: 'assistant', content: completion.text },
      { role: 'user', content: `That answer cannot be used. ${reading.problem} Send the whole JSON object, mended.` },
    ];
    return { cause: 'malformed', repair: { ...task, messages: [...task.messages, ...repairMessages] } };
  }

  /** Adapts the request until the server accepts it or nothing is left to try. Quirks are remembered only on success. */
  async #complete(task: Task<Answer>): Promise<Completion | Fault> {
    const { client, model, dialects, usage, deadline } = this.#context;
    const quirks: Quirk[] = [];
    let dialect = dialects.recall(task.name);
    for (;;) {
      usage.requests++;
      const reply = await exchange(client, requestOf(model, task, this.#shape, dialect), deadline);
      if (!('cause' in reply)) {
        this.#context.replies.push(reply.text);
        usage.inputTokens += reply.inputTokens;
        usage.outputTokens += reply.outputTokens;
        if (reply.thought) quirks.push({ change: { thinks: true }, forAllTasks: true });
        for (const quirk of quirks) dialects.learn(task.name, quirk);
        return reply;
      }
      const quirk = quirkOf(reply, dialect);
      if (quirk) {
        quirks.push(quirk);
        dialect = { ...dialect, ...quirk.change };
      } else if (!(await this.#waitToRetry(reply))) return reply;
    }
  }

  async #waitToRetry({ cause, retryAfterMs = RETRY_DELAY_MS }: Fault): Promise<boolean> {
    if (!this.#mayRetry || !TRANSIENT_CAUSES.includes(cause) || retryAfterMs > LONGEST_RETRY_DELAY_MS) return false;
    this.#mayRetry = false;
    return sleep(retryAfterMs, true, { signal: this.#context.deadline }).catch(() => false);
  }
}
