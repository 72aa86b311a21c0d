export const OPS = ['eq', 'ne', 'contains', 'startsWith', 'in', 'notIn', 'between', 'empty', 'notEmpty'] as const;

/** How a filter compares. `eq`, `contains`, `startsWith`, `in` and `between` never match a blank. */
export type Op = (typeof OPS)[number];

export const isOp = (text: unknown): text is Op => OPS.some((op) => op === text);

/** One condition on one column. */
export interface Filter {
  id: string;
  op: Op;
  /**
   * A value as the column holds it. `in` and `notIn` take a list; `between` takes `[from, to]`, both ends included
   * and either one `null` for open. A day on a `dateTime` column is that whole day in the time zone.
   */
  value?: unknown;
}

/** One column to sort by. */
export interface Sort {
  id: string;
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
  offset?: number;
  limit?: number;
  /** Columns whose values to count. Each column's counts pass over its own filters. */
  counts?: readonly string[];
}

/** The answer to a {@link Query}. */
export interface QueryResult<Row> {
  /** The rows from `offset`, at most `limit` of them. */
  rows: Row[];
  /** How many rows match in all. */
  total: number;
  /** By column id, how many rows hold each value. `null` stands for blank. A column with too many values is left out. */
  counts?: Record<string, { value: unknown; count: number }[]>;
}

/** Answers queries from somewhere else, such as a server. */
export type RowSource<Row> = (query: Query, options: { signal: AbortSignal }) => Promise<QueryResult<Row>>;
