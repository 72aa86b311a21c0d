import { flushSync } from 'react-dom';
import { recordItem, type RecordItem } from '../../state/rows/RowModel';
import type { Edit } from './Drafts';
import type { EditSession } from './EditSession';
import { randomKey } from './Saver';

/** Adds and deletes rows. */
export class RowEdits<Row> {
  private readonly session: EditSession<Row>;

  constructor(session: EditSession<Row>) {
    this.session = session;
  }

  /** Makes a new row, which the returned edit shows. */
  reserve(): { target: RecordItem<Row>; edit: Edit<Row> } {
    const made = this.session.table.options.newRow?.() ?? {};
    // A copy, since rows are told apart by identity. Validation fills in what a partial row lacks.
    const row = Object.assign(Object.create(Object.getPrototypeOf(made)), made) as Row;
    const id = `new-${randomKey()}`;
    return { target: recordItem(row, id), edit: this.session.store.drafts.reserve(id, row) };
  }

  add(): void {
    this.session.commit();
    const { target, edit } = this.reserve();
    flushSync(() => this.session.store.edit([edit]));
    const column = this.session.grid.columns.find(
      (each) => each.column && this.session.store.canEdit(target, each.column),
    );
    this.session.goTo(target.key, column?.key);
    this.session.open(this.session.grid.focus.active, false);
  }

  canDelete({ key, row }: RecordItem<Row>): boolean {
    const { deletable } = this.session.table.options;
    const draft = this.session.store.drafts.get(key);
    return !draft?.isDeleted && (draft?.isAdded || (typeof deletable === 'function' ? deletable(row) : !!deletable));
  }

  /** With `autoSave` a stored row would go at once, so the user is asked first. */
  delete(targets: RecordItem<Row>[], isConfirmed = false): void {
    const allowed = targets.filter((target) => this.canDelete(target));
    const isFinal =
      this.session.table.options.autoSave && allowed.some(({ key }) => !this.session.store.drafts.get(key)?.isAdded);
    if (isFinal && !isConfirmed) this.session.notify({ asking: allowed });
    else this.session.store.edit(allowed.map(({ id, row }) => ({ id, base: row, was: false, value: true })));
  }
}
