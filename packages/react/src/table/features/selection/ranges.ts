import type { TableRows } from '../../useDataTable';
import { each, type Steps } from './slices';

/** The row from which a shift-click extends. */
export interface RangeStart {
  key: string;
  index: number;
  criteria: unknown;
}

/** The view's rows from `first` to `last`, up to the first one that is not here. */
export function* viewRows<Row>({ view }: TableRows<Row>, first: number, last: number): Generator<Row> {
  for (let index = first, row; index <= last && (row = view.rowAt(index)) !== undefined; index++) yield row;
}

/** Where the start of a range is now, since a sort or a refetch may have moved it. `undefined` if it has left. */
export function* findStart<Row>(table: TableRows<Row>, start: RangeStart): Steps<number | undefined> {
  const isStart = (row: Row | undefined) => row !== undefined && String(table.idOf(row)) === start.key;
  if (isStart(table.view.rowAt(start.index))) return start.index;
  let found: number | undefined;
  yield* each(Array(table.view.total).keys(), (index) => {
    if (isStart(table.view.rowAt(index))) found = index;
    return found === undefined;
  });
  return found;
}

/** Fetches the rows from `first` to `last`, for a range that runs over rows that the view does not hold. */
export async function fetchRows<Row>(table: TableRows<Row>, first: number, last: number, signal: AbortSignal) {
  const rows: Row[] = [];
  while (first + rows.length <= last) {
    const offset = first + rows.length;
    const limit = Math.min(1000, last + 1 - offset);
    const reply = await table.ask({ ...table.view.criteria, offset, limit }, signal);
    if (reply.rows.length === 0) break;
    rows.push(...reply.rows.slice(0, limit));
  }
  return rows;
}
