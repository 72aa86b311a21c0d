import type { Database, Settings, Tables } from '../dialects/Saving';
import { checkDialect } from '../sql/statementRunner';
import type { Query, RowSource, SourceOptions } from '@colonnade/query';
import type { SqlSource } from '../sql/sqlSource';

/** The transaction in which the handler runs all of a request's statements. */
export interface RequestTransaction {
  /** The Kysely instance to open it on. It must reach the database that the source and the saves are for. */
  db: Database;
  /** What holds within it, as `set local` would make it: `{ role: 'authenticated', 'app.tenant_id': 7 }`. */
  settings?: Settings | undefined;
  /** How long an export waits for a client that has stopped reading, and holds a connection. By default 60,000. */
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
