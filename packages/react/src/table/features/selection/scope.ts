import { sameData } from '@colonnade/columns/internal';
import type { Query } from '@colonnade/query';
import { matchesTerms, planQuery, readValue } from '@colonnade/query/internal';
import type { TableRows } from '../../useDataTable';

/** The part of a query that decides which rows match. */
export function scopeOf({ search, searchIn, filters }: Query): Query {
  return {
    ...(search && { search }),
    ...(search && searchIn && { searchIn }),
    ...(filters?.length && { filters }),
  };
}

export const sameScope = (a: Query | undefined, b: Query | undefined) => !!a && !!b && sameData(scopeOf(a), scopeOf(b));

export const isEverything = (query: Query) => sameScope(query, {});

/** Whether a row matches a query. */
export function scopeTest<Row>(
  { columns, ctx }: Pick<TableRows<Row>, 'columns' | 'ctx'>,
  query: Query | undefined,
): (row: Row) => boolean {
  if (!query) return () => false;
  try {
    const { filters, terms } = planQuery(columns, scopeOf(query), ctx);
    return (row) => filters.every(({ column, test }) => test(readValue(column, row))) && matchesTerms(terms, row, ctx);
  } catch {
    // Its column has gone or is not inferred yet. Dropping the filter, as a link does, would select more rows.
    return () => false;
  }
}
