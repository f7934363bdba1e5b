import type { Gloss } from '../../content/fields.ts';
import type { Line } from '../../messages/reply.ts';
import type { Action, Choice } from './action.ts';
import { type PayerContext, payerOf } from './context.ts';
import { plainText } from './wording/compose.ts';
import type { Args } from './wording/format.ts';
import { Phrasebook } from './wording/phrasebook.ts';

/** Wording in one language, for the length of one transaction. */
export class Translator {
  readonly language: string;
  readonly #context: PayerContext;
  readonly #phrasebook: Phrasebook;

  constructor(context: PayerContext, language: string) {
    this.language = language;
    this.#context = context;
    this.#phrasebook = new Phrasebook(language, context.services, context.now);
  }

  /** A message from `locales`. */
  t(id: string, args?: Args): Line {
    return this.#phrasebook.line(id, args);
  }

  choice(id: string, action: Action, args?: Args): Choice {
    return { label: plainText(this.t(id, args)), action };
  }

  gloss(gloss: Gloss, glossLanguage: string, about?: string): string {
    return this.#phrasebook.gloss(gloss, glossLanguage, about);
  }

  /** Has the transaction run again with the translations that it has lacked so far. */
  awaitTranslations(): void {
    const { missing, language } = this.#phrasebook;
    const { detour, services } = this.#context;
    if (missing.length === 0) return;
    const payer = payerOf(this.#context);
    detour(JSON.stringify([language, missing]), () => services.translations.fetch(missing, language, payer));
  }
}
