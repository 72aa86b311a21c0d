import { DatabaseSync } from 'node:sqlite';
import { sqlIndexes, sqlSetup } from 'colonnade/server';
import { mysql } from 'colonnade/server/mysql';
import { nodeSqlite, sqlite } from 'colonnade/server/sqlite';
import { CompiledQuery, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import { Pool } from 'pg';
import { columns, type Engine } from './flightsTable.ts';

const table = (date: string, code: string) =>
  `create table flights (id integer primary key, date ${date} not null, delay int, distance int, origin ${code}, destination ${code})`;

const PLAIN_INDEXES = [
  'create index by_date on flights (date, id)',
  'create index by_delay on flights (delay desc, id)',
  'create index by_origin on flights (origin)',
];

function postgresEngine(connectionString: string): Engine {
  const pool = new Pool({ connectionString });
  return {
    db: new Kysely({ dialect: new PostgresDialect({ pool }) }),
    dialect: undefined,
    byHand: async (text) => (await pool.query(text)).rows,
    version: "select 'PostgreSQL ' || current_setting('server_version') as version",
    before: [table('timestamptz', 'text'), "set time zone 'UTC'"],
    after: [
      ...sqlSetup(),
      ...sqlIndexes('flights', columns, { sort: ['date', 'delay'], filter: ['origin'] }),
      'vacuum analyze flights',
    ],
    blanksLast: 'nulls last',
  };
}

function sqliteEngine(): Engine {
  const database = new DatabaseSync(':memory:');
  const dialect = sqlite(database);
  return {
    db: new Kysely({ dialect: new SqliteDialect({ database: nodeSqlite(database) }) }),
    dialect,
    byHand: async (text) => database.prepare(text).all(),
    version: "select 'SQLite ' || sqlite_version() as version",
    before: [table('text', 'text')],
    after: [...PLAIN_INDEXES, 'analyze'],
    blanksLast: '',
  };
}

async function mysqlEngine(socketPath: string): Promise<Engine> {
  const server = createPool({ socketPath, user: 'root' }).promise();
  await server.query('create database bench character set utf8mb4');
  await server.end();
  const pool = createPool({ socketPath, user: 'root', database: 'bench' });
  return {
    db: new Kysely({
      dialect: new MysqlDialect({
        pool,
        async onCreateConnection(connection) {
          await connection.executeQuery(CompiledQuery.raw("set time_zone = '+00:00'"));
        },
      }),
    }),
    dialect: mysql(),
    // The driver's type also covers what a write gives.
    byHand: async (text) => (await pool.promise().query(text))[0] as Record<string, unknown>[],
    version: 'select version() as version',
    before: [table('datetime', 'varchar(3)')],
    after: [...PLAIN_INDEXES, 'analyze table flights'],
    blanksLast: '',
  };
}

/** By the name that `--dialect` takes. The address is that of the server which the suite started. */
export const engines: Record<string, (address: string) => Engine | Promise<Engine>> = {
  postgres: postgresEngine,
  sqlite: sqliteEngine,
  mysql: mysqlEngine,
};
