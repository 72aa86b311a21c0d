import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryResult } from 'kysely';
import { Compiler } from './Compiler';

/** What {@link clickhouseDriver} needs of a client from `@clickhouse/client`. */
export interface ClickHouseClient {
  /** Runs a statement that gives rows. */
  query(request: { query: string; format: 'JSONEachRow' }): Promise<{
    /** All the rows. */
    json(): Promise<unknown>;
    /** The rows as they arrive. */
    stream(): AsyncIterable<readonly { json(): unknown }[]>;
  }>;
  /** Runs any other statement. */
  command(request: { query: string }): Promise<unknown>;
  /** Called when Kysely is destroyed. */
  close(): Promise<void>;
}

/** How long ClickHouse lets a statement run. `0` is no limit. */
export interface ClickHouseDriverOptions {
  /** In seconds. By default 25, which is within the client's own `request_timeout` of 30. */
  timeLimit?: number | undefined;
  /** In seconds, for a streamed statement such as an export. By default 3,600. */
  streamTimeLimit?: number | undefined;
}

/** What answers depend on, whatever the server's own defaults. */
const SETTINGS = {
  // Otherwise a left join with no match gives 0 and ''.
  join_use_nulls: 1,
  // Otherwise a period before 1970 starts in 1970.
  enable_extended_results_for_datetime_functions: 1,
  prefer_column_name_to_alias: 0,
  // Once compiled, after a few runs, `min` and `max` take an instant before 1970 for the latest.
  compile_aggregate_expressions: 0,
  output_format_decimal_trailing_zeros: 0,
  output_format_json_quote_64bit_integers: 1,
  output_format_json_quote_decimals: 1,
  date_time_output_format: 'simple',
  // Otherwise a statement that runs out of time may give part of its answer.
  timeout_overflow_mode: 'throw',
};

const GIVES_ROWS = /^[\s(]*(select|with|explain|show|describe)\b/i;

function connect(client: ClickHouseClient, timeLimit: number, streamTimeLimit: number): DatabaseConnection {
  /** Runs a statement. A server goes on with one whose client has left, so `kill` tells it to stop. */
  function prepare({ sql, parameters }: CompiledQuery, seconds: number, signal: AbortSignal | undefined) {
    signal?.throwIfAborted();
    const id = crypto.randomUUID();
    const aborter = new AbortController();
    function kill() {
      if (aborter.signal.aborted) return;
      aborter.abort();
      // Nobody is left to tell of a failure, and the time limit still ends the statement.
      client.command({ query: `kill query where query_id = '${id}' async` }).catch(() => {});
    }
    signal?.addEventListener('abort', kill);
    const request = {
      query: sql,
      query_id: id,
      query_params: Object.fromEntries(parameters.map((value, at) => [`p${at + 1}`, value])),
      clickhouse_settings: { ...SETTINGS, max_execution_time: seconds },
      abort_signal: aborter.signal,
    };
    return { request, kill, release: () => signal?.removeEventListener('abort', kill) };
  }

  // The statement's builder vouches for the type of its rows, hence the casts.
  return {
    async executeQuery<Row>(
      query: CompiledQuery,
      options?: { signal?: AbortSignal | undefined },
    ): Promise<QueryResult<Row>> {
      const { request, release } = prepare(query, timeLimit, options?.signal);
      try {
        if (GIVES_ROWS.test(query.sql)) {
          const result = await client.query({ ...request, format: 'JSONEachRow' });
          return { rows: (await result.json()) as Row[] };
        }
        await client.command(request);
        return { rows: [] };
      } catch (error) {
        // Kysely has already thrown the signal's reason, and would log a second error.
        if (request.abort_signal.aborted) return { rows: [] };
        throw error;
      } finally {
        release();
      }
    },
    async *streamQuery<Row>(query: CompiledQuery, _size?: number, options?: { signal?: AbortSignal | undefined }) {
      const { request, kill, release } = prepare(query, streamTimeLimit, options?.signal);
      let isWhole = false;
      try {
        const result = await client.query({ ...request, format: 'JSONEachRow' });
        for await (const rows of result.stream()) yield { rows: rows.map((row) => row.json() as Row) };
        isWhole = true;
      } finally {
        release();
        if (!isWhole) kill();
      }
    },
  };
}

function unsupported(what: string): never {
  throw new Error(`Colonnade: the ClickHouse driver has no ${what}.`);
}

/** The `dialect` of a Kysely that reads through a client of `@clickhouse/client`. Destroying the Kysely closes the client. */
export function clickhouseDriver(client: ClickHouseClient, options: ClickHouseDriverOptions = {}): Dialect {
  if (typeof client?.command !== 'function')
    throw new TypeError('Colonnade: clickhouseDriver() takes what createClient() of @clickhouse/client returns.');
  const { timeLimit = 25, streamTimeLimit = 3600 } = options;
  for (const [name, seconds] of Object.entries({ timeLimit, streamTimeLimit })) {
    if (!Number.isFinite(seconds) || seconds < 0)
      throw new RangeError(`Colonnade: ${name} must be a number of seconds, or 0 for none, but is ${seconds}.`);
  }
  const noTransactions = async () => unsupported('transactions');
  const driver: Driver = {
    init: async () => {},
    acquireConnection: async () => connect(client, timeLimit, streamTimeLimit),
    releaseConnection: async () => {},
    beginTransaction: noTransactions,
    commitTransaction: noTransactions,
    rollbackTransaction: noTransactions,
    destroy: () => client.close(),
  };
  return {
    createDriver: () => driver,
    createQueryCompiler: () => new Compiler(),
    createAdapter: () => ({
      supportsCreateIfNotExists: true,
      supportsMultipleConnections: true,
      supportsTransactionalDdl: false,
      supportsReturning: false,
      acquireMigrationLock: async () => unsupported('migrations'),
      releaseMigrationLock: async () => unsupported('migrations'),
    }),
    createIntrospector: () => unsupported('introspection'),
  };
}
