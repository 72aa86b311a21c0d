import { sql, type KyselyPlugin, type SelectQueryNode } from 'kysely';
import type { Sql } from './Field';
import { explainError } from './postgres/explainError';
import type { TextRow } from './rowBuilder';
import type { BaseQuery } from './SourceQuery';

/** Runs a `select` whose every value is text. */
export type Run = (statement: Sql) => Promise<TextRow[]>;

/**
 * A select builder is the only handle on the app's database, so a last plugin swaps its query for the statement.
 * The app's own plugins still see the result, and may rename its columns or parse what looks like JSON or a date. So
 * each row travels as one text that looks like none of those.
 */
function carrying(carrier: BaseQuery, statement: Sql): BaseQuery {
  // A plugin has to return a select node, which writes the opening keyword itself.
  const rest = sql`'#' || row_to_json(result)::text as row from (${statement}) as result`;
  const node: SelectQueryNode = {
    kind: 'SelectQueryNode',
    endModifiers: [{ kind: 'SelectModifierNode', rawModifier: rest.toOperationNode() }],
  };
  const plugin: KyselyPlugin = { transformQuery: () => node, transformResult: async ({ result }) => result };
  return carrier.withPlugin(plugin);
}

const unpack = (row: TextRow): TextRow => JSON.parse(Object.values(row)[0]!.slice(1));

/** Runs statements where a query would run. An abort cancels them where the driver can. */
export function statementRunner(carrier: BaseQuery, signal?: AbortSignal): Run {
  let canCancel = true;
  return async function run(statement) {
    signal?.throwIfAborted();
    const strategy = canCancel ? 'cancel query' : 'ignore query';
    try {
      const options = signal && ({ signal, inflightQueryAbortStrategy: strategy } as const);
      return (await carrying(carrier, statement).execute(options)).map(unpack);
    } catch (error) {
      // Kysely has no way to ask a dialect beforehand, and refuses before it sends anything.
      const isRefused = error instanceof Error && error.message.includes('inflightQueryAbortStrategy');
      if (strategy !== 'cancel query' || !isRefused) throw explainError(error);
      canCancel = false;
      return run(statement);
    }
  };
}
