import { setCell, validateChanges } from '@colonnade/columns';
import type { ChangeIssue, RowId, SaveIssue } from '@colonnade/columns';
import { isBlankValue, ruleMessage, sameValue } from '@colonnade/columns/internal';
import { readValue, translateServer } from '@colonnade/query/internal';
import { Refusal } from '../http/Refusal';
import { idOfKey, type Key } from '../sql/findRows';
import { checkKept } from './checkKept';
import { openColumns, type Save, type SavePlan } from './planSave';
import { valuesOf, withStored, type AddedNote } from './readAdded';
import type { Write } from './runWrites';
import type { Values } from './TableStatements';
import { violationIssue, type Attempt } from './violationIssue';

export const refusalOf = (issues: readonly SaveIssue[]) =>
  new Refusal(issues.some(({ code }) => code === 'conflict') ? 409 : 422, issues[0]!.message, issues);

/** Makes a plan's writes, and reads back what came of them. Gives the receipts of the added rows. */
export async function writePlan<Row>(
  save: Save<Row>,
  plan: SavePlan<Row>,
  runAll: (writes: readonly Write[]) => Promise<SaveIssue[]>,
): Promise<Map<string, AddedNote>> {
  const { table, ctx } = save;
  const open = openColumns(table.forAdds);
  const [written, keys] = [new Map<RowId, Values | undefined>(), new Map<RowId, Key | undefined>()];
  const filledIn = (row: Row) => open.filter((column) => !isBlankValue(readValue(column, row)));
  const write = (id: RowId, attempt: Attempt<Row>, run: () => Promise<unknown>): Write => ({
    id,
    run,
    issueOf: (error) => violationIssue(error, table, attempt, ctx),
  });

  // In this order, so that a row may take a unique value that another gives up.
  const issues = await runAll([
    ...plan.deletes.map(({ id, key }) => write(id, { isDelete: true }, () => table.statements.delete(key))),
    ...plan.updates.map(({ id, key, row, columns }) =>
      write(id, { columns, row }, async () => written.set(id, await table.update(key, columns, row))),
    ),
    ...plan.inserts.map(({ id, row }) =>
      write(id, { columns: filledIn(row), row }, async () => keys.set(id, await table.insert(open, row))),
    ),
  ]);
  const refused = new Set(issues.map(({ id }) => id));
  const passed = <Item extends { id: RowId }>(items: Item[]) => items.filter(({ id }) => !refused.has(id));
  const refuse = (id: RowId, code: string, key: Parameters<typeof translateServer>[0]) =>
    issues.push({ id, code, message: translateServer(key, ctx) });

  const newKeys = passed(plan.inserts).flatMap(({ id }) => (keys.get(id) ? [keys.get(id)!] : []));
  await table.statements.checkUnique(newKeys);
  const newIds = new Set(newKeys.map(idOfKey));
  const now = await save.find([
    ...plan.deletes.map(({ id }) => id),
    ...plan.updates.map((it) => it.storedId),
    ...newIds,
  ]);

  // Not by the count of rows: a cascade or a trigger may have done the deleting, or a trigger may only claim to.
  for (const { id, key } of passed(plan.deletes)) {
    if (now.has(String(id)) && !newIds.has(idOfKey(key))) refuse(id, 'notAllowed', 'serverCannotDelete');
  }
  for (const update of passed(plan.updates)) {
    const [values, found] = [written.get(update.id), now.get(String(update.storedId))];
    if (values && found) issues.push(...(await checkKept(save, { ...update, values }, found)));
    else if (values) refuse(update.id, 'outOfScope', 'serverOutOfScope');
    else if (found) refuse(update.id, 'notAllowed', 'serverCannotEdit');
    else issues.push({ id: update.id, code: 'missingRow', message: ruleMessage('rowGone', ctx) });
  }
  const added = passed(plan.inserts).flatMap(({ id, row }) => {
    const key = keys.get(id);
    const found = key && now.get(String(idOfKey(key)));
    if (!key) refuse(id, 'notAllowed', 'serverRowNotAllowed');
    else if (!found) refuse(id, 'outOfScope', 'serverOutOfScope');
    return found ? [{ id, row, storedId: idOfKey(key), stored: found.row, key }] : [];
  });
  for (const { id, row, key, stored } of added) {
    issues.push(...(await checkKept(save, { id, row, columns: filledIn(row) }, { key, row: stored })));
  }
  const all = issues.concat(await checkAsStored(save, added));
  if (all.length > 0) throw refusalOf(all);

  const notes = new Map<string, AddedNote>();
  for (const { id, storedId, row, stored } of added) {
    notes.set(String(id), { id: storedId, sent: valuesOf(open, row, ctx), stored: valuesOf(open, stored, ctx) });
  }
  const updates = new Map(plan.updates.map((update) => [update.id, update]));
  for (const { id, row, note } of plan.repeats) {
    const update = updates.get(id);
    const newer = update ? valuesOf(update.columns, now.get(String(note.id))!.row, ctx) : [];
    notes.set(String(id), withStored({ ...note, sent: valuesOf(open, row, ctx) }, newer));
  }
  return notes;
}

/** A rule may read a field that was not written, for which it has so far had only the client's word. */
async function checkAsStored<Row>(
  { table, options: { schema }, ctx }: Save<Row>,
  rows: readonly { id: RowId; row: Row; stored: Row }[],
): Promise<ChangeIssue[]> {
  const ruled = table.forAdds.filter(({ validate }) => validate);
  if (ruled.length === 0 && !schema) return [];
  const unwritten = table.forAdds.filter(({ readOnly, accessor }) => readOnly && !accessor);
  const added = rows.flatMap(({ id, row: sent, stored }) => {
    const other = unwritten.filter((it) => !sameValue(it, readValue(it, sent), readValue(it, stored), ctx));
    const row = other.reduce<Row>((next, column) => setCell(column, next, readValue(column, stored)), sent);
    return other.length > 0 ? [{ id, row }] : [];
  });
  const changes = { key: '', added, edited: [], deleted: [] };
  return validateChanges(table.forAdds, changes, { ...ctx, schema, findRow: () => undefined });
}
