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
  for (const { column, at, traits } of sources) {
    if (!sheet.headers[at]?.includes(formatHeader(column, ctx).trim())) return 'no';
    const { type } = column;
    const texts = rows.map((row) => cellText(row[at])).filter(Boolean);
    const choices = type.choices?.(ctx);
    if (choices) {
      const byCode = new Map(choices.map((choice) => [String(choice.value), choice]));
      for (const code of type.item ? texts.flatMap((text) => (byCode.has(text) ? text : text.split(', '))) : texts) {
        const choice = byCode.get(code);
        if (!choice) return 'no';
        isSure ||= typeof choice.value === 'boolean';
        hasCodes ||= choice.label !== code;
      }
    } else if (type.filter === 'days') {
      if (!texts.every((text) => RAW_DATE.test(text))) return 'no';
      isSure ||= texts.some((text) => text.endsWith('Z'));
      hasDays ||= texts.length > 0;
    } else if ((traits.isNumber || traits.isPercent) && !texts.every((text) => PLAIN_NUMBER.test(text))) return 'no';
  }
  return isSure || (hasCodes && hasDays) ? 'sure' : 'possible';
}
