import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { deserialize } from 'node:v8';
import pLimit from 'p-limit';
import { collectGarbageAfter } from '../v8.ts';
import {
  type Callback,
  type CallbackResult,
  type JobRequest,
  type JobResponse,
  type Jobs,
  type Piece,
  unpackError,
} from './protocol.ts';

interface SandboxLimits {
  /** For one job, not counting its wait for those before it. It starts again after each callback. */
  timeMs: number;
  memoryBytes: number;
  idleMs: number;
}

type Request = JobRequest | CallbackResult;
type Response = JobResponse | Callback;

type JobOf<All extends Jobs, Name extends keyof All> = Awaited<ReturnType<All[Name]>>;

export type RunJob<All extends Jobs> = <Name extends keyof All & string>(
  job: Name,
  ...input: Parameters<JobOf<All, Name>>
) => Promise<Awaited<ReturnType<JobOf<All, Name>>>>;

/** A job was stopped at one of the sandbox's limits. */
export class OverLimitError extends Error {
  constructor(
    readonly limit: 'time' | 'memory',
    readonly amount: string,
  ) {
    super(`The job takes more than ${amount}.`);
  }
}

/**
 * Runs jobs one at a time in a child process, which starts on demand and ends when idle. A thread would not do: its
 * buffers cannot be capped, and running out of heap in one can take the whole process down.
 */
export function createSandbox<All extends Jobs>(entry: URL, limits: SandboxLimits): RunJob<All> {
  const inTurn = pLimit(1);
  let child: ChildProcess | undefined;
  let idleTimer: NodeJS.Timeout | undefined;

  function stop(): void {
    child?.kill('SIGKILL');
    child = undefined;
  }

  async function run(job: string, input: unknown[]): Promise<unknown> {
    clearTimeout(idleTimer);
    if (!child?.connected) child = start(entry, limits);
    const response = await converse(child, job, input, limits).catch((error) => {
      stop();
      throw error;
    });
    idleTimer = setTimeout(stop, limits.idleMs).unref();
    if ('output' in response) return response.output;
    throw unpackError(response.thrown);
  }

  return ((job, ...input) => inTurn(run, job, input)) as RunJob<All>;
}

function start(entry: URL, { memoryBytes }: SandboxLimits): ChildProcess {
  const loader = entry.pathname.endsWith('.ts')
    ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href]
    : [];
  // Told of a heap below the cap, V8 collects its garbage before the watchdog counts it.
  const heapMegabytes = Math.floor((memoryBytes * 0.75) / 2 ** 20);
  const child = fork(entry, [String(memoryBytes)], {
    execArgv: [...loader, `--max-old-space-size=${heapMegabytes}`],
    // Parsers of strangers' files have no use for our tokens.
    env: { TZ: 'UTC' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  // Only a running job's timer keeps the parent alive.
  child.unref();
  child.channel?.unref();
  return child.on('error', () => {});
}

async function converse(
  child: ChildProcess,
  job: string,
  input: unknown[],
  limits: SandboxLimits,
): Promise<JobResponse> {
  const callbacks = input.flatMap((each, at) => (typeof each === 'function' ? at : []));
  let request: Request = { job, input: input.map((each, at) => (callbacks.includes(at) ? null : each)), callbacks };
  for (;;) {
    const response: Response = await ask(child, request, limits);
    if (!('callback' in response)) return response;
    request = { result: await (input[response.callback] as (argument: unknown) => unknown)(response.argument) };
  }
}

function joiningPieces(take: (response: Response) => void): (message: Response | Piece) => void {
  let whole: Uint8Array | undefined;
  return (message) => {
    if (!('piece' in message)) return take(message);
    const { piece, start, total } = message;
    whole ??= new Uint8Array(total);
    whole.set(piece, start);
    collectGarbageAfter(piece.length);
    if (start + piece.length === total) take(deserialize(whole));
  };
}

function ask(child: ChildProcess, request: Request, limits: SandboxLimits): Promise<Response> {
  let release = (): void => {};
  return new Promise<Response>((resolve, reject) => {
    const onTimeout = (): void => reject(new OverLimitError('time', `${limits.timeMs / 1000} seconds`));
    // The watchdog kills, and V8 aborts or traps.
    const onExit = (code: number | null): void =>
      reject(
        code === null || code === 134
          ? new OverLimitError('memory', `${Math.round(limits.memoryBytes / 2 ** 20)} MB of memory`)
          : new Error(`The sandbox ended with exit code ${code}.`),
      );
    const onMessage = joiningPieces(resolve);
    const timer = setTimeout(onTimeout, limits.timeMs);
    release = () => {
      clearTimeout(timer);
      child.off('message', onMessage).off('exit', onExit).off('error', reject);
    };
    // It may have been stopped during a callback.
    if (child.signalCode) return onExit(null);
    child.on('message', onMessage).on('exit', onExit).on('error', reject).send(request);
  }).finally(() => release());
}
