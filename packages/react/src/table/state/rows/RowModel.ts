import type { RowId } from '@colonnade/columns';
import type { Group } from '@colonnade/query';
import type { Page, RowAccess, RowResult } from './RowResult';

/** Where a line stands among groups or in a tree. */
export interface Nested {
  /** What `expanded` knows it by. */
  name: RowId | readonly unknown[];
  /** Its index and its parent's, before any new rows are put among them. The top has the parent -1. */
  line: number;
  parent: number;
  /** Among its siblings, from 0. */
  place: number;
  siblings: number;
  /** `undefined` if there is nothing below it. */
  isOpen: boolean | undefined;
}

export interface GroupItem {
  kind: 'group';
  key: string;
  depth: number;
  path: unknown[];
  group: Group;
  nested: Nested;
}

export interface RecordItem<Row> {
  kind: 'record';
  /** Its id as text. */
  key: string;
  depth: number;
  id: RowId;
  row: Row;
  /** Its place in the reply to the query or, if it is nested, its line. A new row that is not saved yet has none. */
  offset: number | undefined;
  nested?: Nested;
}

/** One line of a grid's body. */
export type Item<Row> = RecordItem<Row> | GroupItem | { kind: 'loading'; key: string; depth: number };

/** What the grid shows, by index. Only a model knows how an index relates to a record's place in the data. */
export interface RowModel<Row> {
  /** How many items there are on all pages, as far as is known. */
  length: number;
  /** The items from `first` up to `end` can be reached without turning a page. */
  first: number;
  end: number;
  at(index: number): Item<Row>;
  /** The records from `from` up to `to`, whether or not they are at hand. */
  records(from: number, to: number, signal: AbortSignal): AsyncIterable<RecordItem<Row>[]>;
  /** The index of a record that was seen under the same criteria, and may no longer be at hand. */
  indexOf(item: RecordItem<Row>): number;
  /** A scrolling grid says which items it has mounted, for a model that has to fetch them. */
  want?: ((from: number, to: number) => void) | undefined;
  /** Whether the items are groups or a tree, so that some records may be out of sight. */
  isNested?: boolean;
  /** The indexes of the groups that an item is in, from the top. */
  groupsAbove?: ((index: number) => number[]) | undefined;
  /** Whether a tree shows a row only because something below it matches. */
  isAncestorOnly?: ((row: Row) => boolean) | undefined;
}

const SKELETON_ROWS = 10;

export function recordItem<Row>(row: Row, id: RowId, offset?: number): RecordItem<Row> {
  return { kind: 'record', key: String(id), depth: 0, id, row, offset };
}

export const isNewRow = <Row>(item: Item<Row> | undefined) => item?.kind === 'record' && item.offset === undefined;

export function recordAt<Row>(rows: RowModel<Row>, index: number): RecordItem<Row> | undefined {
  const item = rows.at(index);
  return item.kind === 'record' ? item : undefined;
}

/** The index of a key, looked for outwards from `near` among the items at hand. */
export function indexNear<Row>(rows: RowModel<Row>, key: string, near: number, reach: number): number | undefined {
  for (let step = 0; step <= 2 * reach; step++) {
    const index = near + (step % 2 ? (step + 1) / 2 : -step / 2);
    if (index >= 0 && index < rows.length && rows.at(index).key === key) return index;
  }
  return undefined;
}

/** The records from `from` up to `to`, or `undefined` if any has yet to come. */
export function recordsAtHand<Row>(rows: RowModel<Row>, from: number, to: number): RecordItem<Row>[] | undefined {
  const items = Array.from({ length: to - from }, (_, at) => rows.at(from + at));
  return items.some(({ kind }) => kind === 'loading') ? undefined : items.filter((item) => item.kind === 'record');
}

/** An item for each matching row, from an array or a source. */
export function flatRows<Row>(
  result: RowResult<Row>,
  page: Page,
  scrolls: boolean,
  idOf: (row: Row) => RowId,
  batches: RowAccess<Row>['batches'],
): RowModel<Row> {
  const shown = result.total || (result.busy ? page.offset + Math.min(page.size, SKELETON_ROWS) : 0);
  return {
    length: result.total,
    first: page.offset,
    end: scrolls ? shown : Math.min(shown, page.offset + page.size),
    at(index) {
      const row = result.rowAt(index);
      // A private-use character keeps this key apart from any record's.
      return row === undefined
        ? { kind: 'loading', key: `\uE001${index}`, depth: 0 }
        : recordItem(row, idOf(row), index);
    },
    async *records(from, to, signal) {
      if (to <= from) return;
      for await (const batch of batches({ ...result.criteria, offset: from, limit: to - from }, signal)) {
        yield batch.map((row) => recordItem(row, idOf(row), from++));
      }
    },
    indexOf: ({ offset }) => offset ?? page.offset,
    want: result.want,
  };
}
