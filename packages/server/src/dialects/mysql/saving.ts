import { DAY } from '@colonnade/formatters/internal';
import { toWireJson } from '@colonnade/query/internal';
import { createQueryId, MysqlQueryCompiler, sql } from 'kysely';
import { allOf } from '../../sql/conditions';
import { errorField, SqlSetupError } from '../../sql/errors';
import type { Sql } from '../../sql/Field';
import { NUMERIC, type StoredType } from '../Dialect';
import { flagCases } from '../flagSpellings';
import { insertReturning } from '../insertReturning';
import type { Saving, Settings, TableColumn, Violation } from '../Saving';
import { canHold } from '../texts';
import { asText, quoteName, quoteText } from './text';
import { BINARY, constant, DATE, DATETIME, DOUBLE, holds, INTEGER, isNumber, isText, textOf, TIME } from './values';

export function refuseSettings(settings: Settings): void {
  if (Object.keys(settings).length > 0)
    throw new Error("Colonnade: MySQL has no settings that end with a transaction. Remove them from the handler's.");
}

export const errorNumber = (error: unknown): unknown => Reflect.get(Object(error), 'errno');

const refOf = ({ name }: TableColumn): Sql => sql.raw(quoteName(name));
const quoted = (text: string): Sql => sql.raw(quoteText(text));
const namesIn = (text: string) =>
  (text.match(/`(?:[^`]|``)*`/g) ?? []).map((it) => it.slice(1, -1).replaceAll('``', '`'));

function typeOf(declared: string, collation: string | null): StoredType {
  if (collation) return { name: collation, family: 'text' };
  if (/^(\w*int|bit|year)\b/.test(declared) && !declared.endsWith('point')) return INTEGER;
  if (/^(\w*binary|\w*blob)/.test(declared)) return BINARY;
  const name = /^\w+/.exec(declared)![0];
  const types = {
    decimal: NUMERIC,
    float: DOUBLE,
    double: DOUBLE,
    date: DATE,
    datetime: DATETIME,
    timestamp: DATETIME,
    time: TIME,
  };
  return new Map(Object.entries(types)).get(name) ?? { name, family: 'other' };
}

const describe: Saving['describe'] = async (trx, table) => {
  type Shown = Record<'Field' | 'Type' | 'Null' | 'Extra', string> & Record<'Collation' | 'Default', string | null>;
  const { rows } = await sql<Shown>`show full columns from ${sql.raw(table)}`.execute(trx);
  const keys = await sql<Record<'Key_name' | 'Column_name', string>>`show index from ${sql.raw(table)}`.execute(trx);
  const constraints = new Map<string, string[]>();
  for (const { Key_name: name, Column_name: column } of keys.rows)
    constraints.set(name, [...(constraints.get(name) ?? []), column]);
  const columns = rows.map((row) => {
    const length = /char\((\d+)\)/.exec(row.Type)?.[1];
    const fallback = row.Default === null ? null : `'${row.Default.replaceAll("'", "''")}'`;
    return {
      name: row.Field,
      type: typeOf(row.Type, row.Collation),
      declared: row.Type,
      generated: /(virtual|stored) generated/i.test(row.Extra),
      required: row.Null === 'NO',
      fallback: row.Extra.includes('auto_increment') ? '' : fallback,
      length: length ? Number(length) : undefined,
    };
  });
  return { columns, constraints };
};

/** A value that the server would store, but not as it was given. */
class Unfit extends Error {}

const asStored: Saving['asStored'] = (text, { type, declared }) => {
  if (typeof text !== 'string') return text ?? sql`null`;
  if (text === '[]' && declared.startsWith('set(')) return sql`''`;
  // Left for the server to convert, text that the column cannot hold is refused, and not turned into question marks.
  return isText(type) || !holds(type, text) ? quoted(text) : constant(type, text);
};

const storedValue: Saving['storedValue'] = ({ kind }, text, into, table) => {
  const { type, declared } = into;
  if (!canHold(text) || (type === BINARY && kind !== 'boolean' && !holds(type, text))) throw new Unfit();
  if (kind === 'boolean') {
    if (!isText(type)) return sql.lit(Number(text === 'true'));
    const cases = flagCases(text === 'true');
    // The limit makes it a table of its own, since MySQL will not read the table that it is changing.
    const seen = sql`select * from (select ${asText(refOf(into))} from ${sql.raw(table)} where ${refOf(into)} <> '' limit 1) as seen`;
    return sql`(case (${seen}) ${sql.raw(cases)} else ${sql.lit(text)} end)`;
  }
  if (kind === 'list' && declared.startsWith('set(')) {
    const codes: string[] = JSON.parse(text);
    if (codes.some((code) => code?.includes(','))) throw new Unfit();
    return quoted(codes.join());
  }
  if (kind === 'instant' && isNumber(type)) return sql.lit(Date.parse(text));
  // An integer column would round it without a word.
  if (type === INTEGER && !holds(type, text)) throw new Unfit();
  return asStored(text, into);
};

