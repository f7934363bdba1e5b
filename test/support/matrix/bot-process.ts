import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createMatrixAdapter } from '../../../src/adapters/matrix/adapter.ts';
import { recordingLog } from '../host.ts';

// A whole bot in a process of its own, to be killed. It keeps everything in one file and echoes each text.
// Arguments: the file, the adapter's settings as JSON, and optionally the write before or after which it dies.

const [file, settings, death = 'null'] = process.argv.slice(2);
const { write: fatalWrite, when } = JSON.parse(death) ?? {};
const store = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { values: {}, events: [], answered: 0 };
let writes = 0;

function save() {
  const fatal = ++writes === fatalWrite;
  if (fatal && when === 'before') process.kill(process.pid, 'SIGKILL');
  writeFileSync(`${file}.new`, JSON.stringify(store));
  renameSync(`${file}.new`, file);
  if (fatal) process.kill(process.pid, 'SIGKILL');
}

const adapter = createMatrixAdapter(JSON.parse(settings));
const host = {
  async receive(events, values) {
    store.events.push(...events.filter((event) => !store.events.some(({ id }) => id === event.id)));
    Object.assign(store.values, values);
    save();
  },
  load: async (key) => store.values[key] ?? null,
  hold: (begin) => begin(host, new AbortController().signal),
  fail: (error) => Promise.reject(error),
  menus: [],
  log: recordingLog(),
};
await adapter.start(host);
console.log('started');

// Its input closes when the test ends, however that happens.
process.stdin.on('end', () => process.exit()).resume();

for (; ; await sleep(10)) {
  const event = store.events[store.answered];
  if (!event) continue;
  const reply = { lines: [[`echo ${event.content.text ?? event.content.kind}`]], choices: [], attachments: [] };
  for (const send of adapter.prepare({ id: 1, key: event.id, address: event.address, reply })) await send();
  store.answered++;
  save();
}
