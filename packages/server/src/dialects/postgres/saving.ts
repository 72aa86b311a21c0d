import { sql } from 'kysely';
import { allOf } from '../../sql/conditions';
import { errorField } from '../../sql/errors';
import type { Field, Sql } from '../../sql/Field';
import { inSavepoint } from '../../sql/transactions';
import { flagCases } from '../flagSpellings';
import { insertReturning } from '../insertReturning';
import type { Saving, TableColumn, Violation } from '../Saving';
import { describeTable } from './describeTable';
import { arrayOf, exactText, isIn } from './expressions';
import { arrayText, quoteName } from './quoting';
import { applySettings, isPassing } from './transactions';

// Not supported, the wrong kind of object, and no right: as for a view with a group, or a role that may only delete.
const NOT_LOCKABLE = ['0A000', '42809', '42501'];

// Bad data, a constraint, a view's check, a trigger, too large to index, no right, and a generated column.
const REFUSAL = /^(2[237]...|44000|P0...|54000|42501|428C9)$/;

/** A row shows only the day or the millisecond of a timestamp, so its id stands for all of that. */
const stepOf = ({ kind, stored }: Field) =>
  stored.type.family === 'timestamp' ? (kind === 'day' ? '1 day' : kind === 'instant' && '1 ms') : false;

function matches(field: Field, given: Sql, texts: readonly string[]): Sql {
  const [{ ref }, step] = [field.stored, stepOf(field)];
  if (step) return sql`${ref} >= ${given} and ${ref} < ${given} + ${sql.lit(step)}::interval`;
  // The list says the same as the join, but it can be pushed down into a grouped base.
  return sql`${ref} = ${given} and ${isIn(ref, texts)}`;
}

const refOf = ({ name }: TableColumn): Sql => sql.raw(quoteName(name));

/** A domain over an enum has no operators until it is cast. */
const comparable = (column: TableColumn): Sql =>
  column.type.family === 'enum' ? sql`${refOf(column)}::${sql.raw(column.type.name)}` : refOf(column);

/** The database reads the text, so it means the same to every driver, in every zone. */
const asStored: Saving['asStored'] = (text, { type }) => sql`${text}::text::${sql.raw(type.name)}`;

/** Yes or no, spelt as the column's other rows spell it. */
function spelledFlag(isSet: boolean, { name }: TableColumn, table: string): Sql {
  const cases = flagCases(isSet);
  const text = `${quoteName(name)}::text`;
  return sql.raw(`(case (select ${text} from ${table} where ${text} <> '' limit 1) ${cases} else '${isSet}' end)`);
}

const storedValue: Saving['storedValue'] = ({ kind, elapsed }, text, into, table) => {
  const { family } = into.type;
  if (kind === 'boolean' && family !== 'boolean') {
    const isSpelt = family === 'text' || family === 'citext' || family === 'enum';
    return asStored(isSpelt ? spelledFlag(text === 'true', into, table) : String(Number(text === 'true')), into);
  }
  if (kind === 'list') return asStored(arrayText(JSON.parse(text)), into);
  if (kind === 'instant' && family === 'integer') return asStored(String(Date.parse(text)), into);
  if (elapsed && family === 'interval')
    return sql`${text}::text::float8 * ${sql.lit(elapsed)} * interval '1 millisecond'`;
  // Money is read in the notation of the database's locale, but a number is not.
  return kind === 'number' && family === 'money' ? sql`${text}::text::numeric::money` : asStored(text, into);
};

const KINDS = new Map<string, Violation['kind']>([
  ['23505', 'unique'],
  ['23502', 'required'],
  ['23503', 'reference'],
  ['22001', 'tooLong'],
  ['42501', 'denied'],
]);

const violationOf: Saving['violationOf'] = (error, { constraints }) => {
  const [state = '', routine, named, constraint = ''] = ['code', 'routine', 'column', 'constraint'].map((name) =>
    errorField(error, name),
  );
  const columns = named ? [named] : constraints.get(constraint);
  if ((routine === 'exec_stmt_raise' || state === 'P0001') && !isPassing(error)) return { kind: 'raised', columns };
  if (!REFUSAL.test(state)) return undefined;
  if (routine === 'ExecWithCheckOptions') return { kind: 'scope' };
  return {
    kind: KINDS.get(state) ?? (state.startsWith('23') ? 'check' : /^(22|54)/.test(state) ? 'range' : 'other'),
    columns,
  };
};

export const saving: Saving = {
  savesTable: [
    `
    create table if not exists colonnade_saves (
      id text primary key,
      note text,
      saved_at timestamptz not null default now()
    )`,
    'create index if not exists colonnade_saves_saved_at on colonnade_saves (saved_at)',
  ],
  begin: applySettings,
  isPassing,
  lacksSavesTable: (error) => errorField(error, 'code') === '42P01' && String(error).includes('colonnade_saves'),
  async claim(trx, ids) {
    const { rows } = await sql<{ id: string; note: string | null }>`
      insert into colonnade_saves (id)
      select id from jsonb_array_elements_text(${JSON.stringify(ids)}::text::jsonb) as ids (id) order by id
      on conflict (id) do update set saved_at = now()
      returning id, note`.execute(trx);
    return rows;
  },
  writeNotes: (trx, notes) =>
    sql`
      update colonnade_saves set note = given.value
      from jsonb_each_text(${JSON.stringify(notes)}::text::jsonb) as given
      where id = given.key`.execute(trx),
  prune: (trx, days, most) =>
    sql`
      delete from colonnade_saves where id in (
        select id from colonnade_saves where saved_at < now() - ${sql.lit(`${days} days`)}::interval
        limit ${sql.lit(most)} for update skip locked
      )`.execute(trx),

  describe: describeTable,
  joinIds: (key, lists) => sql`
    join unnest(${sql.join(key.map(({ stored }, at) => arrayOf(lists[at]!, stored.type)))})
      with ordinality as given (${sql.raw(key.map((_, at) => `k${at}`).join(', '))}, place)
    on ${allOf(key.map((field, at) => matches(field, sql.raw(`given.k${at}`), lists[at]!)))}`,
  keyText: exactText,
  isAmong(key, keys) {
    const lists = key.map(({ type }, at) =>
      arrayOf(
        keys.map((each) => each[at]!),
        type,
      ),
    );
    return sql`(${sql.join(key.map(comparable))}) in (select * from unnest(${sql.join(lists)}))`;
  },
  comparable,
  async lock(trx, table, where, order) {
    const rows = sql`select from ${sql.raw(table)} where ${where} order by ${order} for update`;
    try {
      await inSavepoint(trx, () => sql`select count(*) from (${rows}) as locked`.execute(trx));
    } catch (error) {
      if (!NOT_LOCKABLE.includes(errorField(error, 'code')!)) throw error;
      await sql`select pg_advisory_xact_lock(hashtext(${`colonnade ${table}`}))`.execute(trx);
    }
  },
  insert: insertReturning((column) => exactText(refOf(column))),

  asStored,
  cast: (value, { type }) => sql`(${value})::${sql.raw(type.name)}`,
  storedValue,
  has: (column, value) =>
    sql`${refOf(column)}::text is not distinct from (${value})::${sql.raw(column.declared)}::text`,
  checkDeferred: (trx) => sql`set constraints all immediate`.execute(trx),
  violationOf,
};
