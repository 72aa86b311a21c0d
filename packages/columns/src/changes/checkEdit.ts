import type { ResolvedContext } from '@colonnade/formatters';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { errorMessage } from '../cells';
import type { Column } from '../Column';
import { sameData } from '../sameColumn';
import { checkCell, checkValue } from '../validation/checkValue';
import { needsCheck } from '../validation/validateRow';
import type { ChangeIssue } from './ChangeSet';
import { UnreadText } from './UnreadText';

export type EditIssue = Omit<ChangeIssue, 'id'>;
type Found = EditIssue[] | Promise<EditIssue[]>;

export interface RowEdit<Row> {
  /** `undefined` for a new row. */
  before: Row | undefined;
  after: Row;
  /** By column id, the values that were entered. `UnreadText` is here and not in `after`. */
  entered: ReadonlyMap<string, unknown>;
}

const then = <A, B>(value: A | Promise<A>, next: (value: A) => B | Promise<B>) =>
  value instanceof Promise ? value.then(next) : next(value);

/**
 * What is wrong with an edited row: a list, or the promise of one, for each rule. A fault that the row had before, in
 * a field that was not touched, is not the edit's and does not hold it up.
 */
export function checkEdit<Row>(
  columns: readonly Column<Row>[],
  { before, after, entered }: RowEdit<Row>,
  schema: StandardSchemaV1 | undefined,
  ctx: ResolvedContext,
): Found[] {
  const isEntered = ({ column }: EditIssue) => column !== undefined && entered.has(column);
  const newIssues = (check: (row: Row) => Found): Found =>
    then(check(after), (issues) => {
      if (before === undefined || issues.every(isEntered)) return issues;
      return then(check(before), (old) =>
        issues.filter(
          (it) => isEntered(it) || !old.some(({ column, message }) => column === it.column && message === it.message),
        ),
      );
    });

  const found = columns.flatMap((column): Found[] => {
    const value = entered.get(column.id);
    const listed = (checked: ReturnType<typeof checkCell>) =>
      then(checked, (issue): EditIssue[] => (issue ? [issue] : []));
    if (value instanceof UnreadText) return [listed(checkValue(column, value, after, ctx))];
    const canDiffer =
      before === undefined ||
      entered.has(column.id) ||
      column.validate ||
      column.allowed ||
      column.accessor ||
      isNarrowedAnew(column, before, after);
    return canDiffer && needsCheck(column) ? [newIssues((row) => listed(checkCell(column, row, ctx)))] : [];
  });
  return schema ? [...found, newIssues((row) => checkSchema(columns, schema, row))] : found;
}

function isNarrowedAnew<Row>({ where }: Column<Row>, before: Row, after: Row): boolean {
  try {
    return !!where && !sameData(where(before), where(after));
  } catch {
    // The check then says what was thrown.
    return true;
  }
}

function checkSchema<Row>(columns: readonly Column<Row>[], schema: StandardSchemaV1, row: Row): Found {
  const failed = (error: unknown) => [{ code: 'schema', message: errorMessage(error) }];
  const listed = ({ issues = [] }: StandardSchemaV1.Result<unknown>) =>
    issues.map(({ path = [], message }): EditIssue => {
      const at = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
      const column =
        columns.find(({ id }) => at === id) ??
        columns.find(({ id }) => at.startsWith(`${id}.`) || id.startsWith(`${at}.`));
      return { column: column?.id, code: 'schema', message };
    });
  try {
    const result = schema['~standard'].validate(row);
    return result instanceof Promise ? result.then(listed, failed) : listed(result);
  } catch (error) {
    return failed(error);
  }
}
