import { formatHeader, type Column } from '@colonnade/columns';
import { errorMessage } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { translateExport } from './exportMessages';

/** The error for a column's own function that threw. `row` counts the exported rows from 1. */
export function cellFailure<Row>(column: Column<Row>, row: number, cause: unknown, ctx: Context): Error {
  const params = { row: String(row), column: formatHeader(column, ctx), reason: errorMessage(cause) };
  return new Error(translateExport('exportCellFailed', ctx, params), { cause });
}
