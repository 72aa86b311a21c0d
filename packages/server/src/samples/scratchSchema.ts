import type { Column } from 'colonnade/columns';
import { createSavesTable, sqlSource, type SaveOptions, type SqlSourceOptions } from 'colonnade/server';
import { sql } from 'kysely';
import { served } from './served';
import { testDatabase } from './testDatabase';

/** For tests: a database in which each test makes its own tables. */
export async function scratchSchema(setup?: readonly string[]) {
  const db = await testDatabase(setup);
  await createSavesTable(db);
  const errors: unknown[] = [];

  /** Runs statements, and gives the last one's rows as lists of values. */
  async function run(...statements: string[]): Promise<unknown[][]> {
    let rows: object[] = [];
    for (const statement of statements) ({ rows } = await sql.raw<object>(statement).execute(db));
    return rows.map((row) => Object.values(row));
  }

  /** A whole table behind a handler that allows everything. */
  const open = <Row>(
    table: string,
    columns: readonly Column<Row>[],
    {
      save,
      base = db.selectFrom(table),
      ...options
    }: SqlSourceOptions & { save?: Partial<SaveOptions<Row>>; base?: ReturnType<typeof db.selectFrom<string>> } = {},
  ) =>
    served({
      source: () => sqlSource(base, columns, options),
      save: { db, table, user: 1, add: true, delete: true, ...save },
      onError: (error) => errors.push(error),
    });

  return { db, run, open, errors };
}
