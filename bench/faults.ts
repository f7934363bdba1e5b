// The long fault run. Usage: npm run faults [-- [--kills 100] [--seed 1] [embedded] [PostgreSQL]]
import { parseArgs } from 'node:util';
import { weatherStorm } from '../test/support/faults/storm.ts';
import { startSynapse } from '../test/support/servers/synapse.ts';
import { median, ms } from './speed/numbers.ts';

const options = { kills: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });

const synapse = await startSynapse();
Object.assign(process.env, synapse.env);
let exitCode = 0;
try {
  for (const store of positionals.length > 0 ? positionals : ['embedded', 'PostgreSQL']) {
    const { firstAnswerMs, ...counts } = await weatherStorm({
      store,
      kills: Number(values.kills),
      seed: Number(values.seed),
    });
    console.log(`${store}, ${values.kills} kills, seed ${values.seed}: every check held.`, counts);
    for (const [platform, times] of Object.entries(firstAnswerMs)) {
      const late = `${times.filter((each) => each > 10_000).length} of ${times.length} over 10 s`;
      console.log(
        `First answer after a restart, ${platform}: median ${ms(median(times))}, longest ${ms(Math.max(...times))}; ${late}`,
      );
    }
  }
} catch (error) {
  console.error(error);
  exitCode = 1;
}
await synapse.stop();
// After a failure, learners are still waiting for replies.
process.exit(exitCode);
