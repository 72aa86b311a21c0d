import type { Family, StoredType } from '../Dialect';
import { quoteText } from './quoting';

const FAMILIES = new Map<string, Family>([
  ['int2', 'integer'],
  ['int4', 'integer'],
  ['int8', 'integer'],
  ['numeric', 'numeric'],
  ['float4', 'real'],
  ['float8', 'double'],
  ['money', 'money'],
  ['bool', 'boolean'],
  ['text', 'text'],
  ['varchar', 'text'],
  ['bpchar', 'text'],
  ['name', 'text'],
  ['citext', 'citext'],
  ['uuid', 'uuid'],
  ['date', 'date'],
  ['timestamp', 'timestamp'],
  ['timestamptz', 'timestamp'],
  ['time', 'time'],
  ['interval', 'interval'],
  ['json', 'json'],
  ['jsonb', 'json'],
]);

/** What {@link DESCRIBE_TYPE} gives. */
export type TypeRecord = [oid: number, name: string, ownName: string, category: string, labels: string[]];

const labelsOf = (oid: string) =>
  `array(select enumlabel::text from pg_enum where enumtypid = ${oid} order by enumlabel)`;

/** Describes a row of `pg_type` as JSON. */
export const DESCRIBE_TYPE = `json_build_array(
  pg_type.oid::int8, format_type(pg_type.oid, -1), typname, typcategory, ${labelsOf('pg_type.oid')})`;

export function readType([, name, ownName, category, labels]: TypeRecord): StoredType {
  if (category === 'E') return { name, family: 'enum', labels: new Set(labels) };
  return { name, family: category === 'A' ? 'array' : (FAMILIES.get(ownName) ?? 'other') };
}

/** Beside a null, a domain gives way to the type beneath it. */
export const typeOf = (value: string) => `pg_typeof(coalesce(${value}, null))::oid`;

// Lower numbers mean the same type in every database.
const FIRST_USER_OID = 16_384;

/** A condition that holds while a value still has this type. */
export function hasType(value: string, [oid, name, , category, labels]: TypeRecord): string {
  if (oid < FIRST_USER_OID) return `${typeOf(value)} = ${oid}`;
  const isNamed = `format_type(${typeOf(value)}, -1) = ${quoteText(name)}`;
  if (category !== 'E') return isNamed;
  const known = labels.map(quoteText).join(', ');
  return `${isNamed} and ${labelsOf(`to_regtype(${quoteText(name)})`)} = array[${known}]::text[]`;
}
