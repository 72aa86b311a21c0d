/** Every operator that a filter can have. */
export const OPS = ['eq', 'ne', 'contains', 'startsWith', 'in', 'notIn', 'between', 'empty', 'notEmpty'] as const;

/** How a filter compares. `eq`, `contains`, `startsWith`, `in` and `between` never match a blank. */
export type Op = (typeof OPS)[number];

export const isOp = (text: unknown): text is Op => OPS.some((op) => op === text);

/** One condition on one column. */
export interface Filter {
  /** The id of the column. */
  id: string;
  /** How the column's value is tested. */
  op: Op;
  /**
   * A value as the column holds it. `in` and `notIn` take a list; `between` takes `[from, to]`, both ends included
   * and either one `null` for open. A day on a `dateTime` column is that whole day in the time zone.
   */
  value?: unknown;
}
