import { isExpression, sql, type Compilable, type Expression } from 'kysely';
import { allOf } from '../sql/conditions';
import type { Sql } from '../sql/Field';
import type { Key } from '../sql/findRows';
import { arrayOf, exactText } from '../sql/postgres/dialect';
import { errorField } from '../sql/postgres/explainError';
import { quoteName } from '../sql/postgres/quoting';
import { inSavepoint, type Tables } from '../sql/postgres/transactions';
import type { TableColumn, TableFacts } from './describeTable';
import { asStored } from './storedValue';

/** What to write, by column. A value may be a Kysely expression. */
export type Values = ReadonlyMap<TableColumn, unknown>;

// Not supported, the wrong kind of object, and no right: as for a view with a group, or a role that may only delete.
const NOT_LOCKABLE = ['0A000', '42809', '42501'];

const refOf = ({ name }: TableColumn): Sql => sql.raw(quoteName(name));
const asExpression = (value: unknown) => (isExpression(value) ? value : sql.val(value));
const asObject = (values: Values) =>
  Object.fromEntries([...values].map(([{ given }, value]) => [given, asExpression(value)]));

/** The statements of a save. They are built with the app's plugins, and their results are kept from them. */
export class TableStatements {
  private readonly trx: Tables;
  private readonly app: Tables;
  private readonly table: string;
  private readonly name: Sql;
  private readonly key: readonly TableColumn[];
  private readonly facts: TableFacts;

  constructor(trx: Tables, app: Tables, table: string, facts: TableFacts, key: readonly TableColumn[]) {
    this.trx = trx;
    this.app = app;
    this.table = table;
    this.name = sql.raw(facts.name);
    this.facts = facts;
    this.key = key;
  }

  /** Locks the rows in one statement and one order, so that two saves cannot each hold what the other waits for. */
  async lock(keys: readonly Key[]): Promise<void> {
    if (keys.length === 0) return;
    const rows = sql`select from ${this.name} where ${this.isAmong(keys)} order by ${this.keyList} for update`;
    try {
      await inSavepoint(this.trx, () => sql`select count(*) from (${rows}) as locked`.execute(this.trx));
    } catch (error) {
      if (!NOT_LOCKABLE.includes(errorField(error, 'code')!)) throw error;
      await sql`select pg_advisory_xact_lock(hashtext(${`colonnade ${this.facts.name}`}))`.execute(this.trx);
    }
  }

  /** Gives the new row's key. There is none if a trigger took the row elsewhere, or dropped it. */
  async insert(values: Values): Promise<Key | undefined> {
    const into = this.app.insertInto(this.table);
    const texts = this.key.map((column, at) => exactText(refOf(column)).as(`k${at}`));
    const filled = values.size > 0 ? into.values(asObject(values)) : into.defaultValues();
    const [key] = await this.rowsOf(filled.returning(texts));
    return key?.map(String);
  }

  /** Gives whether the row was there to change: a policy or a trigger may hold it back without an error. */
  update(key: Key, values: Values): Promise<boolean> {
    return this.changesOne(this.app.updateTable(this.table).set(asObject(values)).where(this.is(key)));
  }

  delete(key: Key): Promise<boolean> {
    return this.changesOne(this.app.deleteFrom(this.table).where(this.is(key)));
  }

  /** A column's JSON, and then that of each expression, for a stored row or for a new one with the column's default. */
  async jsonOf(key: Key | undefined, column: TableColumn, expressions: readonly Expression<unknown>[]) {
    if (!key && expressions.length === 0) return [null];
    const type = sql.raw(column.type.name);
    const list = [refOf(column), ...expressions].map((value, at) => sql`(${value})::${type}::text`.as(`v${at}`));
    const blank = sql`(select (${sql.raw(column.fallback ?? 'null')})::${type} as ${refOf(column)})`;
    const row = key
      ? this.app.selectFrom(this.table).where(this.is(key)).select(list)
      : this.app.selectFrom(blank.as(this.table.split('.').at(-1)!)).select(list);
    const [texts = []] = await this.rowsOf(row);
    return list.map((_, at) => (typeof texts[at] === 'string' ? texts[at] : null));
  }

  /** Whether a row has these values, as far as its columns' types can hold them. */
  async has(key: Key, values: Values): Promise<boolean> {
    const same = [...values].map(
      ([column, value]) =>
        sql`${refOf(column)}::text is not distinct from (${asExpression(value)})::${sql.raw(column.declared)}::text`,
    );
    const { rows } = await sql`select 1 from ${this.name} where ${this.is(key)} and ${allOf(same)}`.execute(this.trx);
    return rows.length > 0;
  }

  /** Checks that no other row has a new row's id, or it could pass for the new one within the scope. */
  async checkUnique(keys: readonly Key[]): Promise<void> {
    if (keys.length === 0) return;
    const { rows } = await sql`
      select 1 from ${this.name} where ${this.isAmong(keys)}
      group by ${this.keyList} having count(*) > 1 limit 1`.execute(this.trx);
    if (rows.length > 0) throw this.notUnique();
  }

  private get keyList(): Sql {
    return sql.join(this.key.map(refOf));
  }

  private is = (key: Key) =>
    allOf(this.key.map((column, at) => sql`${comparable(column)} = ${asStored(key[at]!, column)}`)).$castTo<boolean>();

  private isAmong(keys: readonly Key[]): Sql {
    const lists = this.key.map(({ type }, at) =>
      arrayOf(
        keys.map((key) => key[at]!),
        type,
      ),
    );
    return sql`(${sql.join(this.key.map(comparable))}) in (select * from unnest(${sql.join(lists)}))`;
  }

  private async rowsOf(query: Compilable<object>): Promise<unknown[][]> {
    return (await this.trx.executeQuery(query.compile())).rows.map((row) => Object.values(row));
  }

  /** An id that is unique only within the scope would reach rows outside it. */
  private async changesOne(query: Compilable): Promise<boolean> {
    const { numAffectedRows: count = 0n } = await this.trx.executeQuery(query.compile());
    if (count > 1n) throw this.notUnique();
    return count === 1n;
  }

  private notUnique() {
    const names = this.key.map(({ name }) => `"${name}"`).join(' with ');
    const fix = 'List every field of its key in rowId.';
    return new Error(`Colonnade: ${names} must be unique in all of ${this.facts.name} to save by it. ${fix}`);
  }
}

/** A domain over an enum has no operators until it is cast. */
const comparable = (column: TableColumn): Sql =>
  column.type.family === 'enum' ? sql`${refOf(column)}::${sql.raw(column.type.name)}` : refOf(column);
