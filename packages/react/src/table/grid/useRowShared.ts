import { useId, useMemo } from 'react';
import { useRendererOf } from '../../values/cells/renderers';
import { searchMarkers } from '../../values/cells/searchMarkers';
import type { DataTableState } from '../useDataTable';
import type { MountedLane } from './mountedLanes';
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
  const rendererOf = useRendererOf<Row>(cells);
  const gridId = useId();
  const search = table.view.criteria?.search;

  return useMemo(() => {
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
    rendererOf,
    onCellError,
    rowHref,
    rowDetail,
    session,
    editable,
    rowId,
    gridId,
  ]);
}
