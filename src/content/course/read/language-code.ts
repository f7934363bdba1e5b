import { languageCode } from '../../fields.ts';

const englishNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
let codesByName: Map<string, string> | undefined;

/** The code for "pt_br", "ES", "Spanish" or "español". */
export function toLanguageCode(written: string): string | undefined {
  const [language = '', ...subtags] = written.trim().toLowerCase().split(/[-_]/);
  const code = [language, ...subtags.map(caseSubtag)].join('-');
  if (languageCode.safeParse(code).success) return code;
  codesByName ??= nameLanguages();
  return codesByName.get(written.trim().toLowerCase());
}

export function isKnownLanguage(code: string): boolean {
  return englishNames.of(code.replace(/-.*/, '')) !== undefined;
}

function caseSubtag(subtag: string): string {
  if (subtag.length === 2) return subtag.toUpperCase();
  return subtag.length === 4 ? subtag.charAt(0).toUpperCase() + subtag.slice(1) : subtag;
}

function nameLanguages(): Map<string, string> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => isKnownLanguage(code) && Intl.getCanonicalLocales(code)[0] === code);
  const ownName = (code: string): string | undefined =>
    new Intl.DisplayNames([code, 'en'], { type: 'language' }).of(code);
  return new Map(
    codes.flatMap((code) =>
      [englishNames.of(code), ownName(code)].map((name) => [(name ?? code).toLowerCase(), code] as const),
    ),
  );
}
