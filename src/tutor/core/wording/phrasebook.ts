import type { Gloss } from '../../../content/fields.ts';
import { baseLanguage } from '../../../language/codes.ts';
import type { Line } from '../../../messages/reply.ts';
import { type Args, formatMessage } from './compose.ts';
import { bundleOf, FALLBACK_LANGUAGE, type Locales, type Source } from './locales.ts';
import type { ModelTranslations } from './model-translations.ts';
import type { Original } from './translation-task.ts';

/** Buttons and short notices that nearly every message uses, so they are translated with the first. */
const EVERYWHERE = 'common';

/** Wording and glosses in one language, for one turn. What is not translated yet is given in English, and noted. */
export class Phrasebook {
  readonly language: string;
  readonly #locales: Locales;
  readonly #translations: ModelTranslations;
  readonly #now: Date;
  readonly #missing = new Map<string, Original>();

  constructor(
    language: string,
    { locales, translations }: { locales: Locales; translations: ModelTranslations },
    now: Date,
  ) {
    this.language = language;
    this.#locales = locales;
    this.#translations = translations;
    this.#now = now;
  }

  get missing(): Original[] {
    return [...this.#missing.values()];
  }

  /** A message from `locales`. */
  t(id: string, args: Args = {}): Line {
    const { fallback } = this.#locales;
    const bundled = this.#locales.bundleFor(this.language);
    if (bundled) return formatMessage(bundled.hasMessage(id) ? bundled : fallback, id, args);
    const translated = this.#translatedMessage(id);
    return formatMessage(translated ? bundleOf(this.language, translated) : fallback, id, args);
  }

  /** A gloss that is one text is in `glossLanguage`. `about` is the foreign text that it explains, if it is a meaning. */
  gloss(gloss: Gloss, glossLanguage: string, about?: string): string {
    const versions = Object.entries(typeof gloss === 'string' ? { [glossLanguage]: gloss } : gloss);
    const inLanguage = (language: string): [string, string] | undefined =>
      versions.find(([code]) => code === language) ??
      versions.find(([code]) => baseLanguage(code) === baseLanguage(language));
    const own = inLanguage(this.language);
    if (own) return own[1];
    const [from = glossLanguage, text = ''] =
      inLanguage(FALLBACK_LANGUAGE) ?? inLanguage(glossLanguage) ?? versions[0] ?? [];
    return this.#translated({ kind: 'gloss', text, from, about }) ?? text;
  }

  #translated(original: Original): string | null | undefined {
    const text = this.#translations.lookUp(original, this.language, this.#now);
    if (text === undefined) this.#missing.set(JSON.stringify(original), original);
    return text;
  }

  #translatedMessage(id: string): string | null | undefined {
    const sources = this.#locales.sources();
    const translate = ({ fluent }: Source): string | null | undefined =>
      this.#translated({ kind: 'wording', text: fluent });
    const source = sources.find((each) => each.id === id);
    const text = source && translate(source);
    if (source && text === undefined) {
      for (const neighbour of sources) if ([source.group, EVERYWHERE].includes(neighbour.group)) translate(neighbour);
    }
    return text;
  }
}
