import { hasConditions, NO_CONDITIONS } from '@colonnade/query/internal';
import { useMemo, type CSSProperties } from 'react';
import { Button, useEvent, useTranslate } from '../../ui';
import { logCellError, type CellErrorHandler } from '../../values/cells/CellContent';
import { searchMarkers } from '../../values/cells/searchMarkers';
import { useTableState } from '../state/store';
import { isBodyRow, type CellPosition } from './CellPosition';
import { useFeatures } from './Feature';
import { GridRow, type RowShared } from './GridRow';
import type { CellRange } from './useCellRange';
import { withParked, type PlacedItem } from './useMountedRows';

interface GridBodyProps<Row> extends Pick<RowShared<Row>, 'mounted' | 'custom' | 'headRows'> {
  placed: PlacedItem<Row>[];
  active: CellPosition;
  block: CellRange | undefined;
  /** Only while a row needs it, since a change to it has every cell styled again. */
  viewWidth: number | undefined;
}

export function GridBody<Row>({ placed, mounted, custom, headRows, active, block, viewWidth }: GridBodyProps<Row>) {
  const { rows, result, shownColumns, ctx, options } = useTableState<Row>();
  const features = useFeatures<Row>();
  const search = result.criteria?.search;
  const onCellError: CellErrorHandler<Row> = useEvent(options.onCellError ?? logCellError);
  const shared = useMemo(
    () => ({
      mounted,
      shownColumns,
      custom,
      headRows,
      ctx,
      onCellError,
      markers: searchMarkers(shownColumns, search, ctx),
    }),
    [mounted, shownColumns, custom, headRows, ctx, onCellError, search],
  );

  const columns = mounted.flatMap(({ column }) => column ?? []);
  const held = features.find(({ heldRow }) => heldRow)?.heldRow;
  const decorate = (item: PlacedItem<Row>) =>
    features.flatMap(({ decorateRow, decorateGroup, control }) => {
      const decoration =
        item.kind === 'record' ? decorateRow?.(item, columns) : item.kind === 'group' && decorateGroup?.(item);
      return decoration ? { ...decoration, controlName: control?.name } : [];
    });

  const style = { '--_view-width': viewWidth && `${viewWidth}px` };
  return (
    <tbody className="colonnade-body" role="rowgroup" style={style as CSSProperties}>
      {withParked(rows, placed, isBodyRow(active.row) ? active.row : undefined, held).map((item) => {
        const { key, index } = item;
        const inBlock = block && index >= block.top && index <= block.bottom ? block : undefined;
        return (
          <GridRow
            key={key}
            row={item.kind === 'record' ? item.row : undefined}
            index={index}
            parked={item.isParked ? (key === held?.key ? 'held' : '') : undefined}
            isCarried={item.isCarried}
            shared={shared}
            active={index === active.row ? (active.inDetail ? 'detail' : active.col) : undefined}
            firstCol={inBlock?.firstCol}
            lastCol={inBlock?.lastCol}
            decorations={decorate(item)}
          />
        );
      })}
      {rows.end <= rows.first && (
        <tr className="colonnade-notice-row" role="row">
          <td className="colonnade-notice" role="gridcell">
            <EmptyState />
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** Says why there are no rows, and offers the way out when the query is the reason. */
function EmptyState() {
  const { query, updateQuery, options, error } = useTableState();
  const translate = useTranslate();
  if (error) return <div>{translate('rowsNotLoaded')}</div>;
  if (options.rows?.length === 0 || !hasConditions(query)) return <div>{options.emptyText ?? translate('noRows')}</div>;
  return (
    <>
      <div>{translate('noMatches')}</div>
      <Button onClick={() => updateQuery(NO_CONDITIONS)}>{translate('showAllRows')}</Button>
    </>
  );
}
