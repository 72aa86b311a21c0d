import { DAY } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import { allOf } from '../../sql/conditions';
import { errorField } from '../../sql/errors';
import { byIndex, type Field, type Sql } from '../../sql/Field';
import type { StoredType } from '../Dialect';
import { flagCases } from '../flagSpellings';
import { insertReturning } from '../insertReturning';
import type { Saving, Settings, TableColumn, Violation } from '../Saving';
import { momentBound, writeMoment } from './moments';
import { asText, bound, holds, listed, quoteName, sampled, typeOfSample, UNKNOWN } from './values';

export function refuseSettings(settings: Settings): void {
  if (Object.keys(settings).length > 0)
    throw new Error("Colonnade: SQLite has no settings. Remove them from the handler's transaction.");
}

const refOf = ({ name }: TableColumn): Sql => sql.raw(quoteName(name));
const messageOf = (error: unknown) => errorField(error, 'message') ?? '';
const fitted = (type: StoredType, text: string) => (holds(type, text) ? bound(type, text) : text);

/** The type for a column that has no value yet. A date takes the form of its default. */
function typeOfEmpty(declared: string, fallback: string | null): StoredType {
  if (/unixepoch|%s/i.test(fallback ?? ''))
    return { name: fallback!.includes('1000') ? 'milliseconds' : 'seconds', family: 'numeric' };
  if (/^\(?julianday/i.test(fallback ?? '')) return { name: 'julian', family: 'numeric' };
  if (/current_timestamp|datetime\(/i.test(fallback ?? '')) return { name: ' ', family: 'text' };
  return /int|real|floa|doub|bool/i.test(declared)
    ? { name: 'milliseconds', family: 'numeric' }
    : { name: 'text', family: 'text' };
}

const describe: Saving['describe'] = async (trx, table) => {
  const [name, schema = null] = table
    .match(/"(?:[^"]|"")*"/g)!
    .map((part) => part.slice(1, -1).replaceAll('""', '"'))
    .toReversed();
  const { rows } = await sql<{
    name: string;
    type: string;
    notnull: number;
    dflt_value: string | null;
    pk: number;
    hidden: number;
  }>`
    select * from pragma_table_xinfo(${name}, ${schema})`.execute(trx);
  if (rows.length === 0) throw new Error(`Colonnade: the database has no table ${table} to save to.`);
  const found = await sampled(
    sql.raw(table),
    rows.map((row) => quoteName(row.name)),
  )
    .$castTo<{ samples: string }>()
    .execute(trx);
  const samples: unknown[] = JSON.parse(found.rows[0]!.samples);
  const hasOneKey = rows.filter(({ pk }) => pk > 0).length === 1;
  const columns = rows.map((row, at) => {
    const seen = typeOfSample(samples[at]);
    const isRowId = hasOneKey && row.pk > 0 && row.type.toLowerCase() === 'integer';
    return {
      name: row.name,
      type: seen === UNKNOWN ? typeOfEmpty(row.type, row.dflt_value) : seen,
      declared: row.type,
      generated: row.hidden > 1,
      required: isRowId || row.notnull > 0,
      fallback: isRowId ? '' : row.dflt_value,
    };
  });
  return { columns, constraints: new Map() };
};

/** A value that SQLite would store, but not as it was given. */
class Unfit extends Error {}

const storedValue: Saving['storedValue'] = ({ kind }, text, into, table) => {
  const { name, family } = into.type;
  if (text.includes('\0')) throw new Unfit();
  if (kind === 'boolean') {
    if (family === 'numeric') return sql.lit(Number(text === 'true'));
    const cases = flagCases(text === 'true');
    const [ref, otherwise] = [quoteName(into.name), sql.lit(text)];
    return sql`(case (select ${sql.raw(`${ref} from ${table} where ${ref} <> '' limit 1) ${cases}`)} else ${otherwise} end)`;
  }
  if (kind === 'day' || kind === 'instant') {
    const form = name === 'text' || (kind === 'instant' && name === 'date') ? (kind === 'day' ? 'date' : 'T.') : name;
    const written = writeMoment(Date.parse(text), form);
    return sql`${typeof written === 'number' && form !== 'julian' ? BigInt(written) : written}`;
  }
  return sql`${kind === 'text' || kind === 'list' ? text : fitted(into.type, text)}`;
};

const isMoment = ({ kind, type }: Field) => type.family === 'timestamp' && (kind === 'day' || kind === 'instant');

