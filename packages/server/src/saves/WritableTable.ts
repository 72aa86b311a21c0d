import type { Column, RowId, ValueType } from '@colonnade/columns';
import { findColumn, columnsById, isBlankValue, isEditable, listItems, toScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText } from '@colonnade/formatters/internal';
import { isExpression, sql } from 'kysely';
import type { TableColumn, TableFacts } from './describeTable';
import type { Tables } from './inTransaction';
import type { SaveOptions } from './SaveOptions';
import type { SaveSource } from './SaveSource';

/** The table that a save writes to, and how the source's columns map to its own. */
export class WritableTable<Row> {
  /** The source's columns, read-only wherever a stored row cannot be written. */
  readonly forEdits: readonly Column<Row>[];
  /** The same for a new row, which may be given its id but none of the fixed values. */
  readonly forAdds: readonly Column<Row>[];
  readonly facts: TableFacts;
  private readonly db: Tables;
  private readonly source: SaveSource<Row>;
  private readonly options: SaveOptions<Row>;
  private readonly ctx: ResolvedContext;
  private readonly writers: ReadonlyMap<string, NonNullable<SaveOptions<Row>['write']>[string]>;

  constructor(db: Tables, facts: TableFacts, source: SaveSource<Row>, options: SaveOptions<Row>, ctx: ResolvedContext) {
    this.db = db;
    this.facts = facts;
    this.source = source;
    this.options = options;
    this.ctx = ctx;
    this.writers = new Map(Object.entries(options.write ?? {}));
    for (const id of this.writers.keys()) findColumn(columnsById(source.columns), id, 'save.write names');

    const id = this.tableColumn(source.idName, "the source's id");
    const fixed = Object.keys(options.fixed ?? {}).map((name) => this.tableColumn(name, 'in save.fixed'));
    const lockedAt = (kept: TableColumn[]) =>
      source.columns.map((column) => {
        const home = this.homeOf(column);
        const isOpen = this.writers.has(column.id) || (home ? !home.generated && !kept.includes(home) : column.setter);
        return isOpen && isEditable(column) ? column : { ...column, readOnly: true };
      });
    this.forEdits = lockedAt([id]);
    this.forAdds = lockedAt(fixed);
  }

  /** The table's column that holds a column's values as they are. */
  homeOf(column: Column<Row>): TableColumn | undefined {
    const name = this.source.nameOf(column.id);
    return name === undefined ? undefined : this.facts.column(name);
  }

  /** Whether a column's value goes anywhere itself, and not only through its setter. */
  isStored = (column: Column<Row>) => this.writers.has(column.id) || this.homeOf(column) !== undefined;

  async insert(columns: readonly Column<Row>[], row: Row): Promise<RowId> {
    // A blank that the table cannot hold leaves room for its default.
    const given = columns.filter((column) => {
      const value = column.get(row);
      return !isBlankValue(value) || (value !== undefined && !this.homeOf(column)?.defaulted);
    });
    const values = this.valuesOf(given, row);
    for (const [name, value] of Object.entries(this.options.fixed ?? {})) {
      if (value === undefined) throw new Error(`Colonnade: save.fixed has no value for "${name}".`);
      values.set(this.tableColumn(name, 'in save.fixed').name, value);
    }
    const into = this.db.insertInto(this.options.table);
    const { id } = await (values.size > 0 ? into.values(this.asObject(values)) : into.defaultValues())
      .returning(sql<string>`${sql.id(this.source.idName)}::text`.as('id'))
      .executeTakeFirstOrThrow();
    return id;
  }

  /** Gives whether the row was there to change: a policy or a trigger may hold it back without an error. */
  async update(id: RowId, columns: readonly Column<Row>[], row: Row): Promise<boolean> {
    const values = this.asObject(this.valuesOf(columns, row));
    const done = await this.db.updateTable(this.options.table).set(values).where(this.is(id)).executeTakeFirst();
    return this.isOne(done.numUpdatedRows);
  }

  async delete(id: RowId): Promise<boolean> {
    const done = await this.db.deleteFrom(this.options.table).where(this.is(id)).executeTakeFirst();
    return this.isOne(done.numDeletedRows);
  }

  /** Checks that no other row has a new row's id, or it could pass for the new one within the scope. */
  async checkUnique(ids: readonly RowId[]): Promise<void> {
    if (ids.length === 0) return;
    const id = sql.id(this.source.idName);
    const shared = await this.db
      .selectFrom(this.options.table)
      .select(sql.lit(1).as('shared'))
      .where(sql<boolean>`${id} = any(${ids.map(String)})`)
      .groupBy(id)
      .having(sql<boolean>`count(*) > 1`)
      .executeTakeFirst();
    if (shared) throw this.notUnique();
  }

  private is = (id: RowId) => sql<boolean>`${sql.id(this.source.idName)} = ${String(id)}`;

  /** An id that is unique only within the scope would reach rows outside it. */
  private isOne(count: bigint): boolean {
    if (count <= 1n) return count === 1n;
    throw this.notUnique();
  }

  private notUnique = () =>
    new Error(`Colonnade: "${this.source.idName}" must be unique in all of ${this.facts.name} to save by it.`);

  private valuesOf(columns: readonly Column<Row>[], row: Row): Map<string, unknown> {
    const values = new Map<string, unknown>();
    for (const column of columns) {
      const [write, home, value] = [this.writers.get(column.id), this.homeOf(column), column.get(row)];
      if (write) {
        for (const [name, written] of Object.entries(write(isBlankValue(value) ? null : value, row))) {
          values.set(this.tableColumn(name, 'in save.write').name, written);
        }
      } else if (home) {
        const stored = storedValue(column.type, value, home, this.ctx);
        // Drivers differ in whether they encode JSON again.
        values.set(home.name, /^jsonb?$/.test(home.type) ? sql`${stored}::text::${sql.raw(home.type)}` : stored);
      }
    }
    return values;
  }

  private asObject(values: Map<string, unknown>) {
    return Object.fromEntries([...values].map(([name, value]) => [name, isExpression(value) ? value : sql.val(value)]));
  }

  private tableColumn(name: string, what: string): TableColumn {
    const column = this.facts.column(name);
    if (!column) throw new Error(`Colonnade: ${this.facts.name} has no column "${name}", which is ${what}.`);
    return column;
  }
}

/** A checked value as a parameter that means the same to every driver, in every zone. */
function storedValue(type: ValueType, value: unknown, into: TableColumn, ctx: ResolvedContext): unknown {
  if (isBlankValue(value)) return null;
  const scalar = toScalar(type, value, ctx);
  const held = type.toScalar ? (scalar ?? value) : value;
  if (into.type === 'json' || into.type === 'jsonb') {
    return JSON.stringify(held, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  }
  switch (type.kind) {
    case 'list':
      return listItems(value);
    case 'instant':
      // Text keeps its microseconds.
      if (typeof held === 'string' && into.type === 'timestamptz') return held;
      return into.type === 'int8' ? String(Date.parse(String(scalar))) : scalar;
    case 'number':
      // An integer column takes 12 but not 12.00.
      return scalar === undefined ? displayText(value) : toDecimalText(String(scalar));
    case 'day':
    case 'time':
      return scalar ?? displayText(value);
    case 'text':
    case 'boolean':
    case 'code':
    case 'opaque':
      return typeof held === 'boolean' ? held : displayText(held);
  }
}
