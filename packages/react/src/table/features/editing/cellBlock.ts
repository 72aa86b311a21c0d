import { formatHeader, setCell, UnreadText, type Column } from '@colonnade/columns';
import { errorMessage, labelReader, ruleMessage } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { rememberRecords } from '../../../values/cells/fetchLabels';
import { isNewRow, type RecordItem } from '../../state/rows/RowModel';
import { rowName } from '../../state/store';
import type { Edit } from './Drafts';
import type { EditSession } from './EditSession';
import { editsFor, type Entry } from './editsFor';

/** What a paste, fill or clear puts where. */
export interface Block<Row> {
  top: number;
  /** How many records it covers. The lines of groups among them are passed over. */
  height: number;
  columns: readonly Column<Row>[];
  /** Its rows, where they are known by more than their place. */
  targets?: RecordItem<Row>[];
  /** By place in the block. A short line of a paste has none for its last cells. */
  entryAt: (row: number, column: number) => Entry | undefined;
  /** Whether rows past the last new row are new ones too. */
  addsRows?: boolean;
  sentences?: string[];
}

const SLICE_MS = 12;

/** What depends on the rest of its row is read last, since that may come in the same paste. */
const stageOf = <Row>({ type, allowed, where }: Column<Row>) => (type.unit || allowed || where ? 1 : 0);

/**
 * Works out a block's edits, and names the cells that cannot take theirs. It pauses after each slice of time, and
 * yields a promise where it has to wait for labels to be looked up.
 */
export function* readBlock<Row>(
  session: EditSession<Row>,
  { columns, entryAt }: Block<Row>,
  targets: readonly RecordItem<Row>[],
) {
  const { store, table } = session;
  const translate = translatorFor(table.ctx);
  const lines = targets.map((target) => ({
    target,
    row: store.rowOf(target),
    edits: [] as Edit<Row>[],
    refused: [] as Column<Row>[],
  }));
  let deadline = performance.now() + SLICE_MS;
  for (const [place, column] of [...columns.entries()].sort(([, a], [, b]) => stageOf(a) - stageOf(b))) {
    let entries: (Entry | undefined)[] = lines.map((_, at) => entryAt(at, place));
    if (column.type.reference && entries.some((entry) => entry && !('value' in entry))) {
      yield withKeys(column, entries, lines, table.ctx).then((found) => void (entries = found));
    }
    for (const [at, line] of lines.entries()) {
      const entry = entries[at];
      const [edit] = entry ? editsFor(session, line.target, column, entry, line.row) : [];
      // A cell that would stay as it is loses nothing by being read-only.
      if (edit && !store.canEdit(line.target, column)) line.refused.push(column);
      else if (edit) {
        line.edits.push(edit);
        if (!(edit.value instanceof UnreadText)) line.row = setCell(column, line.row, edit.value);
      }
      if (performance.now() < deadline) continue;
      yield;
      deadline = performance.now() + SLICE_MS;
    }
  }
  const skipped = lines.flatMap(({ row, refused }) =>
    refused.map((column) =>
      translate('cellName', {
        name: rowName(table, row) || translate('newRow'),
        header: formatHeader(column, table.ctx),
      }),
    ),
  );
  return { edits: lines.flatMap(({ edits }) => edits), skipped };
}

/** Turns a reference's labels into keys. One that cannot be looked up stays in its cell, with the reason. */
function withKeys<Row>(
  column: Column<Row>,
  entries: readonly (Entry | undefined)[],
  lines: readonly { row: Row }[],
  ctx: ResolvedContext,
) {
  const readLabel = labelReader(column, ctx);
  return Promise.all(
    entries.map(async (entry, at): Promise<Entry | undefined> => {
      if (!entry || 'value' in entry) return entry;
      const { text, exact } = entry;
      try {
        const read = await readLabel(text, lines[at]!.row, exact?.[0] === column.type.name ? exact[1] : undefined);
        if (read.record) rememberRecords(column.type.reference!, [read.record]);
        return { value: read.ok ? read.value : new UnreadText(text, read.message) };
      } catch (error) {
        const message = ruleMessage('checkFailed', ctx, {
          header: formatHeader(column, ctx),
          cause: errorMessage(error),
        });
        return { value: new UnreadText(text, message) };
      }
    }),
  );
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
  for (let index = top; targets.length < height; index++) {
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
    const end = rows.isNested ? rows.length : top + height;
    for await (const items of rows.records(from, end, new AbortController().signal)) {
      for (const item of items) if (!byKey.has(item.key)) byKey.set(item.key, item);
      if (byKey.size >= height) break;
    }
    return [...byKey.values()].slice(0, height);
  }
}
