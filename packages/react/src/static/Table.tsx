import { formatHeader, inferColumns, selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import {
  formatValue,
  groupTitles,
  isDated,
  isShown,
  localText,
  nestGroups,
  Totaller,
  unitOf,
} from '@colonnade/columns/internal';
import type { ColumnGroup } from '@colonnade/columns/internal';
import type { Context, ResolvedContext } from '@colonnade/formatters';
import { ownEntry, resolveContext, translator } from '@colonnade/formatters/internal';
import type { ReactNode, TableHTMLAttributes } from 'react';
import { tableMessages } from '../ui/messages/tableMessages';
import { classNames } from '../ui/theme/classNames';
import type { CellRenderer, CellRenderers } from '../values/cells/CellProps';
import { TotalContent } from '../values/cells/TotalContent';
import { valueContent } from '../values/cells/valueContent';
import { cellProps } from './cellProps';
import type { TableGroups } from './groupedBy';

/** The props of {@link Table}. Any other attribute goes to the `<table>` element. */
export interface TableProps<Row, C extends Column<Row> = Column<Row>>
  extends Context, ColumnSelection<NoInfer<C>['id']>, Omit<TableHTMLAttributes<HTMLTableElement>, 'children'> {
  /** The rows, all of which are shown, in this order. */
  rows: readonly Row[];
  /** Inferred from the rows when left out. */
  columns?: readonly (C & Column<Row>)[];
  /** The table's title, which is also its accessible name. */
  caption?: ReactNode;
  /** Custom cells, by column id. */
  cells?: NoInfer<CellRenderers<Row, C>>;
  /** The column whose cells name their rows for screen readers. */
  rowHeader?: NoInfer<C>['id'];
  /** Shown when there are no rows. */
  emptyText?: ReactNode;
  /** Groups with subtotals, made by `groupedBy`. */
  groups?: TableGroups | undefined;
}

/**
 * A plain, semantic HTML table. It uses no hooks, so it also works as a Server Component.
 *
 * A column's `total` goes in the footer, and custom cells are called as plain functions. Text wraps and dates do not,
 * so on a narrow page put the table in an element that scrolls.
 *
 * `Table` cannot read `ColonnadeProvider`. In a client component, spread `useColonnade()` on it. Rendered on a server
 * with no `locale` or `timeZone`, it shows the server's.
 */
export function Table<Row, C extends Column<Row> = Column<Row>>(props: TableProps<Row, C>) {
  const { rows, columns, include, exclude, caption, cells, rowHeader, emptyText, groups, ...rest } = props;
  const { locale, timeZone, messages, className, ...attributes } = rest;
  const ctx = resolveContext({ locale, timeZone, messages });
  const selection: ColumnSelection = { include, exclude };
  const selected = (columns ? selectColumns<Column<Row>>(columns, selection) : inferColumns(rows, selection)).filter(
    isShown,
  );
  if (groups && typeof groups.arrange !== 'function') {
    throw new TypeError(
      "Colonnade: groups must be made by groupedBy, from 'colonnade/static': groups={groupedBy([{ id: 'region' }])}.",
    );
  }
  const grouped = rows.length > 0 ? groups?.arrange(rows, columns ?? inferColumns(rows), selected, ctx) : undefined;
  const shown = grouped?.columns ?? selected;

  const rowAt = (row: Row, index: number) => (
    <tr key={index}>
      {shown.map((column) => {
        const value = column.get(row);
        const text = formatValue(column, value, ctx, unitOf(column, row));
        const render = ownEntry<CellRenderer<Row>>(cells, column.id);
        const Cell = column.id === rowHeader ? 'th' : 'td';
        return (
          // With no locale given, a server and a browser may differ; the server's text then stands.
          <Cell
            key={column.id}
            {...cellProps(column)}
            data-nowrap={isDated(column.type) ? '' : undefined}
            scope={Cell === 'th' ? 'row' : undefined}
            suppressHydrationWarning
          >
            {render ? render({ row, column, value, text }) : valueContent(column, value, text, ctx)}
          </Cell>
        );
      })}
    </tr>
  );

  return (
    <table {...attributes} className={classNames('colonnade colonnade-table', className)}>
      {caption !== undefined && <caption className="colonnade-table-caption">{caption}</caption>}
      {shown.length > 0 && <Head columns={shown} ctx={ctx} />}
      {grouped ? (
        grouped.bodies(rowAt)
      ) : (
        <tbody>
          {rows.map(rowAt)}
          {rows.length === 0 && (
            <tr>
              <td className="colonnade-table-cell" data-empty colSpan={shown.length || 1}>
                {emptyText ?? translator(tableMessages)('noRows', ctx)}
              </td>
            </tr>
          )}
        </tbody>
      )}
      {rows.length > 0 && shown.some((column) => column.total) && <Foot columns={shown} rows={rows} ctx={ctx} />}
    </table>
  );
}

interface SectionProps<Row> {
  columns: Column<Row>[];
  ctx: ResolvedContext;
}

const spanOf = <Row,>(node: Column<Row> | ColumnGroup<Column<Row>>): number =>
  'id' in node ? 1 : node.children.reduce((sum, child) => sum + spanOf(child), 0);

function Head<Row>({ columns, ctx }: SectionProps<Row>) {
  const top = nestGroups(columns, (column) => groupTitles(column, ctx));
  const levels = [];
  for (let nodes = top; nodes.length > 0; nodes = nodes.flatMap((node) => ('id' in node ? [] : node.children))) {
    levels.push(nodes);
  }

  return (
    <>
      {levels.length > 1 && top.map((node, at) => <colgroup key={at} span={spanOf(node)} />)}
      <thead>
        {levels.map((nodes, depth) => (
          <tr key={depth}>
            {nodes.map((node, at) =>
              'id' in node ? (
                <th
                  key={at}
                  {...cellProps(node)}
                  scope="col"
                  rowSpan={depth < levels.length - 1 ? levels.length - depth : undefined}
                  title={node.description && localText(node.description, ctx)}
                  style={node.width ? { width: node.width } : undefined}
                >
                  {formatHeader(node, ctx)}
                </th>
              ) : (
                <th
                  key={at}
                  className="colonnade-table-cell"
                  data-align="center"
                  // A <colgroup> cannot nest, so "colgroup" on an inner title would also claim its neighbours' cells.
                  scope={depth === 0 ? 'colgroup' : 'col'}
                  colSpan={spanOf(node)}
                >
                  {node.title}
                </th>
              ),
            )}
          </tr>
        ))}
      </thead>
    </>
  );
}

function Foot<Row>({ columns, rows, ctx }: SectionProps<Row> & { rows: readonly Row[] }) {
  return (
    <tfoot>
      <tr>
        {columns.map((column) => {
          const totaller = new Totaller(column, ctx);
          if (column.total) for (const row of rows) totaller.add(row);
          return (
            <td key={column.id} {...cellProps(column)}>
              <TotalContent column={column} total={totaller.result()} ctx={ctx} />
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}
