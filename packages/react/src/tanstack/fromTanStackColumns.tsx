import { columnsFor, extendColumns, formatHeader, inferColumns, setCell, type Column } from '@colonnade/columns';
import { isBlankValue, unknownName, warnOnce } from '@colonnade/columns/internal';
import type { CellRenderer, HeaderRenderer } from '../values/cells/CellProps';
import { TanStackCell, TanStackHeader } from './templates';

/** What is read from a `ColumnDef` of TanStack Table 8 or 9. */
interface TanStackColumnDef<Row> {
  /** By default the `accessorKey` with `_` for each dot, or else the header's text. */
  id?: string;
  /** The path to the value. */
  accessorKey?: PropertyKey;
  /** Computes the value. */
  accessorFn?: (row: Row, index: number) => unknown;
  /** Never called. Every kind of definition has it, so the type of the rows is inferred from it. */
  getUniqueValues?: (row: Row, index: number) => unknown;
  /** Text or a component. */
  header?: unknown;
  /** Text or a component. */
  cell?: unknown;
  /** Makes this a group. */
  columns?: readonly TanStackColumnDef<Row>[];
  /** The width in pixels. */
  size?: number;
  /** `false` offers no sort. */
  enableSorting?: boolean;
  /** `false` offers no filter. */
  enableColumnFilter?: boolean;
  /** `false` keeps the column out of searches. */
  enableGlobalFilter?: boolean;
  /** For your own cells and headers. */
  meta?: unknown;
}

/**
 * Turns the column definitions of TanStack Table 8 or 9 into props for a `DataTable`, and warns of what cannot carry
 * over. Value types are inferred from the table's rows, except where one of `typed` has the same id or `accessorKey`.
 *
 * - `id`: TanStack's rule holds: `supplier.name` has the id `supplier_name`, also in queries and change sets.
 * - `accessorKey`, `accessorFn`: The value. With `onSave`, a key can be edited; a function needs a stated `setter`.
 * - Neither: A display column, which is not sorted, searched, filtered or exported.
 * - `header`, `cell`: Text or a component. Menus, exports and screen readers name a component header by its id, or by a
 *   stated `header`.
 * - `columns`: Header groups, to any depth.
 * - `size`: `width`. Without it the column fits its value's text, so give one to a cell that draws more.
 * - `enableSorting`, `enableColumnFilter`, `enableGlobalFilter`: `false` turns off the sort, filter or search.
 *
 * Cells and headers can use these:
 *
 * - A cell's context, and `cell`: `getValue`, `renderValue`, `row`, `column`; `cell.id`, `cell.getContext`.
 * - `row`: `original`, `getValue`, `renderValue`, and `id`, which is the table's `rowId` and never the row's index.
 *   Without one it warns.
 * - `column`: `id`, `columnDef` with its `meta`, `getCanSort`, `getIsSorted`, `getSortIndex`, `toggleSorting`,
 *   `getToggleSortingHandler`, `clearSorting`, `toggleVisibility`.
 *
 * Value types:
 *
 * Numbers, booleans and dates are inferred from the table's rows, or from a `source`'s first rows. Anything else is
 * text, including digits in a string. Later rows change a type only if they do not fit it: to a date with a time, or to
 * text.
 *
 * State the type of a currency, an enum or a decimal held in a string. Also state it where there are no rows to infer
 * from: for a filter in a `source`'s first request, and in `Table`, `RecordForm`, exports and servers. A stated column
 * takes any column option, and its options win over the definition's.
 *
 * What does not carry over, and what to use instead:
 *
 * Each of these logs one warning that names the column.
 *
 * - `sortingFn`, `sortFn`, `invertSorting`, `filterFn`: A stated type, such as `col.enum` or your own.
 * - `footer`, `aggregationFn`, `aggregatedCell`: A stated `total`.
 * - A display column with the id `select`, `selection` or `select-col`: `selectable`. The column is left out.
 * - `table.options.meta`: A React context, or `onSave` for edits.
 * - The index argument of `accessorFn`: A field in the row.
 * - A group's `header` component: Text. Until then its id is shown.
 * - Other options: `minSize`, `maxSize`, `enableHiding`, `sortDescFirst`…: Nothing. They are ignored.
 * - Other methods: `row.getIsSelected`, `row.toggleExpanded`, `column.setFilterValue`…: `selectable`, `rowDetail`, the
 *   column's menu, or `useDataTable`. They return `undefined`.
 *
 * `row.index` throws, so that a cell cannot act on the wrong row: use `row.id` or `row.original`. So do components on
 * the context, such as `table.Subscribe`. Options of the table itself, such as `defaultColumn`, are not in the
 * definitions and give no warning.
 */
