import type { Column } from '@colonnade/columns';
import { useContext, useId, useMemo } from 'react';
import type { CellRenderer } from '../cells/CellProps';
import { searchMarkers } from '../cells/searchMarkers';
import type { DataTableState } from '../data-table/useDataTable';
import { SettingsContext } from '../provider/SettingsContext';
import type { MountedLane } from '../scrolling/mountedLanes';
import { entryFor } from '../state/entryFor';
import type { GridLane } from './useLanes';

export type RowShared<Row> = ReturnType<typeof useRowShared<Row>>;

interface GridParts<Row> {
  lanes: readonly GridLane<Row>[];
  mounted: readonly MountedLane[];
  headRows: number;
  toggleDetail: (rowKey: string) => void;
}

/** What all rows share. It keeps its identity while nothing in it changes, so that rows are not drawn again. */
export function useRowShared<Row>(
  table: DataTableState<Row>,
  { lanes, mounted, headRows, toggleDetail }: GridParts<Row>,
) {
  const { ctx, shownColumns } = table;
  const { cells, onCellError, rowHref, rowDetail, editable, rowId } = table.options;
  const session = table.editing?.session;
  const typeCells = useContext(SettingsContext).cells;
  const gridId = useId();
  const search = table.view.criteria?.search;

  return useMemo(() => {
    const rendererOf = ({ id, type }: Column<Row>) =>
      entryFor<CellRenderer<Row>>(cells, id) ?? entryFor<CellRenderer<Row>>(typeCells, type.name);
    return {
      lanes,
      mounted,
      headRows,
      toggleDetail,
      ctx,
      rendererOf,
      onCellError,
      rowHref,
      rowDetail,
      session,
      editable,
      rowId,
      gridId,
      firstColumn: shownColumns[0],
      hasCustomCells: shownColumns.some(rendererOf),
      markers: searchMarkers(shownColumns, search, ctx),
    };
  }, [
    lanes,
    mounted,
    headRows,
    toggleDetail,
    ctx,
    shownColumns,
    search,
    cells,
    typeCells,
    onCellError,
    rowHref,
    rowDetail,
    session,
    editable,
    rowId,
    gridId,
  ]);
}
