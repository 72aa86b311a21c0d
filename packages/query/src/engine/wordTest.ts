import type { Column } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { fold } from '@colonnade/formatters/internal';
import { unfoldedSearchText } from '../rules/searchRule';
import { digitsTest } from './digitsTest';

/** Whether a value holds a search word. */
export type WordTest<Row> = (value: unknown, row: Row) => boolean;

/** Tests a column's values for one word. Numbers are written out only where arithmetic cannot tell. */
export function wordTest<Row>(column: Column<Row>, needle: string, ctx: ResolvedContext): WordTest<Row> {
  const byText: WordTest<Row> = (value, row) =>
    !isBlankValue(value) && fold(unfoldedSearchText(column, value, row, ctx)).includes(needle);
  const byDigits = digitsTest(column, needle, ctx)?.test;
  return byDigits
    ? (value, row) => (typeof value === 'number' ? byDigits(value) : undefined) ?? byText(value, row)
    : byText;
}
