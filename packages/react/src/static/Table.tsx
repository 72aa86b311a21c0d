import { formatHeader, inferColumns, selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import { formatValue, isShown, localText, Totaller, unitOf } from '@colonnade/columns/internal';
import type { Context, ResolvedContext } from '@colonnade/formatters';
import { resolveContext, translator } from '@colonnade/formatters/internal';
import type { ReactNode, TableHTMLAttributes } from 'react';
import { entryFor } from '../ui/hooks/entryFor';
import { tableMessages } from '../ui/messages/tableMessages';
import { classNames } from '../ui/theme/classNames';
import type { CellRenderer, CellRenderers } from '../values/cells/CellProps';
import { TotalContent } from '../values/cells/TotalContent';
import { valueContent } from '../values/cells/valueContent';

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
}

/** A plain, semantic HTML table. It uses no hooks, so it also works as a Server Component. */
export function Table<Row, C extends Column<Row> = Column<Row>>(props: TableProps<Row, C>) {
  const { rows, columns, include, exclude, caption, cells, rowHeader, emptyText, ...rest } = props;
  const { locale, timeZone, messages, className, ...attributes } = rest;
  const ctx = resolveContext({ locale, timeZone, messages });
  const selection: ColumnSelection = { include, exclude };
  const shown = (columns ? selectColumns<Column<Row>>(columns, selection) : inferColumns(rows, selection)).filter(
    isShown,
  );

  return (
    <table {...attributes} className={classNames('colonnade colonnade-table', className)}>
      {caption !== undefined && <caption className="colonnade-table-caption">{caption}</caption>}
      {shown.length > 0 && <Head columns={shown} ctx={ctx} />}
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {shown.map((column) => {
              const value = column.get(row);
              const text = formatValue(column, value, ctx, unitOf(column, row));
              const render = entryFor<CellRenderer<Row>>(cells, column.id);
              const Cell = column.id === rowHeader ? 'th' : 'td';
              return (
                // With no locale given, a server and a browser may differ; the server's text then stands.
                <Cell
                  key={column.id}
                  {...cellProps(column)}
                  data-nowrap={column.type.filter === 'days' ? '' : undefined}
                  scope={Cell === 'th' ? 'row' : undefined}
                  suppressHydrationWarning
                >
                  {render ? render({ row, column, value, text }) : valueContent(column, value, text, ctx)}
                </Cell>
              );
            })}
          </tr>
        ))}
        {rows.length === 0 && (
          <tr>
            <td className="colonnade-table-cell" data-empty colSpan={shown.length || 1}>
              {emptyText ?? translator(tableMessages)('noRows', ctx)}
            </td>
          </tr>
        )}
      </tbody>
      {rows.length > 0 && shown.some((column) => column.total) && <Foot columns={shown} rows={rows} ctx={ctx} />}
    </table>
  );
}

const cellProps = <Row,>(column: Column<Row>) => ({
  className: 'colonnade-table-cell',
  'data-align': column.align ?? column.type.align,
});

interface SectionProps<Row> {
  columns: Column<Row>[];
  ctx: ResolvedContext;
}

function Head<Row>({ columns, ctx }: SectionProps<Row>) {
  const runs: { group: string | undefined; columns: Column<Row>[] }[] = [];
  for (const column of columns) {
    const group = column.group ? localText(column.group, ctx) : undefined;
    const last = runs.at(-1);
    if (group && last?.group === group) last.columns.push(column);
    else runs.push({ group, columns: [column] });
  }
  const grouped = runs.flatMap((run) => (run.group ? run.columns : []));
  const header = (column: Column<Row>, rowSpan?: number) => (
    <th
      key={column.id}
      {...cellProps(column)}
      scope="col"
      rowSpan={rowSpan}
      title={column.description && localText(column.description, ctx)}
      style={column.width ? { width: column.width } : undefined}
    >
      {formatHeader(column, ctx)}
    </th>
  );

  return (
    <>
      {grouped.length > 0 && runs.map((run, at) => <colgroup key={at} span={run.columns.length} />)}
      <thead>
        <tr>
          {runs.map(({ group, columns: [first, ...more] }) =>
            group ? (
              <th
                key={first!.id}
                className="colonnade-table-cell"
                data-align="center"
                scope="colgroup"
                colSpan={more.length + 1}
              >
                {group}
              </th>
            ) : (
              header(first!, grouped.length > 0 ? 2 : undefined)
            ),
          )}
        </tr>
        {grouped.length > 0 && <tr>{grouped.map((column) => header(column))}</tr>}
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
