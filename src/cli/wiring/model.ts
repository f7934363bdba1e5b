import { createModel } from '../../model/client.ts';
import type { Model } from '../../model/model.ts';
import { createSpeech } from '../../model/speech/speech.ts';
import type { Store } from '../../store/store.ts';
import type { Log } from '../../support/log.ts';
import type { ModelServices } from '../../tutor/core/model-services.ts';
import type { Settings } from '../settings.ts';

const DEFAULT_MODEL = 'gpt-5-mini';

export function serverOf(settings: Settings): { apiKey?: string; baseUrl?: string } | null {
  const { OPENAI_API_KEY: apiKey, OPENAI_BASE_URL: baseUrl } = settings;
  return apiKey || baseUrl ? { apiKey, baseUrl } : null;
}

export function modelFrom(
  settings: Settings,
  log: Log,
  timeoutSeconds = settings.TERTULIA_MODEL_TIMEOUT_SECONDS,
): Model | null {
  const server = serverOf(settings);
  return (
    server &&
    createModel({ ...server, name: settings.OPENAI_MODEL ?? DEFAULT_MODEL, timeoutMs: timeoutSeconds * 1000 }, log)
  );
}

export function modelServices(settings: Settings, _store: Store, log: Log): ModelServices {
  const server = serverOf(settings);
  const name = settings.OPENAI_SPEECH_MODEL;
  return {
    model: modelFrom(settings, log),
    speech: createSpeech({ model: server && name ? { ...server, name } : null, espeakPath: 'espeak-ng' }, log),
  };
}
