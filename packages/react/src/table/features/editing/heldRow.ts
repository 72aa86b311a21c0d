import { indexNear, recordItem, type RecordItem, type RowModel } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';

// A row that has moved further than this is out of view, and need not be taken from its new place.
const NEARBY = 1000;

/**
 * Keeps the row of an open editor at its index, with its newest values, however new rows would order it. It lets go
 * when the query changes, or the row is gone.
 */
export function withHeldRow<Row>(
  rows: RowModel<Row>,
  editor: RecordItem<Row> & { index: number; criteria: unknown },
  { result, idOf, stored }: Pick<TableState<Row>, 'result' | 'idOf'> & { stored?: readonly Row[] | undefined },
): RowModel<Row> {
  const { key, index: held } = editor;
  if (editor.criteria !== result.criteria || held < rows.first || held >= rows.end) return rows;
  const found = indexNear(rows, key, held, NEARBY);
  if (found === held) return rows;
  const row = found === undefined ? stored?.find((each) => String(idOf(each)) === key) : undefined;
  if (found === undefined && row === undefined) return rows;

  const item = row === undefined ? rows.at(found!) : recordItem(row, editor.id, editor.offset);
  const from = found ?? Infinity;
  const shift = (index: number) => Number(index >= from && index < held) - Number(index > held && index <= from);
  return { ...rows, at: (index) => (index === held ? item : rows.at(index + shift(index))) };
}
