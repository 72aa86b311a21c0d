import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import type { Column } from '../Column';
import { columnsById } from '../columnsById';
import { isWritable } from '../setCell';
import { checkCell, checkValue, type Checked, type ValidationIssue } from './checkValue';

const RULES = ['required', 'min', 'max', 'minLength', 'maxLength', 'pattern', 'allowed', 'validate', 'schema'] as const;

/** A computed column with no rule has nothing to check, so its accessor is not run. */
export function needsCheck<Row>(column: Column<Row>): boolean {
  return isWritable(column) || RULES.some((rule) => column[rule] !== undefined);
}

function checkRow<Row>(columns: readonly Column<Row>[], row: Row, ctx?: Context): (Checked | Promise<Checked>)[] {
  const resolved = resolveContext(ctx);
  return [...columnsById(columns).values()].filter(needsCheck).map((column) => checkCell(column, row, resolved));
}

const isIssue = (found: Checked | Promise<Checked>): found is ValidationIssue => !!found && !(found instanceof Promise);

/**
 * Lists the first broken rule of each column. The answers of asynchronous rules need {@link validateRowAsync}.
 *
 * Rules run in this order: `required`, `type`, `min` and `max`, `minLength` and `maxLength`, `pattern`, `schema`,
 * `validate`. A blank is checked only by `required` and `validate`. The type is always checked, except on a computed
 * column with no rule or `setter`.
 *
 * A rule or an accessor that throws gives an issue too, worded by `checkFailed`.
 */
export function validateRow<Row>(columns: readonly Column<Row>[], row: NoInfer<Row>, ctx?: Context): ValidationIssue[] {
  return checkRow(columns, row, ctx).filter(isIssue);
}

/** As {@link validateRow}, and waits for asynchronous rules. */
export async function validateRowAsync<Row>(
  columns: readonly Column<Row>[],
  row: NoInfer<Row>,
  ctx?: Context,
): Promise<ValidationIssue[]> {
  return (await Promise.all(checkRow(columns, row, ctx).map(async (found) => found))).filter(isIssue);
}

/**
 * Checks one value against its column's rules, for a form library. It gives the message, or `undefined` for none.
 *
 * It waits for asynchronous rules, and refuses an `UnreadText`.
 */
export async function validateCell<Row>(
  column: Column<Row>,
  value: unknown,
  row: NoInfer<Row>,
  ctx?: Context,
): Promise<string | undefined> {
  return (await checkValue(column, value, row, resolveContext(ctx)))?.message;
}
