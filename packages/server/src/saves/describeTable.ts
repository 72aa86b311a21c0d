import { sql } from 'kysely';
import type { Tables } from './inTransaction';

/** What the database says of one of a table's columns. */
export interface TableColumn {
  name: string;
  /** The type's name, such as `jsonb`. */
  type: string;
  generated: boolean;
  /** It cannot be null, and has a default. */
  defaulted: boolean;
}

export interface TableFacts {
  /** In full, as SQL writes it. */
  name: string;
  /** By the name that Kysely is given, which a plugin may change on its way. */
  column(name: string): TableColumn | undefined;
  /** The names of the columns of each constraint and unique index. */
  constraints: ReadonlyMap<string, readonly string[]>;
}

/** Asks the catalogue, so that an app need not say again what its table holds. */
export async function describeTable(db: Tables, table: string): Promise<TableFacts> {
  const name = db.selectFrom(table).selectAll().compile().sql.replace('select * from ', '');
  const { rows } = await sql<TableColumn & { rules: string }>`
    select attname::text as name, typname::text as type,
      attgenerated <> '' or attidentity = 'a' as generated,
      attnotnull and (atthasdef or attidentity <> '') as defaulted,
      to_json(array(
        select conname::text from pg_constraint where conrelid = attrelid and attnum = any(conkey)
        union
        select relname::text from pg_index join pg_class on pg_class.oid = indexrelid
        where indrelid = attrelid and indisunique and indexprs is null and attnum = any(indkey)
      ))::text as rules
    from pg_attribute join pg_type on pg_type.oid = atttypid
    where attrelid = ${name}::text::regclass and attnum > 0 and not attisdropped`.execute(db.withoutPlugins());

  const constraints = new Map<string, string[]>();
  for (const row of rows) {
    const rules: string[] = JSON.parse(row.rules);
    for (const rule of rules) constraints.set(rule, [...(constraints.get(rule) ?? []), row.name]);
  }
  const quoted = new Map(rows.map((row) => [`"${row.name.replaceAll('"', '""')}"`, row]));
  const known = new Map<string, TableColumn | undefined>();
  function column(given: string) {
    if (!known.has(given)) known.set(given, quoted.get(sql.id(given).compile(db).sql));
    return known.get(given);
  }
  return { name, column, constraints };
}
