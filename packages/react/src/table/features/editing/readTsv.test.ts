import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { toTsv } from '../../grid/clipboardText';
import { readTsv } from './readTsv';

it('reads back whatever cells were written, a CRLF within one as a line break', async () => {
  const text = fc.string({ unit: fc.constantFrom('"', '\t', '\n', '\r', ' ', 'a', "'", '😀'), maxLength: 5 });
  const rows = fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.property(rows, (cells) => {
      const written = toTsv(cells.map((row) => row.map((cell) => ({ text: cell, isText: true }))));
      expect(readTsv(written)).toEqual(cells.map((row) => row.map((cell) => cell.replaceAll('\r\n', '\n'))));
    }),
    { seed: 5, numRuns: 5000 },
  );
});

it.each(['"Best" buy', '"Best"', '12" pipe', '"open', '""'])('keeps the quotation marks of %s', (text) => {
  expect(readTsv(`${text}\tb\r\n`)).toEqual([[text, 'b']]);
});
