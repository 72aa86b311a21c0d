import type { Dialect } from '../dialects/Dialect';
import { asTables, type Database } from '../dialects/Saving';
import { OutsideEncoding, SqlSetupError } from './errors';
import { sql, type KyselyPlugin, type SelectQueryNode } from 'kysely';
import type { Sql } from './Field';
import type { TextRow } from './rowBuilder';
import type { BaseQuery } from './SourceQuery';

/** Runs a `select`, and gives these of its columns as text. */
export type Run = (names: readonly string[], statement: Sql, order?: Sql) => Promise<TextRow[]>;

/**
 * A select builder is the only handle on the app's database, so a last plugin swaps its query for the statement.
 * The app's own plugins still see the result, and may rename its columns or parse what looks like JSON or a date. So
 * columns are read by their place, and each text travels behind a sign that makes it look like none of those.
 */
function carrying(carrier: BaseQuery, rest: Sql): BaseQuery {
  // A plugin has to return a select node, which writes the opening keyword itself.
  const node: SelectQueryNode = {
    kind: 'SelectQueryNode',
    endModifiers: [{ kind: 'SelectModifierNode', rawModifier: rest.toOperationNode() }],
  };
  const plugin: KyselyPlugin = { transformQuery: () => node, transformResult: async ({ result }) => result };
  return carrier.withPlugin(plugin);
}

function unpack(names: readonly string[], row: Record<string, string | number | null>): TextRow {
  const record: TextRow = {};
  let at = 0;
  for (const column in row) {
    const value = row[column];
    record[names[at++]!] = typeof value === 'number' ? String(value) : (value?.slice(1) ?? null);
  }
  return record;
}

/** Runs statements where a query would run. An abort cancels them where the driver can. */
export function statementRunner(carrier: BaseQuery, dialect: Dialect, signal?: AbortSignal): Run {
  let canCancel = dialect.cancels;
  return async function run(names, statement, order) {
    signal?.throwIfAborted();
    const strategy = canCancel ? 'cancel query' : 'ignore query';
    try {
      const options = signal && ({ signal, inflightQueryAbortStrategy: strategy } as const);
      return (await carrying(carrier, dialect.carried(names, statement, order)).execute(options)).map((row) =>
        unpack(names, row),
      );
    } catch (error) {
      // Kysely has no way to ask a dialect beforehand, and refuses before it sends anything.
      const isRefused = error instanceof Error && error.message.includes('inflightQueryAbortStrategy');
      if (strategy !== 'cancel query' || !isRefused) {
        checkDialect(dialect, carrier);
        throw explainError(error, dialect);
      }
      canCancel = false;
      return run(names, statement, order);
    }
  };
}

/** As {@link Run}, but gives the records as they arrive, in batches of a size. */
export type Stream = (names: readonly string[], statement: Sql, size: number) => AsyncGenerator<TextRow[]>;

export function statementStreamer(carrier: BaseQuery, dialect: Dialect, signal?: AbortSignal): Stream {
  return async function* stream(names, statement, size) {
    const query = carrying(carrier, dialect.carried(names, statement));
    let batch: TextRow[] = [];
    for await (const row of signal ? query.stream({ signal, chunkSize: size }) : query.stream(size)) {
      if (batch.push(unpack(names, row)) < size) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  };
}

const PROBE = sql`${sql.id('name')} = ${'value'}`;

/** A query builder does not tell its engine, but the way that it writes a name and a parameter does. */
export function checkDialect(dialect: Dialect, on: BaseQuery | Database): void {
  const written =
    'getExecutor' in on ? sql`select ${PROBE}`.compile(asTables(on).withoutPlugins()) : carrying(on, PROBE).compile();
  if (written.sql.endsWith(dialect.sqlText(PROBE))) return;
  throw new SqlSetupError(
    `Colonnade: the dialect is ${dialect.name}, but this Kysely is for another database. ` +
      'Give sqlSource and createSavesTable its own: { dialect: sqlite(database) }, mysql(), clickhouse(), or none for PostgreSQL.',
  );
}

/** Says what to do about a missing set-up or a missing column. Any other error comes back as it is. */
function explainError(cause: unknown, dialect: Dialect): unknown {
  if (!(cause instanceof Error)) return cause;
  const meaning = dialect.meaningOf(cause);
  const explained = (advice: string) => new SqlSetupError(`Colonnade: ${cause.message}. ${advice}`, { cause });
  if (meaning === 'setup') return explained(dialect.setupAdvice);
  if (meaning === 'column')
    return explained(
      "Map it with sqlSource's `sql` option (a name, 'table.column' or false), or check `naming` and `rowId`.",
    );
  return meaning === 'encoding' ? new OutsideEncoding(cause.message, { cause }) : cause;
}
