// Times a conversation turn and a flashcard answer on the built product, as a Telegram user sees them.
// Usage: npm run bench [-- TURNS]. With DATABASE_URL set, it uses that (empty) database instead of the embedded store.
import { cpus } from 'node:os';
import OpenAI from 'openai';
import { startModelServer } from '../test/support/model-server.ts';
import { startProduct } from '../test/support/product/process.ts';
import { newDataDir } from '../test/support/store.ts';
import { startTelegramRig } from '../test/support/telegram/rig.ts';
import { cafeCorrection, turnAnswer } from '../test/support/tutor-answers.ts';

const MODEL_MS = 800;
const WARM_UP_TURNS = 5;
const turns = Number(process.argv[2] ?? 40);

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? Number.NaN;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const [rig, model, folder] = await Promise.all([
  startTelegramRig(),
  startModelServer({ delayMs: MODEL_MS }),
  newDataDir(),
]);
const env = { ...rig.env, ...model.env, TERTULIA_DATA_DIR: folder.dataDir, DATABASE_URL: process.env.DATABASE_URL };
const product = startProduct(['start'], { env });
try {
  await product.running();
  const ana = await rig.user('Ana');
  const say = async (text: string, expected: string): Promise<void> => {
    await ana.say(text);
    const reply = await ana.next();
    if (!reply.text.includes(expected)) throw new Error(`"${text}" was answered with: ${reply.text}`);
  };
  await say('/learn es', 'Spanish');

  const bare = new OpenAI({ baseURL: model.url, apiKey: 'none' });
  const [throughTutor, direct]: [number[], number[]] = [[], []];
  for (let n = -WARM_UP_TURNS; n < turns; n++) {
    // Every other message has a mistake, which is aligned and saved as a new card.
    const mistake = n % 2 === 0;
    model.answer('turn', mistake ? { ...cafeCorrection, corrected: `Quiero un café a las ${n}.` } : turnAnswer());
    model.answer('summary', { summary: 'She is ordering coffee.' });
    const turnMs = await timed(() =>
      say(mistake ? `quiero una café a las ${n}` : 'gracias', mistake ? 'Saved' : 'Muy bien'),
    );
    const { body } = model.calls.findLast(({ task }) => task === 'turn');
    const bareMs = await timed(() => bare.chat.completions.create(body));
    if (n >= 0) {
      throughTutor.push(turnMs);
      direct.push(bareMs);
    }
  }

  await say('/review', 'Fill the gap');
  const callsBefore = model.calls.length;
  const answers: number[] = [];
  for (let n = 0; n < Math.min(19, turns / 2); n++) answers.push(await timed(() => say('un', 'Right')));

  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${env.DATABASE_URL ? 'PostgreSQL' : 'embedded store'}`,
  );
  console.log(`Conversation turn, median of ${turns}: ${median(throughTutor).toFixed(0)} ms`);
  console.log(`Bare model call, median of ${turns}: ${median(direct).toFixed(0)} ms`);
  console.log(`Ratio: ${(median(throughTutor) / median(direct)).toFixed(3)}`);
  console.log(
    `Flashcard answer, median of ${answers.length}: ${median(answers).toFixed(0)} ms, ${model.calls.length - callsBefore} model calls`,
  );
} finally {
  await product.stop();
  await Promise.all([rig.close(), model.close(), folder.remove()]);
}
