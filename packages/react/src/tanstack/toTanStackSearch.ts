import type { Column } from '@colonnade/columns';
import { displayText, resolveContext } from '@colonnade/formatters/internal';
import { matchesTerms, searchTerms } from '@colonnade/query/internal';
import { shownColumns, type TanStackOptions, type TanStackRow } from './TanStackOptions';

/** Makes the `globalFilterFn` of a TanStack table: every word must be found in some shown column. */
export function toTanStackSearch<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  options: TanStackOptions<NoInfer<Id>> = {},
): (row: TanStackRow<Row>, columnId: string, search: unknown) => boolean {
  const ctx = resolveContext(options);
  const shown = shownColumns(columns, options);
  let plan = { search: '', terms: searchTerms(shown, '', ctx) };
  let last: { row: TanStackRow<Row>; plan: typeof plan; matches: boolean } | undefined;

  return (row, _columnId, input) => {
    const search = displayText(input);
    if (search !== plan.search) plan = { search, terms: searchTerms(shown, search, ctx) };
    // TanStack asks once per column, but the words may lie in different columns, so the whole row is judged once.
    if (last?.row !== row || last.plan !== plan) {
      last = { row, plan, matches: matchesTerms(plan.terms, row.original, ctx) };
    }
    return last.matches;
  };
}
