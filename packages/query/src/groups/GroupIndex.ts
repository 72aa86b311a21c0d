import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { diffRows } from '../engine/diffRows';
import { ARRAY_STEP, BATCH, inSteps, ROW_STEP, type Steps } from '../engine/steps';
import type { Grouper } from './Grouper';
import { KeyCodes } from './KeyCodes';
import { PairTable } from './PairTable';
import { MOST_PIVOT_COLUMNS, PivotTooWide } from './PivotTooWide';
import { NONE, Tallies } from './Tallies';

export interface GroupShape<Row> {
  groupers: readonly Grouper<Row>[];
  pivoters: readonly Grouper<Row>[];
  totals: readonly Column<Row>[];
  ctx: ResolvedContext;
}

/** The tally of all the rows. */
export const ROOT = 1;

/**
 * Knows which group each row is in, and what each group adds up to. New rows cost only the groups that they touch.
 * A group or a pivot's cell is just the number of its tally, since objects for half a million would stall the page.
 * One that has lost its rows stays, with a count of 0.
 */
export class GroupIndex<Row> {
  readonly shape: GroupShape<Row>;
  readonly tallies: Tallies<Row>;
  readonly levels: readonly { keys: KeyCodes<Row>; groups: number[] }[];
  readonly pivotKeys: readonly KeyCodes<Row>[];
  /** The pivot's columns, each as the codes of its keys. */
  readonly columns: number[][] = [];
  readonly cells: number[] = [];
  /** By tally: a group's parent, or a cell's group. */
  readonly parents = [NONE, NONE];
  /** By tally: the code of a group's key, or a cell's place in `columns`. */
  readonly codes = [0, 0];
  /** For each row, its narrowest tally, or `NONE` if it does not match. */
  leafOf = new Uint32Array();
  private readonly groupsByKey = new PairTable();
  private readonly cellsByColumn = new PairTable();
  /** From the start of a column's codes and the next, to a longer start, or at the end to its place plus 1. */
  private readonly columnSteps: readonly PairTable[];
  private readonly batch = new Uint32Array(BATCH);
  private starts = 0;
  private rows: readonly Row[] | undefined;

  constructor(shape: GroupShape<Row>) {
    this.shape = shape;
    this.levels = shape.groupers.map((grouper) => ({ keys: new KeyCodes(grouper), groups: [] }));
    this.pivotKeys = shape.pivoters.map((grouper) => new KeyCodes(grouper));
    this.columnSteps = shape.pivoters.map(() => new PairTable());
    this.tallies = new Tallies(shape.totals, shape.ctx);
    this.tallies.open(NONE);
  }

  /** Takes in these rows, of which those with a 1 in `mask` match. It must run to its end before the next begins. */
  *update(rows: readonly Row[], mask: Uint8Array | undefined): Steps<void> {
    const { tallies, rows: before } = this;
    if (before) yield* this.change(before, rows, mask);
    else this.leafOf = new Uint32Array(rows.length);
    const { leafOf } = this;
    yield* inSteps(rows.length, ROW_STEP, (from, to) => {
      // In the same step as their totals, while the rows are in the processor's cache.
      if (!before) this.place(rows, from, to, mask, false);
      tallies.add(rows, leafOf, from, to);
    });
    yield* tallies.finish();
    this.rows = rows;
  }

  /** Finds the leaves of the rows that are new or newly match, and restarts each that gains or loses a row. */
  private *change(before: readonly Row[], rows: readonly Row[], mask: Uint8Array | undefined): Steps<void> {
    const { tallies, leafOf: old } = this;
    const leafOf = (this.leafOf = before === rows ? old : new Uint32Array(rows.length));
    if (before !== rows) {
      for (const { before: from, after, length } of yield* diffRows(before, rows)) {
        leafOf.set(old.subarray(from, from + length), after);
        old.fill(NONE, from, from + length);
      }
      yield* inSteps(old.length, ARRAY_STEP, (from, to) => {
        for (let at = from; at < to; at++) if (old[at]) tallies.restart(old[at]!);
      });
    }
    yield* inSteps(rows.length, ROW_STEP, (from, to) => {
      for (let at = from; mask && at < to; at++) {
        if (mask[at]) continue;
        tallies.restart(leafOf[at]!);
        leafOf[at] = NONE;
      }
      this.place(rows, from, to, mask, true);
    });
  }

  /** Gives a leaf to each matching row that has none. In a change, that leaf is restarted. */
  private place(rows: readonly Row[], from: number, to: number, mask: Uint8Array | undefined, isChange: boolean): void {
    const { leafOf, batch } = this;
    for (let at = from; at < to;) {
      let count = 0;
      for (; at < to && count < BATCH; at++) if (leafOf[at] === NONE && (!mask || mask[at])) batch[count++] = at;
      if (count > 0) this.placeBatch(rows, batch.subarray(0, count), isChange);
    }
  }

  private placeBatch(rows: readonly Row[], indexes: Uint32Array, isChange: boolean): void {
    const { leafOf, groupsByKey, tallies, pivotKeys } = this;
    const { length } = indexes;
    for (let at = 0; at < length; at++) leafOf[indexes[at]!] = ROOT;
    for (const { keys, groups } of this.levels) {
      keys.read(rows, indexes, isChange);
      for (let at = 0; at < length; at++) {
        const group = leafOf[indexes[at]!]!;
        const code = keys.codes[at]!;
        leafOf[indexes[at]!] =
          groupsByKey.get(group, code) || this.open(groupsByKey, groups, group, code, tallies.open(group));
      }
    }
    for (const keys of pivotKeys) keys.read(rows, indexes, isChange);
    if (pivotKeys.length > 0)
      indexes.forEach((index, at) => (leafOf[index] = this.cellOf(leafOf[index]!, this.columnOf(at), true)));
    if (isChange) for (const index of indexes) tallies.restart(leafOf[index]!);
  }

  /** The pivot's column for a place in the batch that was last read. */
  private columnOf(place: number): number {
    const { pivotKeys, columnSteps, columns } = this;
    let start = 0;
    for (let at = 0; at < pivotKeys.length; at++) {
      const [steps, code] = [columnSteps[at]!, pivotKeys[at]!.codes[place]!];
      const isLast = at === pivotKeys.length - 1;
      start =
        steps.get(start, code) ||
        steps.add(start, code, isLast ? columns.push(pivotKeys.map(({ codes }) => codes[place]!)) : ++this.starts);
    }
    if (columns.length > MOST_PIVOT_COLUMNS) throw new PivotTooWide(this.shape.ctx);
    return start - 1;
  }

  private cellOf(group: number, column: number, isLeaf = false): number {
    const known = group && this.cellsByColumn.get(group, column);
    if (known || group === NONE) return known;
    const tally = this.tallies.open(this.cellOf(this.parents[group]!, column), isLeaf ? group : NONE);
    return this.open(this.cellsByColumn, this.cells, group, column, tally);
  }

  private open(table: PairTable, list: number[], parent: number, code: number, tally: number): number {
    this.parents[tally] = parent;
    this.codes[tally] = code;
    list.push(tally);
    return table.add(parent, code, tally);
  }
}
