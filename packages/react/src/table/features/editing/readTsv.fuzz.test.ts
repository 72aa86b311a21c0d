import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { cases, damage, longRun, smallDamage } from '../../../../../../scripts/fuzzing';
import { toTsv } from '../../grid/clipboardText';
import { readTsv } from './readTsv';

const TOKENS = ['"', '""', '\t"', '"\t', '\t""a', '\n"a', '\r\n'];

const cell = fc
  .constantFrom('', 'Oslo', '1,234.5', 'two\nlines', 'a\tb', '"Best" buy', '12" pipe', '😀')
  .map((text) => ({ text, isText: true }));
const copied = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 }).map(toTsv);
const content = (text) => text.replace(/["\t\r\n]+/g, '');

it.each([
  ['damaged text', smallDamage(TOKENS), 5000],
  ['a long run', longRun(TOKENS), 100],
])('reads %s as cells that neither lose text nor add any', (_, edits, count) =>
  fc.assert(
    fc.property(copied, edits, (valid, edits) => {
      const text = damage(valid, edits);
      const rows = readTsv(text);
      const joined = rows.map((row) => row.join('\t')).join('\n');
      expect(rows.length > 0 && rows.every((row) => row.length > 0)).toBe(true);
      expect(joined.length).toBeLessThanOrEqual(text.length);
      expect(content(joined)).toBe(content(text));
    }),
    cases(count),
  ),
);
