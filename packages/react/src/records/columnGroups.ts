import type { Column } from '@colonnade/columns';
import { groupTitles, nestGroups, type ColumnGroup } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

/** Parts columns into runs of neighbours in one group, titled by its whole path. A run in none has an empty title. */
export function columnGroups<Row>(columns: readonly Column<Row>[], ctx: ResolvedContext) {
  // Every column gets exactly one title, so the result is one level of groups that hold only columns.
  const runs = nestGroups(columns, (column) => [groupTitles(column, ctx).join(' / ')]) as ColumnGroup<Column<Row>>[];
  return runs.map(({ title, children }) => ({ title, columns: children as Column<Row>[] }));
}
