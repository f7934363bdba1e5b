import { expect, onTestFinished } from 'vitest';
import { startModelServer } from '../model-server.ts';
import { newDataDir } from '../store.ts';
import { cafeCorrection, cafeScene, turnAnswer } from '../tutor-answers.ts';
import { startProduct } from './process.ts';

const WITH_MODEL = {
  talk: '/talk at a café',
  mistake: 'quiero una café con leche',
  gap: /uiero ___ café con leche/,
  answer: 'un',
};
const GUIDED = { talk: '/talk', mistake: 'buenas días, me llamo Ana', gap: /___ días, me llamo Ana/, answer: 'buenos' };

/**
 * The main job on the built product: start, a role-play with a mistake, topic 1, topic 2 opens, the process is killed,
 * a day passes, the mistake arrives as a card. `join` gives the learner, after each start of the process.
 */
export async function tellTheStory({ env, join, guided = false }) {
  const { dataDir, remove } = await newDataDir();
  const model = await startModelServer();
  model.answer('scene', cafeScene);
  model.answer('turn', () => turnAnswer({ goals_met: [1, 2, 3, 4], hint: `Tengo ${model.calls.length} gatos.` }));
  model.answerOnce('turn', cafeCorrection);
  const settings = {
    ...env,
    ...(guided ? {} : model.env),
    TERTULIA_DATA_DIR: dataDir,
    // She taps far faster than any person.
    TERTULIA_MESSAGES_PER_MINUTE: '0',
  };
  let product = startProduct([], { env: settings, at: '2027-03-01T15:00:00Z' });
  onTestFinished(async () => {
    await product.stop('SIGKILL');
    await model.close();
    await remove();
  });

  const ana = await join(product);
  let last;
  async function hear() {
    do last = await ana.next();
    while (last.choices.length === 0);
    return last.text;
  }
  const say = (text) => ana.say(text).then(hear);
  const script = guided ? GUIDED : WITH_MODEL;

  expect(await say('/start')).toContain('Which language');
  for (const answer of ['Spanish', 'English', 'A1']) await say(answer);
  expect(await say('Rome')).toContain('new words');

  expect(await say(script.talk)).toContain('🎭');
  expect(await say(script.mistake)).toContain('Saved for review');
  await say('/stop');
  expect(await say('/course')).toContain('🔒 2. En la cafetería');

  for (let taps = 0; !last.text.includes('Topic 2 is open'); taps++) {
    expect(taps, last.text).toBeLessThan(400);
    const [, shownLine] = /You could say: (.+)\nType it/.exec(last.text) ?? [];
    await (shownLine ? say(shownLine) : ana.press(last, last.choices[0]).then(hear));
  }
  expect(await say('/course')).toMatch(/✔ 1\. ¡Hola!.*▶ 2\. En la cafetería.*🔒 3\./s);

  await product.stop('SIGKILL');
  const logged = product.stderr;
  product = startProduct([], { env: settings, at: '2027-03-02T08:00:10Z' });
  await join(product);
  // Only a message that was sent in the instant before the kill may come again.
  if ((await hear()).includes('🔒')) await hear();
  expect(last.text).toMatch(script.gap);
  model.calls.length = 0;
  expect(await say(script.answer)).toMatch(/Right\. Next review in \d days/);
  expect(model.calls).toEqual([]);

  expect(await product.stop()).toBe(0);
  for (const secret of [script.mistake, env.TELEGRAM_BOT_TOKEN, env.MATRIX_ACCESS_TOKEN, env.MATRIX_PASSWORD].filter(
    Boolean,
  )) {
    expect(logged + product.stderr).not.toContain(secret);
  }
}
