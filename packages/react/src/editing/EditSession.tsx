import { setCell, UnreadText, type Column } from '@colonnade/columns';
import { errorMessage, isBlankValue, readEdit } from '@colonnade/columns/internal';
import { readValue } from '@colonnade/query/internal';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { cellAround, cellAt, positionOf, type Position } from '../focus/Position';
import type { GridHandle } from '../grid/GridHandle';
import type { GridRowProps } from '../grid/GridRow';
import { decorateCell } from './decorateCell';
import { discarding, type Edit } from './Drafts';
import { DraftStore, type Target } from './DraftStore';
import { EditBar } from './EditBar';
import { onEditKey } from './editKeys';
import { EditTools } from './EditTools';
import { RangeEdits, type Notice } from './RangeEdits';
import type { Editor, RowState } from './RowState';
import { snapshot, stillSettled, type SnapshotBasis } from './snapshot';
import { StatusButton } from './StatusButton';
import { randomKey } from './toChangeSet';

/** What is in the open editor: a value or, without one, text still to be read. */
export type Entry = { text: string } | { value: unknown; text?: string };

const ROWS_SAMPLED = 50;

/** Everything that an editable table does. The grid calls it, and it is the way in to the code that loads on demand. */
export class EditSession<Row> {
  readonly store = new DraftStore<Row>(
    () => this.handle.table,
    () => this.tell(),
  );
  readonly ranges = new RangeEdits(this);
  editor: Editor<Row> | undefined;
  /** Unset until the user changes something. It is kept here, and not in the editor, which may be mounted anew. */
  entry: Entry | undefined;
  /** What came of the last paste, fill or clear, when there is something to say. */
  notice: Notice | undefined;
  /** Rows that are to be deleted at once, if the user confirms. */
  asking: Target<Row>[] | undefined;
  /** Set before the user can do anything. */
  handle!: GridHandle<Row>;
  private version = 0;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };
  readonly getVersion = () => this.version;

  tell(change?: Partial<Pick<this, 'notice' | 'asking'>>): void {
    Object.assign(this, change);
    this.version++;
    for (const listener of this.listeners) listener();
  }

  snapshot(basis: SnapshotBasis<Row>) {
    return snapshot(this, basis);
  }

  Bar = ({ handle }: { handle: GridHandle<Row> }): ReactNode => <EditBar session={this} handle={handle} />;
  tools = (canAdd: boolean): ReactNode => <EditTools session={this} canAdd={canAdd} />;
  statusCell = (key: string, row: Row, state: RowState<Row> | undefined): ReactNode => (
    <StatusButton session={this} rowKey={key} row={row} state={state} />
  );
  decorate = (props: GridRowProps<Row>, row: Row, column: Column<Row>, content: ReactNode) =>
    decorateCell(this, props, row, column, content);
  onKey = (event: KeyboardEvent, cell: HTMLElement) => onEditKey(this, event, cell);
  paste = (data: DataTransfer) => this.ranges.paste(data);
  clear = () => this.ranges.clear();

  /** Called after each render of the grid. */
  attach(handle: GridHandle<Row>): void {
    const { store, editor } = this;
    const { table, focus, shown } = handle;
    const isNewLanguage = this.handle && this.handle.table.ctx !== table.ctx;
    // What is typed is read in the locale in which it was typed.
    if (editor && (isNewLanguage || !table.shownColumns.some(({ id }) => id === editor.column.id))) this.commit();
    this.handle = handle;
    store.saver.settled = stillSettled(store.saver.settled, table);

    const isNewRow = focus.active.row >= shown.page.offset && focus.active.row < shown.page.offset + shown.addedCount;
    const activeKey = isNewRow ? this.targetAt(focus.active.row)?.key : undefined;
    if (isNewLanguage) store.checks.forget();
    if (!isNewLanguage && activeKey === store.activeKey) return;
    store.activeKey = activeKey;
    store.update();
  }

  targetAt(index: number): Target<Row> | undefined {
    const row = this.handle.shown.view.rowAt(index);
    return row === undefined ? undefined : this.targetOf(row);
  }

  targetOf(row: Row): Target<Row> {
    const id = this.handle.shown.idOf(row);
    return { row, id, key: String(id) };
  }

  /** Opens an editor, if the cell has one. It has the focus when this returns, so the key that opened it can land in it. */
  open({ row, lane, inDetail }: Position, isReplacing: boolean): boolean {
    this.commit();
    const [target, column] = [this.targetAt(row), this.handle.lanes[lane]?.column];
    if (inDetail || !target || !column || !this.store.canEdit(target, column)) return false;
    this.handle.range.stretchTo(undefined);
    this.handle.focus.reveal({ row, lane });
    this.editor = { ...target, column, isReplacing, initial: this.store.valueOf(target, column) };
    flushSync(() => this.tell());
    return true;
  }

  readonly onDoubleClick = ({ currentTarget, target }: MouseEvent<HTMLElement>) => {
    const cell = cellAround(currentTarget, target);
    if (cell && !cell.hasAttribute('data-editing')) this.open(positionOf(cell, 0), false);
  };

  enter(entry: Entry): void {
    this.entry = entry;
  }

  /** Closes the editor and keeps what is in it, valid or not. */
  commit(): void {
    const { editor, entry } = this;
    if (!editor) return;
    this.editor = this.entry = undefined;
    // A refetch may have brought a newer object for the row.
    const target = { ...editor, row: this.handle.rows.placed.find(({ key }) => key === editor.key)?.row ?? editor.row };
    if (entry) this.store.edit(this.editsFor(target, editor.column, entry));
    this.tell(entry && { notice: undefined });
  }

  cancel(): void {
    this.entry = undefined;
    this.commit();
  }

  /** Gives the focus back to the grid after an editor has closed. */
  refocus(): void {
    cellAt(this.handle.grid.current, this.handle.focus.active)?.focus({ preventScroll: true });
  }

  /** `row` is the row as it will be, which decides the currency. */
  editsFor(target: Target<Row>, column: Column<Row>, entry: Entry, row = this.store.rowOf(target)): Edit<Row>[] {
    const { ctx } = this.handle.table;
    let value =
      'value' in entry
        ? entry.value
        : readEdit(column, entry.text, ctx, { row, sample: this.sampleFor(target, column) });
    try {
      if (column.setter && !(value instanceof UnreadText)) setCell(column, row, value);
    } catch (error) {
      value = new UnreadText(entry.text ?? '', errorMessage(error));
    }
    return this.store.editOf(target, column, isBlankValue(value) ? null : value);
  }

  /** A value that shows the form in which the field is stored: the row's own or, if that is blank, a neighbour's. */
  private sampleFor(target: Target<Row>, column: Column<Row>): unknown {
    const { view, page } = this.handle.table;
    let sample = readValue(column, target.row);
    for (let at = page.offset; sample === null && at < page.offset + ROWS_SAMPLED; at++) {
      const row = view.rowAt(at);
      if (row !== undefined) sample = readValue(column, row);
    }
    return sample;
  }

  /** Makes a new row, which the returned edit shows. */
  reserveRow(): { target: Target<Row>; edit: Edit<Row> } {
    const made = this.handle.table.options.newRow?.() ?? {};
    // A copy, since rows are told apart by identity. Validation fills in what a partial row lacks.
    const row = Object.assign(Object.create(Object.getPrototypeOf(made)), made) as Row;
    const id = `new-${randomKey()}`;
    return { target: { id, key: id, row }, edit: this.store.drafts.reserve(id, row) };
  }

  addRow(): void {
    this.commit();
    const { target, edit } = this.reserveRow();
    flushSync(() => this.store.edit([edit]));
    const { shown, lanes, focus } = this.handle;
    const lane = lanes.findIndex(({ column }) => column && this.store.canEdit(target, column));
    const position = { row: shown.page.offset + shown.addedCount - 1, lane: Math.max(0, lane) };
    focus.moveTo(position);
    this.open(position, false);
  }

  canDelete({ key, row }: Target<Row>): boolean {
    const { deletable } = this.handle.table.options;
    const draft = this.store.drafts.get(key);
    return !draft?.isDeleted && (draft?.isAdded || (typeof deletable === 'function' ? deletable(row) : !!deletable));
  }

  /** With `autoSave` a stored row would go at once, so the user is asked first. */
  delete(targets: Target<Row>[], isConfirmed = false): void {
    const allowed = targets.filter((target) => this.canDelete(target));
    const isFinal =
      this.handle.table.options.autoSave && allowed.some(({ key }) => !this.store.drafts.get(key)?.isAdded);
    if (isFinal && !isConfirmed) this.tell({ asking: allowed });
    else this.store.edit(allowed.map(({ id, row }) => ({ id, base: row, was: false, value: true })));
  }

  /** Discards one row's changes, or all. It can be undone. */
  discard(key?: string): void {
    this.cancel();
    this.notice = undefined;
    this.store.edit(
      this.store.drafts.all.filter((draft) => key === undefined || draft.key === key).flatMap(discarding),
    );
  }

  travel(way: 'undo' | 'redo'): void {
    this.commit();
    this.notice = undefined;
    const [edit] = flushSync(() => this.store.travel(way)) ?? [];
    if (edit) this.goTo(String(edit.id), edit.column?.id);
  }

  /** Moves to a row's cell, if the row is on the page or near the window. */
  goTo(key: string, columnId: string | undefined): boolean {
    const { rows, lanes, focus } = this.handle;
    const near = rows.placed[0]?.index ?? 0;
    const lane = lanes.findIndex(({ column }) => column && column.id === columnId);
    for (let index = Math.max(rows.first, near - 2000); index < Math.min(rows.end, near + 2000); index++) {
      if (this.targetAt(index)?.key !== key) continue;
      focus.moveTo({ row: index, lane: lane < 0 ? focus.active.lane : lane });
      return true;
    }
    return false;
  }

  save(): void {
    this.commit();
    this.store.save();
  }
}
