import { EventEmitter } from 'node:events';
import { startMatrixRig } from '../matrix/rig.ts';
import { startModelServer } from '../model-server.ts';
import { startTelegramRig } from '../telegram/rig.ts';
import { turnAnswer } from '../tutor-answers.ts';
import { startFaultyProxy } from './proxy.ts';

/** Telegram, a real Synapse and a model, each behind a proxy that can make it fail and repeat itself. */
export async function openWorld(random) {
  const [telegram, matrix, model] = await Promise.all([
    startTelegramRig(),
    startMatrixRig(),
    startModelServer({ delayMs: 150 }),
  ]);
  model.answer('turn', ({ messages }) =>
    turnAnswer({
      reply: `Eco ${messages
        .at(-1)
        .content.match(/\d+(?= gatos)/g)
        ?.at(-1)}.`,
    }),
  );
  const world = {
    telegram,
    matrix,
    sends: new EventEmitter(),
    lostAnswers: new Set(),
    redelivered: { telegram: 0, matrix: 0 },
  };

  const tokens = [];
  /** Now and then Synapse is asked for what came after an earlier sync, as if it had forgotten the later ones. */
  function rewind(url) {
    const since = /\/sync\?.*since=([^&]+)/.exec(url)?.[1];
    if (since && !tokens.includes(since)) tokens.push(since);
    if (!since || tokens.length < 5 || random() >= proxies[1].rate) return url;
    world.redelivered.matrix++;
    return url.replace(since, tokens.at(-4));
  }
  function onTaken(url, answer, { lost }) {
    if (url.endsWith('/sendMessage') && lost) world.lostAnswers.add(JSON.parse(answer).result?.message_id);
    // An encrypted room is the slowest to be answered again.
    if (/\/sendMessage|\/send\/m\.room\.encrypted/.test(url))
      world.sends.emit(url.includes('_matrix') ? 'matrix' : 'telegram');
  }
  const proxies = await Promise.all([
    startFaultyProxy('telegram', telegram.server.url, random, { onTaken }),
    startFaultyProxy('matrix', matrix.settings.homeserverUrl, random, { rewrite: rewind, onTaken }),
    startFaultyProxy('model', model.url, random),
  ]);

  const { updates } = telegram.server;
  const get = updates.get.bind(updates);
  let delivered = [];
  updates.get = async (...asked) => {
    const fresh = await get(...asked);
    const again = fresh.length > 0 && random() < proxies[0].rate ? delivered : [];
    world.redelivered.telegram += again.length;
    delivered = fresh;
    return [...again.filter((old) => old.update_id < fresh[0].update_id), ...fresh].slice(0, 100);
  };

  return Object.assign(world, {
    env: {
      ...telegram.env,
      ...matrix.env,
      ...model.env,
      TELEGRAM_API_ROOT: proxies[0].url,
      MATRIX_HOMESERVER_URL: proxies[1].url,
      OPENAI_BASE_URL: `${proxies[2].url}/v1`,
      TERTULIA_MODEL_TIMEOUT_SECONDS: '2',
    },
    faults: { telegram: proxies[0].counts, matrix: proxies[1].counts, model: proxies[2].counts },
    setFaultRate(rate) {
      for (const proxy of proxies) proxy.rate = rate;
    },
    async close() {
      for (const proxy of proxies) proxy.close();
      await Promise.all([telegram.close(), matrix.close(), model.close()]);
    },
  });
}
