import type { Filter, Total } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import type { WireColumn } from './http/wireValues';

export { isOp, OPS, type Filter, type Op } from '@colonnade/columns/internal';

/** One column to sort by. */
export interface Sort {
  /** The id of the column. */
  id: string;
  /** Sorts from last to first. Blanks still come last. */
  desc?: boolean;
}

/** Which rows to show, as plain data. It means the same in memory, in a link and on a server. */
export interface Query {
  /** Words that must each be found in some shown column. */
  search?: string;
  /** The columns that the search looks in. By default, those that are not `hidden`. */
  searchIn?: readonly string[];
  /** All must hold. */
  filters?: readonly Filter[];
  /** Later entries break the ties of earlier ones. */
  sort?: readonly Sort[];
  /** How many matching rows to skip. */
  offset?: number;
  /** The most rows to give. */
  limit?: number;
  /** Columns whose values to count. Each column's counts pass over its own filters. */
  counts?: readonly string[];
  /** Columns whose `total` to work out, over all matching rows. */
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

/** The answer to a {@link Query}. */
export interface QueryResult<Row> {
  /** The rows from `offset`, at most `limit` of them. */
  rows: Row[];
  /** How many rows match in all. */
  total: number;
  /** By column id, how many rows hold each value. `null` stands for blank. A column with too many values is left out. */
  counts?: Record<string, ValueCount[]>;
  /** By column id, the totals that were asked for. */
  totals?: Record<string, Total>;
}

/** A source's answer to a {@link Query}. Only `rows` is required. */
export interface SourceReply<Row> extends Omit<QueryResult<Row>, 'total'> {
  /** How many rows match in all, when that is known. */
  total?: number | undefined;
  /** A cursor, which comes back as `after` in the request for the rows that follow. `null` says that none do. */
  next?: string | null | undefined;
  /** Says that `total` or `totals` was left out, and can be had by asking again with `limit: 0`. */
  partial?: boolean | undefined;
  /** The ids of the columns that the source cannot sort by, filter on or search in. A table then offers none of it. */
  unserved?: { readonly [Use in 'sort' | 'filter' | 'search']?: readonly string[] } | undefined;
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
