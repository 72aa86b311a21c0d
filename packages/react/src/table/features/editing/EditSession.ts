import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { flushSync } from 'react-dom';
import { Store } from '../../../ui';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { cellAt, type CellPosition } from '../../grid/CellPosition';
import type { GridHandle } from '../../grid/Feature';
import { revealAcross } from '../../grid/revealCell';
import { recordAt, type RecordItem } from '../../state/rows/RowModel';
import { discarding } from './Drafts';
import { DraftStore } from './DraftStore';
import type { EditedTable } from './EditingOptions';
import { editsFor, type Entry } from './editsFor';
import { RangeEdits, type Notice } from './RangeEdits';
import { RowEdits } from './RowEdits';
import { stillSettled, type Editor } from './snapshot';

/** Everything that an editable table does. Its state is a number that goes up with each change. */
export class EditSession<Row> extends Store<number> {
  readonly store = new DraftStore<Row>(
    () => this.table,
    () => this.notify(),
    () => this.editor?.key,
    (sentences) => this.tell(...sentences),
  );
  readonly ranges = new RangeEdits(this);
  readonly rows = new RowEdits(this);
  editor: Editor<Row> | undefined;
  /** Unset until the user changes something. It is kept here, and not in the editor, which may be mounted anew. */
  entry: Entry | undefined;
  /** What came of the last paste, fill or clear, when there is something to say. */
  notice: Notice | undefined;
  /** The cell that the user has just tried to edit, and cannot. */
  refused: { cell: HTMLElement; column: Column<Row> } | undefined;
  /** Rows that are to be deleted at once, if the user confirms. */
  asking: RecordItem<Row>[] | undefined;
  /** What is typed is read in the locale in which it was typed, so this follows the table's only after that. */
  ctx!: ResolvedContext;
  private readonly getTable: () => EditedTable<Row>;
  private readonly getGrid: () => GridHandle<Row> | undefined;

  constructor(getTable: () => EditedTable<Row>, getGrid: () => GridHandle<Row> | undefined) {
    super(0);
    this.getTable = getTable;
    this.getGrid = getGrid;
  }

  get table(): EditedTable<Row> {
    return this.getTable();
  }

  /** Editing starts in the grid, so there has been one. */
  get grid(): GridHandle<Row> {
    return this.getGrid()!;
  }

  notify(change?: Partial<Pick<this, 'notice' | 'asking' | 'refused'>>): void {
    Object.assign(this, change);
    this.setState(this.state + 1);
  }

  /** Called after each render, for what the table's own changes mean to the editor and the drafts. */
  followTable(): void {
    const { store, editor, table } = this;
    const isNewLanguage = this.ctx && this.ctx !== table.ctx;
    if (editor && (isNewLanguage || !table.shownColumns.some(({ id }) => id === editor.column.id))) this.commit();
    this.ctx = table.ctx;
    store.saver.settled = stillSettled(store.saver.settled, table);
    if (!isNewLanguage) return;
    store.checks.forget();
    store.update();
  }

  recordAt(index: number): RecordItem<Row> | undefined {
    return recordAt(this.table.rows, index);
  }

  /** Opens an editor, if the cell has one. It has the focus when this returns, so the key that opened it can land in it. */
  open({ row, col, inDetail }: CellPosition, isReplacing: boolean): boolean {
    this.commit();
    const [target, column] = [this.recordAt(row), this.grid.columns[col]?.column];
    if (inDetail || !target || !column || !this.store.canEdit(target, column)) return false;
    if (
      this.grid.mounted.placed.filter((item) => item.kind === 'record' && String(item.id) === target.key).length > 1
    ) {
      this.tell(translatorFor(this.table.ctx)('sharedId', { id: target.key }));
      return false;
    }
    this.grid.range.stretchTo(undefined);
    this.grid.focus.reveal({ row, col });
    this.editor = {
      ...target,
      column,
      isReplacing,
      initial: this.store.valueOf(target, column),
      index: row,
      criteria: this.table.result.criteria,
    };
    flushSync(() => this.notify());
    return true;
  }

  /** As `open`, for when the user plainly meant to edit. A cell that cannot be edited says so. */
  attempt(position: CellPosition, isReplacing: boolean): boolean {
    if (this.open(position, isReplacing)) return true;
    const [target, column] = [this.recordAt(position.row), this.grid.columns[position.col]?.column];
    const cell = cellAt(this.grid.element, position);
    if (cell && target && column && !position.inDetail && !this.store.canEdit(target, column)) {
      this.notify({ refused: { cell, column } });
    }
    return false;
  }

  tell(...sentences: string[]): void {
    this.notify({ notice: { sentences, skipped: [] } });
  }

  enter(entry: Entry): void {
    this.entry = entry;
    // What is typed must be in sight. The row sticks below the header, but the browser would leave the cell under a pin.
    const { element, focus } = this.grid;
    const cell = cellAt(element, focus.active);
    if (element && cell) revealAcross(element, cell);
  }

  /** Closes the editor and keeps what is in it, valid or not. */
  commit(): void {
    const { editor, entry } = this;
    if (!editor) return;
    this.editor = this.entry = undefined;
    // A refetch may have brought a newer object for the row.
    const placed = this.grid.mounted.placed.find(({ key }) => key === editor.key);
    const target = placed?.kind === 'record' ? placed : editor;
    if (entry && editor.column.type.reference && !('value' in entry)) this.ranges.enter(target, editor.column, entry);
    else if (entry) this.store.edit(editsFor(this, target, editor.column, entry));
    if (entry) this.notice = undefined;
    // A save may have been waiting for this editor.
    this.store.update();
  }

  cancel(): void {
    this.entry = undefined;
    this.commit();
  }

  /** Gives the focus back to the grid after an editor has closed. */
  refocus(): void {
    cellAt(this.grid.element, this.grid.focus.active)?.focus({ preventScroll: true });
  }

  /** Discards one row's changes, or all. It can be undone. */
  discard(key?: string): void {
    this.cancel();
    this.ranges.whenDone(() => {
      const drafts = this.store.drafts.all.filter((draft) => key === undefined || draft.key === key);
      this.notice = undefined;
      this.store.edit(drafts.flatMap(discarding));
    });
  }

  applyHistory(way: 'undo' | 'redo'): void {
    if (this.ranges.working > 0) return this.ranges.whenDone(() => this.applyHistory(way));
    this.commit();
    this.notice = undefined;
    const [edit] = flushSync(() => this.store.applyHistory(way)) ?? [];
    if (edit) this.goTo(String(edit.id), edit.column?.id);
  }

  /** Moves to a row's cell, if the row is on the page, near the window or new. */
  goTo(key: string, columnId: string | undefined): boolean {
    const { mounted, columns, focus } = this.grid;
    const { rows } = this.table;
    const near = this.store.drafts.get(key)?.isAdded ? rows.first : (mounted.placed[0]?.index ?? 0);
    const col = columns.findIndex(({ column }) => column && column.id === columnId);
    for (
      let index = Math.max(rows.first, near - 2000);
      index < Math.min(rows.end, near + 2000 + this.store.drafts.all.length);
      index++
    ) {
      if (rows.at(index).key !== key) continue;
      focus.moveTo({ row: index, col: col < 0 ? focus.active.col : col });
      return true;
    }
    return false;
  }

  save(): void {
    this.commit();
    this.ranges.lookUpAgain();
    this.ranges.whenDone(() => this.store.save());
  }
}
