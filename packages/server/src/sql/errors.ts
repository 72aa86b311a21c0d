/** A query asked for something that SQL cannot do with a column. The message is safe to send to a client. */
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

/** The database lacks something that the source needs. The message says what to run or to map. */
export class SqlSetupError extends Error {
  /** Tells this error from others without `instanceof`. */
  override readonly name = 'SqlSetupError';
}
