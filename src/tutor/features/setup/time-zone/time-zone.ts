import { Temporal } from 'temporal-polyfill';
import { isShortAnswer } from '../../../../language/catalogue/names.ts';
import { canonicalTag, regionOfFlag } from '../../../../language/codes.ts';
import { parseTimeOfDay } from '../time-of-day.ts';
import { canonicalZone } from './names.ts';
import { zoneOfPlace } from './places.ts';
import { mainZoneOf, suggestZones } from './regions.ts';

/** Node 20's Intl refuses "+05:30", and the Etc zones cover whole hours only: these offsets go to the place that has them. */
const FRACTIONAL_ZONES = new Map([
  [-570, 'Pacific/Marquesas'],
  [-210, 'America/St_Johns'],
  [-150, 'America/St_Johns'],
  [210, 'Asia/Tehran'],
  [270, 'Asia/Kabul'],
  [330, 'Asia/Kolkata'],
  [345, 'Asia/Kathmandu'],
  [390, 'Asia/Yangon'],
  [525, 'Australia/Eucla'],
  [570, 'Australia/Darwin'],
  [630, 'Australia/Adelaide'],
  [765, 'Pacific/Chatham'],
  [825, 'Pacific/Chatham'],
]);

const TYPED_OFFSET =
  /(?:^|\b(?:utc|gmt|ut))\s*([+-])\s*(\d{1,2})(?:[:.,h]?(\d{2})|[.,](5))?\s*(?:h\b|hours?\b)?(?![\p{L}\p{N}]|[:.,]\d)/u;

function zoneForOffset(offsetMinutes: number): string | null {
  if (offsetMinutes === 0) return 'UTC';
  const hours = offsetMinutes / 60;
  if (!Number.isInteger(hours)) return FRACTIONAL_ZONES.get(offsetMinutes) ?? null;
  // The Etc zones count westwards, as POSIX does.
  return hours >= -12 && hours <= 14 ? `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}` : null;
}

/** Minutes east of UTC, from "UTC+2", "gmt -3", "+5:30" or "UTC+5.5". */
function typedOffsetMinutes(typed: string): number | null {
  const text = typed.toLowerCase().replace(/[\p{Pd}−]/gu, '-');
  const [, sign, hours, minutes = '0', half] = TYPED_OFFSET.exec(text) ?? [];
  if (hours === undefined) return null;
  const extra = half ? 30 : minutes === '75' ? 45 : Number(minutes);
  return extra < 60 ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + extra) : null;
}

function offsetMinutesAt(zone: string, now: Date): number {
  return Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(zone).offsetNanoseconds / 60e9;
}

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
  const candidates = [
    ...(hintLanguage ? suggestZones(hintLanguage) : []),
    ...wholeHours,
    ...new Set(FRACTIONAL_ZONES.values()),
  ];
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
