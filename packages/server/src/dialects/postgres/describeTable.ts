import { sql } from 'kysely';
import type { TableColumn, TableDescription, Tables } from '../Saving';
import { DESCRIBE_TYPE, readType } from './catalogue';

type ColumnRecord = Omit<TableColumn, 'given' | 'type'> & { type: string; rules: string };

/** Asks the catalogue, so that an app need not say again what its table holds. */
export async function describeTable(trx: Tables, name: string): Promise<TableDescription> {
  const { rows } = await sql<ColumnRecord>`
    select attname::text as name, ${sql.raw(DESCRIBE_TYPE)}::text as type, format_type(atttypid, atttypmod) as declared,
      attgenerated <> '' or attidentity = 'a' as generated,
      attnotnull or layers.required as required,
      coalesce(pg_get_expr(adbin, adrelid), layers.fallback, case when attidentity <> '' then '' end) as fallback,
      to_json(array(
        with part as (
          select own.attrelid as rel, own.attnum as place from pg_attribute as own
          where own.attname = pg_attribute.attname
            and own.attrelid = any(pg_attribute.attrelid || array(select relid::oid from pg_partition_tree(pg_attribute.attrelid)))
        )
        select conname::text from pg_constraint join part on conrelid = rel and place = any(conkey)
        union
        select conname::text from pg_constraint where contypid = any(layers.types)
        union
        select relname::text from pg_index join part on indrelid = rel and place = any(indkey)
        join pg_class on pg_class.oid = indexrelid where indisunique and indexprs is null
      ))::text as rules
    from pg_attribute
    left join pg_attrdef on adrelid = attrelid and adnum = attnum
    cross join lateral (
      with recursive layer as (
        select oid, typbasetype, typnotnull, typdefault from pg_type where oid = atttypid
        union all
        select under.oid, under.typbasetype, under.typnotnull, null from pg_type as under
        join layer on under.oid = layer.typbasetype
      )
      select array_agg(oid) as types, bool_or(typnotnull) as required, max(typdefault) as fallback from layer
    ) as layers
    join pg_type on pg_type.oid = any(layers.types) and typbasetype = 0
    where attrelid = ${name}::text::regclass and attnum > 0 and not attisdropped`.execute(trx);

  const constraints = new Map<string, string[]>();
  for (const row of rows) {
    const rules: string[] = JSON.parse(row.rules);
    for (const rule of rules) constraints.set(rule, [...(constraints.get(rule) ?? []), row.name]);
  }
  const columns = rows.map((row) => {
    const [, length] = /^character.*\((\d+)\)$/.exec(row.declared) ?? [];
    const type = readType(JSON.parse(row.type));
    return {
      ...row,
      type,
      keepsOffsets: type.name === 'timestamp with time zone',
      length: length ? Number(length) : undefined,
    };
  });
  return { columns, constraints };
}
