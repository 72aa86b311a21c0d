import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  formatBytes,
  formatDuration,
  formatRelativeTime,
  parseBytes,
  parseDuration,
  parseRelativeTime,
} from '../index';
import { LOCALES } from '../testLocales';

const ok = (value) => ({ ok: true, value });
const seeded = { seed: 7, numRuns: 30 };
const now = Date.parse('2024-03-01T12:00Z');
const en = { locale: 'en-US', timeZone: 'UTC', now };

describe('durations', () => {
  it.each([
    [5_400_000, '1 hr 30 min'],
    [-1500, '-1 sec 500 ms'],
    [0, '0 sec'],
    [null, ''],
    ['long', 'long'],
  ])('write %s as "%s"', (ms, text) => {
    expect(formatDuration(ms, en)).toBe(text);
  });

  it.each(['1h30m', '1.5 hours', '90 mins', '1:30:00', '1 hour and 30 minutes'])('read "%s"', (text) => {
    expect(parseDuration(text, en)).toEqual(ok(5_400_000));
  });

  it.each(['90', '1:30', '1,5 h', '1 month', '1h 1h'])('refuse "%s"', (text) =>
    expect(parseDuration(text, en).ok).toBe(false),
  );
});

describe('sizes', () => {
  it.each([
    [512, '512 bytes'],
    [1500, '1.5 kB'],
    [999_999, '1 MB'],
    [5n * 10n ** 12n, '5 TB'],
  ])('write %s as "%s"', (bytes, text) => {
    expect(formatBytes(bytes, en)).toBe(text);
  });

  it('count in 1,024s on request', () => expect(formatBytes(1536, { ...en, binary: true })).toBe('1.5 KiB'));

  it.each([
    ['1.5mb', 1_500_000],
    ['2 KiB', 2048],
    ['1,024', 1024],
  ])('read "%s"', (text, bytes) => expect(parseBytes(text, en)).toEqual(ok(bytes)));
});

describe('relative times', () => {
  it.each([
    [-3.9 * 3_600_000, '3 hours ago'],
    [2 * 86_400_000, 'in 2 days'],
    [400, 'now'],
  ])('write %s ms ahead as "%s"', (ahead, text) => {
    expect(formatRelativeTime(now + ahead, en)).toBe(text);
  });

  it.each(['Tomorrow', 'in 24 hours', '3/2/2024 12:00'])('read "%s"', (text) => {
    expect(parseRelativeTime(text, en)).toEqual(ok('2024-03-02T12:00:00.000Z'));
  });
});

describe.each(LOCALES)('in %s', (locale) => {
  it.each(['short', 'long'])('%s durations read back', (unitDisplay) => {
    const options = { locale, format: { unitDisplay } };
    return fc.assert(
      fc.property(fc.integer(), (ms) => {
        expect(parseDuration(formatDuration(ms, options), options)).toEqual(ok(ms));
      }),
      seeded,
    );
  });

  it('sizes read back', () => {
    return fc.assert(
      fc.property(fc.nat(9999), fc.constantFrom(100, 1e5, 1e8, 1e11), (count, size) => {
        expect(parseBytes(formatBytes(count * size, { locale }), { locale })).toEqual(ok(count * size));
      }),
      seeded,
    );
  });

  it('relative times read back', () => {
    return fc.assert(
      fc.property(
        fc.integer({ min: -6, max: 6 }),
        fc.constantFrom(1000, 6e4, 36e5, 864e5, 2592e6, 31_536e6),
        (count, size) => {
          const value = new Date(now + count * size).toISOString();
          expect(parseRelativeTime(formatRelativeTime(value, { locale, now }), { locale, now })).toEqual(ok(value));
        },
      ),
      seeded,
    );
  });
});
