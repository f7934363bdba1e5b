import { loadOverrides } from '../content/language-overrides/overrides.ts';
import { createCatalogue } from '../language/catalogue/catalogue.ts';
import { loadBlob, saveBlob } from '../store/blobs.ts';
import type { Store } from '../store/store.ts';
import type { Log } from '../support/log.ts';
import { packagePath } from '../support/package-root.ts';
import { Revocations } from '../tutor/core/access-policy.ts';
import type { JobContext } from '../tutor/core/context.ts';
import type { Services } from '../tutor/core/services.ts';
import { loadLocales } from '../tutor/core/wording/locales.ts';
import { ModelTranslations } from '../tutor/core/wording/model-translations.ts';
import { loadCourses } from '../tutor/features/course/library/load.ts';
import { modelServices } from './models.ts';
import { accessPolicy } from './settings/access.ts';
import { commandLog, type Settings } from './settings/settings.ts';
import { dictionaryServices, withStore } from './store.ts';

export async function createServices(settings: Settings, store: Store, log: Log): Promise<Services> {
  const { TERTULIA_LANGUAGES: languages, TERTULIA_COURSES_DIR: coursesDir } = settings;
  const overrides = languages ? await loadOverrides(languages) : { rows: [], warnings: [] };
  for (const warning of overrides.warnings) log.warn({ setting: 'TERTULIA_LANGUAGES' }, warning);
  const catalogue = createCatalogue(overrides.rows);
  const models = modelServices(settings, store, log);
  const revocations = new Revocations();
  await revocations.refresh(store.db);
  return {
    ...models,
    catalogue,
    locales: loadLocales(packagePath('locales')),
    translations: new ModelTranslations(store.db, models.model, catalogue),
    courses: await loadCourses([packagePath('courses'), ...(coursesDir ? [coursesDir] : [])], log, store.db),
    blobs: { save: (bytes) => saveBlob(store.db, bytes), load: (hash) => loadBlob(store.db, hash) },
    ...dictionaryServices(settings, store, log),
    articles: { allowPrivateAddresses: settings.TERTULIA_ALLOW_PRIVATE_ADDRESSES },
    access: accessPolicy(settings),
    revocations,
  };
}

/** The store and the services, for a command that runs no platform. */
export function withJobContext<T>(settings: Settings, work: (jobContext: JobContext) => Promise<T>): Promise<T> {
  const log = commandLog(settings);
  return withStore(settings, log, async (store) => {
    const services = await createServices(settings, store, log);
    return work({ store, services, adapters: new Map(), log, clock: () => new Date() }).finally(() =>
      services.ledger.written(),
    );
  });
}
