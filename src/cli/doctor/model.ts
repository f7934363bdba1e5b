import { z } from 'zod';
import type { Task } from '../../model/model.ts';
import { fault, off, ok, type Verdict } from '../../support/verdict.ts';
import { modelFrom } from '../models.ts';
import type { Settings } from '../settings/settings.ts';
import { forwardWarnings } from './finding.ts';

const LONGEST_SECONDS = 20;
const LANGUAGE_TOOL_MS = 5000;

const GREETING: Task<{ greeting: string }> = {
  name: 'doctor',
  messages: [{ role: 'user', content: 'Say hello in Spanish.' }],
  schema: z.object({ greeting: z.string() }),
  maxAnswerTokens: 30,
};

/** `name` is undefined for the default model. */
async function tryModel(settings: Settings, name: string | undefined, label: string): Promise<Verdict> {
  let advice = '';
  const log = forwardWarnings((_fields, message) => {
    advice = message;
  });
  const seconds = Math.min(LONGEST_SECONDS, settings.TERTULIA_MODEL_TIMEOUT_SECONDS);
  const model = modelFrom({ ...settings, OPENAI_MODEL: name }, log, seconds);
  if (!model)
    return off('Guided mode. Set OPENAI_API_KEY, or OPENAI_BASE_URL and OPENAI_MODEL, for free conversation.');
  const startedAt = performance.now();
  const outcome = await model.run(GREETING);
  if (outcome.ok) return ok(`${label} answered in ${((performance.now() - startedAt) / 1000).toFixed(1)} s.`);
  const silence = `No answer within ${seconds} seconds. Check OPENAI_BASE_URL and the network; a local model may still be loading.`;
  return fault(`${label} failed. ${outcome.failure === 'timeout' ? silence : advice}`);
}

/** Asks each chat model for a few words. Models are named by their setting, whose value could be a misplaced secret. */
export function checkModels(settings: Settings): Promise<Verdict[]> {
  const { OPENAI_MODEL: usual, TERTULIA_TASK_MODELS: byTask } = settings;
  const labels = new Map([[usual, usual ? 'OPENAI_MODEL' : 'The default model']]);
  for (const [at, name] of [...byTask.values()].entries()) {
    const hasServer = settings.OPENAI_API_KEY ?? settings.OPENAI_BASE_URL;
    if (hasServer && !labels.has(name)) labels.set(name, `Entry ${at + 1} of TERTULIA_TASK_MODELS`);
  }
  return Promise.all([...labels].map(([name, label]) => tryModel(settings, name, label)));
}

export async function checkLanguageTool({ LANGUAGETOOL_URL: url }: Settings): Promise<Verdict[]> {
  if (!url) return [];
  const list = `${url.replace(/(\/v2(\/check)?)?\/*$/, '')}/v2/languages`;
  const answers = await fetch(list, { signal: AbortSignal.timeout(LANGUAGE_TOOL_MS) })
    .then(async (response) => response.ok && Array.isArray(await response.json()))
    .catch(() => false);
  return [
    answers ? ok('It answers.') : fault('None answers at LANGUAGETOOL_URL. Start it, or mend or unset that setting.'),
  ];
}
