import { baseLanguage, canonicalTag } from '../codes.ts';
import { createFinder } from './find-language.ts';
import {
  builtInLanguage,
  directionOf,
  isNamed,
  type Language,
  type LanguageOverride,
  namedCodes,
  unknownLanguage,
} from './language.ts';
import { languageName } from './names.ts';

export type { Language } from './language.ts';

export interface Catalogue {
  /** Every language, by name. */
  all(): Language[];
  /** Any tag works, regional ones too. What is no tag at all comes back with the support `none`. */
  get(code: string): Language;
  /** The language that a person means by a name, a code, a flag or a short sentence. Small talk gives null. */
  find(typed: string, hintLanguage?: string): Language | null;
  /** Where a code is expected, as after a command: here "hi" and "no" are languages, which to `find` are small talk. */
  findCode(typed: string): Language | null;
  nameIn(code: string, displayLanguage: string): string;
}

export function createCatalogue(overrides: readonly LanguageOverride[] = []): Catalogue {
  const rows = new Map(overrides.map((row) => [canonicalTag(row.code) ?? row.code, row]));

  function get(code: string): Language {
    const tag = canonicalTag(code);
    if (!tag) return unknownLanguage(code);
    const builtIn = builtInLanguage(tag);
    const row = rows.get(tag);
    const parent = rows.get(baseLanguage(tag));
    return {
      code: tag,
      name: row?.name ?? builtIn.name,
      flag: row?.flag ?? builtIn.flag,
      script: row?.script ?? builtIn.script,
      direction: row?.direction ?? (row?.script ? directionOf(row.script) : undefined) ?? builtIn.direction,
      voices: row?.voices ?? parent?.voices ?? builtIn.voices,
      support: row?.support ?? parent?.support ?? builtIn.support,
    };
  }

  function findCode(typed: string): Language | null {
    const tag = canonicalTag(typed);
    return tag && (rows.has(tag) || isNamed(tag)) ? get(tag) : null;
  }

  const findTag = createFinder(rows);
  let everyCode: string[] | undefined;

  return {
    get,
    findCode,
    all(): Language[] {
      everyCode ??= [...new Set([...namedCodes(2), ...namedCodes(3), ...rows.keys()])];
      return everyCode.map(get).sort((a, b) => a.name.localeCompare(b.name, 'en'));
    },
    find(typed, hintLanguage): Language | null {
      const tag = findTag(typed, canonicalTag(hintLanguage ?? '') ?? 'en');
      return tag ? get(tag) : null;
    },
    nameIn(code, displayLanguage): string {
      const tag = canonicalTag(code);
      const translated = tag && baseLanguage(displayLanguage) !== 'en' ? languageName(tag, displayLanguage) : undefined;
      return translated ?? get(code).name;
    },
  };
}
