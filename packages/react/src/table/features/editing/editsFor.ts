import { setCell, UnreadText, type Column } from '@colonnade/columns';
import { errorMessage, isBlankValue, readEdit } from '@colonnade/columns/internal';
import { readValue } from '@colonnade/query/internal';
import type { ExactCell } from '../../grid/clipboardText';
import { isNewRow, recordAt, type RecordItem, type RowModel } from '../../state/rows/RowModel';
import type { Edit } from './Drafts';
import type { EditSession } from './EditSession';
import { exactValue } from './exactCells';

/** What is entered in a cell: a value or, without one, text still to be read. */
export type Entry = { text: string; exact?: ExactCell | undefined } | { value: unknown; text?: string };

const ROWS_SAMPLED = 50;

/** The edit that an entry makes, if any. `row` is the row as it will be, which decides the currency. */
export function editsFor<Row>(
  { store, table, ctx }: EditSession<Row>,
  target: RecordItem<Row>,
  column: Column<Row>,
  entry: Entry,
  row = store.rowOf(target),
): Edit<Row>[] {
  const exact =
    'exact' in entry && entry.exact
      ? exactValue(column, row, { text: entry.text, exact: entry.exact }, ctx)
      : undefined;
  let value =
    'value' in entry
      ? entry.value
      : readEdit(column, entry.text, ctx, { row, exact, sample: sampleFor(table.rows, target.row, column) });
  try {
    if (column.setter && !(value instanceof UnreadText)) setCell(column, row, value);
  } catch (error) {
    value = new UnreadText(entry.text ?? '', errorMessage(error));
  }
  return store.editOf(target, column, isBlankValue(value) ? null : value);
}

/** A value that shows the form in which the field is stored: the row's own or, if that is blank, a neighbour's. */
function sampleFor<Row>(rows: RowModel<Row>, own: Row, column: Column<Row>): unknown {
  let sample = readValue(column, own);
  for (let at = rows.first, seen = 0; sample === null && seen < ROWS_SAMPLED; at++) {
    const item = recordAt(rows, at);
    if (isNewRow(item)) continue;
    if (item) sample = readValue(column, item.row);
    seen++;
  }
  return sample;
}
