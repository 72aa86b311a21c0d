import type { Column, RowId } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Group, PivotCell, Query, Total } from '@colonnade/query';
import type { RowAccess } from '../rows/RowResult';
import { keyBelow, type BranchName, type Openness } from './Expansion';

/** How a table's rows form a tree. */
export type TreeOptions =
  | {
      /** The path of the id of a row's parent. It is blank for a row at the top. */
      parentId: string;
      /** On a source: the path of a flag or a count that says whether a row has children. It saves a request. */
      hasChildren?: string;
      children?: never;
    }
  | {
      /** The path of the list of a row's children. */
      children: string;
      parentId?: never;
    };

/** A group or a record among its siblings. */
export type Entry<Row> = {
  key: string;
  name: BranchName;
  /** Set if it can be opened. */
  below: ((openness: Openness) => Level<Row>) | undefined;
} & ({ group: Group; path: unknown[] } | { group?: undefined; row: Row; id: RowId });

/** The children of a group or of a tree's row, in order. */
export interface Level<Row> {
  length: number;
  /** `undefined` until it has been fetched. */
  at(place: number): Entry<Row> | undefined;
  /** The places, rising, of the entries at hand that may have a level below. */
  branches(from?: number, to?: number): Iterable<number>;
  /**
   * How many lines some places take with all that is open below them, where that is known without laying them out. A
   * level that has this also heeds the bounds that `branches` is given.
   */
  linesOf?: (from: number, to: number, openness: Openness) => number | undefined;
  /** On a source, for a level of records: those from `from` up to `to`, whether or not they are at hand. */
  records?: ((from: number, to: number, signal: AbortSignal) => AsyncIterable<readonly Row[]>) | undefined;
}

/** The matching rows, as groups or as a tree. */
export interface Nest<Row> {
  root: Level<Row>;
  total: number;
  totals: Readonly<Record<string, Total>> | undefined;
  pivot?: PivotCell[] | undefined;
  /** Whether a tree shows a row only because something below it matches. */
  isAncestorOnly?: ((row: Row) => boolean) | undefined;
  /** The branches above a record, from the top, where they are known. */
  branchesTo?: (key: string) => BranchName[] | undefined;
  /** Rows that are their own ancestors, and so were put at the top. */
  cycles?: readonly Row[];
  /** Set if only this many of the matches are shown. */
  cutAt?: number | undefined;
}

/** All that decides what a nest holds. */
export interface NestQuestion<Row> extends RowAccess<Row> {
  /** `undefined` for a source. */
  rows: readonly Row[] | undefined;
  columns: readonly Column<Row>[];
  criteria: Query;
  /** The ids of the shown columns that have a total. */
  totals: readonly string[];
  /** Groups take the place of a tree. */
  tree: TreeOptions | undefined;
  /** The path of a row's id, if it has just one. */
  idPath: string | undefined;
  idOf: (row: Row) => RowId;
  ctx: ResolvedContext;
}

export function groupEntry<Row>(
  parent: { key: string; path: unknown[] },
  group: Group,
  below: ((entry: { key: string; path: unknown[] }, openness: Openness) => Level<Row>) | undefined,
): Entry<Row> {
  const place = { key: keyBelow(parent.key, group.key), path: [...parent.path, group.key] };
  return { ...place, name: place.path, group, below: below && ((openness) => below(place, openness)) };
}

export function recordEntry<Row>(row: Row, id: RowId, below?: () => Level<Row>): Entry<Row> {
  return { key: String(id), name: id, row, id, below };
}

export const TOP = { key: '', path: [] };

/** A pivot with no row groups has one line, for all the rows. */
export function soleLine<Row>(group: Group): Level<Row> {
  const entry = { key: '\uE003', path: [], name: [], group, below: undefined };
  return { length: Number(group.count > 0), at: () => entry, branches: () => [] };
}
