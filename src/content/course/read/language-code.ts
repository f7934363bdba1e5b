import { foldName, languageName } from '../../../language/catalogue/names.ts';
import { baseLanguage, canonicalTag, codesOfLength } from '../../../language/codes.ts';

let codesByName: Map<string, string> | undefined;

/** The code for "pt_br", "ES", "Spanish" or "español". It forgives no typo: a file has nobody to confirm a guess. */
export function toLanguageCode(written: string): string | undefined {
  const tag = canonicalTag(written.normalize('NFKC').replace(/\.$/, ''));
  if (tag) return tag;
  codesByName ??= nameLanguages();
  return codesByName.get(foldName(written));
}

export function isKnownLanguage(code: string): boolean {
  return languageName(baseLanguage(code), 'en') !== undefined;
}

function nameLanguages(): Map<string, string> {
  const codes = codesOfLength(2).filter((code) => isKnownLanguage(code) && canonicalTag(code) === code);
  return new Map(
    codes.flatMap((code) => ['en', code].map((shown) => [foldName(languageName(code, shown) ?? code), code] as const)),
  );
}
