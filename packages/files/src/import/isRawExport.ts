import { formatHeader } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { PLAIN_NUMBER } from './evidence';
import type { Source } from './chooseReadings';
import { cellText, type Sheet } from './Sheet';
import { tryParse } from './typeTraits';

const SAMPLE = 500;

/**
 * Whether a file is our own raw CSV: it has the byte-order mark and our headers, its cells are all in raw form, and
 * one of them would have been shown another way.
 */
export function isRawExport<Row>(sheet: Sheet, sources: readonly Source<Row>[], ctx: ResolvedContext): boolean {
  if (!sheet.csv?.hasMark) return false;
  const rows = sheet.rows.slice(0, SAMPLE);
  let differsFromShown = false;
  for (const { column, at, traits } of sources) {
    const header = sheet.headers[at] ?? '';
    if (header !== column.id && !header.endsWith(formatHeader(column, ctx).trim())) return false;
    const { type } = column;
    const codes = type.choices?.(ctx).map(({ value }) => String(value));
    const isNumeric = traits.isNumber || traits.isPercent;
    if (type.item || !(codes || isNumeric || type.filter === 'days')) continue;
    for (const text of rows.map((row) => cellText(row[at])).filter(Boolean)) {
      const isRaw = codes?.includes(text) ?? (isNumeric ? PLAIN_NUMBER : /^\d{4}-\d\d-\d\d(T.+Z)?$/).test(text);
      if (!isRaw) return false;
      if (differsFromShown) continue;
      const read = tryParse(type, text, ctx);
      differsFromShown = !read.ok || type.format(read.value, ctx) !== text;
    }
  }
  return differsFromShown;
}
