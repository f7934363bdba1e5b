import type { Gloss } from '../../content/fields.ts';
import type { Line } from '../../messages/reply.ts';
import type { Action, Choice } from './action.ts';
import { type PaidDesk, payerOf } from './context.ts';
import { plainText } from './wording/compose.ts';
import type { Args } from './wording/format.ts';
import { Phrasebook } from './wording/phrasebook.ts';

/** Wording in one language, for the length of one transaction. */
export class Voice {
  readonly language: string;
  readonly #desk: PaidDesk;
  readonly #phrasebook: Phrasebook;

  constructor(desk: PaidDesk, language: string) {
    this.language = language;
    this.#desk = desk;
    this.#phrasebook = new Phrasebook(language, desk.services, desk.now);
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
    const { detour, services } = this.#desk;
    if (missing.length === 0) return;
    const payer = payerOf(this.#desk);
    detour(JSON.stringify([language, missing]), () => services.translator.fetch(missing, language, payer));
  }
}
