import { formatHeader, setCell, validateChanges } from '@colonnade/columns';
import type { ChangeIssue, ChangeSet, Column, RowId } from '@colonnade/columns';
import { columnsById, ruleMessage, sameValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { readValue, sentValue, translateServer } from '@colonnade/query/internal';
import type { Key } from '../sql/findRows';
import type { FindRows } from '../sql/sqlSource';
import { changedSince, readAdded, type AddedNote } from './readAdded';
import { receivedValue } from './receivedValue';
import type { SaveOptions } from './SaveOptions';
import type { WritableTable } from './WritableTable';

/** One save in its transaction. */
export interface Save<Row> {
  table: WritableTable<Row>;
  options: SaveOptions<Row>;
  ctx: ResolvedContext;
  find: FindRows<Row>;
}

/** The writes to make, unless there are issues. An `id` is the change set's name for the row. */
export interface SavePlan<Row> {
  issues: ChangeIssue[];
  deletes: { id: RowId; key: Key }[];
  updates: { id: RowId; storedId: RowId; key: Key; before: Row; row: Row; columns: Column<Row>[] }[];
  inserts: { id: RowId; row: Row }[];
  /** Added rows that had been stored already. */
  repeats: { id: RowId; row: Row; note: AddedNote }[];
}

export const openColumns = <Row>(columns: readonly Column<Row>[]) => columns.filter(({ readOnly }) => !readOnly);

/**
 * Locks rows in the table itself, whatever the base joins or groups, and only those in the scope. They are read again
 * once they are held, since whoever held them before may have changed them.
 */
async function lockRows<Row>({ table, find }: Save<Row>, ids: readonly RowId[]) {
  const seen = await find(ids);
  await table.statements.lock([...seen.values()].map(({ key }) => key));
  return find([...seen.keys()]);
}

/** Locks the rows that a change set names, and checks it against them. */
export async function planSave<Row>(
  save: Save<Row>,
  changes: ChangeSet<Row>,
  notes: ReadonlyMap<string, AddedNote>,
): Promise<SavePlan<Row>> {
  const { table, options, ctx } = save;
  const plan: SavePlan<Row> = { issues: [], deletes: [], updates: [], inserts: [], repeats: [] };
  const byId = columnsById(table.forEdits);
  const received = (name: string, value: unknown) =>
    byId.has(name) ? receivedValue(byId.get(name)!, value, ctx) : value;
  const edited: ChangeSet<Row>['edited'] = changes.edited.map(({ id, fields }) => ({
    id,
    fields: Object.fromEntries(
      Object.entries(fields).map(([name, { from, to }]) => [
        name,
        { from: received(name, from), to: received(name, to) },
      ]),
    ),
  }));

  const open = openColumns(table.forAdds);
  for (const added of changes.added) {
    const { id, row, issues } = readAdded(open, added, ctx);
    const note = notes.get(String(id));
    if (!options.add) plan.issues.push({ id, code: 'notAllowed', message: translateServer('serverCannotAdd', ctx) });
    else if (issues.length > 0) plan.issues.push(...issues);
    else if (!note) plan.inserts.push({ id, row });
    else {
      const fields = changedSince(open, row, note, ctx);
      if (Object.keys(fields).length > 0) edited.push({ id, fields });
      plan.repeats.push({ id, row, note });
    }
  }

  const storedIdOf = (id: RowId) => notes.get(String(id))?.id ?? id;
  const stored = await lockRows(save, [...edited.map(({ id }) => storedIdOf(id)), ...changes.deleted]);
  const findRow = (id: RowId) => stored.get(String(storedIdOf(id)))?.row;
  const keyOf = (id: RowId) => stored.get(String(storedIdOf(id)))!.key;

  for (const id of changes.deleted) {
    const row = findRow(id);
    const isAllowed = options.delete ?? options.deletable !== undefined;
    if (!isAllowed || (row !== undefined && options.deletable && !options.deletable(row))) {
      plan.issues.push({ id, code: 'notAllowed', message: translateServer('serverCannotDelete', ctx) });
    }
    // A row that has gone is as the user wants it, and one outside the scope must look no different.
    else if (row !== undefined) plan.deletes.push({ id, key: keyOf(id) });
  }

  const check = (columns: readonly Column<Row>[], part: Partial<ChangeSet<Row>>) =>
    validateChanges(
      columns,
      { ...changes, added: [], edited: [], ...part },
      { ...ctx, schema: options.schema, findRow },
    );
  for (const edit of edited) {
    const { id, fields } = edit;
    const before = findRow(id);
    const refuse = (columns: Column<Row>[]) =>
      columns.map((column): ChangeIssue => {
        const message = ruleMessage('notEditable', ctx, { header: formatHeader(column, ctx) });
        return { id, column: column.id, code: 'readOnly', message };
      });
    const named = Object.keys(fields).flatMap((name) => byId.get(name) ?? []);
    const differs = (column: Column<Row>, value: unknown) =>
      before !== undefined && !sameValue(column, readValue(column, before), value, ctx);
    // A field that already holds its new value is let be, as when the edit that locked its row is sent again.
    const changed = named.filter((column) => differs(column, fields[column.id]!.to));
    const locked = changed.filter((column) => options.editable && !options.editable(before!, column.id));
    const issues = locked.length > 0 ? refuse(locked) : await check(table.forEdits, { edited: [edit] });
    for (const issue of issues) {
      const isConflict = issue.code === 'conflict';
      plan.issues.push(
        isConflict ? { ...issue, current: sentValue(byId.get(issue.column!), issue.current, ctx) } : issue,
      );
    }
    if (issues.length > 0 || before === undefined || changed.length === 0) continue;

    const row = changed.reduce<Row>((next, column) => setCell(column, next, fields[column.id]!.to), before);
    // A setter may put its value in other columns. A reference's label is not known here, and is no change to store.
    const labels = changed.map(({ labelAt }) => labelAt);
    const columns = openColumns(table.forEdits).filter(
      (column) =>
        table.isStored(column) &&
        (changed.includes(column) ||
          (!column.accessor && !labels.includes(column.id) && differs(column, readValue(column, row)))),
    );
    const lost = changed.filter(
      (column) =>
        !table.isStored(column) &&
        !columns.some((other) => differs(other, readValue(other, setCell(column, before, fields[column.id]!.to)))),
    );
    plan.issues.push(...refuse(lost));
    plan.updates.push({ id, storedId: storedIdOf(id), key: keyOf(id), before, row, columns });
  }
  return { ...plan, issues: plan.issues.concat(await check(table.forAdds, { added: plan.inserts })) };
}
