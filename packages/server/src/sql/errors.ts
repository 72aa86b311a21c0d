/**
 * A query asked for something that SQL cannot do with a column. The message is safe to send to a client.
 *
 * It is thrown for a sort, filter, `where`, grouping or count on a column that a reply lists in `unserved`, and for
 * `contains` or `startsWith` on a number or a date. The search and the totals skip such a column.
 */
export class UnservedColumnError extends Error {
  /** Tells this error from others without `instanceof`. */
  override readonly name = 'UnservedColumnError';
  /** The column's id. */
  readonly column: string;

  constructor(column: string, action: string, reason: string) {
    super(`Colonnade: the database cannot ${action} "${column}": ${reason}.`);
    this.column = column;
  }
}

/** The database does not suit the source as it is declared. The message says what to run, declare or map. */
export class SqlSetupError extends Error {
  /** Tells this error from others without `instanceof`. */
  override readonly name = 'SqlSetupError';
}

export function notUnique(key: readonly { id: string; kind: string }[], id: string): SqlSetupError {
  const names = key.map((field) => `"${field.id}"`).join(' with ');
  return new SqlSetupError(
    `Colonnade: rowId must be unique, but more than one row has ${id} as ${names}. ` +
      'List every field of the key in rowId, or look for a join that repeats rows.' +
      (key.some(({ kind }) => kind === 'day' || kind === 'instant')
        ? ' A column shows only the day or the millisecond: for a finer key, name a field that is no column.'
        : ''),
  );
}

/** A text field of a driver's error, such as `code`, which is its SQLSTATE. */
export function errorField(error: unknown, name: string): string | undefined {
  const value: unknown = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
  return typeof value === 'string' ? value : undefined;
}

/** A text had a character that the database cannot hold. */
export class OutsideEncoding extends Error {}
