import * as formatters from 'colonnade/formatters';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cases, damage, LONG, longRun, smallDamage, wordedAs } from '../../../scripts/fuzzing';
import { formatMessages } from './formatMessages';

const byName = { ...formatters };
const WORDED = wordedAs(formatMessages);
const TOKENS = ['1 ', '1,', '1.', ',000', '1:', 'e308', 'e-999', ' pm', ' GMT+14', '-23:59', 'Z', '[', '1h ', ' kB'];

const context = fc.constantFrom(
  { locale: 'en-US', timeZone: 'America/Los_Angeles' },
  { locale: 'de-CH', timeZone: 'Europe/Berlin' },
  { locale: 'fr', timeZone: 'UTC' },
  { locale: 'ar-EG', timeZone: 'Asia/Kathmandu' },
  { locale: 'ja', timeZone: 'Pacific/Apia' },
  { locale: 'th', timeZone: 'Australia/Lord_Howe' },
);
const amount = fc.oneof(
  fc.integer().map((cents) => cents / 100),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const [first, last] = [new Date('0001-01-01T00:00Z'), new Date('9999-12-31T23:59Z')];
const instant = fc
  .oneof(fc.date({ min: first, max: last, noInvalidDate: true }), fc.constantFrom(first, last))
  .map((date) => date.toISOString());
const formats = (...list) => [{}, ...list.map((format) => ({ format }))];

const isNumeric = (value) => Number.isFinite(value) || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value));
const isDay = (value) => /^(?!0000)\d{4}-\d\d-\d\d$/.test(value) && new Date(value).toJSON().startsWith(value);
const isInstant = (value) => isDay(value.slice(0, 10)) && new Date(value).toJSON() === value;

describe.each([
  ['Number', amount, isNumeric, formats('#,##0.00;(#,##0.00)', { notation: 'compact' }, { notation: 'scientific' })],
  ['Currency', amount, isNumeric, [{ currency: 'EUR' }, { currency: 'USD', format: { currencySign: 'accounting' } }]],
  ['Percent', amount, isNumeric, formats('0.0%')],
  ['Date', instant, isDay, formats('yyyyMMdd', { dateStyle: 'full' })],
  ['DateTime', instant, isInstant, formats('dd/MM/yyyy HH:mm', { dateStyle: 'long', timeStyle: 'long' })],
  ['RelativeTime', instant, isInstant, [{ now: '2024-03-01T12:00Z' }]],
  ['Duration', fc.maxSafeInteger(), Number.isFinite, formats({ unitDisplay: 'long' })],
  ['Bytes', fc.maxSafeNat(), Number.isInteger, [{}, { binary: true }]],
])('parse%s', (name, values, isValue, variants) => {
  const reads = (edits) =>
    fc.property(values, context, fc.constantFrom(...variants), fc.nat(3), edits, (value, ctx, own, form, edits) => {
      const options = { ...ctx, ...own };
      const text = damage(form < 3 ? byName[`format${name}`](value, options) : String(value), edits);
      const result = byName[`parse${name}`](text, options);
      if (result.ok) expectValue(result.value, text);
      else expectRefusal(result.message);
    });

  function expectValue(value, text) {
    if (value !== null) expect(value).toSatisfy(isValue);
    // An exponent has at most three digits.
    expect(String(value).length).toBeLessThan(text.length + 1100);
  }

  it('gives a value or a worded refusal for damaged text', () => fc.assert(reads(smallDamage(TOKENS)), cases(600)));

  it('gets through a long run', () => fc.assert(reads(longRun(TOKENS)), cases(25)));
});

function expectRefusal(message) {
  expect(message.length).toBeLessThan(300);
  expect(message).toMatch(WORDED);
}

describe('what damage has shown', () => {
  const ctx = { locale: 'en-US', timeZone: 'Europe/Berlin' };

  it.each(['0001-01-01', '9999-12-31T23:00-05:00'])('refuses %s, which in UTC is outside the years 1 to 9999', (text) =>
    expect(formatters.parseDateTime(text, ctx).message).toContain('is not a date'),
  );

  it('refuses a size or a duration that overflows', () => {
    expect(formatters.parseBytes(`${2n ** 1020n} PB`, ctx).message).toContain('is not a size');
    expect(formatters.parseDuration(`${2n ** 1020n} days`, ctx).message).toContain('is not a length of time');
  });

  it('gets through a long run of marks that are out of order', () =>
    expectRefusal(formatters.parseNumber('\u0f73'.repeat(LONG), ctx).message));

  it.each(['Number', 'Bytes', 'RelativeTime'])('words the refusal of millions of digit groups in parse%s', (name) =>
    expectRefusal(byName[`parse${name}`](`1${',000'.repeat(5e6)}`, ctx).message),
  );

  it('quotes only the start of millions of characters', () =>
    expectRefusal(formatters.parseBoolean('東'.repeat(1e7), ctx).message));
});
