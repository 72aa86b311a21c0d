import { formatHeader, type Column } from '@colonnade/columns';
import { isEditable, rowIdFields, sameValue, type EditIssue } from '@colonnade/columns/internal';
import { readValue } from '@colonnade/query/internal';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import type { RecordItem } from '../../state/rows/RowModel';
import { DraftChecks } from './DraftChecks';
import { discarding, Drafts, EditHistory, withDraft, type Edit, type RowDraft } from './Drafts';
import type { EditedTable } from './EditingOptions';
import { Saver } from './Saver';

/** A table's drafts from the first edit to the save: their history, their checks, and when they are sent. */
export class DraftStore<Row> {
  readonly drafts = new Drafts<Row>((column, a, b) => sameValue(column, a, b, this.table().ctx));
  readonly history = new EditHistory<Row>();
  readonly checks = new DraftChecks<Row>(() => this.update(true));
  readonly saver: Saver<Row>;
  /** Each is given the steps that are made while it is here. */
  readonly watchers = new Set<(readonly Edit<Row>[])[]>();
  /** Whether Save was pressed and is waiting for a rule or for an earlier save. */
  isSaveWanted = false;
  /** Whether Save was pressed while there were issues. */
  wasBlocked = false;
  /** The row that the user is in. A new row is not finished until the user leaves it. */
  activeKey: string | undefined;
  private readonly table: () => EditedTable<Row>;
  private readonly onChange: () => void;
  private readonly editorKey: () => string | undefined;
  private readonly tell: (sentences: string[]) => void;

  constructor(
    table: () => EditedTable<Row>,
    onChange: () => void,
    editorKey: () => string | undefined,
    tell: (sentences: string[]) => void,
  ) {
    this.tell = tell;
    this.editorKey = editorKey;
    this.table = table;
    this.onChange = onChange;
    this.saver = new Saver({ drafts: this.drafts, history: this.history, table, onChange: () => this.update() });
  }

  /** The row with what has been saved, and with `drafts` what has not. */
  rowOf({ key, row }: RecordItem<Row>, drafts = true): Row {
    const stored = withDraft(row, this.saver.settled?.rows.get(key));
    return drafts ? withDraft(stored, this.drafts.get(key)) : stored;
  }

  /** What a cell shows, which may be `UnreadText`. */
  valueOf(target: RecordItem<Row>, column: Column<Row>): unknown {
    const cell = this.drafts.get(target.key)?.cells.get(column.id);
    return cell ? cell.value : readValue(column, this.rowOf(target));
  }

  isLocked(key: string): boolean {
    const settled = this.saver.settled?.rows.get(key);
    return this.drafts.isLocked(key) || !!(settled?.isAdded || settled?.isDeleted);
  }

  canEdit(target: RecordItem<Row>, column: Column<Row>): boolean {
    const draft = this.drafts.get(target.key);
    // A new row is marked deleted until the edit that shows it is made.
    if ((draft?.isDeleted && !draft.isAdded) || this.isLocked(target.key)) return false;
    return isEditableCell(this.table().options, this.rowOf(target, false), column, !!draft?.isAdded);
  }

  /** The edit that gives a cell a value, or none when it has that value. */
  editOf(target: RecordItem<Row>, column: Column<Row>, value: unknown): Edit<Row>[] {
    const was = this.valueOf(target, column);
    if (sameValue(column, was, value, this.table().ctx)) return [];
    const base = this.rowOf(target, false);
    return [{ id: target.id, base, column, was, value, stored: { value: readValue(column, base) } }];
  }

  /** Makes edits as one step. */
  edit(edits: readonly Edit<Row>[]): void {
    for (const made of this.watchers) made.push(edits);
    const allowed = edits.filter(({ id }) => !this.isLocked(String(id)));
    if (allowed.length === 0) return;
    this.history.record(allowed);
    this.apply(allowed);
  }

