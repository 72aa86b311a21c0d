import { formatHeader, setCell, UnreadText, type Column } from '@colonnade/columns';
import { translatorFor } from '../../../ui/provider/useTranslate';
import { rowName } from '../../state/rowName';
import type { Edit } from './Drafts';
import type { Target } from './DraftStore';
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
  targets: readonly Target<Row>[],
) {
  const {
    store,
    handle: { table },
  } = session;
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
