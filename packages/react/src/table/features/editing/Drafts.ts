import { setCell, UnreadText, type Column, type RowId } from '@colonnade/columns';

interface CellDraft<Row> {
  column: Column<Row>;
  /** What the field held when it was first edited. */
  from: unknown;
  value: unknown;
}

/** A row's unsaved changes. It is replaced, never changed, so whatever was worked out for one stays true of it. */
export interface RowDraft<Row> {
  key: string;
  id: RowId;
  /** The row as it was last seen, without these changes. */
  base: Row;
  cells: ReadonlyMap<string, CellDraft<Row>>;
  isAdded: boolean;
  isDeleted: boolean;
}

/** One change to a cell or, with no column, to whether the row is deleted. */
export interface Edit<Row> {
  id: RowId;
  base: Row;
  column?: Column<Row> | undefined;
  was: unknown;
  value: unknown;
  /** What the stored row holds just now, where that is known. */
  stored?: { value: unknown };
}

type Same<Row> = (column: Column<Row>, a: unknown, b: unknown) => boolean;

/** A row with a draft's values in it. Text that could not be read stays out. */
export function withDraft<Row>(row: Row, draft: RowDraft<Row> | undefined): Row {
  for (const { column, value } of draft?.cells.values() ?? []) {
    if (!(value instanceof UnreadText)) row = setCell(column, row, value);
  }
  return row;
}

/** The unsaved changes of a table, by row id. */
export class Drafts<Row> {
  /** A new row that was removed stays here, deleted, so that an undo puts it back in its place. */
  private readonly rows = new Map<string, RowDraft<Row>>();
  private listed: RowDraft<Row>[] | undefined;
  private readonly same: Same<Row>;
  /** What is being saved. */
  sending: ReadonlyMap<string, RowDraft<Row>> = new Map();

  constructor(same: Same<Row>) {
    this.same = same;
  }

  get(key: string): RowDraft<Row> | undefined {
    return this.rows.get(key);
  }

  get all(): readonly RowDraft<Row>[] {
    return (this.listed ??= [...this.rows.values()].filter(({ isAdded, isDeleted }) => !(isAdded && isDeleted)));
  }

  isLocked(key: string): boolean {
    const sent = this.sending.get(key);
    return !!sent && (sent.isAdded || sent.isDeleted);
  }

  /** Makes a new row, and returns the edit that shows it. */
  reserve(id: string, base: Row): Edit<Row> {
    this.put({ key: id, id, base, cells: new Map(), isAdded: true, isDeleted: true });
    return { id, base, was: true, value: false };
  }

  apply(edits: readonly Edit<Row>[]): void {
    // A row's cells are copied once, however many of them change.
    const copied = new Map<string, Map<string, CellDraft<Row>>>();
    for (const edit of edits) {
      const { id, base, column } = edit;
      const key = String(id);
      const draft = this.rows.get(key) ?? { key, id, base, cells: new Map(), isAdded: false, isDeleted: false };
      const seen = edit.stored ? base : draft.base;
      if (!column) this.put({ ...draft, isDeleted: !!edit.value });
      else {
        const cells = copied.get(key) ?? new Map(draft.cells);
        copied.set(key, cells);
        this.setCell(cells, column, edit);
        this.put({ ...draft, base: seen, cells });
      }
    }
  }

  private setCell(
    cells: Map<string, CellDraft<Row>>,
    column: Column<Row>,
    { id, was, value, stored }: Edit<Row>,
  ): void {
    let from = cells.has(column.id) ? cells.get(column.id)!.from : was;
    // While a save is out, nobody knows what the field will hold, so even its old value is a change to keep.
    if (this.sending.get(String(id))?.cells.has(column.id)) return void cells.set(column.id, { column, from, value });
    // The user has seen a refetch change the field, and has typed either that value or the old one.
    if (stored && (this.same(column, value, stored.value) || this.same(column, value, from))) from = stored.value;
    if (this.same(column, from, value)) cells.delete(column.id);
    else cells.set(column.id, { column, from, value });
  }

