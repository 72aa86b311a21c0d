import { errorField } from '../sql/errors';
import { formatHeader, type Column, type SaveIssue } from '@colonnade/columns';
import { ruleMessage } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { translateServer } from '@colonnade/query/internal';
import type { WritableTable } from './WritableTable';

/** The write that failed. */
export interface Attempt<Row> {
  isDelete?: boolean;
  columns?: readonly Column<Row>[];
  row?: Row;
}

/**
 * Words a database's refusal of a row, or gives `undefined` for any other error. The database's own text is never
 * used, since it quotes SQL and other rows' values. What a trigger raises is the app's text, and is passed on.
 */
export function violationIssue<Row>(
  error: unknown,
  table: WritableTable<Row>,
  { isDelete, columns = [], row }: Attempt<Row>,
  ctx: ResolvedContext,
): SaveIssue | undefined {
  const violation = table.facts.saving.violationOf(error, table.facts);
  if (!violation) return undefined;
  const { kind, columns: names } = violation;
  const isRaised = kind === 'raised';
  const isConstraint = ['unique', 'required', 'reference', 'check'].includes(kind);
  // In a constraint on a tenant and a number, only the number is the user's to mend.
  const among = table.forAdds.filter((column) => !column.readOnly && names?.includes(table.homeOf(column)?.name ?? ''));
  // The database does not say which text was too long.
  const isTooLong = (column: Column<Row>) =>
    Array.from(displayText(column.get(row!))).length > (table.homeOf(column)?.length ?? Infinity);
  const unfit = kind === 'tooLong' && columns.length > 1 ? columns.filter(isTooLong).slice(0, 1) : columns;
  const suspects = isDelete ? [] : isRaised || isConstraint ? among : unfit;
  const column = suspects.length === 1 ? suspects[0] : undefined;
  if (isRaised)
    return { ...(column && { column: column.id }), code: 'refused', message: errorField(error, 'message')! };

  const onRow = (code: string, key: Parameters<typeof translateServer>[0]) => ({
    code,
    message: translateServer(key, ctx),
  });
  if (isDelete) return isConstraint ? onRow('inUse', 'serverRowInUse') : onRow('notAllowed', 'serverCannotDelete');
  if (kind === 'scope') return onRow('outOfScope', 'serverOutOfScope');
  if (kind === 'denied' || kind === 'other')
    return onRow('notAllowed', kind === 'denied' ? 'serverCannotEdit' : 'serverRowNotAllowed');
  const issue = (code: string, onCell: (header: string) => string, key: Parameters<typeof translateServer>[0]) =>
    column ? { column: column.id, code, message: onCell(formatHeader(column, ctx)) } : onRow(code, key);

  switch (kind) {
    case 'unique':
      return issue('unique', (header) => translateServer('serverValueTaken', ctx, { header }), 'serverRowTaken');
    case 'required':
      // With no cell to show it on, the field's own name is all that tells anyone what is missing.
      if (names?.length === 1 && !column)
        return { code: 'required', message: ruleMessage('required', ctx, { header: names[0]! }) };
      return issue('required', (header) => ruleMessage('required', ctx, { header }), 'serverRowIncomplete');
    case 'reference':
      return issue('reference', (header) => translateServer('serverValueUnknown', ctx, { header }), 'serverRowUnknown');
    default:
      return isConstraint
        ? issue('check', (header) => ruleMessage('invalid', ctx, { header }), 'serverRowNotAllowed')
        : issue('range', (header) => translateServer('serverValueUnfit', ctx, { header }), 'serverRowUnfit');
  }
}
