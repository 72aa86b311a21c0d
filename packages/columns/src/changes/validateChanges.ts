import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { formatCell, formatHeader } from '../cells';
import type { Column } from '../Column';
import { columnsById } from '../columnsById';
import type { RowId } from '../rowIdReader';
import { isWritable } from '../setCell';
import { ruleMessage } from '../validation/ruleMessages';
import { withFields } from './applyChanges';
import type { ChangeIssue, ChangeSet } from './ChangeSet';
import { checkEdit, type EditIssue, type RowEdit } from './checkEdit';
import { sameValue } from './sameValue';

/** What {@link validateChanges} takes. */
export interface ValidateChangesOptions<Row> extends Context {
  /** Finds the stored row that has an id. */
  findRow: (id: RowId) => Row | null | undefined | Promise<Row | null | undefined>;
  /** A Standard Schema that each whole row must pass. */
  schema?: StandardSchemaV1 | undefined;
}

/** Whether a user may write to a column at all. */
export const isEditable = <Row>(column: Column<Row>) => !column.readOnly && isWritable(column);

/**
 * Checks a change set as the table does, and against the stored rows: it also finds fields that may not be changed,
 * rows that have gone, and fields that someone else has changed since they were read.
 *
 * It does not know the table's `editable` and `deletable`, so check those yourself.
 */
export async function validateChanges<Row>(
  columns: readonly Column<Row>[],
  { added, edited }: ChangeSet<NoInfer<Row>>,
  options: ValidateChangesOptions<NoInfer<Row>>,
): Promise<ChangeIssue[]> {
  const ctx = resolveContext(options);
  const byId = columnsById(columns);
  const check = async (these: readonly Column<Row>[], edit: RowEdit<Row>) =>
    (await Promise.all(checkEdit(these, edit, options.schema, ctx).map(async (found) => found))).flat();

  async function checkEdited({ id, fields }: (typeof edited)[number]): Promise<EditIssue[]> {
    const before = await options.findRow(id);
    if (before === null || before === undefined) return [{ code: 'missingRow', message: ruleMessage('rowGone', ctx) }];
    const refused = Object.entries(fields).flatMap(([name, { from, to }]): EditIssue[] => {
      const column = byId.get(name);
      const header = column ? formatHeader(column, ctx) : name;
      if (!column || !isEditable(column)) {
        const code = column ? 'readOnly' : 'unknownColumn';
        return [{ column: name, code, message: ruleMessage('notEditable', ctx, { header }) }];
      }
      const current = column.get(before) ?? null;
      if (sameValue(column, current, from, ctx) || sameValue(column, current, to, ctx)) return [];
      const value = formatCell(column, before, ctx) || '–';
      return [{ column: name, code: 'conflict', current, message: ruleMessage('conflict', ctx, { header, value }) }];
    });
    if (refused.length > 0) return refused;
    const entered = new Map(Object.entries(fields).map(([name, { to }]) => [name, to]));
    return check(columns, { before, after: withFields(byId, before, fields), entered });
  }

  const issues: ChangeIssue[] = [];
  // One row after another, so that a large paste does not ask a database everything at once.
  for (const { id, row } of added) {
    for (const issue of await check(columnsOfNewRow(columns), { before: undefined, after: row, entered: new Map() })) {
      issues.push({ id, ...issue });
    }
  }
  for (const edit of edited) for (const issue of await checkEdited(edit)) issues.push({ id: edit.id, ...issue });
  return issues;
}

/** Nobody can fill in a read-only field of a new row, so its rules wait for whatever stores the row. */
export const columnsOfNewRow = <Row>(columns: readonly Column<Row>[]) => columns.filter(({ readOnly }) => !readOnly);
