import { asTables, type Tables } from '../dialects/Saving';
import { inTransaction } from '../sql/transactions';
import { checkDialect } from '../sql/statementRunner';
import { tableFacts } from './TableFacts';
import type { ChangeSet, SaveIssue } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { echo, Refusal } from '../http/Refusal';
import { partsOf } from '../sql/findRows';
import { savingOf, type SqlSource } from '../sql/sqlSource';
import type { RequestTransaction } from '../http/transaction';
import { planSave, type Save } from './planSave';
import { withStored, type AddedNote } from './readAdded';
import { digest, Receipts } from './Receipts';
import { runWrites } from './runWrites';
import type { SaveOptions } from './SaveOptions';
import { WritableTable } from './WritableTable';
import { refusalOf, writePlan } from './writePlan';

/** Applies a change set once, wholly or not at all. Throws a `Refusal` with the issues. */
export async function saveChanges<Row>(
  source: SqlSource<Row>,
  changes: ChangeSet<Row>,
  options: SaveOptions<Row>,
  ctx: ResolvedContext,
  { db, settings = {} }: RequestTransaction = { db: options.db },
): Promise<void> {
  if (isBlankValue(options.user) || typeof options.user === 'object') {
    throw new Error(
      "Colonnade: save.user must be the id of who is saving. With no log-in, give any text, such as 'local'.",
    );
  }
  // Any other id that finds no row may be of one that has gone, but this kind comes from a table with another rowId.
  const stray = changes.deleted.find((id) => partsOf(String(id), source.key.length).length === 0);
  if (stray !== undefined) {
    const key = JSON.stringify(source.key);
    throw new Refusal(400, `Colonnade: "${echo(String(stray))}" is no id here. Give the table the rowId ${key}.`);
  }
  const saving = savingOf(source.dialect);
  checkDialect(source.dialect, db);
  const content = await digest(changes);
  let owner = '';
  let repeated = new Map<string, AddedNote>();

  async function apply(trx: Tables) {
    const facts = await tableFacts(source.dialect, trx, asTables(options.db), options.table);
    owner = await digest([facts.name, String(options.user)]);
    const [sets, rows] = [
      new Receipts<string>(saving, trx, owner, 'set'),
      new Receipts<AddedNote>(saving, trx, owner, 'row'),
    ];
    const earlier = (await sets.claim([changes.key])).get(changes.key);
    if (earlier === content) return;
    if (earlier)
      throw new Refusal(409, 'Colonnade: this key was used for other changes. Give each change set its own.');
    repeated = await rows.claim(changes.added.map(({ id }) => String(id)));

    const table = new WritableTable(trx, facts, source, options, ctx);
    const save: Save<Row> = { table, options, ctx, find: await source.within(trx).finder() };
    const plan = await planSave(save, changes, repeated);
    if (plan.issues.length > 0) throw refusalOf(plan.issues);
    await rows.write(
      await writePlan(save, plan, (writes) => runWrites(trx, writes, db.isTransaction ? undefined : saving)),
    );
    await sets.write(new Map([[changes.key, content]]));
    await sets.prune(changes.added.length);
  }

  try {
    await inTransaction(saving, db, settings, apply);
  } catch (error) {
    if (saving.lacksSavesTable(error)) {
      const fix =
        'Run `await createSavesTable(db)` from colonnade/server once, as in a migration, with the `dialect` that the source has.';
      throw new Error(`Colonnade: saving needs the table colonnade_saves. ${fix}`, { cause: error });
    }
    const notes = told(repeated, error instanceof Refusal ? error.issues : []);
    if (notes.size > 0)
      await inTransaction(saving, db, settings, (trx) =>
        new Receipts<AddedNote>(saving, trx, owner, 'row').write(notes),
      );
    throw error;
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
