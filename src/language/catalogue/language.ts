import { baseLanguage, canonicalTag, codesOfLength, flagOf, mainLanguageOf } from '../codes.ts';
import { languageName } from './names.ts';

export const SUPPORT_LEVELS = ['full', 'beta', 'alpha', 'none'] as const;

/** A language whose support is `none` can be a learner's own, but cannot be chosen to learn. */
type Support = (typeof SUPPORT_LEVELS)[number];

export interface Language {
  code: string;
  /** In English, unless the operator gave another. */
  name: string;
  flag: string;
  /** An ISO 15924 code, such as Latn. */
  script: string;
  direction: 'ltr' | 'rtl';
  /** Voices that the operator named. With none, speech uses its default for the language. */
  voices: string[];
  support: Support;
}

/** An operator's row. What it leaves out stays as it is built in. */
export type LanguageOverride = Pick<Language, 'code' | 'name'> & Partial<Language>;

const FULL = ['en', 'es'];

/** Languages with enough written text behind them for a model to teach them well. */
const BETA = `ar bg bn ca cs da de el et fa fi fil fr he hi hr hu id it ja ko lt lv ms nb nl no pl pt ro ru sk sl sr sv
  sw th tr uk ur vi zh`.split(/\s+/);

export const WELL_RESOURCED = [...FULL, ...BETA];

const RIGHT_TO_LEFT_SCRIPTS = new Set(
  'Adlm Arab Aran Armi Avst Hebr Mand Mend Nkoo Phli Phnx Rohg Samr Sogd Syrc Thaa Yezi'.split(' '),
);

/** Where the flag that learners expect is not that of the country with the most speakers. */
const FLAG_REGIONS: Record<string, string> = { en: 'GB', pt: 'PT', ar: 'SA', ga: 'IE', no: 'NO', ca: 'AD', yue: 'HK' };
const NO_FLAG = '🌐';
const NOT_LANGUAGES = new Set(['mis', 'mul', 'und', 'zxx']);

/** Undefined for anything but a four-letter script code, since an operator may also write a name, such as "Arabic". */
export function directionOf(script: string): Language['direction'] | undefined {
  if (!/^[A-Z][a-z]{3}$/.test(script)) return undefined;
  return RIGHT_TO_LEFT_SCRIPTS.has(script) ? 'rtl' : 'ltr';
}

function supportOf(language: string): Support {
  if (FULL.includes(language)) return 'full';
  if (BETA.includes(language)) return 'beta';
  return NOT_LANGUAGES.has(language) ? 'none' : 'alpha';
}

/** A minority language gets no flag rather than that of the state around it. */
function flagFor(locale: Intl.Locale): string {
  const likely = locale.maximize().region;
  const home = likely && mainLanguageOf(likely) === locale.language ? likely : undefined;
  const region = locale.region ?? FLAG_REGIONS[locale.language] ?? home;
  return region && /^[A-Z]{2}$/.test(region) ? flagOf(region) : NO_FLAG;
}

/** What Intl knows of a canonical tag. */
export function builtInLanguage(tag: string): Language {
  const locale = new Intl.Locale(tag);
  const script = locale.maximize().script ?? 'Zzzz';
  return {
    code: tag,
    name: languageName(tag, 'en') ?? tag,
    flag: flagFor(locale),
    script,
    direction: directionOf(script) ?? 'ltr',
    voices: [],
    support: supportOf(baseLanguage(tag)),
  };
}

export function unknownLanguage(code: string): Language {
  return { code, name: code, flag: NO_FLAG, script: 'Zzzz', direction: 'ltr', voices: [], support: 'none' };
}

export function isNamed(tag: string): boolean {
  return !NOT_LANGUAGES.has(tag) && languageName(tag, 'en') !== undefined;
}

const codesByLength = new Map<number, string[]>();

/** The languages that Intl can name. Those of three letters take a noticeable moment to list, once. */
export function namedCodes(length: 2 | 3): string[] {
  const codes =
    codesByLength.get(length) ?? codesOfLength(length).filter((code) => isNamed(code) && canonicalTag(code) === code);
  codesByLength.set(length, codes);
  return codes;
}
