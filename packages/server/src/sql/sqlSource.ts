import type { Column } from '@colonnade/columns';
import type { RowId } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import type { Query, RowSource, SourceOptions, SourceReply } from '@colonnade/query';
import { planQuery } from '@colonnade/query/internal';
import { sql, type CompiledQuery, type SelectQueryBuilder } from 'kysely';
import { answerQuery } from './answerQuery';
import { isIn } from './conditions';
import type { Position } from './cursor';
import { SqlSetupError } from './errors';
import { fetchPage, selectList } from './fetchPage';
import type { Sql } from './Field';
import { collationsFor, firstCollation, ROOT_COLLATION } from './postgres/collations';
import { fitsType, typeOf } from './postgres/dialect';
import type { TextRow } from './rowBuilder';
import { SourceView, type BaseQuery } from './SourceView';
import type { Session } from './Session';
import { sortKeys } from './sortKeys';
import type { SqlSourceOptions } from './SqlSourceOptions';
import { compileStatement, statementRunner } from './statementRunner';
import { unservedOf } from './unserved';
import { whereClause } from './whereClause';

/** A Kysely instance or a transaction. */
interface Executor {
  executeQuery(query: CompiledQuery<TextRow>): Promise<{ rows: TextRow[] }>;
}

/** A {@link RowSource} over a database. */
export interface SqlSource<Row> extends RowSource<Row> {
  /** A query that is not `partial` always gets its total. */
  (query: Query & { partial?: false }, options?: Partial<SourceOptions>): Promise<SourceReply<Row> & { total: number }>;
  /** Gives the rows that a query asks for. */
  (query?: Query, options?: Partial<SourceOptions>): Promise<SourceReply<Row>>;
  /** The columns that it was made with, against which a handler checks queries and changes. */
  readonly columns: readonly Column<Row>[];
  /** @internal The path of a row's id. */
  readonly rowId: string;
  /** @internal */
  readonly options: SqlSourceOptions;
  /** @internal Every row that a query covers, a batch at a time, paged by key. */
  batches(query: Query, ctx?: Context, signal?: AbortSignal): AsyncGenerator<Row[]>;
  /** @internal Those of these rows that are in the base's scope, in id order. `lock` holds them until the commit. */
  find(executor: Executor, ids: readonly RowId[], options?: { lock?: boolean }): Promise<Row[]>;
  /** @internal The name of a column, or of the id, in the base's first table, if it is a plain column there. */
  sqlName(id: string): string | undefined;
}

const BATCH_ROWS = 2000;

/** Answers queries from a Kysely select, whose joins and conditions stay in force. It is cheap to make per request. */
export function sqlSource<Row, Tables, Table extends keyof Tables, Selected>(
  baseQuery: SelectQueryBuilder<Tables, Table, Selected>,
  columns: readonly Column<Row>[],
  options: SqlSourceOptions = {},
): SqlSource<Row> {
  // Names are looked up at run time from here on.
  const base = baseQuery as unknown as BaseQuery;
  const view = new SourceView(base, columns, options);
  const unserved = unservedOf(view, columns);
  const runStatement = statementRunner(base);

  async function collationFor(locale: string, run: Session<Row>['run']): Promise<string> {
    const names = collationsFor(locale).map(({ name }) => name);
    const [found] = names.length > 0 ? await run(firstCollation(names)) : [];
    if (found?.name === null && locale === options.locale) {
      throw new SqlSetupError(
        `Colonnade: the database has no collation for ${locale}. ` +
          `Run the statements of sqlSetup({ locales: ['${locale}'] }) in a migration.`,
      );
    }
    return found?.name ?? ROOT_COLLATION;
  }

  async function prepare(query: Query, given: Context, signal: AbortSignal | undefined) {
    const ctx = resolveContext({
      locale: given.locale ?? options.locale,
      timeZone: given.timeZone ?? options.timeZone,
      messages: given.messages ?? options.messages,
    });
    const plan = planQuery(columns, query, ctx);
    const run = (statement: Sql) => runStatement(statement, signal);
    const ranges = plan.filters.filter(({ filter }) => filter.op === 'between');
    const ordered = [...[...plan.sort, ...ranges].map(({ column }) => column), ...(plan.totals ?? [])];
    const ordersText = ordered.some(({ type }) => type.kind === 'text' || type.kind === 'list' || !!type.sortKey);
    const collation = ordersText ? await collationFor(ctx.locale, run) : ROOT_COLLATION;
    return { plan, session: { view, ctx, collation, run } };
  }

  async function source(query: Query = {}, { signal, ...ctx }: Partial<SourceOptions> = {}) {
    const { plan, session } = await prepare(query, ctx, signal);
    return { ...(await answerQuery(query, plan, session)), ...(unserved && { unserved }) };
  }

  async function* batches(query: Query, ctx: Context = {}, signal?: AbortSignal) {
    const { plan, session } = await prepare(query, ctx, signal);
    const request = { where: whereClause(plan, session), keys: sortKeys(plan.sort, session), offset: plan.offset };
    let after: Position | undefined;
    for (let left = plan.limit; left > 0; left -= BATCH_ROWS) {
      const { rows, last } = await fetchPage({ ...request, after, limit: Math.min(left, BATCH_ROWS) }, session);
      if (rows.length > 0) yield rows;
      if (!last) return;
      after = last;
    }
  }

  async function find(executor: Executor, ids: readonly RowId[], { lock = false } = {}) {
    if (ids.length === 0) return [];
    const run = async (statement: Sql) => (await executor.executeQuery(compileStatement(base, statement))).rows;
    const { ref } = view.id;
    const [column] = await run(sql`select ${typeOf(ref, view.from)} as type`);
    const possible = ids.map(String).filter((id) => fitsType(column?.type ?? '', id));
    const from = lock ? view.locking() : view.from;
    const records = await run(
      sql`select ${selectList(view)} from ${from} where ${isIn(ref, possible)} order by ${ref}`,
    );
    return records.map(view.toRow);
  }

  const sqlName = (id: string) => view.fields.get(id)?.name;
  // Without `partial` a reply always has its total, which one signature cannot say.
  return Object.assign(source, { columns, rowId: view.id.id, options, batches, find, sqlName }) as SqlSource<Row>;
}
