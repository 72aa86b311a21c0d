import { isExpression, sql, type Compilable, type Expression } from 'kysely';
import { allOf } from '../sql/conditions';
import type { Sql } from '../sql/Field';
import type { Key } from '../sql/findRows';
import type { TableColumn, Tables } from '../dialects/Saving';
import type { TableFacts } from './TableFacts';

/** What to write, by column. A value may be a Kysely expression. */
export type Values = ReadonlyMap<TableColumn, unknown>;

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
    await this.facts.saving.lock(this.trx, this.facts.name, this.isAmong(keys), this.keyList);
  }

  /** Gives the new row's key. There is none if a trigger took the row elsewhere, or dropped it. */
  async insert(values: Values): Promise<Key | undefined> {
    const into = this.app.insertInto(this.table);
    const key = await this.facts.saving.insert(into, asObject(values), this.key, (query) => this.rowsOf(query));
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
    const { dialect, saving } = this.facts;
    const list = [this.refOf(column), ...expressions].map((value, at) =>
      dialect.asText(saving.cast(value, column)).as(`v${at}`),
    );
    const blank = sql`(select ${saving.cast(sql.raw(column.fallback ?? 'null'), column)} as ${this.refOf(column)})`;
    const row = key
      ? this.app.selectFrom(this.table).where(this.is(key)).select(list)
      : this.app.selectFrom(blank.as(this.table.split('.').at(-1)!)).select(list);
    const [texts = []] = await this.rowsOf(row);
    return list.map((_, at) => (typeof texts[at] === 'string' ? texts[at] : null));
  }

  /** Whether a row has these values, as far as its columns' types can hold them. */
  async has(key: Key, values: Values): Promise<boolean> {
    const same = [...values].map(([column, value]) => this.facts.saving.has(column, asExpression(value)));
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

  private refOf = ({ name }: TableColumn): Sql => sql.raw(this.facts.dialect.quoteName(name));

  private get keyList(): Sql {
    return sql.join(this.key.map(this.refOf));
  }

  private is = (key: Key) =>
    allOf(
      this.key.map(
        (column, at) => sql`${this.facts.saving.comparable(column)} = ${this.facts.saving.asStored(key[at]!, column)}`,
      ),
    ).$castTo<boolean>();

  private isAmong(keys: readonly Key[]): Sql {
    return this.facts.saving.isAmong(this.key, keys);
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
