import { formatCell, formatHeader, type Column } from '@colonnade/columns';
import { isUsedIn, localText } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { compareSortKeys, readValue, sortKey } from '@colonnade/query/internal';
import { columnFilterFn } from './columnFilterFn';
import { shownColumns, type TanStackOptions, type TanStackRow } from './TanStackOptions';

/** A TanStack column definition that fits a table with any features. Spread it to change a part. */
export interface TanStackColumn<Row> {
  /** The column's id. */
  id: string;
  /** The header's text. */
  header: string;
  /** Every blank is `undefined`. */
  accessorFn: (row: Row) => unknown;
  /** The text that a cell shows. */
  cell: (context: { row: TanStackRow<Row> }) => string;
  /** The column's `width`. */
  size?: number;
  /** Whether the column can be sorted by. */
  enableSorting: boolean;
  /** Orders two rows as the column's type does. */
  sortFn: (a: TanStackRow<Row>, b: TanStackRow<Row>) => number;
  /** Keeps blanks last in both directions. */
  sortUndefined: 'last';
  /** Whether the first click sorts descending. */
  sortDescFirst: boolean;
  /** Whether the column can be filtered on. */
  enableColumnFilter: boolean;
  /** Tests a row against the column's filter value. */
  filterFn: (row: TanStackRow<Row>, columnId: string, value: unknown) => boolean;
  /** Whether a search looks in the column. */
  enableGlobalFilter: boolean;
}

/** A TanStack group definition, for neighbouring columns that share a `group`. */
export interface TanStackColumnGroup<Row> {
  /** The group's id. */
  id: string;
  /** The text above its columns. */
  header: string;
  /** The columns in the group. */
  columns: TanStackColumn<Row>[];
}

/** Turns columns into definitions for your own TanStack table, with their headers, formats, sort and filters. */
export function toTanStackColumns<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  options: TanStackOptions<NoInfer<Id>> = {},
): (TanStackColumn<Row> | TanStackColumnGroup<Row>)[] {
  const ctx = resolveContext(options);
  const definitions: (TanStackColumn<Row> | TanStackColumnGroup<Row>)[] = [];
  for (const column of shownColumns(columns, options)) {
    const definition = toDefinition(column, ctx);
    const group = localText(column.group ?? '', ctx);
    const previous = definitions.at(-1);
    if (!group) definitions.push(definition);
    else if (previous && 'columns' in previous && previous.header === group) previous.columns.push(definition);
    else definitions.push({ id: `group:${column.id}`, header: group, columns: [definition] });
  }
  return definitions;
}

function toDefinition<Row>(column: Column<Row>, ctx: ResolvedContext): TanStackColumn<Row> {
  // TanStack makes new row objects for new data, so a key is worked out once per row and never goes stale.
  const keys = new WeakMap<TanStackRow<Row>, ReturnType<typeof sortKey>>();
  const keyOf = (row: TanStackRow<Row>) => {
    let key = keys.get(row);
    if (key === undefined) keys.set(row, (key = sortKey(column.type, readValue(column, row.original), ctx)));
    return key;
  };
  return {
    id: column.id,
    header: formatHeader(column, ctx),
    // TanStack turns a sortFn's answer round when descending. Only `undefined` can stay last both ways.
    accessorFn: (row) => readValue(column, row) ?? undefined,
    cell: ({ row }) => formatCell(column, row.original, ctx),
    ...(column.width !== undefined && { size: column.width }),
    enableSorting: column.sortable !== false,
    sortFn: (a, b) => compareSortKeys(keyOf(a), keyOf(b), false, ctx.locale),
    sortUndefined: 'last',
    sortDescFirst: false,
    enableColumnFilter: isUsedIn(column, 'filter'),
    filterFn: columnFilterFn(column, ctx),
    enableGlobalFilter: isUsedIn(column, 'search'),
  };
}