  /** Returns the edits that it made. */
  applyHistory(way: 'undo' | 'redo'): readonly Edit<Row>[] | undefined {
    const edits = this.history.peek(way);
    if (!edits || edits.some(({ id }) => this.isLocked(String(id)))) return undefined;
    this.history.take(way);
    this.apply(edits);
    return edits;
  }

  /** A draft's issues, the server's too. A new row's untouched cells have none until it is left or saved. */
  issuesOf(draft: RowDraft<Row>): EditIssue[] {
    const issues = [...this.checks.issuesOf(draft), ...(this.saver.refused.get(draft.key) ?? [])];
    const isUnfinished = draft.isAdded && !this.wasBlocked && (draft.key === this.activeKey || draft.cells.size === 0);
    return isUnfinished ? issues.filter(({ column }) => column !== undefined && draft.cells.has(column)) : issues;
  }

  save(): void {
    this.saver.overrule();
    // A rule may have failed for want of a connection.
    this.checks.forget(this.drafts.all.filter((draft) => this.checks.issuesOf(draft).length > 0));
    this.isSaveWanted = true;
    this.update();
  }

  /** Checks what is new, sends what is due, and tells the table. `isLaterSlice` spares it a render until the last. */
  update(isLaterSlice = false): void {
    if (this.isSaveWanted || this.table().options.autoSave) this.dropOrphans();
    const { all } = this.drafts;
    if (all.length === 0) this.wasBlocked = false;
    const isSwept = this.checks.sweep(all, this.table());
    if (!isSwept && isLaterSlice) return;
    if (isSwept && !this.saver.isSending) {
      const due = this.due(all);
      if (due.length > 0) this.saver.send(due);
    }
    this.onChange();
  }

  /** An edit in a column that the table no longer has can be neither checked nor saved, and must not hold up the rest. */
  private dropOrphans(): void {
    const { columns, ctx } = this.table();
    const known = new Set(columns.map(({ id }) => id));
    const hasOrphan = ({ cells }: RowDraft<Row>) => [...cells.keys()].some((id) => !known.has(id));
    const stored = this.drafts.all.filter((it) => !it.isAdded && !this.drafts.sending.has(it.key) && hasOrphan(it));
    const edits = stored.flatMap(discarding).filter(({ column }) => column && !known.has(column.id));
    if (edits.length === 0) return;
    this.history.record(edits);
    this.drafts.apply(edits);
    const headers = new Set(edits.map(({ column }) => formatHeader(column!, ctx)));
    this.tell([...headers].map((header) => translatorFor(ctx)('columnGone', { header })));
  }

  private apply(edits: readonly Edit<Row>[]): void {
    this.drafts.apply(edits);
    this.saver.onEdits(edits);
    this.update();
  }

  private due(all: readonly RowDraft<Row>[]): readonly RowDraft<Row>[] {
    const { checks } = this;
    const { autoSave } = this.table().options;
    const valid = all.filter((draft) => !checks.isPending(draft) && checks.issuesOf(draft).length === 0);
    if (this.isSaveWanted) {
      // Sending a new row locks it, and what is being typed in it would have nowhere to go.
      if (all.some((draft) => checks.isPending(draft) || (draft.isAdded && draft.key === this.editorKey()))) return [];
      this.isSaveWanted = false;
      this.wasBlocked = valid.length < all.length;
      return autoSave || !this.wasBlocked ? valid : [];
    }
    const isFinished = ({ isAdded, key, cells }: RowDraft<Row>) =>
      !isAdded || (key !== this.activeKey && cells.size > 0);
    return autoSave ? valid.filter((draft) => isFinished(draft) && !this.saver.refused.has(draft.key)) : [];
  }
}

/** A stored row's id cannot be edited, since its changes are sent under it. */
export function isEditableCell<Row>(
  { editable, rowId }: Pick<EditedTable<Row>['options'], 'editable' | 'rowId'>,
  row: Row,
  column: Column<Row>,
  isAdded: boolean,
): boolean {
  return (
    isEditable(column) && (isAdded || !rowIdFields(rowId).includes(column.id)) && (editable?.(row, column.id) ?? true)
  );
}
