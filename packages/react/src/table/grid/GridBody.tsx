import { EmptyState } from './EmptyState';
import { tableIndex, type GridHandle } from './GridHandle';
import { GridRow } from './GridRow';
import { NOWHERE, type PlacedRow } from './placeRows';
import type { RowShared } from './useRowShared';

interface GridBodyProps<Row> {
  handle: GridHandle<Row>;
  placed: readonly PlacedRow<Row>[];
  shared: RowShared<Row>;
  isExpanded: (rowKey: string) => boolean;
}

export function GridBody<Row>({ handle, placed, shared, isExpanded }: GridBodyProps<Row>) {
  const { table, shown, rows, range } = handle;
  const { active } = handle.focus;
  const block = range.isBlock ? range.cells : undefined;
  return (
    <tbody className="colonnade-body" role="rowgroup">
      {placed.map(({ row, key, index, isParked }) => {
        const own = index === NOWHERE ? undefined : tableIndex(shown, index);
        const inBlock = block && index >= block.top && index <= block.bottom ? block : undefined;
        return (
          <GridRow
            key={key}
            {...{ row, index, isParked, shared }}
            rowKey={key}
            tableIndex={own}
            isSelected={row === undefined || own === undefined ? undefined : table.selector?.isSelected(row)}
            isExpanded={isExpanded(key)}
            active={index === active.row ? (active.inDetail ? 'detail' : active.lane) : undefined}
            rangeStart={inBlock?.firstLane}
            rangeEnd={inBlock?.lastLane}
            state={row === undefined ? undefined : table.editing?.stateOf(key, row)}
          />
        );
      })}
      {rows.end <= rows.first && (
        <tr className="colonnade-notice-row" role="row">
          <td className="colonnade-notice" role="gridcell">
            <EmptyState table={table} />
          </td>
        </tr>
      )}
    </tbody>
  );
}
