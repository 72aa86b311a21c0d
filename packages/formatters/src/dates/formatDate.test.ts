import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { formatDate, formatDateTime, parseDate, parseDateTime } from '../index';
import { dayToIso, startOfDay, toDay, toInstant, zoneOffset } from '../internal';
import { LOCALES, ZONES } from '../testLocales';

const ok = (value) => ({ ok: true, value });
const seeded = { seed: 7, numRuns: 30 };
const newYork = { locale: 'en-US', timeZone: 'America/New_York' };
// 1969 to 2068, which two-digit years can tell apart.
const days = fc.integer({ min: -360, max: 36_000 });
const minutes = fc.noBias(fc.integer({ min: 6e6, max: 4e7 })).map((minute) => minute * 60_000);

afterEach(() => vi.unstubAllEnvs());

describe('calendar days', () => {
  it.each(['America/Los_Angeles', 'Pacific/Auckland'])('do not move in %s', (timeZone) => {
    vi.stubEnv('TZ', timeZone);
    const plainDate = { day: 1, toString: () => '2024-03-01[u-ca=hebrew]' };
    for (const value of [
      '2024-03-01',
      '2024-03-01T23:30:00-08:00',
      new Date('2024-03-01'),
      new Date(2024, 2, 1),
      plainDate,
    ]) {
      expect(formatDate(value, { locale: 'en-US', timeZone })).toBe('Mar 1, 2024');
    }
    expect(parseDate('Mar 1, 2024', { locale: 'en-US', timeZone })).toEqual(ok('2024-03-01'));
  });

  it.each(['2023-02-29', '2024-13-01', '2024-0a-01', '0000-00-00', 'soon', 5])(
    'show the misfit %s as it is',
    (value) => {
      expect(formatDate(value)).toBe(String(value));
    },
  );

  it('are counted as Date counts them', () => {
    return fc.assert(
      fc.property(fc.integer({ min: -719_162, max: 2_932_896 }), (day) => {
        expect(toDay(dayToIso(day))).toBe(day);
      }),
      { seed: 7, numRuns: 2000 },
    );
  });

  it('before the year 1000 read back', () => {
    expect(parseDate(formatDate('0024-03-01', newYork), newYork)).toEqual(ok('0024-03-01'));
  });

  it.each([
    ['en-US', '3/1/2024'],
    ['en-US', '3/1/24'],
    ['en-US', '1 MARCH 2024'],
    ['en-US', 'Friday, March 1st, 2024'],
    ['en-US', '01-Mar-24'],
    ['en-US', '2024/3/1'],
    ['en-US', '3/1/2024 0:00'],
    ['en-GB', '1/3/2024'],
    ['de', '1.3.2024'],
    ['de', '1. marz 2024'],
    ['de', 'March 1, 2024'],
    ['fr', '1er mars 2024'],
    ['ru', '1 марта 2024'],
    ['ja', '２０２４年３月１日'],
    ['ar-EG', '1/3/2024'],
    ['th', '2024-03-01'],
  ])('in %s read "%s"', (locale, text) => expect(parseDate(text, { locale })).toEqual(ok('2024-03-01')));

  it("follow the column's order before the locale's", () => {
    expect(parseDate('1/3/2024', { locale: 'en-US', format: 'dd/MM/yyyy' })).toEqual(ok('2024-03-01'));
  });

  it.each([
    '2024',
    '12.5',
    'March 2024',
    '3/1',
    '13/1/2024',
    '3/1/202',
    '1 Marchx 2024',
    '3/1/2024 7',
    'Mar Apr 1 2024',
    '1.2.3',
    '$3/1/2024',
    '1 Mar 2024 25:00',
    '12 50 10%',
    '1 12.50',
    '-3/1/24',
    '3/1/2024 9 - 10',
  ])('refuse "%s"', (text) => {
    expect(parseDate(text, newYork)).toEqual({
      ok: false,
      message: `"${text}" is not a date. Write it like Nov 23, 2024.`,
    });
  });

  it('never roll over', () => {
    expect(parseDate('31/02/2024', { locale: 'en-GB' }).message).toBe(
      '"31/02/2024" is not a date. February 2024 has 29 days.',
    );
  });

  it.each([
    ['th', '1/3/2567'],
    ['fa', '1402/12/11'],
  ])('in %s refuse a year of the local calendar', (locale, text) => {
    expect(parseDate(text, { locale }).message).toContain('is not a Gregorian date');
  });

  it('name an unknown pattern letter', () => {
    expect(() => formatDate('2024-03-01', { format: 'YYYY-MM-DD' })).toThrow(/^Colonnade: .*"YYYY"/);
  });
});

