import type { SqliteDatabase } from 'kysely';

/** What {@link nodeSqlite} needs of a `DatabaseSync`. */
export interface NodeSqliteDatabase {
  /** Called when Kysely is destroyed. */
  close(): void;
  /** Called for each statement. */
  prepare(sql: string): {
    columns(): readonly unknown[];
    all(...parameters: unknown[]): unknown[];
    iterate(...parameters: unknown[]): IterableIterator<unknown>;
    run(...parameters: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  };
}

/** A `DatabaseSync` of `node:sqlite` as the `database` of Kysely's `SqliteDialect`. */
export function nodeSqlite(database: NodeSqliteDatabase): SqliteDatabase {
  return {
    close: () => database.close(),
    prepare(sql) {
      const statement = database.prepare(sql);
      return {
        reader: statement.columns().length > 0,
        all: (parameters) => statement.all(...parameters),
        iterate: (parameters) => statement.iterate(...parameters),
        run: (parameters) => statement.run(...parameters),
      };
    },
  };
}
