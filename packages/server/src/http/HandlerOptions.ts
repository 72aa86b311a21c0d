import type { Column } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import type { RowSource } from '@colonnade/query';
import { MOST_PIVOT_COLUMNS } from '@colonnade/query/internal';
import type { SaveOptions } from '../saves/SaveOptions';
import type { SqlSource } from '../sql/sqlSource';
import type { RequestTransaction } from './transaction';

/** A `sqlSource`, or for reading alone any source that has its `columns`. */
export type HandlerSource<Row> = SqlSource<Row> | (RowSource<Row> & { readonly columns: readonly Column<Row>[] });

/** A function of the request. It may return or throw a `Response` to refuse. */
export type PerRequest<Value> = (request: Request) => Value | Response | Promise<Value | Response>;

// A source is a function too, and beside it `(request) => …` would get no type for its parameter. TypeScript takes none
// from a type whose overloads differ in their type parameters, and every source fits this one.
/** Keeps a source's signature from typing the parameter of a function that is called per request. */
type NoContext = <Nothing extends never>(query: Nothing, options: Nothing) => unknown;

/**
 * The most that one request may ask for.
 *
 * A request past any other limit gets a 400 or a 413 that names it. So does an unknown column, operator or `_`
 * parameter, a bad locale or zone, and a filter value, grouping or total that does not fit its column. A code that an
 * enum lacks is allowed, since rows may hold one. Neither the rate of requests nor the size of an export is limited.
 */
export interface HandlerLimits {
  /** Rows or groups in a reply, and the `limit` of a query that has none. By default 1,000. */
  pageSize: number;
  /** Filters in a query, with those in `where`. By default 100. */
  filters: number;
  /** Values in one filter. By default 1,000. */
  listLength: number;
  /** Characters in the search, and in the text of `contains` and `startsWith`. By default 500. */
  searchLength: number;
  /** Bytes in a body. By default 32 MiB. A query's body is also held to 1 MiB. */
  bodyBytes: number;
  /** Rows added, edited and deleted in one save. By default 100,000, the most cells that a paste covers. */
  changes: number;
  /** Entries in `groupBy`, and in `pivotBy`. By default 10. */
  groupLevels?: number;
  /** Columns in a pivot. By default 500, which is also the most that may be set. */
  pivotColumns?: number;
  /** Groups in one reply of a pivot. A query that asks for more gets this many, and asks on. By default 100. */
  pivotGroups?: number;
}

export const DEFAULT_LIMITS: Required<HandlerLimits> = {
  pageSize: 1000,
  filters: 100,
  listLength: 1000,
  searchLength: 500,
  bodyBytes: 33_554_432,
  changes: 100_000,
  groupLevels: 10,
  pivotColumns: MOST_PIVOT_COLUMNS,
  pivotGroups: 100,
};

/** What `createHandler` takes. */
export interface HandlerOptions<Row> {
  /**
   * The rows that a request may reach. They bound reads, counts, exports and writes alike.
   *
   * The rows of a source of your own are sent as they are.
   *
   * A source of your own must name `where`, `groupBy`, `pivotBy` and `totalKinds` in its reply's `served` when a query
   * has them, as `queryRows` does. Otherwise the request gets a 501 and no rows.
   */
  source: (HandlerSource<Row> & NoContext) | PerRequest<HandlerSource<Row>>;
  /** Switches saving on. A function may give `undefined` for a user who may only read. */
  save?: SaveOptions<NoInfer<Row>> | PerRequest<SaveOptions<NoInfer<Row>> | undefined> | undefined;
  /** Runs all of a request's statements in one transaction, with settings such as those that row-level security reads. */
  transaction?: RequestTransaction | PerRequest<RequestTransaction> | undefined;
  /** Replaces some of the default limits. */
  limits?: Partial<HandlerLimits> | undefined;
  /** Replacements for built-in messages, or a function that picks them for the request's locale. */
  messages?: Context['messages'] | ((locale: string) => Context['messages'] | Promise<Context['messages']>);
  /** The name of an exported file, without its extension. By default the last part of the path. */
  fileName?: string | ((request: Request) => string) | undefined;
  /** Parameters of your own that would be refused as mistakes: those that start with `_` or look like a filter. */
  params?: readonly string[] | undefined;
  /**
   * Other origins whose pages may save, such as `https://admin.example.com`. CORS headers are yours to add.
   *
   * A browser's `Sec-Fetch-Site` must be `same-origin` for any origin that is not listed.
   */
  origins?: readonly string[] | undefined;
  /** Hears each error that the client is not told about. By default `console.error`. */
  onError?: ((error: unknown, request: Request) => unknown) | undefined;
}