describe('instants', () => {
  it.each([
    '2024-03-01T09:00:00Z',
    '2024-03-01T09:00:00.000123Z',
    '2024-03-01 09:00:00+00',
    '2024-03-01T05:30-03:30',
    '2024-03-01T04:00',
    1709283600000,
    new Date(1709283600000),
    { epochMilliseconds: 1709283600000 },
    { day: 1, toString: () => '2024-03-01T04:00:00' },
  ])('are taken from %j', (value) => expect(toInstant(value, 'America/New_York')).toBe(1709283600000));

  it.each(['2024-02-30T00:00:00Z', '2024-03-01T25:00:00Z', 1e20, NaN, true])('are not taken from %s', (value) => {
    expect(toInstant(value, 'UTC')).toBeUndefined();
  });

  it('are written by a pattern on the clocks of the zone', () => {
    const format = "EEE d MMMM yyyy 'at' h 'o''clock' a, HH:mm:ss.SSS XXX";
    expect(formatDateTime('2024-03-01T19:05:06.070Z', { ...newYork, format })).toBe(
      "Fri 1 March 2024 at 2 o'clock PM, 14:05:06.070 -05:00",
    );
  });

  it.each([
    ['3/1/2024 9pm', '2024-03-02T02:00'],
    ['3/1/2024 12:30 a.m.', '2024-03-01T05:30'],
    ['3/1/2024', '2024-03-01T05:00'],
    ['3/1/2024 9:00 UTC', '2024-03-01T09:00'],
    ['3/1/2024 9:00 GMT+5:30', '2024-03-01T03:30'],
    ['11/3/2024 1:30', '2024-11-03T05:30'],
    ['11/3/2024 1:30 -05:00', '2024-11-03T06:30'],
    ['11/3/2024 1:30 AM EST', '2024-11-03T06:30'],
    ['3/1/2024 9:00 +01', '2024-03-01T08:00'],
  ])('read "%s" in New York', (text, utc) => expect(parseDateTime(text, newYork)).toEqual(ok(`${utc}:00.000Z`)));

  it.each(['3/1/2024 13:00 am', '3/1/2024 9:00 PST', '3/1/2024 9:00 am pm'])('refuse "%s" in New York', (text) => {
    expect(parseDateTime(text, newYork).ok).toBe(false);
  });

  it('refuse a skipped hour and say why', () => {
    expect(parseDateTime('3/10/2024 2:30', newYork).message).toBe(
      '"3/10/2024 2:30" does not exist in America/New_York. The clocks skip that time.',
    );
  });
});

describe('zones', () => {
  it('change their offset at the very instant', () => {
    const change = Date.parse('2024-03-10T05:30Z');
    expect([change - 1, change].map((ms) => zoneOffset(ms, 'America/St_Johns') / 3_600_000)).toEqual([-3.5, -2.5]);
  });

  it.each([
    ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T03:00Z'],
    ['2024-11-03', 'America/Havana', '2024-11-03T04:00Z'],
    ['2011-12-30', 'Pacific/Apia', '2011-12-30T10:00Z'],
    ['1880-01-01', 'America/New_York', '1880-01-01T04:56:02Z'],
  ])('start %s in %s at its first instant', (day, timeZone, start) =>
    expect(startOfDay(toDay(day), timeZone)).toBe(Date.parse(start)),
  );
});

describe.each(LOCALES.map((locale, index) => [locale, ZONES[index % ZONES.length]]))(
  'in %s and %s',
  (locale, timeZone) => {
    it.each([
      undefined,
      { dateStyle: 'short' },
      { dateStyle: 'full' },
      { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
      'MM/dd/yyyy',
      'yyyyMMdd',
      'yyyy-dd-MM',
      'EEE d MMM yy',
    ])('days written with %j read back', (format) => {
      const options = { locale, timeZone, format };
      return fc.assert(
        fc.property(days.map(dayToIso), (day) => {
          expect(parseDate(formatDate(day, options), options)).toEqual(ok(day));
        }),
        seeded,
      );
    });

    it.each([
      undefined,
      { hour12: true },
      { dateStyle: 'long', timeStyle: 'long' },
      'dd/MM/yyyy HH:mm',
      'h.mm a d MMMM yyyy',
      "yyyyMMdd'T'HHmmssXXX",
    ])('instants written with %j read back', (format) => {
      const options = { locale, timeZone, format };
      return fc.assert(
        fc.property(minutes, (ms) => {
          expect(parseDateTime(formatDateTime(ms, options), options)).toEqual(ok(new Date(ms).toISOString()));
        }),
        seeded,
      );
    });
  },
);
