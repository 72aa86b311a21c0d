import { formatHeader } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Source } from './chooseReadings';
import { PLAIN_NUMBER } from './evidence';
import { cellText, type Sheet } from './Sheet';

/** How much a file looks like our own raw CSV. */
export type RawLikeness = 'no' | 'possible' | 'sure';

const SAMPLE = 500;
const RAW_DATE = /^\d{4}-\d\d-\d\d(T[\d:]{8}\.\d{3}Z)?$/;

/**
 * It is possible when the file has the byte-order mark, commas, our headers and only raw cells. It is sure when it also
 * holds what a spreadsheet does not write: a UTC timestamp, a lower-case `true`, or both codes and ISO days.
 */
export function rawLikeness<Row>(sheet: Sheet, sources: readonly Source<Row>[], ctx: ResolvedContext): RawLikeness {
  if (!sheet.csv?.hasMark || sheet.csv.delimiter !== ',') return 'no';
  const rows = sheet.rows.slice(0, SAMPLE);
  let [isSure, hasCodes, hasDays] = [false, false, false];
  for (const { column, at } of sources) {
    if (!sheet.headers[at]?.includes(formatHeader(column, ctx).trim())) return 'no';
    const { type } = column;
    const texts = rows.map((row) => cellText(row[at])).filter(Boolean);
    const allAre = (shape: RegExp) => texts.every((text) => shape.test(text));
    switch (type.kind) {
      case 'code':
      case 'list': {
        if (!type.choices) break;
        const labels = new Map(type.choices(ctx).map(({ value, label }) => [String(value), label]));
        const codes = type.item ? texts.flatMap((text) => (labels.has(text) ? text : text.split(', '))) : texts;
        if (!codes.every((code) => labels.has(code))) return 'no';
        hasCodes ||= codes.some((code) => labels.get(code) !== code);
        break;
      }
      case 'boolean':
        if (!allAre(/^(true|false)$/)) return 'no';
        isSure ||= texts.length > 0;
        break;
      case 'day':
      case 'instant':
        if (!allAre(RAW_DATE)) return 'no';
        isSure ||= texts.some((text) => text.endsWith('Z'));
        hasDays ||= texts.length > 0;
        break;
      case 'number':
        if (!allAre(PLAIN_NUMBER)) return 'no';
        break;
      case 'time':
      case 'text':
      case 'opaque':
    }
  }
  return isSure || (hasCodes && hasDays) ? 'sure' : 'possible';
}
