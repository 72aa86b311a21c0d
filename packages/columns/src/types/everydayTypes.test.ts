import { columnsFor, columnsFromSchema, formatCell, inferColumns, parseCell, validateRow } from 'colonnade/columns';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';

const col = columnsFor();
const ctx = { locale: 'en-US' };
const [time, url, image, phone, email, tags] = ['time', 'url', 'image', 'phone', 'email', 'tags'].map((name) =>
  col[name]('a'),
);
const hours = col.duration('a', { unit: 'h' });
const cents = col.currency('a', { currency: 'EUR', minorUnits: true });

it.each([
  [time, '9:30', '09:30'],
  [time, '9 pm', '21:00'],
  [time, '12:00 AM', '00:00'],
  [time, '14h30', '14:30'],
  [time, '14.30', '14:30'],
  [time, '09:30:15.250', '09:30:15.250'],
  [hours, '1:30', 1.5],
  [hours, '2', 2],
  [hours, '1h30', 1.5],
  [time, '9:30 Uhr', '09:30'],
  [hours, '45 min', 0.75],
  [col.bytes('a', { binary: true }), '2 KiB', 2048],
  [cents, '19.99', 1999],
  [cents, '90071992547409.93', '9007199254740993'],
  [col.currency('a', { currency: 'JPY', minorUnits: true }), '¥500', 500],
  [url, ' example.com/a b ', 'example.com/a b'],
  [url, 's3://bucket/key', 's3://bucket/key'],
  [email, 'zoë@bücher.example', 'zoë@bücher.example'],
  [phone, '(555) 010-0100 ext. 12', '(555) 010-0100 ext. 12'],
  [tags, 'a, b;a\n"c, d"', ['a', 'b', 'c, d']],
])('reads typed text (%#)', (column, text, value) => {
  expect(parseCell(column, text, ctx)).toEqual({ ok: true, value });
});

it.each([
  [time, '9'],
  [time, '25:00'],
  [time, '9:30 GMT+2'],
  [time, '2024-03-01 9:30'],
  [col.duration('a', { unit: 's' }), '1:30'],
  [cents, '19.999'],
  [url, 'two words'],
  [email, 'name.example'],
  [phone, 'call me'],
])('refuses typed text (%#)', (column, text) => {
  expect(parseCell(column, text, ctx).message).toContain(text);
});

it.each([
  'javascript:alert(1)',
  ' JavaScript:alert(1)',
  'java\tscript:alert(1)',
  '\u0001javascript:alert(1)',
  'data:text/html,<script>',
  'data:image/svg+xml,<svg>',
  'vbscript:x',
])('neither takes nor links to %j', (a) => {
  for (const column of [url, image, email, phone]) {
    expect(parseCell(column, a).ok).toBe(false);
    expect(validateRow([column], { a })).toMatchObject([{ code: 'type' }]);
    expect(column.type.href?.(a) ?? column.type.picture?.(a)).toBeUndefined();
  }
});

it.each([
  [url, 'example.com:8080/x', 'https://example.com:8080/x'],
  [url, '/orders/7', '/orders/7'],
  [email, 'a?cc=b@x.example', 'mailto:a%3Fcc=b@x.example'],
  [phone, '+44 (0)20 7946 0000 x5', 'tel:+442079460000;ext=5'],
])('links to what a browser can open (%#)', (column, a, href) => {
  expect(column.type.href(a)).toBe(href);
});

it('reads any tags back from their text', async () => {
  const tag = fc
    .string({ unit: fc.constantFrom('a', ',', ';', '"', ' ', '、'), minLength: 1 })
    .filter((text) => text === text.trim());
  const property = fc.property(fc.uniqueArray(tag, { minLength: 1 }), (a) => {
    expect(parseCell(tags, formatCell(tags, { a }))).toEqual({ ok: true, value: a });
  });
  await fc.assert(property, { seed: 1 });
});

it('takes formats from a schema, and still passes a time with an offset', () => {
  const columns = columnsFromSchema(
    z.object({ b: z.email(), c: z.url(), d: z.array(z.string()), e: z.iso.duration() }),
  );
  expect(columns.map(({ type }) => type.name)).toEqual(['email', 'url', 'tags', 'text']);
  const [zoned] = columnsFromSchema({ properties: { a: { type: 'string', format: 'time' } } });
  expect(formatCell(zoned, { a: '21:30:00' }, { locale: 'de' })).toBe('21:30');
  expect(validateRow([zoned], { a: '09:30:00Z' })).toEqual([]);
  expect(parseCell(zoned, '9:30 pm', ctx).value).toBe('21:30:00');
});

it('does not take a lap time for a time of day', () => {
  expect(inferColumns([{ opens: '01:30', lapTime: '01:30' }]).map(({ type }) => type.name)).toEqual(['time', 'text']);
});

it('names what a reference lacks', () => {
  expect(() => col.reference('a', { to: undefined, label: 'name' })).toThrow(/Pass \[\] while records load/);
  expect(() => col.reference('a', { to: [], label: 'name', total: 'sum' })).toThrow(/keys. Use count/);
});
