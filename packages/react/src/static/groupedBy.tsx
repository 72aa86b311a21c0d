import { formatHeader, type Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { fillMessage, ownEntry } from '@colonnade/formatters/internal';
import type { Grouping, Sort } from '@colonnade/query';
import { GroupEngine, groupLabel, Job, planQuery, type GroupNode } from '@colonnade/query/internal';
import type { ReactNode } from 'react';
import { TotalContent } from '../values/cells/TotalContent';
import { cellProps } from './cellProps';

/** What `groupedBy` takes beside the levels. */
export interface GroupedByOptions {
  /** Orders the groups: by a grouped column, by a column's total, or by size with the id `$count`. */
  sort?: readonly Sort[] | undefined;
  /** `false` prints only the groups' lines, under the columns that have a `total`. */
  records?: boolean | undefined;
}

/** What `groupedBy` makes, for the `groups` of a `Table`. */
export interface TableGroups {
  /** @internal */
  arrange<Row>(
    rows: readonly Row[],
    all: readonly Column<Row>[],
    shown: Column<Row>[],
    ctx: ResolvedContext,
  ): { columns: Column<Row>[]; bodies: (rowAt: (row: Row, index: number) => ReactNode) => ReactNode };
}

/**
 * Groups the rows of a `Table`, the outermost level first. Rows keep their order within a group.
 *
 * Each group is a `<tbody>` that starts with its name, its size and each column's `total`. A grouped column may be
 * hidden. A page that does not import this loads none of its code.
 */
export function groupedBy(groupBy: readonly Grouping[], { sort, records = true }: GroupedByOptions = {}): TableGroups {
  if (!(groupBy?.length > 0) || typeof groupBy === 'string' || groupBy.some((level) => typeof level?.id !== 'string')) {
    throw new TypeError("Colonnade: groupedBy takes a list of at least one level, such as [{ id: 'region' }].");
  }
  return {
    arrange<Row>(rows: readonly Row[], all: readonly Column<Row>[], shown: Column<Row>[], ctx: ResolvedContext) {
      const totalled = shown.filter(({ total }) => total);
      const plan = planQuery(all, { groupBy, sort, totals: totalled.map(({ id }) => id) }, ctx);
      const steps = new GroupEngine<Row>().group({ rows, order: undefined, plan, ctx });
      const root = new Job(steps).advance(Infinity).result();
      const groupers = plan.levels.map(({ grouper }) => grouper);
      const grouped = groupers.map(({ column }) => column);
      const columns = records ? shown : [namesColumn(grouped, ctx), ...totalled];

      function bodies(rowAt: (row: Row, index: number) => ReactNode) {
        const below = (node: GroupNode, depth: number, place: string): ReactNode[] =>
          node.children().flatMap((group, at) => {
            const { column, by } = groupers[depth]!;
            const label = groupLabel(column, by, group, ctx);
            const hasRows = records && group.size === undefined;
            const key = `${place}.${at}`;
            return [
              <tbody key={key}>
                <GroupLine {...{ group, label, columns, depth, hasRows, ctx }} />
                {hasRows && Array.from(group.indexes, (index) => rowAt(rows[index]!, index))}
              </tbody>,
              ...below(group, depth + 1, key),
            ];
          });
        return below(root, 0, '');
      }
      return { columns, bodies };
    },
  };
}

/** The column over the groups' names, where no records are printed. */
function namesColumn<Row>(grouped: Column<Row>[], ctx: ResolvedContext): Column<Row> {
  const { type, get } = grouped[0]!;
  const header = [...new Set(grouped.map((column) => formatHeader(column, ctx)))].join(' / ');
  return { id: '$group', type, get, header, align: 'start' };
}

interface GroupLineProps<Row> {
  group: GroupNode;
  label: string;
  depth: number;
  columns: Column<Row>[];
  hasRows: boolean;
  ctx: ResolvedContext;
}

/** The name spans the columns before the first total. If there are none, it has a row above the totals. */
function GroupLine<Row>({ group, label, depth, columns, hasRows, ctx }: GroupLineProps<Row>) {
  const first = columns.findIndex(({ total }) => total);
  const line = { className: 'colonnade-table-group', 'data-outermost': depth === 0 ? '' : undefined };
  const name = (
    <th
      className="colonnade-table-cell"
      scope={hasRows || first === 0 ? 'rowgroup' : 'row'}
      colSpan={first > 0 ? first : columns.length}
      style={depth > 0 ? { paddingInlineStart: `calc(var(--_cell-padding) + ${depth * 1.25}em)` } : undefined}
      suppressHydrationWarning
    >
      {label}{' '}
      <span className="colonnade-table-count" suppressHydrationWarning>
        {fillMessage('({count})', { count: group.count }, ctx)}
      </span>
    </th>
  );
  const totals = (first < 0 ? [] : columns.slice(first)).map((column) => (
    <td key={column.id} {...cellProps(column)}>
      <TotalContent column={column} total={ownEntry(group.totals, column.id) ?? []} ctx={ctx} />
    </td>
  ));
  return first === 0 ? (
    <>
      <tr {...line}>{name}</tr>
      <tr {...line}>{totals}</tr>
    </>
  ) : (
    <tr {...line}>
      {name}
      {totals}
    </tr>
  );
}
