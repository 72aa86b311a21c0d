import type { ChangeSet, SaveIssue } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { Refusal } from '../http/Refusal';
import { describeTable } from './describeTable';
import { asTables, inTransaction, type Tables } from './inTransaction';
import { planSave, type Save } from './planSave';
import { withStored, type AddedNote } from './readAdded';
import { digest, Receipts } from './Receipts';
import type { SaveOptions } from './SaveOptions';
import type { SaveSource } from './SaveSource';
import { WritableTable } from './WritableTable';
import { violationIssue } from './violationIssue';
import { refusalOf, writePlan } from './writePlan';

/** Applies a change set once, wholly or not at all. Throws a `Refusal` with the issues. */
export async function saveChanges<Row>(
  source: SaveSource<Row>,
  changes: ChangeSet<Row>,
  options: SaveOptions<Row>,
  ctx: ResolvedContext,
): Promise<void> {
  if (isBlankValue(options.user) || typeof options.user === 'object') {
    throw new Error(
      "Colonnade: save.user must be the id of who is saving. With no log-in, give any text, such as 'local'.",
    );
  }
  const db = asTables(options.db);
  const facts = await describeTable(db, options.table);
  const [owner, content] = await Promise.all([digest([facts.name, String(options.user)]), digest(changes)]);
  let repeated = new Map<string, AddedNote>();
  // Set once every write has passed, after which only a deferred constraint can fail.
  let committing: WritableTable<Row> | undefined;

  async function apply(trx: Tables) {
    committing = undefined;
    const [sets, rows] = [new Receipts<string>(trx, owner, 'set'), new Receipts<AddedNote>(trx, owner, 'row')];
    const earlier = (await sets.claim([changes.key])).get(changes.key);
    if (earlier === content) return;
    if (earlier)
      throw new Refusal(409, 'Colonnade: this key was used for other changes. Give each change set its own.');
    repeated = await rows.claim(changes.added.map(({ id }) => String(id)));

    const table = new WritableTable(trx, facts, source, options, ctx);
    const save: Save<Row> = { table, options, ctx, find: (ids, lock) => source.find(trx, ids, lock) };
    const plan = await planSave(save, changes, repeated);
    if (plan.issues.length > 0) throw refusalOf(plan.issues);
    await rows.write(await writePlan(save, plan));
    await sets.write(new Map([[changes.key, content]]));
    await sets.prune(changes.added.length);
    committing = table;
  }

  try {
    await inTransaction(db, apply);
  } catch (error) {
    if (error instanceof Refusal) await new Receipts<AddedNote>(db, owner, 'row').write(told(repeated, error.issues));
    const issue = committing && violationIssue(error, committing, {}, ctx);
    throw issue ? refusalOf([{ ...issue, column: undefined }]) : error;
  }
}

/** A new row has no `from` to send again, so its receipt must learn of a conflict for the next save to pass it. */
function told(notes: ReadonlyMap<string, AddedNote>, issues: readonly SaveIssue[] = []): Map<string, AddedNote> {
  const changed = new Map<string, AddedNote>();
  for (const { id, code, column, current } of issues) {
    const note = changed.get(String(id)) ?? notes.get(String(id));
    if (note && column && code === 'conflict') changed.set(String(id), withStored(note, [[column, current]]));
  }
  return changed;
}
