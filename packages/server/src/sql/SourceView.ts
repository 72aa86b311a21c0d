import type { Dialect, StoredType } from '../dialects/Dialect';
import { fromScalar } from '@colonnade/columns/internal';
import { sql } from 'kysely';
import { SqlSetupError } from './errors';
import type { Field, Sql } from './Field';
import { keyReader, labelOf } from './references';
import { rowBuilder, type TextRow } from './rowBuilder';
import type { DeclaredField, SourceQuery } from './SourceQuery';
import { valueReader } from './valueReader';

/** A source's query once the database has said what each of its fields is. */
export interface SourceView<Row> extends Pick<SourceQuery<Row>, 'from' | 'aliases' | 'table' | 'isGrouped'> {
  fields: ReadonlyMap<string, Field>;
  /** By column id, the field that holds the row's currency. */
  units: ReadonlyMap<string, Field>;
  /** The fields that make up a row's id. */
  key: readonly Field[];
  /** Selects what `toRow` reads. */
  selectList: Sql;
  toRow: (record: TextRow) => Row;
}

function typedField<Row>({ id, alias, column }: DeclaredField<Row>, type: StoredType, dialect: Dialect): Field {
  const kind = column?.type.kind ?? 'opaque';
  const ref = dialect.column(alias, type);
  const paired = dialect.pairing(kind, type, ref, column?.type.elapsed);
  if (!paired) {
    throw new SqlSetupError(
      `Colonnade: the column "${id}" is declared as ${column?.type.name}, but in the database it is ${type.name}. ` +
        "Declare it as another type, or convert it with sqlSource's `sql` option.",
    );
  }
  const reference = column?.type.reference;
  const readScalar = reference ? keyReader(reference, type) : valueReader(kind, column?.enum);
  // An accessor makes its own value of the field.
  const isConverted = column?.type.fromScalar && !column.accessor;
  const read = isConverted ? (text: string) => fromScalar(column.type, readScalar(text)) : readScalar;
  return { id, dialect, kind, alias, stored: { ref, type }, read, ...paired };
}

// Compiling these for each request would cost as much as a page by index does. There are few kinds, types and aliases.
const selections = new Map<string, string>();

function selection(field: Field): string {
  const {
    dialect,
    kind,
    alias,
    stored: { type },
  } = field;
  const compile = () => `${dialect.sqlText(field.shown ?? dialect.output(field))} as ${alias}`;
  // An interval is selected in its column's own unit.
  if (type.family === 'interval') return compile();
  const key = `${dialect.name} ${kind} ${alias} ${type.family} ${type.name} ${type.isMixed}`;
  return selections.get(key) ?? selections.set(key, compile()).get(key)!;
}

export function viewOf<Row>(query: SourceQuery<Row>, types: readonly StoredType[], dialect: Dialect): SourceView<Row> {
  const all = [...query.fields.values()].map((field, at) => typedField(field, types[at]!, dialect));
  const fields = new Map(all.map((field) => [field.id, field]));
  for (const { id, column } of query.fields.values()) {
    if (column?.type.reference) fields.get(id)!.label = labelOf(column, fields);
  }
  return {
    from: query.from,
    aliases: query.aliases,
    table: query.table,
    isGrouped: query.isGrouped,
    fields,
    units: new Map([...query.units].map(([id, unit]) => [id, fields.get(unit)!])),
    key: query.key.map((id) => fields.get(id)!),
    selectList: sql.raw(all.map(selection).join(', ')),
    toRow: rowBuilder(all),
  };
}
