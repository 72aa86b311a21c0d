import type { Database, Settings, Tables } from '../dialects/Saving';
import { checkDialect } from '../sql/statementRunner';
import type { Query, RowSource, SourceOptions } from '@colonnade/query';
import type { SqlSource } from '../sql/sqlSource';

/**
 * The transaction in which the handler runs all of a request's statements.
 *
 * Build the source and the save on `db` as usual: the handler moves their statements into the transaction. It opens
 * after your `source`, `save` and `transaction` functions have run. A query or an export is read-only, and sees one
 * snapshot.
 *
 * You can also call the handler inside your own transaction, with a source built on it. That transaction may end as
 * soon as the handler returns, so an export is then read whole before its first byte, and refused past 128 MiB. A
 * deferred constraint and a serialization failure are yours to handle, at your commit.
 *
 * A source must not outlive its transaction. Kysely refuses its statements from version 0.28.11, which is why that is
 * the lowest allowed. Earlier versions run them on a connection that may by then serve another tenant. Do not build a
 * source on `db.connection()`: most versions have the same fault there, and the handler cannot tell it from a pool.
 */
export interface RequestTransaction {
  /** The Kysely instance to open it on. It must reach the database that the source and the saves are for. */
  db: Database;
  /**
   * What holds within it, as `set local` would make it: `{ role: 'authenticated', 'app.tenant_id': 7 }`.
   *
   * A setting that is `undefined` or `null` is an error.
   */
  settings?: Settings | undefined;
  /**
   * How long an export waits for a client that has stopped reading, and holds a connection. By default 60,000.
   *
   * The download fails if the client takes no batch of 2,000 rows for this long. On PGlite, other requests wait
   * meanwhile.
   */
  idleMs?: number | undefined;
}

const IDLE_MS = 60_000;

/** A mistake here would run the request with the wrong rights, so nothing is passed over. */
export function checkTransaction(given: RequestTransaction | undefined): RequestTransaction {
  if (typeof given?.db?.getExecutor !== 'function' || given.db.isTransaction) {
    throw new TypeError('Colonnade: transaction must give { db, settings }, where db is no transaction itself.');
  }
  for (const [name, value] of Object.entries(given.settings ?? {})) {
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) continue;
    throw new TypeError(
      `Colonnade: the setting "${name}" must be text, a number or a boolean, not ${value === null ? 'null' : typeof value}.`,
    );
  }
  return given;
}

export async function askInTransaction<Row>(
  { db, settings = {} }: RequestTransaction,
  source: SqlSource<Row>,
  query: Query,
  options: SourceOptions,
): ReturnType<RowSource<Row>> {
  const { trx, close } = await openSnapshot(source, db, settings);
  return source.within(trx)(query, options).finally(close);
}

/** The transaction lasts until the last batch, a failure or `return()`, or until no batch is asked for in `idleMs`. */
export async function* readInTransaction<Row, Item>(
  { db, settings = {}, idleMs = IDLE_MS }: RequestTransaction,
  source: SqlSource<Row>,
  reader: (source: SqlSource<Row>) => AsyncIterable<Item>,
  onOpen: (trx: Tables) => void,
): AsyncGenerator<Item, void> {
  const { trx, close } = await openSnapshot(source, db, settings);
  onOpen(trx);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const idle = new AbortController();
  idle.signal.addEventListener('abort', () => void close());
  try {
    for await (const batch of reader(source.within(trx))) {
      // A longer wait would overflow the timer, which then fires at once.
      timer = setTimeout(() => idle.abort(), Math.min(idleMs, 2 ** 31 - 1));
      yield batch;
      clearTimeout(timer);
      if (idle.signal.aborted)
        throw new Error(`Colonnade: an export was ended, since its client read nothing for ${idleMs} ms.`);
    }
  } finally {
    clearTimeout(timer);
    await close();
  }
}

function openSnapshot<Row>({ dialect }: SqlSource<Row>, db: Database, settings: Settings) {
  if (!dialect.openSnapshot)
    throw new Error(`Colonnade: ${dialect.name} has no transactions. Remove the handler's transaction option.`);
  checkDialect(dialect, db);
  return dialect.openSnapshot(db, settings);
}
