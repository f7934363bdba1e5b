import type { Checker } from '../language/checker/check.ts';
import { createChecker } from '../language/checker/checker.ts';
import { createModel, routeByTask } from '../model/chat/client.ts';
import type { ModelClient } from '../model/model.ts';
import { createSpeech } from '../model/speech/speech.ts';
import { createTranscriber, meteredTranscribe } from '../model/transcription.ts';
import { Ledger } from '../model/usage/ledger.ts';
import type { Meter } from '../model/usage/meter.ts';
import { Prices } from '../model/usage/prices.ts';
import { createVision, meteredReadImage } from '../model/vision.ts';
import type { Store } from '../store/store.ts';
import type { Log } from '../support/log.ts';
import type { ModelServices } from '../tutor/core/services.ts';
import type { Settings } from './settings/settings.ts';

const DEFAULT_MODEL = 'gpt-6-luna';

const usualModel = (settings: Settings): string => settings.OPENAI_MODEL ?? DEFAULT_MODEL;

function serverOf(settings: Settings): { apiKey?: string; baseUrl?: string } | null {
  const { OPENAI_API_KEY: apiKey, OPENAI_BASE_URL: baseUrl } = settings;
  return apiKey || baseUrl ? { apiKey, baseUrl } : null;
}

export function pricesFrom(settings: Settings): Prices {
  return new Prices(settings.TERTULIA_MODEL_PRICES, settings.OPENAI_API_KEY !== undefined);
}

export function modelFrom(
  settings: Settings,
  log: Log,
  timeoutSeconds = settings.TERTULIA_MODEL_TIMEOUT_SECONDS,
  meter?: Meter,
): ModelClient | null {
  const server = serverOf(settings);
  if (!server) return null;
  const named = (name: string): ModelClient =>
    createModel({ ...server, name, timeoutMs: timeoutSeconds * 1000, meter }, log);
  const byTask = [...settings.TERTULIA_TASK_MODELS].map(([task, name]) => [task, named(name)] as const);
  return routeByTask(named(usualModel(settings)), new Map(byTask));
}

export function checkerFrom(settings: Settings, log: Log): Checker {
  const { TERTULIA_DICTIONARIES_DIR: dictionariesDir, LANGUAGETOOL_URL: languageToolUrl } = settings;
  return createChecker({ dictionariesDir, languageToolUrl }, log);
}

function ledgerFrom(settings: Settings, store: Store, log: Log): Ledger {
  const prices = pricesFrom(settings);
  const { OPENAI_SPEECH_MODEL, OPENAI_TRANSCRIPTION_MODEL, TERTULIA_TASK_MODELS } = settings;
  const models = [
    usualModel(settings),
    OPENAI_SPEECH_MODEL,
    OPENAI_TRANSCRIPTION_MODEL,
    ...TERTULIA_TASK_MODELS.values(),
  ];
  for (const model of new Set(models)) {
    if (model && !prices.knows(model))
      log.info({ model }, "This model's price is assumed, for the budgets. Set it in TERTULIA_MODEL_PRICES.");
  }
  const limits = { learnerUsd: settings.TERTULIA_LEARNER_DAILY_BUDGET_USD, botUsd: settings.TERTULIA_DAILY_BUDGET_USD };
  return new Ledger(store.db, { ...limits, prices, keepBodiesDays: settings.TERTULIA_KEEP_PROMPTS_DAYS }, log);
}

export function modelServices(settings: Settings, store: Store, log: Log): ModelServices {
  const server = serverOf(settings);
  const ledger = ledgerFrom(settings, store, log);
  const { OPENAI_SPEECH_MODEL: speechModel, OPENAI_TRANSCRIPTION_MODEL: transcriptionModel } = settings;
  const visionModel = settings.TERTULIA_TASK_MODELS.get('read_image') ?? usualModel(settings);
  const speaker = server && speechModel ? { ...server, name: speechModel, meter: ledger } : null;
  return {
    model: modelFrom(settings, log, settings.TERTULIA_MODEL_TIMEOUT_SECONDS, ledger),
    speech: createSpeech({ model: speaker, espeakPath: 'espeak-ng' }, log),
    transcribe:
      server && transcriptionModel
        ? meteredTranscribe(createTranscriber({ ...server, name: transcriptionModel }, log), transcriptionModel, ledger)
        : null,
    readImage: server && meteredReadImage(createVision({ ...server, name: visionModel }, log), visionModel, ledger),
    checker: checkerFrom(settings, log),
    ledger,
  };
}
