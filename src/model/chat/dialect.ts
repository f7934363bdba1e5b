import type { Fault } from '../faults.ts';

/** Ways to ask for JSON, from the most binding to the most widely understood. */
type Format = 'json_schema' | 'json_object_with_schema' | 'json_object' | 'prompt';

/** How a server wants to be asked. No server says so in advance, so it is learnt from what each one rejects. */
export interface Dialect {
  format: Format;
  /** Null leaves the limit to a server that has less room than we ask for. */
  limitField: 'max_tokens' | 'max_completion_tokens' | null;
  takesTemperature: boolean;
  /** The chat template wants one system message, then the user and the assistant strictly in turn. */
  alternates: boolean;
  /** The model reasons before it answers, out of the same token limit. */
  thinks: boolean;
}

/** A change of dialect that may get a rejected request through. */
export interface Quirk {
  change: Partial<Dialect>;
  /** False when the fault may lie with this task's schema, which is no reason to weaken the other tasks. */
  forAllTasks: boolean;
}

export function firstDialect(baseUrl: string | undefined): Dialect {
  const isOpenAi = !baseUrl || /^https:\/\/(\w+\.)?api\.openai\.com\//.test(baseUrl);
  // Elsewhere the older field goes first: a server that dislikes it says so, while Ollama ignores the newer in silence.
  const limitField = isOpenAi ? 'max_completion_tokens' : 'max_tokens';
  return { format: 'json_schema', limitField, takesTemperature: true, alternates: false, thinks: false };
}

/** The change that a fault calls for. No change undoes another, so the retries always end. */
export function quirkOf({ cause, errorBody = '' }: Fault, dialect: Dialect): Quirk | undefined {
  const general = (change: Partial<Dialect>): Quirk => ({ change, forAllTasks: true });
  const noRoomToThink = dialect.thinks && cause === 'context_full';
  const limitIsTooLarge = noRoomToThink || /max_(completion_)?tokens\W+is too large/.test(errorBody);
  if (dialect.limitField && limitIsTooLarge) return general({ limitField: null });
  // The llama.cpp servers answer some bad requests with 500.
  if (cause !== 'rejected' && cause !== 'server_error') return undefined;
  if (dialect.limitField === 'max_tokens' && /max_completion_tokens/.test(errorBody)) {
    return general({ limitField: 'max_completion_tokens', thinks: true });
  }
  if (dialect.takesTemperature && /temperature/i.test(errorBody)) return general({ takesTemperature: false });
  if (!dialect.alternates && /must alternate|system message must|no user query/i.test(errorBody)) {
    return general({ alternates: true });
  }
  const format = plainerFormat(dialect.format, errorBody);
  const namesFormat = /response.format|json.(schema|object|mode)|structured output|grammar/i.test(errorBody);
  if (!format || (cause === 'server_error' && !namesFormat)) return undefined;
  return { change: { format }, forAllTasks: namesFormat && !/invalid.{0,6}schema|grammar/i.test(errorBody) };
}

function plainerFormat(format: Format, errorBody: string): Format | undefined {
  // This error comes from llama-cpp-python, which enforces a schema that comes inside a `json_object`.
  if (format === 'json_schema' && /'text' or 'json_object'/.test(errorBody)) return 'json_object_with_schema';
  if (format === 'prompt') return undefined;
  return format === 'json_object' ? 'prompt' : 'json_object';
}

/** What has been learnt about one model on one server, for as long as the process runs. */
export class DialectMemory {
  #general: Dialect;
  readonly #formatByTask = new Map<string, Format>();

  constructor(first: Dialect) {
    this.#general = first;
  }

  recall(task: string): Dialect {
    return { ...this.#general, format: this.#formatByTask.get(task) ?? this.#general.format };
  }

  learn(task: string, { change, forAllTasks }: Quirk): void {
    const hasOwnFormat = change.format && this.recall(task).format !== this.#general.format;
    if (forAllTasks && !hasOwnFormat) this.#general = { ...this.#general, ...change };
    if (change.format) this.#formatByTask.set(task, change.format);
  }
}
