import type { Compilable, Expression, InsertQueryBuilder, InsertResult, Kysely } from 'kysely';
import type { ValueType } from '@colonnade/columns';
import type { Field, Sql } from '../sql/Field';
import type { Key } from '../sql/findRows';
import type { StoredType } from './Dialect';

/** A Kysely instance or transaction, of any schema. */
export type Database = Pick<Kysely<unknown>, 'isTransaction' | 'getExecutor'>;

type Schema = Record<string, Record<string, unknown>>;

/** A database whose tables are known only by name. */
export type Tables = Kysely<Schema>;

// The app's schema type is of no use here, where every name comes from options.
export const asTables = (db: Database) => db as Tables;

/** Settings that last until a transaction ends, by name. */
export type Settings = Readonly<Record<string, string | number | bigint | boolean>>;

/** What the database says of one of a table's columns. */
export interface TableColumn {
  name: string;
  /** The name to give Kysely, which a plugin may change on its way. */
  given: string;
  type: StoredType;
  /** The type as it was declared: a domain, or with its length or precision. */
  declared: string;
  generated: boolean;
  required: boolean;
  /** The SQL of its default. An identity's is empty. */
  fallback: string | null;
  /** Whether it reads an instant with any offset, and keeps its microseconds. */
  keepsOffsets?: boolean;
  /** The most characters that it holds. */
  length?: number | undefined;
}

export interface TableDescription {
  columns: Omit<TableColumn, 'given'>[];
  /** The names of the columns of each constraint and unique index. */
  constraints: ReadonlyMap<string, readonly string[]>;
}

/** Why the database refused a row. `raised` is the app's own trigger, `scope` a policy or a view's check, and `denied` a missing right. */
export interface Violation {
  kind: 'unique' | 'required' | 'reference' | 'check' | 'range' | 'tooLong' | 'raised' | 'scope' | 'denied' | 'other';
  /** The table's columns that it is about, as far as they are known. */
  columns?: readonly string[] | undefined;
}

/** What saving needs of an engine. `trx` has no plugins, and `table` is a name in full, as SQL writes it. */
export interface Saving {
  /** The statements that make `colonnade_saves (id, note, saved_at)`. Running them twice does no harm. */
  savesTable: readonly string[];
  /** For a save's own transaction, where by default a read after a lock would not see the newest row. */
  isolation?: 'read committed';
  /** Runs first in each save's transaction or savepoint. Refuses settings if the engine has none. */
  begin(trx: Tables, settings: Settings): Promise<void>;
  /** Whether nothing is wrong but the timing, so that a new transaction, or if `isNested` a new savepoint, may pass. */
  isPassing(error: unknown, isNested: boolean): boolean;
  /** Whether `begin` or `claim` failed for want of `colonnade_saves`. */
  lacksSavesTable(error: unknown): boolean;
  /** Adds or touches these receipts, and locks them, waiting for whoever holds one. Gives each. */
  claim(trx: Tables, ids: readonly string[]): Promise<{ id: string; note: string | null }[]>;
  writeNotes(trx: Tables, notes: Readonly<Record<string, string>>): Promise<unknown>;
  /** Drops at most this many receipts that are older, without waiting for a lock. */
  prune(trx: Tables, days: number, most: number): Promise<unknown>;

  describe(trx: Tables, table: string): Promise<TableDescription>;
  /**
   * What follows `from scope` to join `given`, whose `place` counts from 1. `lists` has the texts for each field of the
   * key. A row shows only the day or the millisecond of a timestamp, so its id stands for all of that.
   */
  joinIds(key: readonly Field[], lists: readonly (readonly string[])[]): Sql;
  /** A part of a `Key`: text that `asStored` reads back as the very same value. */
  keyText(value: Sql): Sql;
  /** Holds for the table's rows with any of these keys, however many. */
  isAmong(key: readonly TableColumn[], keys: readonly Key[]): Sql;
  /** A column of the table as keys are compared. */
  comparable(column: TableColumn): Sql;
  /** Locks the rows in the given order. */
  lock(trx: Tables, table: string, where: Sql, order: Sql): Promise<void>;
  /** Adds a row, and gives its key. `rowsOf` runs a statement in the transaction. */
  insert(
    into: InsertQueryBuilder<Schema, string, InsertResult>,
    values: Readonly<Record<string, Expression<unknown>>>,
    key: readonly TableColumn[],
    rowsOf: (query: Compilable<object>) => Promise<unknown[][]>,
  ): Promise<unknown[] | undefined>;

  /** Text as a value of a column. */
  asStored(text: Sql | string | null, column: TableColumn): Sql;
  /** An expression as a value of a column. */
  cast(value: Expression<unknown>, column: TableColumn): Sql;
  /** A checked value for a column that is not JSON. `text` is a decimal, ISO text, `true` or `false`, a code, or a JSON list. */
  storedValue(type: ValueType, text: string, into: TableColumn, table: string): Sql;
  /** Holds where the column has this value, as far as its type can hold it. Two nulls are the same. */
  has(column: TableColumn, value: Expression<unknown>): Sql;
  /** Checks deferred constraints now, where the engine can. */
  checkDeferred?(trx: Tables): Promise<unknown>;
  /** Gives `undefined` for an error that is not the refusal of a row. */
  violationOf(error: unknown, table: TableDescription): Violation | undefined;
}
