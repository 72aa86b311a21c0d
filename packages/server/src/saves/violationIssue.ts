import { formatHeader, type Column, type SaveIssue } from '@colonnade/columns';
import { ruleMessage } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { translateServer } from '@colonnade/query/internal';
import { errorField } from '../sql/postgres/explainError';
import { isPassing } from '../sql/postgres/transactions';
import type { WritableTable } from './WritableTable';

/** The write that failed. */
export interface Attempt<Row> {
  isDelete?: boolean;
  columns?: readonly Column<Row>[];
  row?: Row;
}

// Bad data, a constraint, a view's check, a trigger, too large to index, no right, and a generated column.
const REFUSAL = /^(2[237]...|44000|P0...|54000|42501|428C9)$/;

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
  const [state = '', routine, named, constraint = ''] = ['code', 'routine', 'column', 'constraint'].map((name) =>
    errorField(error, name),
  );
  const isRaised = (routine === 'exec_stmt_raise' || state === 'P0001') && !isPassing(error);
  if (!isRaised && !REFUSAL.test(state)) return undefined;

  const names = named ? [named] : table.facts.constraints.get(constraint);
  // In a constraint on a tenant and a number, only the number is the user's to mend.
  const among = table.forAdds.filter((column) => !column.readOnly && names?.includes(table.homeOf(column)?.name ?? ''));
  // The database does not say which text was too long.
  const isTooLong = (column: Column<Row>) => {
    const [, most = Infinity] = /^character.*\((\d+)\)$/.exec(table.homeOf(column)?.declared ?? '') ?? [];
    return Array.from(displayText(column.get(row!))).length > Number(most);
  };
  const unfit = state === '22001' && columns.length > 1 ? columns.filter(isTooLong).slice(0, 1) : columns;
  const suspects = isDelete ? [] : isRaised || state.startsWith('23') ? among : unfit;
  const column = suspects.length === 1 ? suspects[0] : undefined;
  if (isRaised)
    return { ...(column && { column: column.id }), code: 'refused', message: errorField(error, 'message')! };

  const onRow = (code: string, key: Parameters<typeof translateServer>[0]) => ({
    code,
    message: translateServer(key, ctx),
  });
  if (isDelete)
    return state.startsWith('23') ? onRow('inUse', 'serverRowInUse') : onRow('notAllowed', 'serverCannotDelete');
  if (routine === 'ExecWithCheckOptions') return onRow('outOfScope', 'serverOutOfScope');
  if (!/^(2[23]|54)/.test(state))
    return onRow('notAllowed', state === '42501' ? 'serverCannotEdit' : 'serverRowNotAllowed');
  const issue = (code: string, onCell: (header: string) => string, key: Parameters<typeof translateServer>[0]) =>
    column ? { column: column.id, code, message: onCell(formatHeader(column, ctx)) } : onRow(code, key);

  switch (state) {
    case '23505':
      return issue('unique', (header) => translateServer('serverValueTaken', ctx, { header }), 'serverRowTaken');
    case '23502':
      // With no cell to show it on, the field's own name is all that tells anyone what is missing.
      if (named && !column) return { code: 'required', message: ruleMessage('required', ctx, { header: named }) };
      return issue('required', (header) => ruleMessage('required', ctx, { header }), 'serverRowIncomplete');
    case '23503':
      return issue('reference', (header) => translateServer('serverValueUnknown', ctx, { header }), 'serverRowUnknown');
    default:
      return state.startsWith('23')
        ? issue('check', (header) => ruleMessage('invalid', ctx, { header }), 'serverRowNotAllowed')
        : issue('range', (header) => translateServer('serverValueUnfit', ctx, { header }), 'serverRowUnfit');
  }
}