  /** Ends a save. What was edited meanwhile stays, as a change from what is stored now. */
  finishSending(isStored: boolean): void {
    for (const sent of this.sending.values()) {
      const draft = this.rows.get(sent.key)!;
      if (isStored && (sent.isAdded || sent.isDeleted)) {
        this.put({ ...sent, cells: new Map(), isAdded: false, isDeleted: false });
      } else if (isStored || draft !== sent) {
        const rebased = (cell: CellDraft<Row>) => {
          const stored = isStored && sent.cells.get(cell.column.id);
          return stored ? { ...cell, from: stored.value } : cell;
        };
        const left = [...draft.cells.values()]
          .map(rebased)
          .filter(({ column, from, value }) => !this.same(column, from, value));
        const base = isStored ? withDraft(draft.base, sent) : draft.base;
        this.put({ ...draft, base, cells: new Map(left.map((cell) => [cell.column.id, cell])) });
      }
    }
    this.sending = new Map();
  }

  /** Takes `current` as what a field holds, so that the next save writes over it. */
  rebase(key: string, columnId: string, current: unknown): void {
    const draft = this.rows.get(key);
    const cell = draft?.cells.get(columnId);
    if (draft && cell) this.put({ ...draft, cells: new Map(draft.cells).set(columnId, { ...cell, from: current }) });
  }

  private put(draft: RowDraft<Row>): void {
    if (draft.isAdded || draft.isDeleted || draft.cells.size > 0) this.rows.set(draft.key, draft);
    else this.rows.delete(draft.key);
    this.listed = undefined;
  }
}

/** The edits that take a row back to what is stored. */
export function discarding<Row>({ id, base, cells, isAdded, isDeleted }: RowDraft<Row>): Edit<Row>[] {
  if (isAdded) return [{ id, base, was: false, value: true }];
  const edits = [...cells.values()].map(({ column, from, value }): Edit<Row> => ({
    id,
    base,
    column,
    was: value,
    value: from,
  }));
  return isDeleted ? [{ id, base, was: true, value: false }, ...edits] : edits;
}

const MOST_STEPS = 200;

/** Steps to undo and redo. A step is kept as values, so undoing one that was saved is simply a new change. */
export class EditHistory<Row> {
  private steps = { undo: [] as Edit<Row>[][], redo: [] as Edit<Row>[][] };

  record(edits: readonly Edit<Row>[]): void {
    this.steps = { undo: [...this.steps.undo.slice(1 - MOST_STEPS), reversed(edits)], redo: [] };
  }

  /** The edits that the next undo or redo would make. */
  peek(way: 'undo' | 'redo'): readonly Edit<Row>[] | undefined {
    return this.steps[way].at(-1);
  }

  take(way: 'undo' | 'redo'): void {
    const edits = this.steps[way].pop();
    if (edits) this.steps[way === 'undo' ? 'redo' : 'undo'].push(reversed(edits));
  }

  /** After a save: gives the edits of each saved row its stored form, and drops those of a row that came or went. */
  follow(saved: ReadonlyMap<string, Row | undefined>): void {
    const update = (edit: Edit<Row>): Edit<Row>[] => {
      if (!saved.has(String(edit.id))) return [edit];
      const base = saved.get(String(edit.id));
      return base === undefined ? [] : [{ ...edit, base }];
    };
    const updated = (steps: Edit<Row>[][]) =>
      steps.map((edits) => edits.flatMap(update)).filter((edits) => edits.length > 0);
    this.steps = { undo: updated(this.steps.undo), redo: updated(this.steps.redo) };
  }
}

function reversed<Row>(edits: readonly Edit<Row>[]): Edit<Row>[] {
  return edits.map(({ id, base, column, was, value }) => ({ id, base, column, was: value, value: was })).reverse();
}
