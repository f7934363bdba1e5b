import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import {
  findTimeZone,
  suggestZones,
  zoneForLocalTime,
  zoneLabel,
} from '../../../src/tutor/features/setup/time-zone/time-zone.ts';

const clockIn = (timeZone, now) => now.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });

describe('findTimeZone', () => {
  it.each(
    Object.entries({
      'Europe/Rome':
        "Europe/Rome|europe / rome|rome|Roma|Milan|Italy|Italia|🇮🇹|vivo a Bologna|it's Europe/Rome|Rome time|Roma, Italia",
      'America/New_York':
        'new york|NYC|EST|america/new york|US/Eastern|Nueva York|Portland, Maine|Washington|Florida|Atlanta, Georgia',
      'America/Chicago': 'Texas|Paris, Texas|Birmingham AL|Austin, TX, USA',
      'America/Denver': 'New Mexico',
      'America/Los_Angeles': 'PST|LA|Los Ángeles|California|San Francisco',
      'America/Toronto': 'London, Ontario|Toronto, Canada',
      'Europe/Madrid': 'Barcelona|España|Valencia|Córdoba, España|vivo en Sevilla',
      'America/Caracas': 'Valencia, Venezuela',
      'America/Mexico_City': 'Ciudad de México|CDMX|México',
      'America/Sao_Paulo': 'São Paulo|sao paulo|Brasil|Rio de Janeiro',
      'America/La_Paz': 'La Paz',
      'Asia/Kolkata': 'Mumbai|India|+5:30|UTC+05:30|GMT+0530|utc+5.5|Asia/Calcutta',
      'Europe/Kyiv': 'Kyiv|Kiev|Київ',
      'Europe/Berlin': 'I live in Berlin|München|ich wohne in Leipzig|well, these days mostly Berlin I guess',
      'Europe/London': 'London|UK|Cambridge',
      'Europe/Paris': 'CET|Nice, France',
      'Asia/Tokyo': '東京|日本|東京に住んでいます',
      UTC: 'UTC|gmt|UTC+0|Etc/UTC',
      'Etc/GMT-2': 'UTC+2|+2|+02:00|GMT + 2|my zone is UTC+2|Etc/GMT-2',
      'Etc/GMT+3': 'gmt -3|UTC−3|-03',
    }).flatMap(([zone, inputs]) => inputs.split('|').map((typed) => [typed, zone])),
  )('%s is %s', async (typed, zone) => {
    expect(await findTimeZone(typed)).toBe(zone);
  });

  it.each(
    `|?|ok|hello|hi there|nice|yes|no|hola|thanks|gracias|muchas gracias|price|I don't know|no sé|what is a time zone|la verdad no sé|14:35|UTC+15|UTC+2:17|UTC 2|Mars/Olympus|USA|Rome or Tokyo|constructor|A2|Spanish`.split(
      '|',
    ),
  )('"%s" is no zone', async (typed) => {
    expect(await findTimeZone(typed)).toBeNull();
  });

  it("tells namesakes apart by the client's country, unless one is far larger", async () => {
    expect(await findTimeZone('Córdoba', 'es-ES')).toBe('Europe/Madrid');
    expect(await findTimeZone('Córdoba', 'es-AR')).toMatch(/Cordoba$/);
    expect(await findTimeZone('London', 'en-US')).toBe('Europe/London');
  });

  it('finds every zone by its identifier, in a form that Temporal takes', async () => {
    const now = new Date('2026-01-15T12:00Z');
    for (const zone of Intl.supportedValuesOf('timeZone')) {
      const found = await findTimeZone(zone.toLowerCase());
      const time = Temporal.Instant.from(now.toISOString()).toZonedDateTimeISO(found).toPlainTime();
      expect(time.toString({ smallestUnit: 'minute' }), zone).toBe(clockIn(zone, now));
    }
  });

  it('gives a zone or null for any text', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), fc.string(), async (typed, hint) => {
        const zone = await findTimeZone(typed, hint);
        expect(() => clockIn(zone ?? 'UTC', new Date(0))).not.toThrow();
      }),
      { seed: 1 },
    );
  });
});

describe('zoneForLocalTime', () => {
  const now = new Date('2026-07-01T12:35Z');

  it.each([
    ['14:35', 'Etc/GMT-2'],
    ['2:35 pm', 'Etc/GMT-2'],
    ['14:30', 'Etc/GMT-2'],
    ['12:36', 'UTC'],
    ['18:05', 'Asia/Kolkata'],
    ['0:35', 'Etc/GMT-12'],
    ['2:35 am', 'Etc/GMT+10'],
    ['14:05', null],
    ['2', null],
    ['soon', null],
  ])('%s is %s', (typed, zone) => {
    expect(zoneForLocalTime(typed, now)).toBe(zone);
  });

  it("prefers a place that speaks the learner's language", () => {
    expect(zoneForLocalTime('14:35', now, 'it')).toBe('Europe/Rome');
    expect(zoneForLocalTime('15:35', now, 'it')).toBe('Etc/GMT-3');
  });

  it('gives a zone with the same clock, anywhere and at any time', () => {
    const moments = fc.date({ min: new Date('2026-01-01'), max: new Date('2027-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(fc.constantFrom(...Intl.supportedValuesOf('timeZone')), moments, (zone, moment) => {
        const shown = clockIn(zone, moment);
        expect(clockIn(zoneForLocalTime(shown, moment), moment)).toBe(shown);
      }),
      { seed: 1 },
    );
  });
});

it.each([
  ['it', ['Rome']],
  ['en-GB', ['London']],
  ['es', ['Madrid', 'Mexico City', 'Bogota', 'Buenos Aires']],
  ['pt-br', ['Sao Paulo', 'Manaus']],
  ['uk', ['Kyiv']],
  ['', ['London', 'New York', 'Los Angeles', 'Kolkata']],
  ['eo', ['London', 'New York', 'Los Angeles', 'Kolkata']],
])('suggests zones for "%s"', (tag, labels) => {
  expect(suggestZones(tag).map(zoneLabel)).toEqual(labels);
});

it('labels an offset as people write it', () => {
  expect(['Etc/GMT-2', 'Etc/GMT+10', 'UTC'].map(zoneLabel)).toEqual(['UTC+2', 'UTC-10', 'UTC']);
});
