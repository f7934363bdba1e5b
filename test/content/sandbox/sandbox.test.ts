import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { readCourseUpload } from '../../../src/content/course/jobs.ts';
import { readCourseBytes } from '../../../src/content/course/read/read-course.ts';
import { FileError } from '../../../src/content/files/file-error.ts';
import { createSandbox } from '../../../src/support/sandbox/sandbox.ts';
import { CAFE, faultsOf } from '../../support/course-files.ts';

const sandbox = (limits = {}) =>
  createSandbox(new URL('jobs.ts', import.meta.url), {
    timeMs: 100_000,
    memoryBytes: 300 * 2 ** 20,
    idleMs: 5000,
    ...limits,
  });

test('jobs share one other process, which gets our data and none of our settings', async () => {
  vi.stubEnv('TELEGRAM_BOT_TOKEN', 'secret');
  const run = sandbox();
  const value = new Map([['a.mp3', new Uint8Array([1, 2])]]);
  const [first, echoed, second] = await Promise.all([run('pid'), run('echo', value), run('pid')]);
  expect(echoed).toEqual(value);
  expect(second).toBe(first);
  expect(first).not.toBe(process.pid);
  expect(await run('settings')).not.toContain('TELEGRAM_BOT_TOKEN');
});

test('errors reach the caller', async () => {
  const run = sandbox();
  await expect(run('refuse')).rejects.toEqual(new FileError('It is torn.', 'Mend it.'));
  await expect(run('crash')).rejects.toThrow('a bug');
});

test('an endless job is stopped', async () => {
  await expect(sandbox({ timeMs: 1500 })('loop')).rejects.toMatchObject({ limit: 'time' });
});

test.each(['fillHeap', 'fillBuffers'])('%s is stopped, and the job behind it still runs', async (job) => {
  const run = sandbox();
  const [greedy, next] = await Promise.allSettled([run(job), run('echo', 1)]);
  expect(greedy.reason).toMatchObject({ limit: 'memory', message: expect.stringContaining('300 MB') });
  expect(next.value).toBe(1);
});

test('an idle sandbox ends, and starts again when needed', async () => {
  const run = sandbox({ idleMs: 10 });
  const pid = await run('pid');
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 30_000);
  expect(await run('pid')).not.toBe(pid);
});

test('a program waits for its job, and not for the idle sandbox', async () => {
  const url = (path) => JSON.stringify(new URL(path, import.meta.url));
  const program = `import(${url('../../../src/support/sandbox/sandbox.ts')})
    .then(({ createSandbox }) => createSandbox(new URL(${url('jobs.ts')}), { timeMs: 1e6, memoryBytes: 1e9, idleMs: 1e6 }))
    .then((run) => run('echo', 'done')).then(console.log)`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', '-e', program]);
  expect(stdout).toBe('done\n');
});

test('an uploaded course reads as it does outside the sandbox', async () => {
  for (const text of [CAFE, CAFE.replace('A1', 'Z9')]) {
    const bytes = Buffer.from(text);
    expect(await readCourseUpload('cafe.yaml', bytes)).toEqual(await readCourseBytes('cafe.yaml', bytes));
  }
  expect(faultsOf(await readCourseUpload('big.zip', Buffer.alloc(21 * 2 ** 20)))[0]).toContain('too large');
});
