import { Temporal } from 'temporal-polyfill';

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

export function zoneForOffset(offsetMinutes: number): string | null {
  if (offsetMinutes === 0) return 'UTC';
  const hours = offsetMinutes / 60;
  if (!Number.isInteger(hours)) return FRACTIONAL_ZONES.get(offsetMinutes) ?? null;
  // The Etc zones count westwards, as POSIX does.
  return hours >= -12 && hours <= 14 ? `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}` : null;
}

/** Minutes east of UTC, from "UTC+2", "gmt -3", "+5:30" or "UTC+5.5". */
export function typedOffsetMinutes(typed: string): number | null {
  const text = typed.toLowerCase().replace(/[\p{Pd}−]/gu, '-');
  const [, sign, hours, minutes = '0', half] = TYPED_OFFSET.exec(text) ?? [];
  if (hours === undefined) return null;
  const extra = half ? 30 : minutes === '75' ? 45 : Number(minutes);
  return extra < 60 ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + extra) : null;
}

export function offsetMinutesAt(zone: string, now: Date): number {
  return Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(zone).offsetNanoseconds / 60e9;
}

/** Zones with an offset that is no whole hour. */
export function fractionalZones(): string[] {
  return [...new Set(FRACTIONAL_ZONES.values())];
}
