import { asTables, type TableColumn, type Tables } from '../dialects/Saving';
import type { TableFacts } from './TableFacts';
import type { Column } from '@colonnade/columns';
import { columnsById, findColumn, isBlankValue, isEditable } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { isExpression, sql, type Expression } from 'kysely';
import { referencesForSave } from '../sql/boundReferences';
import type { Key } from '../sql/findRows';
import type { SqlSource } from '../sql/sqlSource';
import { mergeJson } from './mergeJson';
import type { SaveOptions, TableValues } from './SaveOptions';
import { jsonText, storedJson, storedValue } from './storedValue';
import { TableStatements, type Values } from './TableStatements';

/** A value on its way to a column of the table: a cell's, or one that the app gave. */
type Written<Row> = { cell: Column<Row>; value: unknown } | { cell?: undefined; value: unknown };

/** The table that a save writes to, and how the source's columns map to its own. */
export class WritableTable<Row> {
  /** The source's columns, read-only wherever a stored row cannot be written. */
  readonly forEdits: readonly Column<Row>[];
  /** The same for a new row, which may be given its id but none of the fixed values. */
  readonly forAdds: readonly Column<Row>[];
  readonly facts: TableFacts;
  readonly statements: TableStatements;
  private readonly source: SqlSource<Row>;
  private readonly options: SaveOptions<Row>;
  private readonly ctx: ResolvedContext;
  private readonly writers: ReadonlyMap<string, NonNullable<SaveOptions<Row>['write']>[string]>;

  constructor(trx: Tables, facts: TableFacts, source: SqlSource<Row>, options: SaveOptions<Row>, ctx: ResolvedContext) {
    this.facts = facts;
    this.source = source;
    this.options = options;
    this.ctx = ctx;
    this.writers = new Map(Object.entries(options.write ?? {}));
    for (const id of this.writers.keys()) findColumn(columnsById(source.columns), id, 'save.write names');

    const key = source.key.map((id) => {
      const name = source.sqlName(id);
      if (name !== undefined) return this.tableColumn(name, "the source's id");
      throw new Error(`Colonnade: to save, the id "${id}" must be a column of the query's first table.`);
    });
    this.statements = new TableStatements(trx, asTables(options.db), options.table, facts, key);
    const fixed = Object.keys(options.fixed ?? {}).map((name) => this.tableColumn(name, 'in save.fixed'));
    const columns = referencesForSave(source.columns, trx, source.dialect);
    const lockedAt = (kept: TableColumn[]) =>
      columns.map((column) => {
        const home = this.homeOf(column);
        const isOpen = this.writers.has(column.id) || (home ? !home.generated && !kept.includes(home) : column.setter);
        return isOpen && isEditable(column) ? column : { ...column, readOnly: true };
      });
    this.forEdits = lockedAt(key);
    this.forAdds = lockedAt(fixed);
  }

  /** The table's column that holds a column's values as they are. */
  homeOf(column: Column<Row>): TableColumn | undefined {
    const name = this.source.sqlName(column.id);
    return name === undefined ? undefined : this.facts.column(name);
  }

  /** Whether a column's value goes anywhere itself, and not only through its setter. */
  isStored = (column: Column<Row>) => this.writers.has(column.id) || this.homeOf(column) !== undefined;

  async insert(columns: readonly Column<Row>[], row: Row): Promise<Key | undefined> {
    // A blank that the table cannot hold leaves room for its default.
    const given = columns.filter((column) => {
      const [value, home] = [column.get(row), this.homeOf(column)];
      if (!isBlankValue(value)) return true;
      return home?.required
        ? home.fallback === null && (value !== undefined || column.type.kind === 'list')
        : value !== undefined;
    });
    const writes = this.writesOf(given, row);
    this.addOwn(writes, this.options.onAdd?.(row), 'onAdd');
    this.addOwn(writes, this.options.fixed, 'fixed');
    return this.statements.insert(await this.valuesOf(writes, undefined));
  }

