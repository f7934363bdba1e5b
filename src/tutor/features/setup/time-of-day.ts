const MINUTES_PER_HOUR = 60;
const MAX_TYPED_CHARACTERS = 60;

const LEAD_IN = /^(?:(?:it'?s|it is|at|around|about|son las|es la|a las?|sono le|alle|um|à|às|ore)\s+)+/;
const CLOCK = /^(\d{1,2})(?:\s?[:.,h]?\s?(\d{2})(?::\d{2})?)?\s*(?:horas?|hrs?|hs?|uhr|o'?clock|en punto)?\s*(.*)$/;
const MORNING = /^(?:a ?m?|in the morning|(?:de|por) la (?:mañana|manana|madrugada))$/;
const AFTERNOON = /^(?:p ?m?|in the (?:afternoon|evening)|(?:de|por) la tarde|del mediod[ií]a)$/;
const NIGHT = /^(?:at night|(?:de|por) la noche)$/;
const NAMED_HOURS = new Map([
  ...['noon', 'midday', 'mediodía', 'mediodia'].map((name) => [name, 12] as const),
  ...['midnight', 'medianoche'].map((name) => [name, 0] as const),
]);

/** Arabic, Persian and Devanagari keyboards type their own digits. */
function withAsciiDigits(text: string): string {
  return text
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - '०'.charCodeAt(0)));
}

function hourOfDay(hour: number, partOfDay: string): number | null {
  if (partOfDay === '') return hour <= 24 ? hour % 24 : null;
  if (MORNING.test(partOfDay)) return hour <= 12 ? hour % 12 : null;
  if (hour > 23) return null;
  if (NIGHT.test(partOfDay) && (hour === 12 || hour < 6)) return hour % 12;
  if (AFTERNOON.test(partOfDay) || NIGHT.test(partOfDay)) return hour === 0 ? null : (hour % 12) + 12;
  return null;
}

/** Minutes after midnight, from "9", "09:00", "9.30", "9pm", "21h", "9h30" or "a las 9 de la noche". */
export function parseTimeOfDay(typed: string): number | null {
  if (typed.length > MAX_TYPED_CHARACTERS) return null;
  const text = withAsciiDigits(typed.normalize('NFKC'))
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/[.!](?!\d)|\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(LEAD_IN, '');
  const named = NAMED_HOURS.get(text);
  if (named !== undefined) return named * MINUTES_PER_HOUR;

  const [, hours, minutes, partOfDay = ''] = text.replace(/^(\d)(\d\d)(?!\d)/, '$1:$2').match(CLOCK) ?? [];
  if (hours === undefined) return null;
  const hour = hourOfDay(Number(hours), partOfDay);
  const minute = Number(minutes ?? 0);
  if (hour === null || minute >= MINUTES_PER_HOUR || (hours === '24' && minute > 0)) return null;
  return hour * MINUTES_PER_HOUR + minute;
}