const KINDS = new Map<string, Violation['kind']>([
  ['UNIQUE', 'unique'],
  ['NOT NULL', 'required'],
  ['FOREIGN KEY', 'reference'],
  ['CHECK', 'check'],
]);
const RAISED_BY_TRIGGER = 1811;

// The drivers agree on the message, and on nothing else.
const violationOf: Saving['violationOf'] = (error, { columns }) => {
  const message = messageOf(error);
  if (
    errorField(error, 'code') === 'SQLITE_CONSTRAINT_TRIGGER' ||
    Reflect.get(Object(error), 'errcode') === RAISED_BY_TRIGGER
  ) {
    if (!message.startsWith('FOREIGN KEY')) return { kind: 'raised' };
  }
  if (error instanceof Unfit || /^(cannot store|datatype mismatch|string or blob too big)/.test(message))
    return { kind: 'range' };
  const [, constraint = '', detail = ''] = /^([A-Z ]+) constraint failed(?:: (.*))?/s.exec(message) ?? [];
  const kind = KINDS.get(constraint);
  const words =
    kind === 'check'
      ? detail.split(/[^\p{L}\d_]+/u)
      : detail.split(', ').map((part) => part.slice(part.indexOf('.') + 1));
  return kind && { kind, columns: columns.map(({ name }) => name).filter((name) => words.includes(name)) };
};

export const saving: Saving = {
  savesTable: [
    'create table if not exists colonnade_saves (id text primary key, note text, saved_at text not null default current_timestamp)',
    'create index if not exists colonnade_saves_saved_at on colonnade_saves (saved_at)',
  ],
  async begin(trx, settings) {
    refuseSettings(settings);
    // Kysely cannot say `begin immediate`. A write before any read takes the same lock, and waits for it as long.
    await sql`delete from colonnade_saves where false`.execute(trx);
  },
  isPassing: (error, isNested) => !isNested && messageOf(error) === 'database is locked',
  lacksSavesTable: (error) => messageOf(error) === 'no such table: colonnade_saves',
  async claim(trx, ids) {
    const { rows } = await sql<{ id: string; note: string | null }>`
      insert into colonnade_saves (id) select value from ${listed(ids)} where true
      on conflict (id) do update set saved_at = current_timestamp returning id, note`.execute(trx);
    return rows;
  },
  writeNotes: (trx, notes) =>
    sql`
    update colonnade_saves set note = given.value from json_each(${JSON.stringify(notes)}) as given
    where colonnade_saves.id = given.key`.execute(trx),
  prune: (trx, days, most) =>
    sql`
    delete from colonnade_saves where id in (
      select id from colonnade_saves where saved_at < datetime('now', ${`-${days} days`}) limit ${sql.lit(most)})`.execute(
      trx,
    ),

  describe,
  joinIds(key, lists) {
    const partOf = (field: Field, text: string) => {
      if (!isMoment(field)) return [fitted(field.stored.type, text)];
      const next = new Date(Date.parse(text) + (field.kind === 'day' ? DAY : 1));
      return Number.isNaN(+next)
        ? [null, null]
        : [text, next.toISOString()].map((end) => momentBound(end, field.type.name));
    };
    const ids = lists[0]!.map((_, place) => key.map((field, at) => partOf(field, lists[at]![place]!)));
    const matches = key.map((field, at) => {
      const [ref, given] = [
        isMoment(field) ? byIndex(field).ref : field.stored.ref,
        (end: number) => sql.raw(`(given.parts ->> '$[${at}][${end}]')`),
      ];
      return isMoment(field) ? sql`${ref} >= ${given(0)} and ${ref} < ${given(1)}` : sql`${ref} = ${given(0)}`;
    });
    return sql`join (select key + 1 as place, value as parts from ${listed(ids)}) as given on ${allOf(matches)}`;
  },
  keyText: asText,
  isAmong(key, keys) {
    const parts = sql.raw(key.map((_, at) => `value ->> ${at}`).join(', '));
    const given = keys.map((each) => each.map((text, at) => fitted(key[at]!.type, text)));
    return sql`(${sql.join(key.map(refOf))}) in (select ${parts} from ${listed(given)})`;
  },
  comparable: refOf,
  // `begin` has locked the whole database.
  async lock() {},
  insert: insertReturning((column) => asText(refOf(column))),

  asStored: (text, { type }) => sql`${typeof text === 'string' ? fitted(type, text) : text}`,
  cast: (value) => sql`(${value})`,
  storedValue,
  has: (column, value) => sql`${refOf(column)} is (${value})`,
  violationOf,
};
