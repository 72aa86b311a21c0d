import { flushSync } from 'react-dom';
import type { GridHandle } from '../../grid/Feature';
import { indexNear, type RecordItem } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';

const POLL_MS = 16;
// As long as the query's owner is given to answer.
const PATIENCE_MS = 3000;
/** A source is read from its start, so there has to be an end. */
const MOST_FETCHED = 10_000;
const NEARBY = 1000;

/** Waits for the table to be at rest and to pass a test. Gives up once it has been at rest for long enough. */
async function until<Row>(getState: () => TableState<Row>, isSo: (table: TableState<Row>) => boolean) {
  for (let waited = 0; waited < PATIENCE_MS;) {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    const table = getState();
    if (table.result.busy) continue;
    if (isSo(table)) return true;
    waited += POLL_MS;
  }
  return false;
}

async function search<Row>({ rows, options }: TableState<Row>, key: string): Promise<RecordItem<Row> | undefined> {
  const end = options.source && !rows.isNested ? MOST_FETCHED : rows.length;
  for await (const items of rows.records(0, end, new AbortController().signal)) {
    const found = items.find((item) => item.key === key);
    if (found) return found;
  }
  return undefined;
}

export async function focusRow<Row>(
  key: string,
  getState: () => TableState<Row>,
  getGrid: () => GridHandle<Row> | undefined,
  /** Opens the groups or the rows above it. Returns whether it had to. */
  reveal: (key: string) => boolean | undefined,
): Promise<boolean> {
  // The row may have been added just now, and not be rendered yet.
  await until(getState, () => true);
  if (reveal(key)) await until(getState, () => true);
  const table = getState();
  const near = indexNear(table.rows, key, getGrid()?.mounted.placed[0]?.index ?? 0, NEARBY);
  const item = near === undefined ? await search(table, key) : table.rows.at(near);
  if (item?.kind !== 'record') return false;

  let index = near ?? table.rows.indexOf(item);
  if (table.options.paging !== 'scroll' && (index < table.rows.first || index >= table.rows.end)) {
    const offset = item.offset! - (item.offset! % table.page.size);
    table.updateQuery({ offset });
    if (!(await until(getState, ({ page }) => page.offset === offset))) return false;
    index = indexNear(getState().rows, key, index, NEARBY) ?? index;
  }
  // A scrolling source with no total knows only of the rows that it has been scrolled to.
  while (index >= getState().rows.end) {
    const { end } = getState().rows;
    // At once, or the scroll event of the last move could still come and undo this one.
    flushSync(() => getGrid()?.mounted.scrollToRow(end - 1));
    if (!(await until(getState, ({ rows }) => rows.end > end))) return false;
  }
  const grid = getGrid();
  if (!grid?.element.isConnected) return false;
  grid.focus.moveTo({
    row: index,
    col: Math.max(
      0,
      grid.columns.findIndex(({ column }) => column),
    ),
  });
  return true;
}
