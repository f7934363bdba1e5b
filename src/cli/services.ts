import { createCatalogue } from '../content/languages/catalogue.ts';
import { loadOverrides } from '../content/languages/overrides.ts';
import { createModel } from '../model/client.ts';
import type { Model } from '../model/model.ts';
import { createSpeech } from '../model/speech/speech.ts';
import type { Store } from '../store/store.ts';
import type { Log } from '../support/log.ts';
import { packagePath } from '../support/package-root.ts';
import type { Services } from '../tutor/core/services.ts';
import { loadCourses } from '../tutor/course/shelf.ts';
import { loadLocales } from '../tutor/wording/locales.ts';
import { Translator } from '../tutor/wording/translator.ts';
import type { Settings } from './settings.ts';

const DEFAULT_MODEL = 'gpt-5-mini';

const serverOf = (settings: Settings): { apiKey?: string; baseUrl?: string } | null => {
  const { OPENAI_API_KEY: apiKey, OPENAI_BASE_URL: baseUrl } = settings;
  return apiKey || baseUrl ? { apiKey, baseUrl } : null;
};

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

export async function createServices(settings: Settings, store: Store, log: Log): Promise<Services> {
  const { TERTULIA_LANGUAGES: languages, TERTULIA_COURSES_DIR: coursesDir, OPENAI_SPEECH_MODEL: voice } = settings;
  const overrides = languages ? await loadOverrides(languages) : { rows: [], warnings: [] };
  for (const warning of overrides.warnings) log.warn({ setting: 'TERTULIA_LANGUAGES' }, warning);
  const catalogue = createCatalogue(overrides.rows);
  const model = modelFrom(settings, log);
  const server = serverOf(settings);
  return {
    catalogue,
    model,
    locales: loadLocales(packagePath('locales')),
    translator: new Translator(store.db, model, catalogue),
    courses: await loadCourses([packagePath('courses'), ...(coursesDir ? [coursesDir] : [])], log),
    speech: createSpeech({ model: server && voice ? { ...server, name: voice } : null, espeakPath: 'espeak-ng' }, log),
  };
}
