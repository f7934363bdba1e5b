const REGIONAL_INDICATOR_OFFSET = 0x1f1e6 - 'A'.charCodeAt(0);
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** "PT_br" gives "pt-BR" and "iw" gives "he"; what is no language tag gives null. */
export function canonicalTag(code: string): string | null {
  const tag = code.trim().replaceAll('_', '-');
  if (!/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,4}$/i.test(tag)) return null;
  try {
    return Intl.getCanonicalLocales(tag)[0] ?? null;
  } catch {
    return null;
  }
}

/** "pt-BR" gives "pt". */
export function baseLanguage(code: string): string {
  return (canonicalTag(code) ?? code).replace(/-.*/, '');
}

/** Every lower-case code of that length. Intl can name a language or a country, but cannot list them. */
export function codesOfLength(length: number): string[] {
  return length === 0 ? [''] : codesOfLength(length - 1).flatMap((start) => LETTERS.map((letter) => start + letter));
}

export function flagOf(region: string): string {
  return String.fromCodePoint(...[...region].map((letter) => letter.charCodeAt(0) + REGIONAL_INDICATOR_OFFSET));
}

/** The country of the first flag in a text. */
export function regionOfFlag(text: string): string | null {
  const flag = /\p{Regional_Indicator}{2}/u.exec(text)?.[0];
  if (!flag) return null;
  return String.fromCharCode(...[...flag].map((sign) => (sign.codePointAt(0) ?? 0) - REGIONAL_INDICATOR_OFFSET));
}

export function mainLanguageOf(region: string): string {
  return new Intl.Locale(`und-${region}`).maximize().language;
}

/** Builds a language's table when it is first wanted. */
export function perLanguage<T>(build: (language: string) => T): (language: string) => T {
  const built = new Map<string, T>();
  return (language) => {
    const table = built.get(language) ?? build(language);
    built.set(language, table);
    return table;
  };
}
