import type { Catalogue } from '../../language/catalogue/catalogue.ts';
import type { AccessPolicy } from '../access/policy.ts';
import type { Revocations } from '../access/revocations.ts';
import type { ArticleTools } from '../articles/tools.ts';
import type { ShelvedCourse } from '../course/library/shelf.ts';
import type { Locales } from '../wording/locales.ts';
import type { Translator } from '../wording/translator.ts';
import type { ModelServices } from './model-services.ts';

/** What all turns share. */
export interface Services extends ModelServices {
  catalogue: Catalogue;
  locales: Locales;
  translator: Translator;
  /** The bundled courses and the operator's. */
  courses: ShelvedCourse[];
  /** For a detour, in which the turn's own transaction is closed. */
  blobs: { save(bytes: Uint8Array): Promise<string>; load(hash: string): Promise<Uint8Array> };
  articles: ArticleTools;
  access: AccessPolicy;
  revocations: Revocations;
}