/** A row shows only the day or the millisecond of a timestamp, so its id stands for all of that. */
const joinIds: Saving['joinIds'] = (key, lists) => {
  const ids = lists[0]!.map((_, place) => key.map((_field, at) => lists[at]![place]!));
  const rows = ids.map(
    (id, place) =>
      sql`select ${sql.lit(place + 1)} as place, ${sql.join(id.map((text, at) => sql`${constant(key[at]!.stored.type, text)} as ${sql.raw(`k${at}`)}`))}`,
  );
  const on = key.map(({ kind, stored: { ref, type } }, at) => {
    const given = sql.raw(`given.k${at}`);
    if (isText(type)) return sql`${ref} = ${given} and ${asText(ref)} = ${asText(given)}`;
    const step = type === DATETIME && (kind === 'day' ? DAY : kind === 'instant' && 1);
    return step
      ? sql`${ref} >= ${given} and ${ref} < ${given} + interval ${sql.lit(step * 1000)} microsecond`
      : sql`${ref} = ${given}`;
  });
  return sql`join (${sql.join(rows, sql` union all `)}) as given on ${allOf(on)}`;
};

const keyOf = (column: TableColumn, value: Sql = refOf(column)) => textOf({ ref: value, type: column.type });

/** MySQL has no `returning`, so the key is what was given or what was counted. */
const insert: Saving['insert'] = async (into, values, key, rowsOf) => {
  const select = async (list: Sql) => {
    const compile = () => new MysqlQueryCompiler().compileQuery(sql`select ${list}`.toOperationNode(), createQueryId());
    return (await rowsOf({ compile }))[0]!;
  };
  const unknown = key.find(({ given, fallback }) => fallback !== '' && !values[given]);
  if (unknown) {
    if (String(await select(sql`version()`)).includes('MariaDB'))
      return insertReturning(keyOf)(into, values, key, rowsOf);
    throw new SqlSetupError(
      `Colonnade: MySQL cannot tell the "${unknown.name}" of a new row. Make it auto_increment, or set it in save.fixed.`,
    );
  }
  await rowsOf(into.values(values));
  const parts = key.map((column, at) => {
    const given = sql`(${values[column.given] ?? sql`null`})`;
    const value = column.fallback === '' ? sql`coalesce(nullif(${given}, 0), last_insert_id())` : given;
    return sql`${keyOf(column, value)} as ${sql.raw(`k${at}`)}`;
  });
  return select(sql.join(parts));
};

const KINDS = new Map<unknown, Violation['kind']>(
  (
    [
      ['unique', 1062, 1586],
      ['required', 1048, 1364],
      ['reference', 1216, 1217, 1451, 1452],
      ['check', 3819, 4025],
      ['range', 1264, 1265, 1292, 1366, 1367, 3140, 3988],
      ['tooLong', 1406],
      ['raised', 1644],
      ['scope', 1369],
      ['denied', 1142, 1143],
      ['other', 1906, 3105],
    ] as const
  ).flatMap(([kind, ...numbers]) => numbers.map((number) => [number, kind] as const)),
);

const violationOf: Saving['violationOf'] = (error, { columns, constraints }) => {
  const kind = error instanceof Unfit ? 'range' : KINDS.get(errorNumber(error));
  const message = errorField(error, 'message') ?? '';
  if (kind === 'unique')
    return { kind, columns: constraints.get(/for key '(?:[^']*\.)?([^']*)'$/.exec(message)?.[1] ?? '') };
  if (kind === 'required') return { kind, columns: /'(.*?)' /.exec(message)?.slice(1) };
  if (kind === 'reference')
    return { kind, columns: namesIn(/FOREIGN KEY \((.*?)\) REFERENCES/.exec(message)?.[1] ?? '') };
  // MariaDB names a column's own check `table.column`.
  const checked = kind === 'check' ? namesIn(message)[0] : undefined;
  return kind && { kind, columns: columns.map(({ name }) => name).filter((name) => checked?.endsWith(`.${name}`)) };
};

