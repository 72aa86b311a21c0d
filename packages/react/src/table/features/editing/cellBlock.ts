import { formatHeader, setCell, UnreadText, type Column } from '@colonnade/columns';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { isNewRow, type RecordItem } from '../../state/rows/RowModel';
import { rowName } from '../../state/store';
import type { Edit } from './Drafts';
import type { EditSession } from './EditSession';
import { editsFor, type Entry } from './editsFor';

/** What a paste, fill or clear puts where. */
export interface Block<Row> {
  top: number;
  height: number;
  columns: readonly Column<Row>[];
  /** By place in the block. A short line of a paste has none for its last cells. */
  entryAt: (row: number, column: number) => Entry | undefined;
  /** Whether rows past the last new row are new ones too. */
  addsRows?: boolean;
  sentences?: string[];
}

const SLICE_MS = 12;

/** Works out a block's edits, and names the cells that cannot take theirs. It pauses after each slice of time. */
export function* readBlock<Row>(
  session: EditSession<Row>,
  { columns, entryAt }: Block<Row>,
  targets: readonly RecordItem<Row>[],
) {
  const { store, table } = session;
  const translate = translatorFor(table.ctx);
  const edits: Edit<Row>[] = [];
  const skipped: string[] = [];
  // An amount is read in its row's currency, which may come in the same paste.
  const places = [...columns.entries()].sort(([, a], [, b]) => Number(!!a.type.unit) - Number(!!b.type.unit));
  let deadline = performance.now() + SLICE_MS;
  for (const [line, target] of targets.entries()) {
    let row = store.rowOf(target);
    const refused: Column<Row>[] = [];
    for (const [place, column] of places) {
      const entry = entryAt(line, place);
      const [edit] = entry ? editsFor(session, target, column, entry, row) : [];
      // A cell that would stay as it is loses nothing by being read-only.
      if (!edit) continue;
      if (!store.canEdit(target, column)) {
        refused.push(column);
        continue;
      }
      edits.push(edit);
      if (!(edit.value instanceof UnreadText)) row = setCell(column, row, edit.value);
    }
    for (const column of refused) {
      skipped.push(
        translate('cellName', {
          name: rowName(table, row) || translate('newRow'),
          header: formatHeader(column, table.ctx),
        }),
      );
    }
    if (performance.now() < deadline) continue;
    yield;
    deadline = performance.now() + SLICE_MS;
  }
  return { edits, skipped };
}

/**
 * The records at a run of positions, settled at once so that a sort or a refetch cannot move a paste onto others.
 * There are fewer where the rows end. The edits that show any new rows are put in `edits`.
 */
export function targetsOf<Row>(
  session: EditSession<Row>,
  { top, height, addsRows }: Block<Row>,
  edits: Edit<Row>[],
): RecordItem<Row>[] | Promise<RecordItem<Row>[]> {
  const { rows, result } = session.table;
  const targets: RecordItem<Row>[] = [];
  for (let index = top; index < top + height; index++) {
    const item = rows.at(index);
    if (addsRows && !isNewRow(item)) {
      const { target, edit } = session.rows.reserve();
      targets.push(target);
      edits.push(edit);
    } else if (item.kind === 'record') targets.push(item);
    else if (index >= rows.length && !result.counting) break;
    else if (item.kind === 'loading') return fetchRest(index);
  }
  return targets;

  async function fetchRest(from: number): Promise<RecordItem<Row>[]> {
    // By key, since the source's rows may have shifted.
    const byKey = new Map(targets.map((item) => [item.key, item]));
    for await (const items of rows.records(from, top + height, new AbortController().signal)) {
      for (const item of items) if (!byKey.has(item.key)) byKey.set(item.key, item);
    }
    return [...byKey.values()];
  }
}
