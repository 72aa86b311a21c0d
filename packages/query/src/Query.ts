import type { TotalKind } from '@colonnade/columns';
import type { Filter, Total } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import type { WireColumn } from './http/wireValues';

export { isOp, OPS, type Filter, type Op } from '@colonnade/columns/internal';

/** One column to sort by. */
export interface Sort {
  /** The id of the column, or `$count` to sort groups by their size. */
  id: string;
  /** Sorts from last to first. Blanks still come last. */
  desc?: boolean;
}

/** The id by which groups are sorted by their size. */
export const BY_SIZE = '$count';

/** Filters joined by "and", "or" and "not". */
export type Condition =
  | Filter
  | {
      /** Keeps the rows that meet every one. */
      all: readonly Condition[];
    }
  | {
      /** Keeps the rows that meet at least one. */
      any: readonly Condition[];
    }
  | {
      /** Keeps exactly the rows that this drops, blanks included. */
      not: Condition;
    };

/** What dates can be grouped by. */
export const PERIODS = ['year', 'quarter', 'month', 'week', 'day'] as const;

/** One level of groups. */
export interface Grouping {
  /** The id of the column. */
  id: string;
  /** For dates, a period in the time zone; a week starts on Monday. For numbers, the width of a bucket. By default each value. */
  by?: (typeof PERIODS)[number] | number;
}

/** Which rows to show, as plain data. It means the same in memory, in a link and on a server. */
export interface Query {
  /**
   * Words that must each be found in some shown column.
   *
   * Search ignores case and accents, and its words are never a pattern. Every word must be found in some shown column:
   * inside text, an enum's label, or a number's digits as shown (group separators are ignored). Words that read as a
   * date also match that day. Columns that are `hidden`, or that `omit` `search` or `table`, are passed over.
   */
  search?: string;
  /**
   * The columns that the search looks in. By default, those that are not `hidden`.
   *
   * It can add a `hidden` column, but never an omitted one. A table sends it when its visible columns differ from the
   * default.
   */
  searchIn?: readonly string[];
  /** All must hold. */
  filters?: readonly Filter[];
  /** Must hold too. */
  where?: Condition;
  /** Levels of groups, the outermost first. A reply holds one level, or the rows of one innermost group. */
  groupBy?: readonly Grouping[];
  /** The keys of the groups above the level that is asked for. */
  inGroup?: readonly unknown[];
  /** Splits each group's count and totals into columns. */
  pivotBy?: readonly Grouping[];
  /**
   * By column id, a total to use in place of the column's own.
   *
   * `'none'` removes the total. "Choose total" in a column's menu sets this.
   */
  totalKinds?: Readonly<Record<string, TotalKind | 'none'>>;
  /**
   * Later entries break the ties of earlier ones.
   *
   * Values that do not fit the column's type sort by their text.
   *
   * - Groups follow their column's order, blank last. A `sort` entry on a grouped column orders that level, one on
   *   another column with a `total` orders by that total, and the id `$count` by size. A total in several currencies
   *   sorts as blank.
   */
  sort?: readonly Sort[];
  /** How many matching rows, or groups, to skip. */
  offset?: number;
  /** The most rows, or groups, to give. */
  limit?: number;
  /**
   * Columns whose values to count. Each column's counts pass over its own `filters`, but never over `where`.
   *
   * Values come in the column's order, with `null` for blank last. The items of a list are counted singly, and a value
   * that no row holds is not listed. A column with more than 200 different values and no fixed choices is left out.
   *
   * In counts and totals, a `bigint` or a `Date` is given as text, and an instance of a type with a `kind` as its
   * scalar, so the reply survives JSON.
   *
   * A filter's checklist asks for counts only while it is open, with `limit: 0`. Without them, enums and booleans are
   * listed with no numbers, and text has no checklist.
   */
  counts?: readonly string[];
  /**
   * Columns whose `total` to work out, over all matching rows.
   *
   * A column with no `total` is an error.
   */
  totals?: readonly string[];
  /** The `next` of the reply whose rows end at `offset`. A source may use either to find its place. */
  after?: string;
  /** Lets a source leave out a slow `total` or `totals`, and say so with `partial` in its reply. */
  partial?: boolean;
}

