import { formatHeader, type Column, type SaveIssue } from '@colonnade/columns';
import { ruleMessage } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { translateServer } from '@colonnade/query/internal';
import { errorField } from './inTransaction';
import type { WritableTable } from './WritableTable';

/** The write that failed. There is none when a deferred constraint fails at the end. */
export interface Write<Row> {
  isDelete?: boolean;
  columns?: readonly Column<Row>[];
}

/**
 * Words a database's refusal of a value, or gives `undefined` for any other error. Nothing of the error's own text is
 * used, since it quotes SQL and other rows' values.
 */
export function violationIssue<Row>(
  error: unknown,
  table: WritableTable<Row>,
  { isDelete, columns = [] }: Write<Row>,
  ctx: ResolvedContext,
): SaveIssue | undefined {
  const state = errorField(error, 'code') ?? '';
  if (!/^(2[23]...|54000)$/.test(state)) return undefined;
  if (isDelete)
    return state.startsWith('23') ? { code: 'inUse', message: translateServer('serverRowInUse', ctx) } : undefined;

  const named = errorField(error, 'column');
  const names = named ? [named] : (table.facts.constraints.get(errorField(error, 'constraint') ?? '') ?? []);
  // In a constraint on a tenant and a number, only the number is the user's to mend.
  const among = table.forAdds.filter((column) => !column.readOnly && names.includes(table.homeOf(column)?.name ?? ''));
  const suspects = state.startsWith('23') ? among : columns;
  const column = suspects.length === 1 ? suspects[0] : undefined;
  const issue = (code: string, onCell: (header: string) => string, onRow: Parameters<typeof translateServer>[0]) =>
    column
      ? { column: column.id, code, message: onCell(formatHeader(column, ctx)) }
      : { code, message: translateServer(onRow, ctx) };

  switch (state) {
    case '23505':
      return issue('unique', (header) => translateServer('serverValueTaken', ctx, { header }), 'serverRowTaken');
    case '23502':
      return issue('required', (header) => ruleMessage('required', ctx, { header }), 'serverRowIncomplete');
    case '23503':
      return issue('reference', (header) => translateServer('serverValueUnknown', ctx, { header }), 'serverRowUnknown');
    default:
      return state.startsWith('23')
        ? issue('check', (header) => ruleMessage('invalid', ctx, { header }), 'serverRowNotAllowed')
        : issue('range', (header) => translateServer('serverValueUnfit', ctx, { header }), 'serverRowUnfit');
  }
}