export function fromTanStackColumns<Row>(
  defs: readonly TanStackColumnDef<Row>[],
  typed: readonly Column<NoInfer<Row>>[] = [],
): {
  /** One for each definition that is not a group. */
  columns: Column<Row>[];
  /** The definitions' `cell`s, by column id. */
  cells: Record<string, CellRenderer<Row>>;
  /** The headers that are components, by column id. */
  headers: Record<string, HeaderRenderer<Row>>;
} {
  const columns: Column<Row>[] = [];
  const cells: Record<string, CellRenderer<Row>> = {};
  const headers: Record<string, HeaderRenderer<Row>> = {};
  const readers = new Map<string, (row: unknown) => unknown>();
  const unused = new Set(typed);

  function add(def: TanStackColumnDef<Row>, groupPath: readonly string[]): void {
    const key = def.accessorKey?.toString();
    const title = typeof def.header === 'string' ? def.header : undefined;
    const id = def.id ?? key?.replaceAll('.', '_') ?? title;
    if (!id) throw new TypeError('Colonnade: a TanStack column needs an id, an accessorKey or a header that is text.');
    const warn = (thing: string, advice: string) => warnOnce(`Colonnade: TanStack column "${id}": ${thing}. ${advice}`);
    const own = typed.find((column) => column.id === id || column.id === key);
    const isDisplay = key === undefined && !def.accessorFn;
    const plain = atPath<Row>(id).column;

    if (isDisplay && /^select(ion|-col)?$/.test(id)) {
      return warn('a selection column is left out', 'Give DataTable "selectable", or give the column another id.');
    }
    for (const [name, value] of Object.entries(def)) {
      const advice = adviceOn(name, value, own);
      if (advice) warn(`${name} is ignored`, advice);
    }
    if (def.columns?.length) {
      if (def.header && !title) warn("a group's header component is ignored", 'Give it text; its id stands in.');
      const path = def.header ? [...groupPath, title ?? formatHeader(plain)] : groupPath;
      return def.columns.forEach((child) => add(child, path));
    }
    if (def.accessorFn?.length === 2) warn('accessorFn is given no row index', 'Put the number in the row.');

    // A column calls its accessor with the row alone.
    const computed = isDisplay ? noValue : (def.accessorFn as Column<Row>['accessor']);
    const reading = computed ? { accessor: computed } : key === id ? {} : atPath<Row>(key!).reading;
    const read = reading.accessor ?? plain.get;
    const omit = (['filter', 'search'] as const).filter(
      (use) => (use === 'filter' ? def.enableColumnFilter : def.enableGlobalFilter) === false,
    );
    columns.push({
      ...plain,
      header: title || undefined,
      width: def.size,
      ...(groupPath.length > 0 && { groupPath }),
      ...(def.enableSorting === false && { sortable: false }),
      omit,
      ...(own ?? (isDisplay ? DISPLAY : { infer })),
      ...(!own?.accessor &&
        !(own && isDisplay) && { ...reading, ...(own?.setter && { setter: own.setter }), get: read }),
      id,
    });
    if (own) unused.delete(own);
    // The table hands its templates only its own rows.
    readers.set(id, read as (row: unknown) => unknown);
    const source = { def, id, readers, warn, canSort: columns.at(-1)!.sortable !== false };
    if (def.cell) cells[id] = ({ row }) => <TanStackCell {...source} original={row} />;
    if (def.header && !title) headers[id] = () => <TanStackHeader {...source} />;
  }

  for (const def of defs) add(def, []);
  for (const { id } of unused) throw unknownName('fromTanStackColumns got a type for', id, 'a column', readers.keys());
  return { columns, cells, headers };
}

