import { fromScalar } from '@colonnade/columns/internal';
import { sql } from 'kysely';
import { SqlSetupError } from './errors';
import type { Field, Sql } from './Field';
import { output, sqlText } from './postgres/dialect';
import { elapsedPairing, pairing } from './postgres/pairing';
import type { StoredType } from './postgres/StoredType';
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

function typedField<Row>({ id, alias, column }: DeclaredField<Row>, type: StoredType): Field {
  const kind = column?.type.kind ?? 'opaque';
  // A domain over an enum has no operators until it is cast.
  const ref = sql.raw(type.family === 'enum' ? `scope.${alias}::${type.name}` : `scope.${alias}`);
  const elapsed = type.family === 'interval' ? column?.type.elapsed : undefined;
  const paired = elapsed ? elapsedPairing(ref, elapsed) : pairing(kind, type, ref);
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
  return { id, kind, alias, stored: { ref, type }, read, ...paired };
}

// Compiling these for each request would cost as much as a page by index does. There are few kinds, types and aliases.
const selections = new Map<string, string>();

function selection(field: Field): string {
  // An interval is selected in its column's own unit.
  if (field.stored.type.family === 'interval') return `${sqlText(output(field))} as ${field.alias}`;
  const key = `${field.kind} ${field.alias} ${field.stored.type.family} ${field.stored.type.name}`;
  if (!selections.has(key)) selections.set(key, `${sqlText(field.shown ?? output(field))} as ${field.alias}`);
  return selections.get(key)!;
}

export function viewOf<Row>(query: SourceQuery<Row>, types: readonly StoredType[]): SourceView<Row> {
  const all = [...query.fields.values()].map((field, at) => typedField(field, types[at]!));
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
