import { Temporal } from 'temporal-polyfill';
import { folded } from '../../../language/words.ts';

const MAX_TYPED_CHARACTERS = 60;
const UNITS = ['day', 'week', 'month'] as const;
/** A transcript spells small numbers out. */
const NUMBER_WORDS = [
  ['a', 'one', 'un', 'una'],
  ['two', 'dos'],
  ['three', 'tres'],
  ['four', 'cuatro'],
  ['five', 'cinco'],
  ['six', 'seis'],
  ['seven', 'siete'],
  ['eight', 'ocho'],
  ['nine', 'nueve'],
  ['ten', 'diez'],
];

type Day = Temporal.PlainDate;

export interface Calendar {
  today: Day;
  /** Those in which she may name a month or a unit. */
  languages: string[];
  /** Whether 3/4 is in March. */
  monthFirst: boolean;
}

const wordsOf = (text: string): string[] => folded(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/** Without a year, the next time that it comes round. */
function dayOf(today: Day, day: number, month: number, year?: number): Day | null {
  if (day < 1 || month < 1 || month > 12) return null;
  const inYear = (year: number): Day => Temporal.PlainDate.from({ year, month, day });
  const passed = Temporal.PlainDate.compare(inYear(today.year), today) <= 0;
  const date = inYear(year === undefined ? today.year + Number(passed) : year < 100 ? 2000 + year : year);
  return date.day === day ? date : null;
}

function monthNamed(words: string[], languages: string[]): number {
  const formats = languages.flatMap((language) =>
    (['long', 'short'] as const).map(
      (month) => new Intl.DateTimeFormat(language, { month, day: 'numeric', timeZone: 'UTC', calendar: 'gregory' }),
    ),
  );
  const namesOf = (month: number): string[] =>
    formats
      .flatMap((format) => format.formatToParts(Date.UTC(2001, month)))
      .flatMap(({ type, value }) => (type === 'month' ? wordsOf(value) : []));
  return (
    1 +
    Array.from({ length: 12 }, (_, month) => namesOf(month)).findIndex((names) =>
      words.some((word) => names.includes(word)),
    )
  );
}

function unitsNamed(words: string[], languages: string[]): (typeof UNITS)[number][] {
  const names = (unit: string, language: string): string[] => {
    const format = new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay: 'long' });
    return [1, 2, 5].flatMap((count) => wordsOf(format.format(count)));
  };
  return UNITS.filter((unit) =>
    languages.some((language) => names(unit, language).some((name) => words.includes(name))),
  );
}

/** From "for two weeks". Zero for "a few weeks" or "twenty one days". */
function countIn(words: string[]): number {
  const count = words
    .filter((word) => !/^(for|in|por|durante|en)$/.test(word))
    .slice(0, -1)
    .join(' ');
  return 1 + NUMBER_WORDS.findIndex((names) => names.includes(count));
}

/** The day on which she is back, from "10", "two weeks", "until 15 March", "15/3" or "2027-03-15". */
export function parseReturnDay(typed: string, { today, languages, monthFirst }: Calendar): Day | null {
  if (typed.length > MAX_TYPED_CHARACTERS || /^\s*-|\d{5}/.test(typed)) return null;
  const words = wordsOf(typed);
  const numbers = (folded(typed).match(/\d+/g) ?? []).map(Number);
  const [first, second, third] = numbers;
  const [unit, ...otherUnits] = unitsNamed(words, languages);
  if (unit) {
    const count = first ?? countIn(words);
    return count > 0 && numbers.length <= 1 && otherUnits.length === 0 ? today.add({ [`${unit}s`]: count }) : null;
  }
  if (first === undefined || numbers.length > 3) return null;
  const month = monthNamed(words, languages);
  if (month > 0) return dayOf(today, first, month, second);
  if (second === undefined) return words.length === 0 ? today.add({ days: first }) : null;
  if (first > 31) return dayOf(today, third ?? 0, second, first);
  const readings = [dayOf(today, first, second, third), dayOf(today, second, first, third)];
  return (monthFirst ? readings.toReversed() : readings).find((day) => day !== null) ?? null;
}