  /** Gives the values that were written, or `undefined` when the row was not there to change. */
  async update(key: Key, columns: readonly Column<Row>[], row: Row): Promise<Values | undefined> {
    const writes = this.writesOf(columns, row);
    const edits = new Map(writes);
    this.addOwn(writes, this.options.onEdit?.(row), 'onEdit');
    const values = await this.valuesOf(writes, key);
    if (!(await this.statements.update(key, values))) return undefined;
    // The app's own expressions may give another value each time.
    const isRepeatable = (home: TableColumn) =>
      edits.has(home) && (home.type.family === 'json' || !isExpression(writes.get(home)!.at(-1)!.value));
    return new Map([...values].filter(([home]) => isRepeatable(home)));
  }

  /** The table's columns that a column's value goes to. */
  homesOf = (column: Column<Row>, row: Row) => [...this.writesOf([column], row).keys()];

  /** Whether the app's `write` came to nothing but nulls, as a look-up that finds no row does. */
  async wroteNothing(key: Key, column: Column<Row>, row: Row): Promise<boolean> {
    const homes = this.writers.has(column.id) ? this.homesOf(column, row) : [];
    return homes.length > 0 && this.statements.has(key, new Map(homes.map((home) => [home, null])));
  }

  /** Whether a view shows something else than the table's column of the same name holds, and so computes it. */
  async isComputed(key: Key, column: Column<Row>, stored: Row): Promise<boolean> {
    const isOwnTable = this.facts.name.endsWith(this.facts.dialect.quoteName(this.source.relation ?? ''));
    if (isOwnTable || this.writers.has(column.id)) return false;
    return !(await this.statements.has(key, await this.valuesOf(this.writesOf([column], stored), key)));
  }

  private writesOf(columns: readonly Column<Row>[], row: Row): Map<TableColumn, Written<Row>[]> {
    const writes = new Map<TableColumn, Written<Row>[]>();
    const add = (home: TableColumn, written: Written<Row>) => writes.set(home, [...(writes.get(home) ?? []), written]);
    for (const cell of columns) {
      const [write, home, value] = [this.writers.get(cell.id), this.homeOf(cell), cell.get(row)];
      if (write) {
        for (const [name, written] of Object.entries(write(isBlankValue(value) ? null : value, row))) {
          add(this.tableColumn(name, 'in save.write'), { value: written });
        }
      } else if (home) add(home, { cell, value });
    }
    return writes;
  }

  /** These win over whatever the client sent. */
  private addOwn(writes: Map<TableColumn, Written<Row>[]>, values: TableValues = {}, option: string): void {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) throw new Error(`Colonnade: save.${option} has no value for "${name}".`);
      writes.set(this.tableColumn(name, `in save.${option}`), [{ value }]);
    }
  }

  private async valuesOf(writes: ReadonlyMap<TableColumn, Written<Row>[]>, key: Key | undefined): Promise<Values> {
    const values = new Map<TableColumn, unknown>();
    for (const [home, list] of writes) {
      const { cell, value } = list.at(-1)!;
      if (home.type.family === 'json')
        values.set(home, this.facts.saving.asStored(await this.jsonOf(home, list, key), home));
      else values.set(home, cell ? storedValue(cell.type, value, home, this.facts, this.ctx) : value);
    }
    return values;
  }

  /** Several columns may each write their part of one JSON value, as a new value or as an expression on the old. */
  private async jsonOf(home: TableColumn, list: readonly Written<Row>[], key: Key | undefined) {
    const isDefault = (value: Expression<unknown>) =>
      sql`${value}`.compile(asTables(this.options.db)).sql.trim().toLowerCase() === 'default';
    const expressions = list
      .map(({ value }) => value)
      .filter((value) => isExpression(value))
      .map((value) => (isDefault(value) ? sql.raw(home.fallback ?? 'null') : value));
    const [stored = null, ...results] = await this.statements.jsonOf(key, home, expressions);
    const versions = list.map(({ cell, value }) => {
      if (cell) return storedJson(cell.type, value, home, key ? stored : null, this.ctx);
      if (isExpression(value)) return results.shift()!;
      // As for a driver, text is JSON already.
      return value === null || value === undefined ? null : typeof value === 'string' ? value : jsonText(value);
    });
    // Typed JSON has all its digits, and means just what it says.
    return list.length === 1 && list[0]!.cell?.type.kind === 'text' ? versions[0]! : mergeJson(stored, versions);
  }

  private tableColumn(name: string, what: string): TableColumn {
    const column = this.facts.column(name);
    if (!column) throw new Error(`Colonnade: ${this.facts.name} has no column "${name}", which is ${what}.`);
    return column;
  }
}
