import type { Catalogue } from '../../content/languages/catalogue.ts';
import type { Model } from '../../model/model.ts';
import type { Speech } from '../../model/speech/speech.ts';
import type { ShelvedCourse } from '../course/shelf.ts';
import type { Locales } from '../wording/locales.ts';
import type { Translator } from '../wording/translator.ts';

/** What all turns share. */
export interface Services {
  catalogue: Catalogue;
  locales: Locales;
  translator: Translator;
  /** The bundled courses and the operator's. */
  courses: ShelvedCourse[];
  /** Null is guided mode. */
  model: Model | null;
  speech: Speech;
}
