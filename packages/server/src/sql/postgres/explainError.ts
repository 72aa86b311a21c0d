import { SqlSetupError } from '../errors';

/** A text field of a driver's error, such as `code`, which is its SQLSTATE. */
export function errorField(error: unknown, name: string): string | undefined {
  const value: unknown = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
  return typeof value === 'string' ? value : undefined;
}

const codeOf = (error: unknown) => errorField(error, 'code') ?? '';

/** Whether a value did not fit its column's type. */
export const isDataError = (error: unknown) => codeOf(error).startsWith('22');

/** Whether a text had a character that a database not in UTF-8 cannot hold. */
export const isOutsideEncoding = (error: unknown) => codeOf(error) === '22P05';

/** Says what to do about a missing set-up or a missing column. Any other error comes back as it is. */
export function explainError(cause: unknown): unknown {
  if (!(cause instanceof Error)) return cause;
  const code = codeOf(cause);
  const explained = (advice: string) => new SqlSetupError(`Colonnade: ${cause.message}. ${advice}`, { cause });
  if ((code === '42704' || code === '42883') && cause.message.includes('colonnade')) {
    return explained('Run the statements of sqlSetup() from colonnade/server in a migration.');
  }
  if (code === '42703' || code === '42702') {
    return explained("Map it with sqlSource's `sql` option (a name, 'table.column' or false), or check `rowId`.");
  }
  return cause;
}
