import { FLAG_SPELLINGS } from '../flagSpellings';
import type { ValueKind } from '@colonnade/columns';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import { asText, output } from './expressions';
import { NUMERIC, TEXT, type Pairing, type Family, type StoredType } from '../Dialect';

const BOOLEAN: StoredType = { name: 'boolean', family: 'boolean' };
const INSTANT: StoredType = { name: 'timestamptz', family: 'timestamp' };
const TIME: StoredType = { name: 'time', family: 'time' };

// No backslashes, so that these mean the same under any setting.
const NUMBER_TEXT = '^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]{1,3})? *$';
const DAY_TEXT = '^[0-9]{4}-[0-9]{2}-[0-9]{2}';
const CLOCK_TEXT = '([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?';

/** Text that stands for another kind of value. What cannot be read is shown as it is, and compares as a blank. */
function fromText(kind: 'number' | 'boolean' | 'day' | 'instant' | 'time', value: Sql): Pairing {
  const text = sql`(${asText(value)} collate "C")`;
  const when = (pattern: string, then: Sql) => sql`when ${text} ~* ${sql.lit(pattern)} then ${then}`;
  const spelt = (way: 0 | 1) => `^(${FLAG_SPELLINGS.map((pair) => pair[way]).join('|')})$`;
  const local = `${DAY_TEXT}([T ]${CLOCK_TEXT})?`;
  const read = (type: StoredType, ...cases: Sql[]) => {
    const ref = sql`(case ${sql.join(cases, sql` `)} end)`;
    return { ref, type, shown: sql`coalesce(${output({ kind, ref })} collate "C", nullif(${text}, ''))` };
  };
  switch (kind) {
    case 'number':
      return read(NUMERIC, when(NUMBER_TEXT, sql`${text}::numeric`));
    case 'boolean':
      return read(BOOLEAN, when(spelt(0), sql`true`), when(spelt(1), sql`false`));
    case 'day':
      return read(TEXT, when(DAY_TEXT, sql`left(${text}, 10)`));
    case 'instant':
      return read(
        INSTANT,
        when(`${local}$`, sql`${text}::timestamp at time zone 'UTC'`),
        when(`${local} ?(Z|[-+][0-9:]+)$`, sql`${text}::timestamptz`),
      );
    case 'time':
      return read(TIME, when(`^${CLOCK_TEXT}$`, sql`${text}::time`));
  }
}

/** Gives `undefined` where values of this type cannot stand for the kind. */
export function pairing(kind: ValueKind, type: StoredType, value: Sql): Pairing | undefined {
  const is = (...families: Family[]) => families.includes(type.family);
  const asIs = { ref: value, type };
  if (kind === 'opaque') return asIs;
  if (kind === 'list') return is('array', 'json') ? asIs : undefined;
  if (is('json')) return pairing(kind, TEXT, sql`(${value} #>> '{}')`);
  if (kind === 'text') return asIs;
  if (kind === 'code') {
    if (is('array')) return undefined;
    const isComparable = is('text', 'citext', 'enum', 'uuid', 'integer', 'numeric', 'real', 'double');
    return isComparable ? asIs : { ref: asText(value), type: TEXT };
  }
  if (is('text', 'citext', 'enum')) return fromText(kind, value);
  switch (kind) {
    case 'number':
      if (is('money')) return { ref: sql`${value}::numeric`, type: NUMERIC };
      if (type.name === 'oid') return { ref: sql`${value}::int8::numeric`, type: NUMERIC };
      return is('integer', 'numeric', 'real', 'double') ? asIs : undefined;
    case 'boolean':
      if (is('integer', 'numeric')) return { ref: sql`(${value} <> 0)`, type: BOOLEAN };
      if (type.name === '"bit"') return fromText(kind, value);
      return is('boolean') ? asIs : undefined;
    case 'day':
      return is('date', 'timestamp') ? asIs : undefined;
    case 'instant':
      return is('timestamp') || type.name === 'bigint' ? asIs : undefined;
    case 'time':
      return is('time') ? asIs : undefined;
  }
}

/** An interval as a number of units, each of `elapsed` milliseconds. A month counts as 30 days. */
export const elapsedPairing = (value: Sql, elapsed: number): Pairing => ({
  ref: sql`trim_scale((extract(epoch from ${value})::float8 * 1000 / ${sql.lit(elapsed)})::text::numeric)`,
  type: NUMERIC,
});
