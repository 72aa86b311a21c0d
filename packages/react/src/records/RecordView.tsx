import { formatHeader, type Column, type ColumnSelection } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { useMemo, type CSSProperties } from 'react';
import { useColumns } from '../table/state/useColumns';
import { classNames, useColonnade } from '../ui';
import { CellContent, useRendererOf, type CellErrorHandler } from '../values/cells/CellContent';
import type { CellRenderers } from '../values/cells/CellProps';
import { RecordGroups } from './RecordGroups';

/** The props of {@link RecordView}. */
export interface RecordViewProps<Row, C extends Column<Row> = Column<Row>> extends ColumnSelection<NoInfer<C>['id']> {
  /** Inferred from the row when left out. */
  columns?: readonly (C & Column<Row>)[];
  /** The record to show. */
  row: Row;
  /** Custom content, by column id. */
  cells?: NoInfer<CellRenderers<Row, C>>;
  /** Called when an accessor, format or custom cell throws. By default the error goes to the console. */
  onCellError?: CellErrorHandler<NoInfer<Row>>;
  /** Added to the outermost element's classes. */
  className?: string;
  /** The outermost element's style. */
  style?: CSSProperties;
}

/**
 * Shows one record as labelled values, from the same columns as its table.
 *
 * Long text wraps, and fields flow into up to five columns. The provider's cells apply too. A `null` or `undefined` row
 * is an error.
 *
 * Columns that are `hidden` or omit `'table'` are shown. Those that omit `'form'` are left out. Neighbouring columns of
 * one `group` share a title. A blank with no `nullText` shows a dash.
 */
export function RecordView<Row, C extends Column<Row> = Column<Row>>(typed: RecordViewProps<Row, C>) {
  // The ids and value types were checked at the call; from here on they are looked up at run time.
  const props = typed as unknown as RecordViewProps<Row>;
  const { row, cells, onCellError, className, style } = props;
  if (row === null || row === undefined) {
    throw new TypeError(`Colonnade: RecordView's row is ${String(row)}. Render it once the record has loaded.`);
  }
  const ctx = useColonnade();
  const rendererOf = useRendererOf<Row>(cells);
  const rows = useMemo(() => [row], [row]);

  const shown = useColumns<Row>(props.columns, rows, props).filter((column) => isUsedIn(column, 'form'));

  return (
    <div className={classNames('colonnade colonnade-record', className)} style={style}>
      <RecordGroups columns={shown}>
        {(columns) => (
          <dl className="colonnade-record-fields">
            {columns.map((column) => (
              <div key={column.id} className="colonnade-record-field">
                <dt className="colonnade-record-label">{formatHeader(column, ctx)}</dt>
                <dd className="colonnade-record-value">
                  <CellContent row={row} column={column} ctx={ctx} render={rendererOf(column)} onError={onCellError} />
                </dd>
              </div>
            ))}
          </dl>
        )}
      </RecordGroups>
    </div>
  );
}
