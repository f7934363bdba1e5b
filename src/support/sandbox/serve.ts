import { once } from 'node:events';
import { serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import {
  type Callback,
  type CallbackResult,
  type JobRequest,
  type JobResponse,
  type Jobs,
  type Piece,
  packError,
} from './protocol.ts';

/**
 * V8 caps its heap but not buffers, which is where a compressed stream unpacks, and a job in an endless loop would not
 * notice that its parent has died. A second thread looks out for both.
 */
const WATCHDOG = `
  const { workerData: { maxBytes, parent } } = require('node:worker_threads');
  setInterval(() => {
    if (process.memoryUsage.rss() > maxBytes || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 100);
`;

const PIECE_BYTES = 2 ** 18;

/** The sandbox's own side: answers requests until the parent goes away. */
export function serve(jobs: Jobs): void {
  const workerData = { maxBytes: Number(process.argv[2]), parent: process.ppid };
  new Worker(WATCHDOG, { eval: true, execArgv: [], workerData }).unref();
  // Ctrl-C and a service manager's stop reach the whole process group, and the parent may want to finish its job first.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit());
  process.on('message', async (message: JobRequest | CallbackResult) => {
    if ('job' in message) send(await answer(jobs, message));
  });
}

/** Node gathers a whole message before it joins it, which for a large one takes its size twice. */
function send(response: JobResponse | Callback): void {
  const whole = serialize(response);
  if (whole.length <= 4 * PIECE_BYTES) return void process.send?.(response);
  for (let start = 0; start < whole.length; start += PIECE_BYTES)
    process.send?.({ piece: whole.subarray(start, start + PIECE_BYTES), start, total: whole.length } satisfies Piece);
}

async function callBack(call: Callback): Promise<unknown> {
  send(call);
  const [{ result }] = await once(process, 'message');
  return result;
}

async function answer(jobs: Jobs, { job, input, callbacks }: JobRequest): Promise<JobResponse> {
  try {
    const run = await jobs[job]?.();
    if (!run) throw new Error(`The sandbox has no job "${job}".`);
    for (const callback of callbacks) input[callback] = (argument: unknown) => callBack({ callback, argument });
    return { output: await run(...(input as never[])) };
  } catch (error) {
    return { thrown: packError(error) };
  }
}
