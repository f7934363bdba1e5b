import { errorFields, type Log } from '../../support/log.ts';
import { lazyConnection, type ServerSettings } from '../connection.ts';
import { CAUSES, type Fault } from '../faults.ts';
import { type ModelClient, type Outcome, operatorPayer, type Payer, type Task } from '../model.ts';
import { estimateTokens } from '../prompt.ts';
import { type Meter, type PlannedCall, UNMETERED } from '../usage/meter.ts';
import { CircuitBreaker } from './breaker.ts';
import { Call, type CallContext, type CallResult, type Usage } from './call.ts';
import { DialectMemory, firstDialect } from './dialect.ts';

/** What a schema and its outline add to a prompt, roughly. */
const SCHEMA_TOKENS = 300;

interface ModelSettings extends ServerSettings {
  /** For a whole task, with its retry and its repair. */
  timeoutMs: number;
  meter?: Meter;
}

/** All that is known of a finished call. Each one passes through `report`, whatever its end. */
interface CallRecord extends Usage {
  task: string;
  model: string;
  format: string;
  durationMs: number;
  fault: Fault | undefined;
}

export function createModel(
  settings: ModelSettings,
  log: Log,
  nowMs: () => number = () => performance.now(),
): ModelClient {
  const { name: model, timeoutMs, meter = UNMETERED } = settings;
  const connection = lazyConnection(settings);
  const dialects = new DialectMemory(firstDialect(settings.baseUrl));
  const breaker = new CircuitBreaker(timeoutMs);
  const startDeadline = (): AbortSignal => AbortSignal.timeout(Math.ceil(timeoutMs));

  async function call<Answer>(task: Task<Answer>, usage: Usage, payer: Payer): Promise<CallResult<Answer>> {
    const client = await connection();
    if (payer.deadline?.aborted) return { cause: 'timeout' };
    if (breaker.isPaused(nowMs())) return { cause: 'paused' };
    const input = estimateTokens(task.messages.map(({ content }) => content).join('\n')) + SCHEMA_TOKENS;
    const planned: PlannedCall = {
      task: task.name,
      model,
      unit: 'token',
      estimate: { input, output: task.maxAnswerTokens },
    };
    const result = await meter.spend(planned, payer, async () => {
      const replies: string[] = [];
      const deadline = payer.deadline ?? startDeadline();
      const result = await ask(task, { client, model, dialects, deadline, usage, replies, mayRetry: !breaker.failing });
      return {
        result,
        outcome: 'cause' in result ? result.cause : 'ok',
        used: { input: usage.inputTokens, output: usage.outputTokens },
        bodies: { request: task.messages, reply: replies },
      };
    });
    return result ?? { cause: 'budget' };
  }

  async function ask<Answer>(task: Task<Answer>, context: CallContext): Promise<CallResult<Answer>> {
    const startedAt = nowMs();
    if (!breaker.admit(startedAt)) return { cause: 'paused' };
    const result = await new Call(task, context).run();
    breaker.record('cause' in result ? result : undefined, startedAt, nowMs());
    return result;
  }

  return {
    isReady: (payer) => !breaker.isPaused(nowMs()) && !meter.spentUntil(payer),
    startDeadline,
    async run<Answer>(task: Task<Answer>, payer = operatorPayer()): Promise<Outcome<Answer>> {
      const startedAt = nowMs();
      const usage = { requests: 0, inputTokens: 0, outputTokens: 0 };
      const result = await call(task, usage, payer).catch((error): Fault => {
        log.error({ task: task.name, ...errorFields(error) }, 'A model task threw.');
        return { cause: 'bug' };
      });
      const fault = 'cause' in result ? result : undefined;
      const { format } = dialects.recall(task.name);
      report(log, { task: task.name, model, format, ...usage, durationMs: Math.round(nowMs() - startedAt), fault });
      if (!('cause' in result)) return { ok: true, ...result };
      return {
        ok: false,
        failure: CAUSES[result.cause].failure,
        ...(result.cause === 'budget' && { overBudget: true }),
      };
    },
  };
}

function report(log: Log, { fault, ...facts }: CallRecord): void {
  if (!fault) {
    log.debug({ ...facts, outcome: 'ok' }, 'The model answered.');
    return;
  }
  const { cause, status, code } = fault;
  log[cause === 'paused' || cause === 'budget' ? 'debug' : 'warn'](
    { ...facts, outcome: cause, status, code },
    CAUSES[cause].advice,
  );
}

/** Routes each task to its model. Readiness and the deadline come from the model that holds conversations. */
export function routeByTask(usual: ModelClient, byTask: ReadonlyMap<string, ModelClient>): ModelClient {
  return { ...(byTask.get('turn') ?? usual), run: (task, payer) => (byTask.get(task.name) ?? usual).run(task, payer) };
}
