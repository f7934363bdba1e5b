import { errorFields, type Log } from '../support/log.ts';
import { Breaker } from './breaker.ts';
import { Call, type CallResult, type Usage } from './call.ts';
import { lazyConnection, type ServerSettings } from './connection.ts';
import { DialectMemory, firstDialect } from './dialect.ts';
import { CAUSES, type Fault } from './faults.ts';
import type { Model, Outcome, Task } from './model.ts';

interface ModelSettings extends ServerSettings {
  /** For a whole task, with its retry and its repair. */
  timeoutMs: number;
}

/** All that is known of a finished call. Each one passes through `report`, whatever its end. */
interface CallRecord extends Usage {
  task: string;
  model: string;
  format: string;
  durationMs: number;
  fault: Fault | undefined;
}

export function createModel(settings: ModelSettings, log: Log, nowMs: () => number = () => performance.now()): Model {
  const { name: model, timeoutMs } = settings;
  const connection = lazyConnection(settings);
  const dialects = new DialectMemory(firstDialect(settings.baseUrl));
  const breaker = new Breaker(timeoutMs);

  async function call<Answer>(task: Task<Answer>, usage: Usage): Promise<CallResult<Answer>> {
    const client = await connection();
    const startedAt = nowMs();
    if (!breaker.admit(startedAt)) return { cause: 'paused' };
    const result = await new Call(task, {
      client,
      model,
      dialects,
      timeoutMs,
      usage,
      mayRetry: !breaker.failing,
    }).run();
    breaker.record('cause' in result ? result : undefined, startedAt, nowMs());
    return result;
  }

  return {
    async run<Answer>(task: Task<Answer>): Promise<Outcome<Answer>> {
      const startedAt = nowMs();
      const usage = { requests: 0, inputTokens: 0, outputTokens: 0 };
      const result = await call(task, usage).catch((error): Fault => {
        log.error({ task: task.name, ...errorFields(error) }, 'A model task threw.');
        return { cause: 'bug' };
      });
      const fault = 'cause' in result ? result : undefined;
      const { format } = dialects.recall(task.name);
      report(log, { task: task.name, model, format, ...usage, durationMs: Math.round(nowMs() - startedAt), fault });
      return 'cause' in result ? { ok: false, failure: CAUSES[result.cause].failure } : { ok: true, ...result };
    },
  };
}

function report(log: Log, { fault, ...facts }: CallRecord): void {
  if (!fault) {
    log.debug({ ...facts, outcome: 'ok' }, 'The model answered.');
    return;
  }
  const { cause, status, code } = fault;
  log[cause === 'paused' ? 'debug' : 'warn']({ ...facts, outcome: cause, status, code }, CAUSES[cause].advice);
}
