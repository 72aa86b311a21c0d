import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CsvReader } from './CsvReader';

const piece = fc.constantFrom('a', 'é', '😀', '"', ',', ';', '\t', '|', '\n', '\r', '\r\n', ' ', '1');
const text = fc.array(piece, { maxLength: 6 }).map((parts) => parts.join(''));
const delimiter = fc.constantFrom(',', ';', '\t', '|');

function readAll(csv, between, step) {
  const reader = new CsvReader(csv, between);
  while (!reader.done) reader.read(step);
  return reader;
}

it('reads back any cells, with mixed line ends, and counts the empty rows that it drops', async () => {
  const line = fc.record({
    cells: fc.array(text, { minLength: 1, maxLength: 4 }),
    end: fc.constantFrom('\n', '\r', '\r\n'),
    quotesAll: fc.boolean(),
  });
  const readsBack = (lines, between) => {
    const write = (cell, always) =>
      always || !cell || /["\r\n]/.test(cell) || cell.includes(between) ? `"${cell.replaceAll('"', '""')}"` : cell;
    const csv = lines.map(({ cells, end, quotesAll }) => cells.map((it) => write(it, quotesAll)).join(between) + end);
    const kept = lines.map(({ cells }, at) => ({ cells, at })).filter(({ cells }) => cells.join('').trim());
    const reader = readAll(csv.join(''), between, 3);
    expect(reader.rows).toEqual(kept.map(({ cells }) => cells));
    expect(reader.lines).toEqual(kept.map(({ at }) => at + 1));
  };
  await fc.assert(fc.property(fc.array(line), delimiter, readsBack), { seed: 1, numRuns: 500 });
});

it('reads any text the same, however it is sliced', async () => {
  const anything = fc.array(piece, { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
  const isSame = (csv, between) => {
    expect(readAll(csv, between, 1)).toEqual(readAll(csv, between, 1000));
  };
  await fc.assert(fc.property(anything, delimiter, isSame), { seed: 2, numRuns: 500 });
});

it('keeps quotes that are part of the text, and drops the padding round a quoted cell', () => {
  expect(readAll('5" disk,"Big" Jim, "a,b" \n', ',', 9).rows).toEqual([['5" disk', '"Big" Jim', 'a,b']]);
});
