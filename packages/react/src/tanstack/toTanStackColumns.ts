import { formatCell, formatHeader, selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import { groupTitles, isBlankValue, isShown, isSortable, isUsedIn, nestGroups } from '@colonnade/columns/internal';
import type { ColumnGroup } from '@colonnade/columns/internal';
import type { Context, ResolvedContext } from '@colonnade/formatters';
import { displayText, resolveContext } from '@colonnade/formatters/internal';
import type { Filter } from '@colonnade/query';
import {
  compareSortKeys,
  filterTest,
  matchesTerms,
  readValue,
  searchTerms,
  rowSortKey,
} from '@colonnade/query/internal';

/** Which columns go into a TanStack table, and the locale and time zone that they are shown in. */
export interface TanStackOptions<Id extends string = string> extends Context, ColumnSelection<Id> {}

/** All that is read from a TanStack row. Asking for no more lets the results fit a table with any features. */
interface TanStackRow<Row> {
  /** Your own row. */
  original: Row;
}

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
  /** The columns in the group. One that has `columns` is a group within it, and has no value. */
  columns: (TanStackColumn<Row> & { columns?: TanStackColumnGroup<Row>['columns'] })[];
}

/**
 * Turns columns into definitions for your own TanStack table, with their headers, formats, sort and filters.
 *
 * Call it outside the component or in `useMemo`, and give `toTanStackSearch` the same options. Without that, TanStack
 * searches the raw values, not the labels and formats.
 *
 * - A cell is text. Spread a definition to give it a `cell` of your own.
 * - `getValue()` is `undefined` for every blank, which keeps blanks last in both directions.
 * - `group` and `groupPath` become group definitions, and `width` becomes `size`.
 * - Columns that are `hidden` or `omit` the `table` are left out. To use TanStack's column visibility, clear `hidden`
 *   with `extendColumns`.
 *
 * `setFilterValue` takes, by column:
 *
 * - text: a part of the text, or a list of exact texts.
 * - number, currency, percent, date, dateTime: `[from, to]` with either end blank, or one value.
 * - enum, enumList, boolean: one value or a list.
 * - any: `{ op, value }`, with an operator.
 *
 * A blank or an empty list clears the filter. Numbers and dates are given as rows hold them (`12.5`, `'2024-03-01'`);
 * read what a person types with `parseCell` first. A range with an end that cannot be read matches nothing.
 */
export function toTanStackColumns<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  options: TanStackOptions<NoInfer<Id>> = {},
): (TanStackColumn<Row> | TanStackColumnGroup<Row>)[] {
  const ctx = resolveContext(options);
  function toGroup({ title, children }: ColumnGroup<Column<Row>>): TanStackColumnGroup<Row> {
    const members = children.map((node) =>
      'id' in node ? toDefinition(node, ctx) : { ...VALUELESS, ...toGroup(node) },
    );
    return { id: `group:${members[0]!.id}`, header: title, columns: members };
  }
  const shown = selectColumns<Column<Row>>(columns, options).filter(isShown);
  return nestGroups(shown, (column) => groupTitles(column, ctx)).map((node) =>
    'id' in node ? toDefinition(node, ctx) : toGroup(node),
  );
}

/** Makes an inner group a whole `TanStackColumn`, which is what programs take each member of a group to be. */
const VALUELESS = {
  accessorFn: () => undefined,
  cell: () => '',
  enableSorting: false,
  sortFn: () => 0,
  sortUndefined: 'last',
  sortDescFirst: false,
  enableColumnFilter: false,
  filterFn: () => true,
  enableGlobalFilter: false,
} as const;

function toDefinition<Row>(column: Column<Row>, ctx: ResolvedContext): TanStackColumn<Row> {
  // TanStack makes new row objects for new data, so a key is worked out once per row and never goes stale.
  const keys = new WeakMap<TanStackRow<Row>, ReturnType<typeof rowSortKey>>();
  const keyOf = (row: TanStackRow<Row>) => {
    let key = keys.get(row);
    if (key === undefined) keys.set(row, (key = rowSortKey(column, row.original, ctx)));
    return key;
  };
  return {
    id: column.id,
    header: formatHeader(column, ctx),
    // TanStack turns a sortFn's answer round when descending. Only `undefined` can stay last both ways.
    accessorFn: (row) => readValue(column, row) ?? undefined,
    cell: ({ row }) => formatCell(column, row.original, ctx),
    ...(column.width !== undefined && { size: column.width }),
    enableSorting: isSortable(column),
    sortFn: (a, b) => compareSortKeys(keyOf(a), keyOf(b), false, ctx.locale),
    sortUndefined: 'last',
    sortDescFirst: false,
    enableColumnFilter: isUsedIn(column, 'filter'),
    filterFn: columnFilterFn(column, ctx),
    enableGlobalFilter: isUsedIn(column, 'search'),
  };
}

type Condition = Omit<Filter, 'id'>;

/** A TanStack `filterFn` that follows the column's own rules. */
function columnFilterFn<Row>(column: Column<Row>, ctx: ResolvedContext) {
  let last: { input: unknown; test: (value: unknown, row?: unknown) => boolean } | undefined;
  const filterFn = (row: TanStackRow<Row>, _id: string, input: unknown) => {
    if (!last || last.input !== input) last = { input, test: testFor(column, input, ctx) };
    return last.test(readValue(column, row.original), row.original);
  };
  return Object.assign(filterFn, { autoRemove: isCleared });
}

const isCleared = (input: unknown) => (Array.isArray(input) ? input.every(isBlankValue) : isBlankValue(input));

const isCondition = (input: unknown): input is Condition => typeof input === 'object' && !!input && 'op' in input;

function testFor<Row>(
  column: Column<Row>,
  input: unknown,
  ctx: ResolvedContext,
): (value: unknown, row?: unknown) => boolean {
  if (isCleared(input)) return () => true;
  if (isCondition(input)) return filterTest(column, input, ctx);
  const { filter } = column.type;
  if (filter === 'options') {
    // A native select gives `true` as "true".
    const chosen = (item: unknown) =>
      column.type.choices?.(ctx).find(({ value }) => String(value) === item)?.value ?? item;
    return filterTest(column, { op: 'in', value: [input].flat().map(chosen) }, ctx);
  }
  if (filter === 'text') return filterTest(column, { op: Array.isArray(input) ? 'in' : 'contains', value: input }, ctx);
  if (!Array.isArray(input)) return filterTest(column, { op: 'eq', value: input }, ctx);
  try {
    return filterTest(column, { op: 'between', value: [input[0], input[1]] }, ctx);
  } catch {
    // An end that is half typed ("-") must not bring the page down.
    return () => false;
  }
}

/** Makes the `globalFilterFn` of a TanStack table: every word must be found in some shown column. */
export function toTanStackSearch<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  options: TanStackOptions<NoInfer<Id>> = {},
): (row: TanStackRow<Row>, columnId: string, search: unknown) => boolean {
  const ctx = resolveContext(options);
  const shown = selectColumns<Column<Row>>(columns, options).filter(isShown);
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
