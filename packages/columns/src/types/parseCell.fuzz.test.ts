import { formatMessages } from '@colonnade/formatters/internal';
import { columnsFor, defineEnum, formatCell, parseCell, validateRow } from 'colonnade/columns';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cases, damage, LONG, longRun, smallDamage, wordedAs } from '../../../../scripts/fuzzing';

// parseCell turns whatever is thrown into a refusal, so only the wording shows that nothing was.
const WORDED = wordedAs(formatMessages);
const TOKENS = ['1 ', '1:', 'a.', '""', '",', ', ', 'e308', 'e-999', ' pm', '-23:59', '1h ', '(0)', '://', ' x1'];

const col = columnsFor();
const Size = defineEnum({ s: 'Small', l: 'Large, very' });
const context = fc.constantFrom(
  { locale: 'en-US', timeZone: 'America/St_Johns' },
  { locale: 'de', timeZone: 'Europe/Berlin' },
  { locale: 'fr-CA', timeZone: 'UTC' },
  { locale: 'fa', timeZone: 'Asia/Kathmandu' },
  { locale: 'ko', timeZone: 'Pacific/Apia' },
);

describe.each([
  ['number', {}, [-1234567.5, '9007199254740993.25']],
  ['currency', { currency: 'EUR', minorUnits: true }, [-123456, '9007199254740993']],
  ['percent', {}, [0.125]],
  ['date', {}, ['2024-02-29', '0001-01-01']],
  ['dateTime', {}, ['2024-03-31T01:30:00Z', '9999-12-31T09:00:00Z']],
  ['time', {}, ['00:00', '14:30:15.250']],
  ['duration', { unit: 'h' }, [-1.5, 100.2575]],
  ['bytes', {}, [512, 1_500_000]],
  ['url', {}, ['https://example.com/a?b=c#d', 'www.example.com:8080/a', 's3://bucket/key']],
  ['image', {}, ['https://example.com/a.png', 'data:image/png;base64,AAAA']],
  ['email', {}, ['first.last+tag@mail.example.com']],
  ['phone', {}, ['+44 (0)20 7946 0000 ext. 12']],
  ['tags', {}, [['red', 'a, b', '"c" d', '東京']]],
  ['enumList', Size, [['l', 's']]],
  ['boolean', {}, [true, false]],
])('a column of type %s', (name, options, values) => {
  const column = col[name]('a', options);

  async function expectValue(value, text, ctx) {
    const row = { a: value };
    expect(await validateRow([column], row, ctx)).toEqual([]);
    // Quoting may double a tag, and an exponent of three digits is written out with its separators.
    expect(formatCell(column, row, ctx).length).toBeLessThan(text.length * 3 + 1500);
  }

  const reads = (edits) =>
    fc.asyncProperty(fc.constantFrom(...values), context, edits, async (value, ctx, edits) => {
      const text = damage(formatCell(column, { a: value }, ctx), edits);
      const result = parseCell(column, text, ctx);
      if (result.ok) await expectValue(result.value, text, ctx);
      else expectRefusal(result.message);
    });

  it('reads damaged text as a value that it accepts, or words a refusal', () =>
    fc.assert(reads(smallDamage(TOKENS)), cases(400)));

  it('gets through a long run', () => fc.assert(reads(longRun(TOKENS)), cases(15)));
});

function expectRefusal(message) {
  expect(message.length).toBeLessThan(300);
  expect(message).toMatch(WORDED);
}

describe('what damage has shown', () => {
  it('gets through many empty lines between tags', () =>
    expect(parseCell(col.tags('a'), `a${'\n'.repeat(LONG * 2)}b`).value).toEqual(['a', 'b']));

  it('gets through many separators between options', () =>
    expect(parseCell(col.enumList('a', Size), `s${','.repeat(LONG)}l`).value).toEqual(['s', 'l']));

  it('reads a quoted tag of millions of characters', () =>
    expect(parseCell(col.tags('a'), `"${'a'.repeat(1e7)}", b`).value).toHaveLength(2));

  it.each(['/', 's3:'])('reads an address of millions of characters after %s', (start) =>
    expect(parseCell(col.url('a'), start + '東'.repeat(1e7)).ok).toBe(true),
  );

  it('words the refusal of a host with millions of labels', () =>
    expectRefusal(parseCell(col.url('a'), `${'a.'.repeat(1e7)}!`).message));
});
