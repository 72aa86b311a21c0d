import { UnreadText, type Column } from '@colonnade/columns';
import { errorMessage } from '@colonnade/columns/internal';
import { unguardFormula } from '@colonnade/formatters/internal';
import { nextTask } from '@colonnade/query/internal';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { MOST_CELLS, type CellRange } from '../../grid/useCellRange';
import { columnsIn } from '../../grid/useClipboard';
import { isNewRow, recordItem, type RecordItem } from '../../state/rows/RowModel';
import { readBlock, targetsOf, type Block } from './cellBlock';
import type { Edit } from './Drafts';
import type { EditSession } from './EditSession';
import type { Entry } from './editsFor';
import { readExactCells } from './exactCells';
import { readTsv } from './readTsv';

/** What a paste, fill or clear left undone. */
export interface Notice {
  sentences: string[];
  /** Cells that cannot be edited, by name. */
  skipped: string[];
}

/** Changes many cells as one step. */
export class RangeEdits<Row> {
  /** How many blocks are being worked on. */
  working = 0;
  private last = Promise.resolve();
  /** The steps that blocks made. They keep their order, whereas a typed value can overtake them. */
  private readonly steps = new WeakSet<readonly Edit<Row>[]>();
  private readonly session: EditSession<Row>;

  constructor(session: EditSession<Row>) {
    this.session = session;
  }

  paste(data: DataTransfer): void {
    const { grid, table } = this.session;
    const range = grid.range.cells!;
    const translate = translatorFor(table.ctx);
    if (!data.types.includes('text/plain')) return this.report([translate('pasteNotText')]);
    const lines = readTsv(data.getData('text/plain'));
    const exact = readExactCells(data);
    const clipWidth = lines.reduce((most, { length }) => Math.max(most, length), 0);

    // As in a spreadsheet, what was copied repeats across a selection that holds it a whole number of times.
    const [tall, wide] = [this.selected().height, columnsIn(grid, range).length];
    if (tall === 0) return;
    const height = tall % lines.length === 0 ? tall : lines.length;
    const width = wide % clipWidth === 0 ? wide : clipWidth;
    const columns = columnsIn(grid, { ...range, lastCol: Infinity }).slice(0, width);
    this.run({
      top: range.top,
      height,
      columns,
      addsRows: isNewRow(table.rows.at(range.bottom)),
      sentences: width > columns.length ? [translate('pastePastLastColumn', { count: width - columns.length })] : [],
      entryAt(row, column) {
        const text = lines[row % lines.length]![column % clipWidth];
        return text === undefined
          ? undefined
          : { text: unguardFormula(text), exact: exact[row % lines.length]?.[column % clipWidth] ?? undefined };
      },
    });
  }

  /** Enters a label that has to be looked up first. */
  enter(target: RecordItem<Row>, column: Column<Row>, entry: Entry): void {
    this.run({ top: 0, height: 1, targets: [target], columns: [column], entryAt: () => entry });
  }

  /** A label that was not found may be now: its source may be back, or its row may allow it. */
  lookUpAgain(): void {
    const { store, table } = this.session;
    for (const column of table.columns.filter(({ type }) => type.reference)) {
      const unread = store.drafts.all.flatMap(({ id, base, cells }) => {
        const value = cells.get(column.id)?.value;
        return value instanceof UnreadText ? [{ target: recordItem(base, id), text: value.text }] : [];
      });
      const targets = unread.map(({ target }) => target);
      this.run({ top: 0, height: targets.length, targets, columns: [column], entryAt: (at) => unread[at] });
    }
  }

  clear(): void {
    this.run({ ...this.selected(), entryAt: () => ({ value: null }) });
  }

  /** Copies the first row of the selection into the others or, when it has one row, the row above into it. */
  fillDown(): void {
    const { session } = this;
    const { top, height, columns } = this.selected();
    const from = height > 1 ? top : top - 1;
    const source = session.recordAt(from);
    if (!source || height === 0) return;
    const values = columns.map((column) => session.store.valueOf(source, column));
    this.run({ top: from + 1, height: top + height - from - 1, columns, entryAt: (_, at) => ({ value: values[at] }) });
  }

