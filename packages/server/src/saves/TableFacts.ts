import { ExpressionWrapper, sql } from 'kysely';
import type { Dialect } from '../dialects/Dialect';
import type { Saving, TableColumn, TableDescription, Tables } from '../dialects/Saving';
import { savingOf } from '../sql/sqlSource';

export interface TableFacts extends TableDescription {
  /** In full, as SQL writes it. */
  name: string;
  dialect: Dialect;
  saving: Saving;
  column(given: string): TableColumn | undefined;
}

/** `app` has the app's plugins. */
export async function tableFacts(dialect: Dialect, trx: Tables, app: Tables, table: string): Promise<TableFacts> {
  const node = app.selectFrom(table).selectAll().toOperationNode().from!.froms[0]!;
  const name = dialect.sqlText(sql`${new ExpressionWrapper(node)}`);
  const saving = savingOf(dialect);
  const { columns, constraints } = await saving.describe(trx, name);
  const records = new Map(columns.map((row) => [dialect.quoteName(row.name), row]));
  const byGiven = new Map<string, TableColumn | undefined>();
  const byName = new Map<string, TableColumn>();
  function find(given: string) {
    const record = records.get(sql.id(given).compile(app).sql);
    if (record && !byName.has(record.name)) byName.set(record.name, { ...record, given });
    return record && byName.get(record.name);
  }
  function column(given: string) {
    if (!byGiven.has(given)) byGiven.set(given, find(given));
    return byGiven.get(given);
  }
  return { name, dialect, saving, column, columns, constraints };
}
