import { formatCell, type Column } from '@colonnade/columns';
import { isBlankValue, numberOf, readValue, toScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { guardFormula } from '@colonnade/formatters/internal';
import { useEffect, useState, type RefObject } from 'react';
import { focusedNear, hasSelectedText, rootOf, useEvent, useTranslate } from '../../ui';
import { wantLabels } from '../../values/cells/useLabels';
import { isAmount } from '../../values/inputs/isAmount';
import { recordsAtHand } from '../state/rows/RowModel';
import { cellAround } from './CellPosition';
import { EXACT_TYPE, toHtmlTable, toTsv, type CopiedCell } from './clipboardText';
import type { GridHandle } from './Feature';
import type { GridInput } from './gridInput';
import { MOST_CELLS, type CellRange } from './useCellRange';

export const columnsIn = <Row>({ columns }: GridHandle<Row>, { firstCol, lastCol }: CellRange) =>
  columns.slice(firstCol, lastCol + 1).flatMap(({ column }) => column ?? []);

/** Copies the selected cells, and hands a cut or a paste to the features. Returns why the last copy was refused, if it was. */
export function useClipboard<Row>(
  grid: RefObject<HTMLElement | null>,
  current: () => GridInput<Row>,
  announce: (text: string) => void,
) {
  const translate = useTranslate();
  const [refusal, setRefusal] = useState<string>();

  function copy(data: DataTransfer, range: CellRange, handle: GridInput<Row>): boolean {
    const { table, features } = handle;
    const columns = columnsIn(handle, range);
    const count = columns.length * (range.bottom - range.top + 1);
    function refuse(text: string): boolean {
      setRefusal(text);
      return false;
    }
    if (count > MOST_CELLS) return refuse(translate('tooManyCells', { count, limit: MOST_CELLS }));

    const records = recordsAtHand(table.rows, range.top, range.bottom + 1);
    if (records && lacksLabels(columns, records, table.ctx)) return refuse(translate('labelsLoading'));
    const ofGroups =
      records?.length === 0 ? features.find(({ copyGroups }) => copyGroups)?.copyGroups?.(range, handle) : undefined;
    const rows =
      ofGroups ??
      records?.map((item) => {
        const shown = features.map(({ decorateRow }) => decorateRow?.(item, [])).find((each) => each?.row);
        return columns.map((column) => copied(column, shown?.row ?? item.row, shown?.textOf?.(column), table.ctx));
      });
    if (!rows) return refuse(translate('cellsNotLoaded'));
    data.setData('text/plain', toTsv(rows));
    data.setData('text/html', toHtmlTable(rows));
    data.setData(EXACT_TYPE, JSON.stringify(rows.map((cells) => cells.map(({ exact }) => exact))));
    setRefusal(undefined);
    announce(translate('cellsCopied', { count: rows.flat().length }));
    return true;
  }

  const onClipboard = useEvent((event: ClipboardEvent) => {
    const handle = current();
    const { cells, isBlock } = handle.range;
    const { type, clipboardData: data } = event;
    const focused = focusedNear(handle.element);
    if (!cells || !data || cellAround(handle.element, focused) !== focused || columnsIn(handle, cells).length === 0)
      return;
    if (type === 'paste') for (const { onPaste } of handle.features) onPaste?.(data);
    else if (!isBlock && focused && hasOwnSelection(focused)) return;
    else if (copy(data, cells, handle) && type === 'cut') for (const { onCut } of handle.features) onCut?.();
    event.preventDefault();
  });

  // On the document: with no text selected, browsers send these to the body and not to the focused cell.
  useEffect(() => {
    const page = grid.current!.ownerDocument;
    const types = ['copy', 'cut', 'paste'] as const;
    for (const type of types) page.addEventListener(type, onClipboard);
    return () => types.forEach((type) => page.removeEventListener(type, onClipboard));
  }, [grid, onClipboard]);

  return refusal === undefined ? undefined : { text: refusal, onDismiss: () => setRefusal(undefined) };
}

/** Whether keys would be copied in place of labels. If so, those are asked for. */
function lacksLabels<Row>(
  columns: readonly Column<Row>[],
  records: readonly { row: Row }[],
  ctx: ResolvedContext,
): boolean {
  const lacking = columns.filter((column) => {
    const { reference } = column.type;
    if (!reference?.isLookedUp) return false;
    const keys = records
      .map(({ row }) => readValue(column, row))
      .filter((key) => key !== null && reference.recordFor(key) === undefined);
    if (keys.length > 0) wantLabels(reference, keys, ctx);
    return keys.length > 0;
  });
  return lacking.length > 0;
}

/** Whether some of a cell's own text is selected. A document does not say where in a shadow root its selection is. */
function hasOwnSelection(cell: Element): boolean {
  const selection = cell.ownerDocument.getSelection();
  const text = rootOf(cell) === cell.ownerDocument ? undefined : String(selection);
  return text === undefined
    ? hasSelectedText(cell) && cell.contains(selection!.anchorNode)
    : !!text && cell.textContent.includes(text);
}

function copied<Row>(column: Column<Row>, row: Row, unread: string | undefined, ctx: ResolvedContext): CopiedCell {
  try {
    const value = column.get(row);
    const text = unread ?? (isBlankValue(value) ? '' : formatCell(column, row, ctx));
    const { type } = column;
    const isNumber =
      isAmount(type) &&
      !unread &&
      (numberOf(type, value) !== undefined || typeof (text && type.key(value, ctx)) === 'number');
    const scalar =
      unread || !text || type.choices || (type.numberSpec && type.scale) ? undefined : toScalar(type, value, ctx);
    return {
      exact: scalar === undefined ? undefined : [type.name, scalar],
      text: isNumber ? text : guardFormula(text),
      isText: type.kind === 'text' || (type.kind === 'opaque' && !isAmount(type)),
    };
  } catch {
    return { text: '', isText: false };
  }
}
