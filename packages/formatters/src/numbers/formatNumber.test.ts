import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatCurrency, formatNumber, formatPercent, parseCurrency, parseNumber, parsePercent } from '../index';
import { compareNumeric, numberFormatter, numberNeedle, toDecimalText, toNumeric } from '../internal';
import { LOCALES } from '../testLocales';

const en = { locale: 'en-US' };
const ok = (value) => ({ ok: true, value });
const seeded = { seed: 7, numRuns: 40 };
const cents = fc.integer({ min: -2e9, max: 2e9 }).map((n) => n / 100);
const decimalText = fc.tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.nat(35)).map(([n, places]) => `${n}e-${places}`);

describe('writing numbers', () => {
  it.each([
    [0.1 + 0.2, '0.3'],
    [0.00012, '0.00012'],
    [40.922326, '40.922326'],
    [-0, '0'],
    [12345678901234.56, '12,345,678,901,234.56'],
    [9007199254740993n, '9,007,199,254,740,993'],
    ['-0.1234567890123456789012345', '-0.1234567890123456789012345'],
    [null, ''],
    [NaN, ''],
    ['n/a', 'n/a'],
    [Infinity, 'Infinity'],
    [{ a: 1 }, '{"a":1}'],
  ])('shows %s as "%s" by default', (value, text) => expect(formatNumber(value, en)).toBe(text));

  it.each([
    ['#,##0.00', 1234.5, '1.234,50'],
    ['000', 7, '007'],
    ['0.0%', 0.125, '12,5\u00a0%'],
    ['0.## kg', 1.005, '1,01 kg'],
    ['$#,##0', -1200, '-$1.200'],
    ['0.00;(0.00)', -3, '(3,00)'],
    ["'#'0", 5, '#5'],
    ['0.00', -0.001, '0,00'],
    ['.00', 2, '2,00'],
  ])('writes the pattern %s with the separators of the locale', (format, value, text) => {
    expect(formatNumber(value, { locale: 'de', format })).toBe(text);
  });

  it.each(['abc', '', '0-0', '0;0;0'])('names the mistake in the pattern "%s"', (format) => {
    expect(() => formatNumber(1, { format })).toThrow(/^Colonnade: .* is not a number pattern/);
  });

  it('shows a percentage with the decimals it has', () => expect(formatPercent(0.125, en)).toBe('12.5%'));

  it('shows a bad or missing currency code without throwing, and reads it back', () => {
    expect(formatCurrency(1200.5, { ...en, currency: 'Euro' })).toBe('1,200.50\u00a0Euro');
    expect(parseCurrency('1,200.50 Euro', { ...en, currency: 'Euro' })).toEqual(ok(1200.5));
    expect(parseCurrency('5', { ...en, currency: 978 })).toEqual(ok(5));
    expect(formatCurrency(1200.5, en)).toBe('1,200.50');
  });
});

describe('reading numbers', () => {
  it.each([
    ['en-US', '12,500', 12500],
    ['de-DE', '12.500', 12500],
    ['en-IN', '12,34,567.5', 1234567.5],
    ['en-US', '(1,200.50)', -1200.5],
    ['en-US', ' \u200e−1\u202f200 ', -1200],
    ['en-US', '5-', -5],
    ['en-US', '.5', 0.5],
    ['en-US', '5.', 5],
    ['en-US', '1.5E+3', 1500],
    ['en-US', '$5', 5],
    ['de-CH', "1'234.5", 1234.5],
    ['de-CH', '1,5', 1.5],
    ['de', '5,- €', 5],
    ['fr', '1.5', 1.5],
    ['fr', '1.234,5', 1234.5],
    ['ar-EG', '1,234.5', 1234.5],
    ['ja', '１２，５００', 12500],
    ['en-US', '9007199254740993', '9007199254740993'],
    ['en-US', '  ', null],
  ])('in %s reads "%s" as %s', (locale, text, value) => expect(parseNumber(text, { locale })).toEqual(ok(value)));

  it.each([
    ['en-US', '1,5'],
    ['en-US', '0,125'],
    ['en-US', '1.234,5'],
    ['en-US', '1,2345'],
    ['en-US', '1 2'],
    ['en-US', '--1'],
    ['en-US', '(-1)'],
    ['en-US', '(1'],
    ['en-US', '5%'],
    ['en-US', '10²'],
    ['en-US', '1½'],
    ['en-US', '5k'],
    ['en-US', '0x10'],
    ['en-US', '1e99999'],
    ['en-US', '-'],
    ['en-US', '1.2.3'],
    ['de', '1.5'],
    ['fr', '1.500'],
    ['de-CH', '1,500'],
    ['en-US', '1,234 567'],
  ])('in %s refuses "%s"', (locale, text) => {
    expect(parseNumber(text, { locale })).toEqual({
      ok: false,
      message: expect.stringContaining(`"${text}" is not a number`),
    });
  });

  it.each(['12.5', '12.5%', '12.5 %'])('reads the percentage "%s" as exactly 0.125', (text) => {
    expect(parsePercent(text, en)).toEqual(ok(0.125));
  });

  it.each(['€5', '5 eur', 'EUR 5', '5 euros', '5'])('reads "%s" as an amount in euros', (text) => {
    expect(parseCurrency(text, { ...en, currency: 'EUR' })).toEqual(ok(5));
  });

  it.each(['$5', '5 USD', 'CA$5'])('refuses "%s" as an amount in euros', (text) => {
    expect(parseCurrency(text, { ...en, currency: 'EUR' })).toEqual({
      ok: false,
      message: `"${text}" is not an amount in EUR.`,
    });
  });

  it('reads back compact numbers', () => {
    for (const locale of LOCALES) {
      for (const value of [1200, 25_000, -3_000_000, 12_000_000_000]) {
        const options = { locale, format: { notation: 'compact' } };
        expect.soft(parseNumber(formatNumber(value, options), options), locale).toEqual(ok(value));
      }
    }
  });
});

