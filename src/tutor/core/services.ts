import type { Course } from '../../content/course/schema.ts';
import type { Catalogue } from '../../language/catalogue/catalogue.ts';
import type { Checker } from '../../language/checker/check.ts';
import type { SharedModel } from '../../model/model.ts';
import type { Speech } from '../../model/speech/speech.ts';
import type { Transcribe } from '../../model/transcription.ts';
import type { Ledger } from '../../model/usage/ledger.ts';
import type { ReadImage } from '../../model/vision.ts';
import type { Dictionaries } from '../../pipeline/dictionaries/dictionaries.ts';
import type { ImportSettings } from '../../pipeline/dictionaries/import.ts';
import type { AccessPolicy, Revocations } from './access-policy.ts';
import type { Locales } from './wording/locales.ts';
import type { ModelTranslations } from './wording/model-translations.ts';

export interface CourseEntry {
  /** What progress is stored under. */
  key: string;
  course: Course;
  file(path: string): Promise<Uint8Array | null>;
}

/** What writes, speaks and judges language. */
export interface ModelServices {
  /** Null when none is set. */
  model: SharedModel | null;
  speech: Speech;
  /** Null without a transcription model. */
  transcribe: Transcribe | null;
  /** Null without a model. */
  readImage: ReadImage | null;
  checker: Checker;
  /** The budgets and the call log, through which all of the above spend. */
  ledger: Ledger;
}

/** What reading from outside needs from the operator's settings. */
interface ArticleTools {
  allowPrivateAddresses: boolean;
}

/** What all turns share. */
export interface Services extends ModelServices {
  catalogue: Catalogue;
  locales: Locales;
  translations: ModelTranslations;
  /** The bundled courses and the operator's. */
  courses: CourseEntry[];
  /** For a detour, in which the turn's own transaction is closed. */
  blobs: { save(bytes: Uint8Array): Promise<string>; load(hash: string): Promise<Uint8Array> };
  dictionaries: Dictionaries;
  dictionaryImports: ImportSettings;
  articles: ArticleTools;
  access: AccessPolicy;
  revocations: Revocations;
}