const [DEADLOCK, NO_TABLE] = [1213, 1146];
// An id may be longer than an index takes.
const hashOf = (id: string) => sql`sha2(${quoted(id)}, 256)`;

export const saving: Saving = {
  savesTable: [
    `create table if not exists colonnade_saves (
      id char(64) character set ascii primary key,
      note longtext character set utf8mb4,
      saved_at datetime not null,
      index colonnade_saves_saved_at (saved_at)
    ) engine = InnoDB`,
  ],
  isolation: 'read committed',
  async begin(trx, settings) {
    refuseSettings(settings);
    const { rows } = await sql<{ mode: string }>`select @@sql_mode as mode`.execute(trx);
    if (!rows[0]!.mode.includes('STRICT_'))
      throw new SqlSetupError(
        'Colonnade: saving needs STRICT_TRANS_TABLES in sql_mode, or values would be cut to fit.',
      );
  },
  // A deadlock undoes the whole transaction, not only a savepoint.
  isPassing: (error, isNested) => !isNested && errorNumber(error) === DEADLOCK,
  lacksSavesTable: (error) => errorNumber(error) === NO_TABLE && String(error).includes('colonnade_saves'),
  async claim(trx, given) {
    const ids = given.toSorted();
    const hashes = sql.join(ids.map(hashOf));
    await sql`insert into colonnade_saves (id, saved_at)
      values ${sql.join(ids.map((id) => sql`(${hashOf(id)}, utc_timestamp())`))}
      on duplicate key update saved_at = utc_timestamp()`.execute(trx);
    const { rows } = await sql<{ place: number; note: string | null }>`
      select field(id, ${hashes}) as place, note from colonnade_saves where id in (${hashes}) for update`.execute(trx);
    return rows.map(({ place, note }) => ({ id: ids[place - 1]!, note }));
  },
  writeNotes: (trx, notes) =>
    sql`insert into colonnade_saves (id, note, saved_at)
      values ${sql.join(Object.entries(notes).map(([id, note]) => sql`(${hashOf(id)}, ${quoted(note)}, utc_timestamp())`))}
      on duplicate key update note = values(note)`.execute(trx),
  async prune(trx, days, most) {
    const { rows } = await sql<{ id: string }>`
      select id from colonnade_saves where saved_at < utc_timestamp() - interval ${sql.lit(days)} day
      limit ${sql.lit(most)} for update skip locked`.execute(trx);
    if (rows.length > 0)
      await sql`delete from colonnade_saves where id in (${sql.join(rows.map(({ id }) => id))})`.execute(trx);
  },

  describe,
  joinIds,
  // Bytes are told by their character set, since a key's type is not given.
  keyText: (value) =>
    sql`if(charset(${value}) = 'binary' and coercibility(${value}) < 5, ${asText(sql`lower(hex(${value}))`)}, ${asText(value)})`,
  isAmong: (key, keys) =>
    sql`(${sql.join(key.map(refOf))}) in (${sql.join(keys.map((each) => sql`(${sql.join(each.map((text, at) => asStored(text, key[at]!)))})`))})`,
  comparable: refOf,
  async lock(trx, table, where, order) {
    const read = async (ending: Sql) =>
      toWireJson(
        (await sql`select * from ${sql.raw(table)} where ${where} order by ${order} ${ending}`.execute(trx)).rows,
      );
    // In the app's own transaction, the source may still see the rows as they were, and so miss a conflict.
    if ((await read(sql`for update`)) !== (await read(sql``))) {
      throw new Error(
        "Colonnade: a row has changed since this transaction began. Open it with setIsolationLevel('read committed').",
      );
    }
  },
  insert,

  asStored,
  cast: (value) => sql`(${value})`,
  storedValue,
  has(column, value) {
    const [ref, given] = [refOf(column), sql`(${value})`];
    if (isText(column.type) && !/^(set|char)\(/.test(column.declared)) return sql`${asText(ref)} <=> ${asText(given)}`;
    const type = /^(decimal|datetime|timestamp|time|date|float)(\([\d,]+\))?/.exec(column.declared)?.[0];
    const fitted = type?.replace('timestamp', 'datetime').replace(/^float.*/, 'float');
    return sql`${ref} <=> ${fitted ? sql`cast(${given} as ${sql.raw(fitted)})` : given}`;
  },
  violationOf,
};
