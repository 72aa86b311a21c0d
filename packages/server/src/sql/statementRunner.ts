import { sql, type KyselyPlugin, type SelectQueryNode } from 'kysely';
import type { Sql } from './Field';
import { explainError } from './postgres/explainError';
import type { TextRow } from './rowBuilder';
import type { BaseQuery } from './SourceQuery';

/** Runs a `select`, and gives these of its columns as text. */
export type Run = (names: readonly string[], statement: Sql) => Promise<TextRow[]>;

/**
 * A select builder is the only handle on the app's database, so a last plugin swaps its query for the statement.
 * The app's own plugins still see the result, and may rename its columns or parse what looks like JSON or a date. So
 * columns are read by their place, and each text travels behind a sign that makes it look like none of those.
 */
function carrying(carrier: BaseQuery, names: readonly string[], statement: Sql): BaseQuery {
  const list = names.map((name) => `'#' || ${name}::text as ${name}`).join(', ');
  // A plugin has to return a select node, which writes the opening keyword itself.
  const rest = sql`${sql.raw(list)} from (${statement}) as result`;
  const node: SelectQueryNode = {
    kind: 'SelectQueryNode',
    endModifiers: [{ kind: 'SelectModifierNode', rawModifier: rest.toOperationNode() }],
  };
  const plugin: KyselyPlugin = { transformQuery: () => node, transformResult: async ({ result }) => result };
  return carrier.withPlugin(plugin);
}

function unpack(names: readonly string[], row: TextRow): TextRow {
  const record: TextRow = {};
  let at = 0;
  for (const column in row) record[names[at++]!] = row[column]?.slice(1) ?? null;
  return record;
}

/** Runs statements where a query would run. An abort cancels them where the driver can. */
export function statementRunner(carrier: BaseQuery, signal?: AbortSignal): Run {
  let canCancel = true;
  return async function run(names, statement) {
    signal?.throwIfAborted();
    const strategy = canCancel ? 'cancel query' : 'ignore query';
    try {
      const options = signal && ({ signal, inflightQueryAbortStrategy: strategy } as const);
      return (await carrying(carrier, names, statement).execute(options)).map((row) => unpack(names, row));
    } catch (error) {
      // Kysely has no way to ask a dialect beforehand, and refuses before it sends anything.
      const isRefused = error instanceof Error && error.message.includes('inflightQueryAbortStrategy');
      if (strategy !== 'cancel query' || !isRefused) throw explainError(error);
      canCancel = false;
      return run(names, statement);
    }
  };
}
