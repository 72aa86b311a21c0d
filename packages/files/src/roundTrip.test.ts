import { columnsFor, defineEnum } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows } from 'colonnade/files';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';

const col = columnsFor();
const Size = defineEnum({ s: 'Small', m: '=Medium', l: 'Large, "very"' });
const columns = [
  col.number('id'),
  col.text('who.name', { header: '+Name' }),
  col.number('count'),
  col.currency('price', { currency: ({ currency }) => currency }),
  col.enum('currency', defineEnum(['EUR', 'USD', 'CHF'].map((value) => ({ value, label: value })))),
  col.percent('share'),
  col.date('day'),
  col.dateTime('at'),
  col.boolean('flag'),
  col.enum('size', Size),
  col.enumList('sizes', Size),
];

const pieces = [
  'a',
  'Zoë',
  '007',
  '=',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '\t',
  '\n',
  ' ',
  '<&>',
  '_x0041_',
  '東京',
  '😀',
  '1e5',
];
const text = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join('').trim() || 'x');
const scaled = (divisor, most) => fc.integer({ min: -most, max: most }).map((whole) => whole / divisor);
const orBlank = (value) => fc.option(value, { freq: 5 });
const daysFrom = (year, days) => fc.nat(days).map((count) => Date.UTC(year, 0, 1 + count));

const rowsOf = fc
  .array(
    fc.record({
      who: fc.record({ name: text }, { noNullPrototype: true }),
      count: orBlank(fc.oneof(scaled(1000, 2e9), fc.constant('12345678901234567890.5'))),
      price: orBlank(scaled(100, 1e9)),
      currency: fc.constantFrom('EUR', 'USD', 'CHF'),
      share: orBlank(scaled(1000, 3000)),
      day: orBlank(daysFrom(1890, 60_000).map((ms) => new Date(ms).toISOString().slice(0, 10))),
      // Afternoons in UTC, when none of these zones changes its clocks: a sheet cannot tell a repeated hour's two apart.
      at: orBlank(
        fc
          .tuple(daysFrom(1990, 15_000), fc.nat(100))
          .map(([ms, minutes]) => new Date(ms + (720 + minutes) * 60_000).toISOString()),
      ),
      flag: orBlank(fc.boolean()),
      size: orBlank(fc.constantFrom(...Size.values)),
      sizes: orBlank(fc.subarray([...Size.values], { minLength: 1 })),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((rows) => rows.map((row, id) => ({ id, ...row })));

const context = fc.record({
  locale: fc.constantFrom('en-US', 'en-GB', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'ja-JP', 'ar-EG'),
  timeZone: fc.constantFrom('UTC', 'America/Los_Angeles', 'America/St_Johns', 'Europe/Berlin', 'Asia/Shanghai'),
});

it.each([
  ['CSV as shown', exportCsv],
  ['raw CSV', (these, rows, ctx) => exportCsv(these, rows, { ...ctx, values: 'raw' })],
  ['XLSX', exportXlsx],
])('reads back the rows that it wrote as %s', async (_, write) => {
  const comesBack = async (rows, ctx) => {
    const read = await importRows(columns, await write(columns, rows, ctx), ctx);
    expect(read.issues).toEqual([]);
    expect(read.rows).toEqual(rows);
  };
  await fc.assert(fc.asyncProperty(rowsOf, context, comesBack), { seed: 6, numRuns: 200 });
});
