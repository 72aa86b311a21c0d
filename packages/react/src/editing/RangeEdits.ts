import { formatHeader, setCell, UnreadText, type Column } from '@colonnade/columns';
import { unguardFormula } from '@colonnade/formatters/internal';
import { nextTask } from '@colonnade/query/internal';
import { sayIn } from '../messages/useSay';
import { MOST_CELLS, type CellRange } from '../ranges/CellRange';
import { readTsv } from '../ranges/readTsv';
import { columnsIn } from '../ranges/useClipboard';
import { rowName } from '../rows/rowName';
import { reasonOf } from '../theme/Failure';
import type { Edit } from './Drafts';
import type { EditSession, Entry } from './EditSession';
import { targetsOf } from './targetsOf';

/** What a paste, fill or clear left undone. */
export interface Notice {
  sentences: string[];
  /** Cells that cannot be edited, by name. */
  skipped: string[];
}

interface Block<Row> {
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

/** Changes many cells as one step. */
export class RangeEdits<Row> {
  /** How many blocks are being worked on. */
  working = 0;
  private readonly session: EditSession<Row>;

  constructor(session: EditSession<Row>) {
    this.session = session;
  }

  paste(data: DataTransfer): void {
    const { handle } = this.session;
    const range = handle.range.cells!;
    const say = sayIn(handle.table.ctx);
    if (!data.types.includes('text/plain')) return this.report([say('pasteNotText')]);
    const lines = readTsv(data.getData('text/plain'));
    const clipWidth = lines.reduce((most, { length }) => Math.max(most, length), 0);

    // As in a spreadsheet, what was copied repeats across a selection that holds it a whole number of times.
    const [tall, wide] = [range.bottom - range.top + 1, columnsIn(handle, range).length];
    const height = tall % lines.length === 0 ? tall : lines.length;
    const width = wide % clipWidth === 0 ? wide : clipWidth;
    const columns = columnsIn(handle, { ...range, lastLane: Infinity }).slice(0, width);
    const { page, addedCount } = handle.shown;
    this.run({
      top: range.top,
      height,
      columns,
      addsRows: range.top < page.offset + addedCount && height === lines.length,
      sentences: width > columns.length ? [say('pastePastLastColumn', { count: width - columns.length })] : [],
      entryAt(row, column) {
        const text = lines[row % lines.length]![column % clipWidth];
        return text === undefined ? undefined : { text: unguardFormula(text) };
      },
    });
  }

  clear(): void {
    this.run({ ...this.selected(), entryAt: () => ({ value: null }) });
  }

  /** Copies the first row of the selection into the others or, when it has one row, the row above into it. */
  fillDown(): void {
    const { session } = this;
    const { top, height, columns } = this.selected();
    const from = height > 1 ? top : top - 1;
    const source = session.targetAt(from);
    if (!source) return;
    const values = columns.map((column) => session.store.valueOf(source, column));
    this.run({ top: from + 1, height: top + height - from - 1, columns, entryAt: (_, at) => ({ value: values[at] }) });
  }

  deleteRows(): void {
    const { top, height } = this.selected();
    if (height > MOST_CELLS) return this.refuse(height);
    this.session.delete(Array.from({ length: height }, (_, at) => this.session.targetAt(top + at) ?? []).flat());
  }

  /** Takes back the active cell's draft, if it is at fault. Returns whether it was. */
  discardCell(): boolean {
    const { store } = this.session;
    const { top, columns } = this.selected();
    const draft = store.drafts.get(this.session.targetAt(top)?.key ?? '');
    const cell = columns[0] && draft?.cells.get(columns[0].id);
    if (!draft || !cell || !store.issuesOf(draft).some(({ column }) => column === cell.column.id)) return false;
    store.edit([{ id: draft.id, base: draft.base, column: cell.column, was: cell.value, value: cell.from }]);
    return true;
  }

  private selected(range: CellRange = this.session.handle.range.cells!) {
    return { top: range.top, height: range.bottom - range.top + 1, columns: columnsIn(this.session.handle, range) };
  }

  private run(block: Block<Row>): void {
    const count = block.height * block.columns.length;
    if (count > MOST_CELLS) return this.refuse(count);
    if (count === 0) return;
    this.working++;
    this.change(block).catch((error: unknown) => {
      this.working--;
      this.report([sayIn(this.session.handle.table.ctx)('rangeFailed', { message: reasonOf(error) })]);
    });
  }

  /** It has finished when it returns, unless there are many rows or some must be fetched. */
  private async change(block: Block<Row>): Promise<void> {
    const { session } = this;
    const { table } = session.handle;
    const edits: Edit<Row>[] = [];
    const found = targetsOf(session, block, edits);
    if (found instanceof Promise) session.tell();
    const targets = found instanceof Promise ? await found : found;

    const skipped: string[] = [];
    // An amount is read in its row's currency, which may come in the same paste.
    const places = [...block.columns.keys()].sort(
      (a, b) => Number(!!block.columns[a]!.type.unit) - Number(!!block.columns[b]!.type.unit),
    );
    let deadline = performance.now() + SLICE_MS;
    let hasPaused = false;
    for (const [line, target] of targets.entries()) {
      let row = session.store.rowOf(target);
      for (const place of places) {
        const [column, entry] = [block.columns[place]!, block.entryAt(line, place)];
        const [edit] = entry ? session.editsFor(target, column, entry, row) : [];
        // A cell that would stay as it is loses nothing by being read-only.
        if (!edit) continue;
        if (!session.store.canEdit(target, column)) {
          skipped.push(
            sayIn(table.ctx)('cellName', { name: rowName(table, row), header: formatHeader(column, table.ctx) }),
          );
          continue;
        }
        edits.push(edit);
        if (!(edit.value instanceof UnreadText)) row = setCell(column, row, edit.value);
      }
      if (performance.now() < deadline) continue;
      if (!hasPaused) session.tell();
      hasPaused = true;
      await new Promise<void>(nextTask);
      deadline = performance.now() + SLICE_MS;
    }

    this.working--;
    session.store.edit(edits);
    const missing = block.height - targets.length;
    this.report(
      [...(block.sentences ?? []), ...(missing > 0 ? [sayIn(table.ctx)('pastePastLastRow', { count: missing })] : [])],
      skipped,
    );
  }

  private refuse(count: number): void {
    this.report([sayIn(this.session.handle.table.ctx)('tooManyCells', { count, limit: MOST_CELLS })]);
  }

  private report(sentences: string[], skipped: string[] = []): void {
    this.session.tell({ notice: sentences.length + skipped.length > 0 ? { sentences, skipped } : undefined });
  }
}