const noValue = () => undefined;
const DISPLAY = { sortable: false, omit: ['filter', 'search', 'form', 'export', 'import'] } as const;

const paths = new Map<string, unknown>();

/** A text column at a path, and the functions that reach it under another id. Kept, so that columns compare equal. */
function atPath<Row>(path: string) {
  // TanStack has checked the path. These functions suit a row of any type.
  const column = columnsFor<Record<string, string>>().text(path) as unknown as Column<Row>;
  const reading = { accessor: column.get, setter: (row: Row, value: unknown) => setCell(column, row, value) };
  if (!paths.has(path)) paths.set(path, reading);
  return { column, reading: paths.get(path) as typeof reading };
}

/** The values that settled a type count again with later rows, so it only widens: from day to instant, or to text. */
function infer<Row>(column: Column<Row>, rows: readonly Row[], memory: Map<string, unknown>): Column<Row> {
  const { id, accessor } = column;
  // Only this function writes to the memory.
  let known = memory.get(id) as
    | { rows: unknown; accessor: unknown; values: object[]; found?: Column<object> }
    | undefined;
  if (known?.rows !== rows || known.accessor !== accessor) {
    const values = [...(known?.values ?? []), ...sample(column, rows)];
    const found = inferColumns(values).find((each) => each.id === id);
    const isSame = found?.type.name === known?.found?.type.name;
    memory.set(id, (known = { rows, accessor, found, values: known && isSame ? known.values : values }));
  }
  if (!known.found) return column;
  const { type, format } = known.found;
  return extendColumns([{ ...column, type }], { [id]: { format: column.format ?? format } })[0]!;
}

/** Some of a column's values, each in a record of its own for `inferColumns`. */
function sample<Row>({ id, get }: Column<Row>, rows: readonly Row[]): object[] {
  const values = [];
  for (let step = 0; step < Math.min(rows.length, 10_000) && values.length < 200; step++) {
    try {
      // A large prime spreads the sample, and visits no row twice.
      const value = get(rows[(step * 2_654_435_761) % rows.length]!);
      // Digits in text stay text, as they were in TanStack: they may be a code whose zeros a number would drop.
      if (!isBlankValue(value)) values.push({ [id]: typeof value === 'string' && isFinite(+value) ? 'text' : value });
    } catch {
      // The cell reports it.
    }
  }
  return values;
}

const CARRIED = /^(id|accessor(Key|Fn)|header|cell|columns|size|meta|enable(Sorting|ColumnFilter|GlobalFilter))$/;

/** What to use in place of an option, unless it carries over, asks for the default, or is made up for by `own`. */
function adviceOn<Row>(name: string, value: unknown, own: Column<Row> | undefined): string | false {
  if (CARRIED.test(name) || value === undefined || value === 'auto') return false;
  const give = (what: string) => `Give the column ${what} in the second argument of fromTanStackColumns.`;
  if (/^(sort(ing)?Fn|filterFn|invertSorting|getUniqueValues)$/.test(name)) {
    return !own && `Its value type sorts and filters it. ${give('a type, such as col.enum or col.custom,')}`;
  }
  if (/^(footer|aggregat)/.test(name)) return !own?.total && give('a "total"');
  if (/^(min|max)Size$/.test(name)) return 'Use size.';
  return !(name.startsWith('enable') && value) && 'DataTable has no such setting, so remove it.';
}
