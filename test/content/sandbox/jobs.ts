import { FileError } from '../../../src/content/files/file-error.ts';
import { serve } from '../../../src/support/sandbox/serve.ts';

function hoard(make) {
  const kept = [];
  for (;;) kept.push(make());
}

const jobs = {
  echo: (value) => value,
  pid: () => process.pid,
  settings: () => Object.keys(process.env),
  loop() {
    for (;;);
  },
  fillHeap: () => hoard(() => new Array(100_000).fill(1.5)),
  fillBuffers: () => hoard(() => Buffer.alloc(1_000_000, 1)),
  refuse() {
    throw new FileError('It is torn.', 'Mend it.');
  },
  crash() {
    throw new TypeError('a bug');
  },
};

serve(Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, async () => job])));