/** How many rows hold one value. `null` stands for blank. */
export interface ValueCount {
  /** A value of the column. */
  value: unknown;
  /** How many rows have it. */
  count: number;
}

/** The count and totals of some rows. */
export interface Figures {
  /** How many rows there are. */
  count: number;
  /** By column id, the totals that were asked for. */
  totals?: Record<string, Total>;
}

/** The rows that share a value, a period or a bucket. */
export interface Group extends Figures {
  /** The value, `null` for blank, a period's first day (`'2024-04-01'`) or a bucket's lower end. */
  key: unknown;
  /** A reference's label, where the rows hold it. */
  label?: string;
  /** With `pivotBy`, the figures of each column in which the group has rows, in the columns' order. */
  cells?: PivotCell[];
}

/** The figures in one column of a pivot. */
export interface PivotCell extends Figures {
  /** A key for each entry of `pivotBy`. */
  path: unknown[];
  /** Beside each key, a reference's label or `null`. It is given only in `pivot`, and only where there are labels. */
  labels?: (string | null)[];
}

/** A field of a query that a source may not know. */
export type ServedPart = 'where' | 'groupBy' | 'pivotBy' | 'totalKinds';

/** The answer to a {@link Query}. */
export interface QueryResult<Row> {
  /** The rows from `offset`, at most `limit` of them. */
  rows: Row[];
  /** How many rows match in all. */
  total: number;
  /** In place of rows, while `groupBy` has more levels than `inGroup` has keys. */
  groups?: Group[];
  /** How many groups the level has in all. */
  groupCount?: number;
  /** With `pivotBy`, the pivot's columns in order, with their figures over all matching rows. */
  pivot?: PivotCell[];
  /** The query's fields that were obeyed, of those that a source may not know. A table refuses a reply that lacks one. */
  served?: readonly ServedPart[];
  /** By column id, how many rows hold each value. `null` stands for blank. A column with too many values is left out. */
  counts?: Record<string, ValueCount[]>;
  /** By column id, the totals that were asked for. */
  totals?: Record<string, Total>;
}

/** A source's answer to a {@link Query}. Only `rows` is required. */
export interface SourceReply<Row> extends Omit<QueryResult<Row>, 'total'> {
  /**
   * How many rows match in all, when that is known.
   *
   * A number, a `bigint` or digits. An estimate that is too high is corrected at the end, but one that is too low hides
   * the last rows.
   */
  total?: number | undefined;
  /** A cursor, which comes back as `after` in the request for the rows that follow. `null` says that none do. */
  next?: string | null | undefined;
  /** Says that `total` or `totals` was left out, and can be had by asking again with `limit: 0`. */
  partial?: boolean | undefined;
  /** The ids of the columns that the source cannot sort by, filter on, search in or group by. A table then offers none of it. */
  unserved?: { readonly [Use in 'sort' | 'filter' | 'search' | 'group']?: readonly string[] } | undefined;
}

/** What a source is given beside the query. */
export interface SourceOptions {
  /** Aborted when the reply is no longer wanted. */
  signal: AbortSignal;
  /** The locale by which to sort and search. */
  locale?: string;
  /** The time zone in which a filter's days begin and end. */
  timeZone?: string;
  /** The table's messages, with which to word an error. */
  messages?: Context['messages'];
  /** @internal The table's columns, by which `httpSource` sends and revives an instance of a class. */
  columns?: readonly WireColumn[] | undefined;
}

/** Answers queries from somewhere else, such as a server. */
export interface RowSource<Row> {
  /** Gives the rows that a query asks for. */
  (query: Query, options: SourceOptions): Promise<SourceReply<Row>>;
  /** Plain data that says where the rows come from. A table fetches again when it changes. */
  readonly key?: unknown;
}
