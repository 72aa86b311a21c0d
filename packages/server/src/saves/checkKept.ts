import { formatHeader, type Column, type RowId, type SaveIssue } from '@colonnade/columns';
import { ruleMessage, sameValue } from '@colonnade/columns/internal';
import { readValue, translateServer } from '@colonnade/query/internal';
import type { Found } from '../sql/findRows';
import type { Save } from './planSave';
import type { Values } from './TableStatements';

/** A row as it was to be. An edited one also has its old form, and the values that its statement set. */
interface Wanted<Row> {
  id: RowId;
  row: Row;
  columns: readonly Column<Row>[];
  before?: Row;
  values?: Values;
}

/** Looks into each cell that does not read back as it was sent. The database may round it, and a trigger may tidy it. */
export async function checkKept<Row>(
  { table, ctx }: Save<Row>,
  { id, row, columns, before, values }: Wanted<Row>,
  { key, row: stored }: Found<Row>,
): Promise<SaveIssue[]> {
  const issues: SaveIssue[] = [];
  for (const column of columns.filter(table.isStored)) {
    const shown = readValue(column, stored);
    const isAsIn = (other: Row) => sameValue(column, readValue(column, other), shown, ctx);
    if (isAsIn(row)) continue;

    async function wasPutBack() {
      if (before === undefined || !values || !isAsIn(before)) return false;
      const homes = table.homesOf(column, row);
      return !(await table.statements.has(key, new Map([...values].filter(([home]) => homes.includes(home)))));
    }
    const [cell, header] = [{ id, column: column.id }, formatHeader(column, ctx)];
    if ((await wasPutBack()) || (await table.isComputed(key, column, stored))) {
      issues.push({ ...cell, code: 'notAllowed', message: ruleMessage('notEditable', ctx, { header }) });
    } else if (shown === null && (await table.wroteNothing(key, column, row))) {
      issues.push({ ...cell, code: 'range', message: translateServer('serverValueUnfit', ctx, { header }) });
    }
  }
  return issues;
}