describe.each(LOCALES)('in %s', (locale) => {
  it('reads back every digit of a number or percentage', () => {
    return fc.assert(
      fc.property(decimalText, (value) => {
        expect(toDecimalText(parseNumber(formatNumber(value, { locale }), { locale }).value)).toBe(
          toDecimalText(value),
        );
        expect(toDecimalText(parsePercent(formatPercent(value, { locale }), { locale }).value)).toBe(
          toDecimalText(value),
        );
      }),
      seeded,
    );
  });

  it.each([undefined, { currencySign: 'accounting' }, { currencyDisplay: 'name' }, '¤#,##0.00'])(
    'reads back money written with %j',
    (format) => {
      return fc.assert(
        fc.property(
          cents,
          fc.constantFrom('EUR', 'USD', 'CHF', 'SEK', 'DKK', 'EGP', 'INR', 'KWD'),
          (value, currency) => {
            const options = { locale, currency, format };
            expect(parseCurrency(formatCurrency(value, options), options)).toEqual(ok(value));
          },
        ),
        seeded,
      );
    },
  );

  it.each([
    '#,##0.00',
    '0,000.00',
    '0.00 m²',
    'No. 0.00',
    '#,##0.00;#,##0.00 CR',
    '0.00;(0.00)',
    { style: 'unit', unit: 'kilometer', unitDisplay: 'long' },
    { notation: 'scientific', maximumFractionDigits: 12 },
    { signDisplay: 'always' },
  ])('reads back numbers written with %j', (format) => {
    return fc.assert(
      fc.property(cents, (value) => {
        expect(parseNumber(formatNumber(value, { locale, format }), { locale, format })).toEqual(ok(value));
      }),
      seeded,
    );
  });

  it('finds a number by searching for what is shown', () => {
    const { format, digits } = numberFormatter({ style: 'decimal' }, locale);
    return fc.assert(
      fc.property(cents, (value) => {
        expect(numberNeedle(format(value), locale)).toBe(digits(value));
      }),
      seeded,
    );
  });
});

describe('digits', () => {
  it.each([
    { style: 'decimal' },
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'JPY' },
    { style: 'percent', format: '0.0%' },
    { style: 'decimal', format: '000.0##' },
    { style: 'decimal', format: { maximumSignificantDigits: 3 } },
    { style: 'decimal', format: { maximumFractionDigits: 1, roundingMode: 'floor' } },
  ])('agree with what Intl shows for %j', (spec) => {
    const { format, digits } = numberFormatter(spec, 'en-US');
    const values = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -1e5, max: 1e5 }).map((n) => n / 1000),
      decimalText,
    );
    return fc.assert(
      fc.property(values, (value) => {
        expect(digits(value)).toBe(format(value).replace(/[^-\d.]/g, ''));
      }),
      { seed: 7, numRuns: 1000 },
    );
  });

  it.each([
    ['12,5%', 'de', '12.5'],
    ['€1,200', 'en', '1200'],
    ['1.5', 'fr', '1.5'],
    ['oslo', 'en', undefined],
    ['2024-03', 'en', undefined],
  ])('are searched for "%s" in %s as %s', (word, locale, needle) => expect(numberNeedle(word, locale)).toBe(needle));
});

describe('numeric values', () => {
  it.each(['', ' ', '.', '1,5', '0x1', 'e5', true, NaN, [1]])('do not include %j', (value) =>
    expect(toNumeric(value)).toBeUndefined(),
  );

  it.each([
    ['012.50', '12.5'],
    ['-1e-7', '-0.0000001'],
    ['-0.0', '0'],
    [1e21, '1000000000000000000000'],
  ])('spell %s as %s', (value, text) => {
    expect(toDecimalText(value)).toBe(text);
  });

  it('compare by every digit', () => {
    expect(compareNumeric('9007199254740993', 9007199254740992n)).toBe(1);
    expect(compareNumeric('-0.10000000000000000001', -0.1)).toBe(-1);
    expect(compareNumeric('12.50', 12.5)).toBe(0);
  });
});
