// Measures the built product's speed and memory, on the embedded store and on a PostgreSQL server that it starts.
// Usage: npm run bench [-- [--scale 0.1] NAME...]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startPostgres } from '../test/support/servers/postgres.ts';
import { crowd, turn } from './speed/conversation.ts';
import { flashcard, throughput } from './speed/flashcards.ts';
import { idle, soak, start } from './speed/footprint.ts';
import { tick } from './speed/tick.ts';

const MEASURES = { turn, crowd, flashcard, throughput, start, idle, tick, soak };

const { values, positionals } = parseArgs({
  options: { scale: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(MEASURES).join(', ')}`);

const postgres = await startPostgres();
Object.assign(process.env, postgres.env);
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log('| | Measured | Reach | |\n|---|---|---|---|');
  for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURES))
    await MEASURES[name](Number(values.scale));
} finally {
  await postgres.stop();
}
