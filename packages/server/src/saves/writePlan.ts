import { setCell, validateChanges, type ChangeIssue, type RowId, type SaveIssue } from '@colonnade/columns';
import { isBlankValue, sameValue } from '@colonnade/columns/internal';
import { readValue, translateServer } from '@colonnade/query/internal';
import { Refusal } from '../http/Refusal';
import { openColumns, type Save, type SavePlan } from './planSave';
import { valuesOf, withStored, type AddedNote } from './readAdded';
import { violationIssue, type Write } from './violationIssue';

export const refusalOf = (issues: readonly SaveIssue[]) =>
  new Refusal(issues.some(({ code }) => code === 'conflict') ? 409 : 422, issues[0]!.message, issues);

/** Makes a plan's writes and checks what came of them. Gives the receipts of the added rows. */
export async function writePlan<Row>(save: Save<Row>, plan: SavePlan<Row>): Promise<Map<string, AddedNote>> {
  const { table, ctx } = save;
  const open = openColumns(table.forAdds);
  const refused = (id: RowId, code: string, key: Parameters<typeof translateServer>[0]) => ({
    id,
    code,
    message: translateServer(key, ctx),
  });
  const attempt = <Result>(id: RowId, write: Write<Row>, done: Promise<Result>) =>
    done.catch((error: unknown) => {
      const issue = violationIssue(error, table, write, ctx);
      throw issue ? refusalOf([{ id, ...issue }]) : error;
    });

  // In this order, so that a row may take a unique value that another gives up.
  for (const id of plan.deletes) {
    const isDone = await attempt(id, { isDelete: true }, table.delete(id));
    if (!isDone) throw refusalOf([refused(id, 'notAllowed', 'serverCannotDelete')]);
  }
  for (const { id, storedId, row, columns } of plan.updates) {
    const isDone = await attempt(id, { columns }, table.update(storedId, columns, row));
    if (!isDone) throw refusalOf([refused(id, 'notAllowed', 'serverRowNotAllowed')]);
  }
  const inserted: { id: RowId; storedId: RowId; row: Row }[] = [];
  for (const { id, row } of plan.inserts) {
    const columns = open.filter((column) => !isBlankValue(readValue(column, row)));
    inserted.push({ id, row, storedId: await attempt(id, { columns }, table.insert(open, row)) });
  }
  await table.checkUnique(inserted.map(({ storedId }) => storedId));

  const written = [...plan.updates, ...inserted];
  const now = await save.find(
    written.map(({ storedId }) => storedId),
    false,
  );
  const outside = written.filter(({ storedId }) => !now.has(String(storedId)));
  if (outside.length > 0) throw refusalOf(outside.map(({ id }) => refused(id, 'outOfScope', 'serverOutOfScope')));
  const added = inserted.map((it) => ({ ...it, stored: now.get(String(it.storedId))! }));
  const issues = await checkAsStored(save, added);
  if (issues.length > 0) throw refusalOf(issues);

  const notes = new Map<string, AddedNote>();
  for (const { id, storedId, row, stored } of added) {
    notes.set(String(id), { id: storedId, sent: valuesOf(open, row, ctx), stored: valuesOf(open, stored, ctx) });
  }
  const updates = new Map(plan.updates.map((update) => [update.id, update]));
  for (const { id, row, note } of plan.repeats) {
    const update = updates.get(id);
    const newer = update ? valuesOf(update.columns, now.get(String(note.id))!, ctx) : [];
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
