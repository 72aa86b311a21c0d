import { sqlSetup } from 'colonnade/server';
import { sql } from 'kysely';
import { conformance } from '../../conformance/conformance';
import { MORE_THINGS } from '../../conformance/things';
import { isRealPostgres, testDatabase } from '../../samples/testDatabase';
import { THINGS_TABLE } from '../../samples/things';
import { POSTGRES_SHOP } from '../../saves/sampleShop';

await conformance('PostgreSQL', {
  open: async () => ({ db: await testDatabase(sqlSetup({ locales: ['sv'] })), dialect: undefined }),
  things: [THINGS_TABLE, MORE_THINGS],
  insert: (db, table, rows) =>
    sql`insert into ${sql.id(table)} select * from json_populate_recordset(null::${sql.id(table)}, ${JSON.stringify(rows)}::text::json)`.execute(
      db,
    ),
  notes: (table, text) => `create table ${table} (id int primary key, tenant int, ${text} text)`,
  shop: POSTGRES_SHOP,
  // PGlite has only the root collation's data.
  locales: ['en-US', 'de-DE', ...(isRealPostgres ? ['sv-SE'] : [])],
});
