import { flushSync } from 'react-dom';
import type { Edit } from './Drafts';
import type { Target } from './DraftStore';
import type { EditSession } from './EditSession';
import { randomKey } from './toChangeSet';

/** Adds and deletes rows. */
export class RowEdits<Row> {
  private readonly session: EditSession<Row>;

  constructor(session: EditSession<Row>) {
    this.session = session;
  }

  /** Makes a new row, which the returned edit shows. */
  reserve(): { target: Target<Row>; edit: Edit<Row> } {
    const made = this.session.handle.table.options.newRow?.() ?? {};
    // A copy, since rows are told apart by identity. Validation fills in what a partial row lacks.
    const row = Object.assign(Object.create(Object.getPrototypeOf(made)), made) as Row;
    const id = `new-${randomKey()}`;
    return { target: { id, key: id, row }, edit: this.session.store.drafts.reserve(id, row) };
  }

  add(): void {
    this.session.commit();
    const { target, edit } = this.reserve();
    flushSync(() => this.session.store.edit([edit]));
    const { shown, lanes, focus } = this.session.handle;
    const lane = lanes.findIndex(({ column }) => column && this.session.store.canEdit(target, column));
    const position = { row: shown.page.offset + shown.addedCount - 1, lane: Math.max(0, lane) };
    focus.moveTo(position);
    this.session.open(position, false);
  }

  canDelete({ key, row }: Target<Row>): boolean {
    const { deletable } = this.session.handle.table.options;
    const draft = this.session.store.drafts.get(key);
    return !draft?.isDeleted && (draft?.isAdded || (typeof deletable === 'function' ? deletable(row) : !!deletable));
  }

  /** With `autoSave` a stored row would go at once, so the user is asked first. */
  delete(targets: Target<Row>[], isConfirmed = false): void {
    const allowed = targets.filter((target) => this.canDelete(target));
    const isFinal =
      this.session.handle.table.options.autoSave &&
      allowed.some(({ key }) => !this.session.store.drafts.get(key)?.isAdded);
    if (isFinal && !isConfirmed) this.session.notify({ asking: allowed });
    else this.session.store.edit(allowed.map(({ id, row }) => ({ id, base: row, was: false, value: true })));
  }
}
