import { formatCell, type Column } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { guardFormula, toNumeric } from '@colonnade/formatters/internal';
import { useEffect, useState } from 'react';
import { useEvent } from '../../ui/hooks/useEvent';
import { useTranslate } from '../../ui/provider/useTranslate';
import { MOST_CELLS, type CellRange } from './CellRange';
import { toHtmlTable, toTsv, type CopiedCell } from './clipboardText';
import type { GridHandle } from './GridHandle';
import { cellAround } from './Position';

export const columnsIn = <Row>({ lanes }: GridHandle<Row>, { firstLane, lastLane }: CellRange) =>
  lanes.slice(firstLane, lastLane + 1).flatMap(({ column }) => column ?? []);

/** Copies the selected cells, and hands a cut or a paste to editing. Returns why the last copy was refused, if it was. */
export function useClipboard<Row>(handle: GridHandle<Row>, announce: (text: string) => void) {
  const translate = useTranslate();
  const [refusal, setRefusal] = useState<string>();

  function copy(data: DataTransfer, range: CellRange): boolean {
    const { ctx, editing } = handle.table;
    const columns = columnsIn(handle, range);
    const count = columns.length * (range.bottom - range.top + 1);
    function refuse(text: string): boolean {
      setRefusal(text);
      return false;
    }
    if (count > MOST_CELLS) return refuse(translate('tooManyCells', { count, limit: MOST_CELLS }));

    const rows: CopiedCell[][] = [];
    for (let index = range.top; index <= range.bottom; index++) {
      const row = handle.shown.view.rowAt(index);
      if (row === undefined) return refuse(translate('cellsNotLoaded'));
      const state = editing?.stateOf(String(handle.shown.idOf(row)), row);
      rows.push(columns.map((column) => copied(column, state?.row ?? row, state?.cells.get(column.id)?.unread, ctx)));
    }
    data.setData('text/plain', toTsv(rows));
    data.setData('text/html', toHtmlTable(rows));
    setRefusal(undefined);
    announce(translate('cellsCopied', { count }));
    return true;
  }

  const onClipboard = useEvent((event: ClipboardEvent) => {
    const { cells, isBlock } = handle.range;
    const { type, clipboardData: data } = event;
    const focused = document.activeElement;
    if (
      !cells ||
      !data ||
      cellAround(handle.grid.current, focused) !== focused ||
      columnsIn(handle, cells).length === 0
    )
      return;
    const { editing } = handle.table;
    if (type === 'paste') editing?.session.paste(data);
    else if (!isBlock && getSelection()?.type === 'Range' && focused?.contains(getSelection()!.anchorNode)) return;
    else if (copy(data, cells) && type === 'cut') editing?.session.clear();
    event.preventDefault();
  });

  // On the document: with no text selected, browsers send these to the body and not to the focused cell.
  useEffect(() => {
    const types = ['copy', 'cut', 'paste'] as const;
    for (const type of types) document.addEventListener(type, onClipboard);
    return () => types.forEach((type) => document.removeEventListener(type, onClipboard));
  }, [onClipboard]);

  return refusal === undefined ? undefined : { text: refusal, onDismiss: () => setRefusal(undefined) };
}

function copied<Row>(column: Column<Row>, row: Row, unread: string | undefined, ctx: ResolvedContext): CopiedCell {
  try {
    const value = column.get(row);
    const text = unread ?? (isBlankValue(value) ? '' : formatCell(column, row, ctx));
    const { type } = column;
    const isNumber =
      type.filter === 'range' &&
      !unread &&
      (toNumeric(value) !== undefined || typeof (text && type.key(value, ctx)) === 'number');
    return { text: isNumber ? text : guardFormula(text), isText: type.filter === 'text' };
  } catch {
    return { text: '', isText: false };
  }
}
