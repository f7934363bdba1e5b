import { isShortAnswer } from '../../../../language/catalogue/names.ts';
import { canonicalTag, regionOfFlag } from '../../../../language/catalogue/tags.ts';
import { parseTimeOfDay } from '../time-of-day.ts';
import { canonicalZone } from './names.ts';
import { fractionalZones, offsetMinutesAt, typedOffsetMinutes, zoneForOffset } from './offsets.ts';
import { zoneOfPlace } from './places.ts';
import { mainZoneOf, suggestZones } from './regions.ts';

export { suggestZones };

const MINUTES_PER_DAY = 1440;

/** How far a typed clock may be off. The half-hour zones are rare, so only a close reading points to one. */
const CLOCK_SLACK_MINUTES = { wholeHour: 20, fractional: 7 };

/** The IANA zone that a person means by a zone's name, an offset, an abbreviation, a city or a country. */
export async function findTimeZone(typed: string, hintLanguage?: string): Promise<string | null> {
  if (!isShortAnswer(typed)) return null;
  const text = typed.normalize('NFKC').trim();
  const named = zoneByIdentifier(text);
  if (named) return named;
  const offsetMinutes = typedOffsetMinutes(text);
  if (offsetMinutes !== null) return zoneForOffset(offsetMinutes);
  // An offset that could not be read must not pass for plain UTC.
  if (/\b(?:utc|gmt)\W*(?:plus|minus|más|menos)?\W*\d/i.test(text)) return null;
  return (await zoneOfPlace(text, new Intl.Locale(canonicalTag(hintLanguage ?? '') ?? 'en'))) ?? zoneByFlag(text);
}

function zoneByIdentifier(text: string): string | null {
  const spaced = text.replace(/\s*\/\s*/g, '/').replace(/\s+/g, '_');
  const within = /[a-z]+(?:\/[\w+-]+)+/i.exec(text)?.[0];
  return (spaced.includes('/') ? canonicalZone(spaced) : null) ?? (within ? canonicalZone(within) : null);
}

function zoneByFlag(text: string): string | null {
  const region = regionOfFlag(text);
  return (region && mainZoneOf(region)) ?? null;
}

/**
 * The zone whose clock shows the typed time now. A likely zone for the learner's language is preferred to a bare
 * offset, because it follows summer time.
 */
export function zoneForLocalTime(typed: string, now: Date, hintLanguage?: string): string | null {
  const localMinutes = /^\s*\d{1,2}\s*$/.test(typed) ? null : parseTimeOfDay(typed);
  if (localMinutes === null) return null;
  const aheadMinutes = localMinutes - (now.getUTCHours() * 60 + now.getUTCMinutes());
  const minutesOff = (offsetMinutes: number): number => {
    const gap = Math.abs(aheadMinutes - offsetMinutes) % MINUTES_PER_DAY;
    return Math.min(gap, MINUTES_PER_DAY - gap);
  };
  // A clock does not tell the date: of two offsets a day apart, the one with more people is taken.
  const wholeHours = Array.from({ length: 24 }, (_, index) => zoneForOffset((index - 10) * 60) ?? 'UTC');
  const candidates = [...(hintLanguage ? suggestZones(hintLanguage) : []), ...wholeHours, ...fractionalZones()];
  const [closest] = candidates
    .map((zone) => ({ zone, offsetMinutes: offsetMinutesAt(zone, now) }))
    .map(({ zone, offsetMinutes }) => ({
      zone,
      off: minutesOff(offsetMinutes),
      slack: CLOCK_SLACK_MINUTES[offsetMinutes % 60 === 0 ? 'wholeHour' : 'fractional'],
    }))
    .filter(({ off, slack }) => off <= slack)
    .sort((a, b) => a.off - b.off);
  return closest?.zone ?? null;
}

/** "Rome" for Europe/Rome, "UTC+2" for Etc/GMT-2. */
export function zoneLabel(zone: string): string {
  const [, sign, hours] = /^Etc\/GMT([+-])(\d+)$/.exec(zone) ?? [];
  if (hours) return `UTC${sign === '-' ? '+' : '-'}${hours}`;
  return (canonicalZone(zone) ?? zone).replace(/.*\//, '').replaceAll('_', ' ');
}
