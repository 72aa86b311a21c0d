import type { CompiledQuery, KyselyPlugin, RawNode, SelectQueryNode } from 'kysely';
import type { Sql } from './Field';
import { explainError } from './postgres/explainError';
import type { TextRow } from './rowBuilder';
import type { BaseQuery } from './SourceView';

/** A select builder is the only handle on the app's database, so a last plugin swaps its query for the statement. */
function carrying(base: BaseQuery, statement: Sql): BaseQuery {
  const raw = statement.toOperationNode();
  // A plugin has to return a select node, which writes the opening keyword itself.
  const sqlFragments = raw.sqlFragments.with(0, raw.sqlFragments[0]!.replace(/^select /, ''));
  const rest: RawNode = { ...raw, sqlFragments };
  const node: SelectQueryNode = {
    kind: 'SelectQueryNode',
    endModifiers: [{ kind: 'SelectModifierNode', rawModifier: rest }],
  };
  const plugin: KyselyPlugin = { transformQuery: () => node, transformResult: async ({ result }) => result };
  return base.withPlugin(plugin);
}

export const compileStatement = (base: BaseQuery, statement: Sql): CompiledQuery<TextRow> =>
  carrying(base, statement).compile();

/** Makes the function that runs statements on the base's database. An abort cancels them where the driver can. */
export function statementRunner(base: BaseQuery) {
  let canCancel = true;
  return async function run(statement: Sql, signal?: AbortSignal): Promise<TextRow[]> {
    signal?.throwIfAborted();
    const strategy = canCancel ? 'cancel query' : 'ignore query';
    try {
      return await carrying(base, statement).execute(signal && { signal, inflightQueryAbortStrategy: strategy });
    } catch (error) {
      // Kysely has no way to ask a dialect beforehand, and refuses before it sends anything.
      const isRefused = error instanceof Error && error.message.includes('inflightQueryAbortStrategy');
      if (strategy !== 'cancel query' || !isRefused) throw explainError(error);
      canCancel = false;
      return run(statement, signal);
    }
  };
}
