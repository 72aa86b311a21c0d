import type { Column } from '@colonnade/columns';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { GridHandle } from '../../grid/GridHandle';
import type { GridRowProps } from '../../grid/GridRow';
import { cellAround, cellAt, positionOf, type Position } from '../../grid/Position';
import { decorateCell } from './decorateCell';
import { discarding } from './Drafts';
import { DraftStore, type Target } from './DraftStore';
import { EditBar } from './EditBar';
import { onEditKey } from './editKeys';
import { editsFor, type Entry } from './editsFor';
import { EditTools } from './EditTools';
import type { Notice } from './Notice';
import { RangeEdits } from './RangeEdits';
import { RowEdits } from './RowEdits';
import type { Editor, RowState } from './RowState';
import { snapshot, stillSettled, type SnapshotBasis } from './snapshot';
import { StatusButton } from './StatusButton';

/** Everything that an editable table does. The grid calls it, and it is the way in to the code that loads on demand. */
export class EditSession<Row> {
  readonly store = new DraftStore<Row>(
    () => this.handle.table,
    () => this.notify(),
    () => this.editor?.key,
  );
  readonly ranges = new RangeEdits(this);
  readonly rows = new RowEdits(this);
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

  notify(change?: Partial<Pick<this, 'notice' | 'asking'>>): void {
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
    flushSync(() => this.notify());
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
    if (entry) this.store.edit(editsFor(this, target, editor.column, entry));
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
    cellAt(this.handle.grid.current, this.handle.focus.active)?.focus({ preventScroll: true });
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
    this.ranges.whenDone(() => this.store.save());
  }
}