  deleteRows(): void {
    const { top, height } = this.selected();
    const { bottom } = this.session.grid.range.cells!;
    if (height > MOST_CELLS) return this.refuse(height);
    const { rows, table } = this.session;
    const found = Array.from({ length: bottom - top + 1 }, (_, at) => this.session.recordAt(top + at) ?? []).flat();
    const isDeleted = (key: string) => this.session.store.drafts.get(key)?.isDeleted;
    const count = height - found.filter((target) => rows.canDelete(target) || isDeleted(target.key)).length;
    rows.delete(found);
    if (count > 0) this.session.tell(translatorFor(table.ctx)('rowsNotDeleted', { count }));
  }

  /** Takes back the active cell's draft, if it is at fault. Returns whether it was. */
  discardCell(): boolean {
    const { store } = this.session;
    const { top, height, columns } = this.selected();
    if (height === 0) return false;
    const draft = store.drafts.get(this.session.recordAt(top)?.key ?? '');
    const cell = columns[0] && draft?.cells.get(columns[0].id);
    if (!draft || !cell || !store.issuesOf(draft).some(({ column }) => column === cell.column.id)) return false;
    store.edit([{ id: draft.id, base: draft.base, column: cell.column, was: cell.value, value: cell.from }]);
    return true;
  }

  /** The selected cells, less the lines of groups. */
  private selected(range: CellRange = this.session.grid.range.cells!) {
    const { rows } = this.session.table;
    let { top } = range;
    let height = range.bottom - top + 1;
    // A longer range is refused as it is.
    for (let index = top; rows.isNested && index <= range.bottom && index - range.top <= MOST_CELLS; index++) {
      if (rows.at(index).kind !== 'group') continue;
      height--;
      if (index === top) top++;
    }
    return { top, height, columns: columnsIn(this.session.grid, range) };
  }

  /** Runs `action` after the blocks that are being worked on, or now if there are none. */
  whenDone(action: () => void): void {
    if (this.working === 0) action();
    else this.last = this.last.then(action).catch(console.error);
  }

  private run(block: Block<Row>): void {
    const count = block.height * block.columns.length;
    if (count > MOST_CELLS) return this.refuse(count);
    if (count > 0) this.last = this.change(block, this.working > 0 ? this.last : undefined);
  }

  /** It has finished when it returns, unless there are many rows, some must be fetched, or another block comes first. */
  private async change(block: Block<Row>, earlier: Promise<void> | undefined): Promise<void> {
    const { session } = this;
    const { store } = session;
    const translate = translatorFor(session.table.ctx);
    const meanwhile: (readonly Edit<Row>[])[] = [];
    store.watchers.add(meanwhile);
    this.working++;
    try {
      const shown: Edit<Row>[] = [];
      const found = block.targets ?? targetsOf(session, block, shown);
      const mustWait = earlier || found instanceof Promise;
      if (mustWait) session.notify();
      const [targets] = mustWait ? await Promise.all([found, earlier]) : [found];

      const reading = readBlock(session, block, targets);
      let read = reading.next();
      const isSliced = !read.done;
      if (isSliced) session.notify();
      for (; !read.done; read = reading.next()) await (read.value ?? new Promise<void>(nextTask));
      // Making the edits and drawing them cannot be sliced, so they get a task to themselves.
      if (isSliced) await new Promise<void>(nextTask);

      const { edits, skipped } = read.value;
      const typed = meanwhile.filter((step) => !this.steps.has(step)).flat();
      const step = [...shown, ...withoutCells(edits, typed)];
      this.steps.add(step);
      store.edit(step);
      const count = block.height - targets.length;
      this.report(
        [...(block.sentences ?? []), ...(count > 0 ? [translate('pastePastLastRow', { count })] : [])],
        skipped,
      );
    } catch (error) {
      this.report([translate('rangeFailed', { message: errorMessage(error) })]);
      if (earlier) await earlier;
    } finally {
      store.watchers.delete(meanwhile);
      this.working--;
      session.notify();
    }
  }

  private refuse(count: number): void {
    this.report([translatorFor(this.session.table.ctx)('tooManyCells', { count, limit: MOST_CELLS })]);
  }

  private report(sentences: string[], skipped: string[] = []): void {
    this.session.notify({ notice: sentences.length + skipped.length > 0 ? { sentences, skipped } : undefined });
  }
}

/** What was typed after a paste began is newer, and stays. */
function withoutCells<Row>(edits: Edit<Row>[], typed: readonly Edit<Row>[]): Edit<Row>[] {
  if (typed.length === 0) return edits;
  const cellOf = ({ id, column }: Edit<Row>) => JSON.stringify([String(id), column?.id]);
  const taken = new Set(typed.map(cellOf));
  return edits.filter((edit) => !taken.has(cellOf(edit)));
}
