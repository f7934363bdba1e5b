import { canonicalTag } from '../../../../language/codes.ts';
import { canonicalZone } from './names.ts';

const MAX_SUGGESTIONS = 4;

/** Intl lists a country's zones by alphabet. These are the ones where most of its people live, the largest first. */
const MAIN_ZONES: Record<string, string> = {
  AR: 'America/Argentina/Buenos_Aires',
  AU: 'Australia/Sydney Australia/Brisbane Australia/Perth Australia/Adelaide',
  BR: 'America/Sao_Paulo America/Manaus',
  CA: 'America/Toronto America/Vancouver America/Edmonton America/Winnipeg',
  CD: 'Africa/Kinshasa Africa/Lubumbashi',
  CL: 'America/Santiago',
  CN: 'Asia/Shanghai',
  CY: 'Asia/Nicosia',
  DE: 'Europe/Berlin',
  EC: 'America/Guayaquil',
  ES: 'Europe/Madrid Atlantic/Canary',
  GL: 'America/Nuuk',
  ID: 'Asia/Jakarta Asia/Makassar Asia/Jayapura',
  KZ: 'Asia/Almaty',
  MN: 'Asia/Ulaanbaatar',
  MX: 'America/Mexico_City America/Tijuana America/Cancun America/Hermosillo',
  MY: 'Asia/Kuala_Lumpur',
  PF: 'Pacific/Tahiti',
  PG: 'Pacific/Port_Moresby',
  PT: 'Europe/Lisbon Atlantic/Azores',
  RU: 'Europe/Moscow Asia/Yekaterinburg Asia/Novosibirsk Asia/Vladivostok',
  UA: 'Europe/Kyiv',
  US: 'America/New_York America/Chicago America/Denver America/Los_Angeles',
  UZ: 'Asia/Tashkent',
};

/** For a client that names a language of many countries, but no country. */
const ZONES_OF_LANGUAGE: Record<string, string> = {
  ar: 'Africa/Cairo Asia/Riyadh Asia/Dubai Africa/Casablanca',
  de: 'Europe/Berlin Europe/Vienna Europe/Zurich',
  en: 'Europe/London America/New_York America/Los_Angeles Asia/Kolkata',
  es: 'Europe/Madrid America/Mexico_City America/Bogota America/Argentina/Buenos_Aires',
  'es-419': 'America/Mexico_City America/Bogota America/Argentina/Buenos_Aires America/Santiago',
  fr: 'Europe/Paris America/Toronto Africa/Abidjan Africa/Algiers',
  nl: 'Europe/Amsterdam Europe/Brussels',
  pt: 'America/Sao_Paulo Europe/Lisbon Africa/Luanda',
  zh: 'Asia/Shanghai Asia/Taipei Asia/Hong_Kong Asia/Singapore',
};

/** No one zone holds most of these countries' people, so their name alone is no answer. */
const TOO_WIDE = new Set(['US', 'CA', 'AU']);

/** Node 20 has the property, and later versions the method. */
type LocaleWithZones = Intl.Locale & { timeZones?: string[]; getTimeZones?: () => string[] | undefined };

function zonesOfCountry(region: string): string[] {
  // The region of Esperanto is 001, the whole world.
  if (!/^[A-Z]{2}$/.test(region)) return [];
  const locale: LocaleWithZones = new Intl.Locale('und', { region });
  const zones = MAIN_ZONES[region]?.split(' ') ?? locale.getTimeZones?.() ?? locale.timeZones ?? [];
  return zones.flatMap((zone) => canonicalZone(zone) ?? []);
}

export function mainZoneOf(region: string): string | undefined {
  return TOO_WIDE.has(region) ? undefined : zonesOfCountry(region)[0];
}

/** Up to four likely zones for a chat client's language, such as "it" or "en-GB", the likeliest first. */
export function suggestZones(languageTag: string): string[] {
  const tag = canonicalTag(languageTag) ?? 'en';
  const locale = new Intl.Locale(tag);
  const region = locale.maximize().region;
  const ofCountry = region ? zonesOfCountry(region) : [];
  const ofLanguage = (ZONES_OF_LANGUAGE[tag] ?? ZONES_OF_LANGUAGE[locale.language])?.split(' ');
  const zones = locale.region && ofCountry.length > 0 ? ofCountry : (ofLanguage ?? ofCountry);
  return zones.length > 0 ? zones.slice(0, MAX_SUGGESTIONS) : suggestZones('en');
}
