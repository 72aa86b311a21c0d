import { convertRows, type ColumnMatch, type Conversion, type Sheet } from '@colonnade/files/internal';
import type { ImportSetup } from './ImportSetup';

type Ambiguity = Conversion<unknown>['ambiguous'][number];
export type Reading = Ambiguity['readings'][number];

/** A column whose texts can be read in two ways, and the way that is in use. */
export interface Doubt extends Ambiguity {
  chosen: Reading;
}

/** The columns that their own cells do not settle. Each starts as the user's locale would read it. */
export async function findDoubts<Row>(
  { columns, options }: ImportSetup<Row>,
  sheet: Sheet,
  match: ColumnMatch,
  signal: AbortSignal,
): Promise<Doubt[]> {
  const parsedOnly = columns.map((column) => ({ ...column, validate: undefined, schema: undefined }));
  // Given a locale, a conversion settles these without a word.
  const { ambiguous } = await convertRows(parsedOnly, sheet, match, { ...options, locale: undefined, signal });
  const parts = new Intl.DateTimeFormat(options.locale).formatToParts(0).map(({ type }) => type);
  const usual: Reading[] = [
    parts.indexOf('day') < parts.indexOf('month') ? 'dayFirst' : 'monthFirst',
    new Intl.NumberFormat(options.locale).format(1.5).includes(',') ? 'decimalComma' : 'decimalPoint',
    'percentage',
  ];
  return ambiguous.map((each) => ({ ...each, chosen: each.readings.find((it) => usual.includes(it))! }));
}
