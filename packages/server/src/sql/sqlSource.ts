import type { Dialect, Facts, SqlDialect } from '../dialects/Dialect';
import { postgres } from '../dialects/postgres/postgres';
import type { Saving, Tables } from '../dialects/Saving';
import type { Column, RowId } from '@colonnade/columns';
import { columnsById } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import type { Query, RowSource, SourceOptions, SourceReply } from '@colonnade/query';
import { filtersIn, planQuery, type QueryPlan } from '@colonnade/query/internal';
import type { SelectQueryBuilder } from 'kysely';
import { answerQuery } from './answerQuery';
import { fetchBatches } from './fetchBatches';
import { findRows, type Found } from './findRows';
import type { Session } from './Session';
import { SourceQuery, type BaseQuery } from './SourceQuery';
import { viewOf, type SourceView } from './SourceView';
import type { SqlSourceOptions } from './SqlSourceOptions';
import { checkDialect, statementRunner, statementStreamer, type Run } from './statementRunner';
import { unservedOf } from './unserved';
import { withFacts } from './withFacts';

/** Those of these rows that are in the base's scope, by the text of the id that was asked for. */
export type FindRows<Row> = (ids: readonly RowId[]) => Promise<Map<string, Found<Row>>>;

/** A {@link RowSource} over a database. */
export interface SqlSource<Row> extends RowSource<Row> {
  /** A query that is not `partial` always gets its total. */
  (query: Query & { partial?: false }, options?: Partial<SourceOptions>): Promise<SourceReply<Row> & { total: number }>;
  /** Gives the rows that a query asks for. */
  (query?: Query, options?: Partial<SourceOptions>): Promise<SourceReply<Row>>;
  /** The columns that it was made with, against which a handler checks queries and changes. */
  readonly columns: readonly Column<Row>[];
  /** @internal */
  readonly dialect: Dialect;
  /** @internal The paths of the fields that make up a row's id. */
  readonly key: readonly string[];
  /** @internal The name of the base's first table or view. */
  readonly relation: string | undefined;
  /** @internal The same source, with its statements run in this transaction. */
  within(trx: Tables): SqlSource<Row>;
  /** @internal Whether its base was built on a transaction. */
  isInTransaction(): Promise<boolean>;
  /** @internal Every row that a query covers, a batch at a time. */
  batches(query: Query, ctx?: Context, signal?: AbortSignal): AsyncGenerator<Row[]>;
  /** @internal */
  finder(): Promise<FindRows<Row>>;
  /** @internal The name of a field in the base's first table, if it is a plain column there. */
  sqlName(id: string): string | undefined;
}

/** Answers queries from a Kysely select, whose joins and conditions stay in force. It is cheap to make per request. */
export function sqlSource<Row, Schema, Table extends keyof Schema, Selected>(
  baseQuery: SelectQueryBuilder<Schema, Table, Selected>,
  columns: readonly Column<Row>[],
  options: SqlSourceOptions = {},
): SqlSource<Row> {
  // Names are looked up at run time from here on.
  const base = baseQuery as unknown as BaseQuery;
  const dialect = engineOf(options.dialect);
  const declared = new SourceQuery(base, columns, options, dialect);
  async function learn(run: Run) {
    checkDialect(dialect, base);
    return dialect.learn(declared.from, declared.aliases, run);
  }
  let byId: ReadonlyMap<string, Column<Row>> | undefined;
  let text: string | undefined;
  const views = new WeakMap<Facts, SourceView<Row>>();
  const unservedBy = new WeakMap<Facts, SourceReply<Row>['unserved']>();
  const viewFor = (facts: Facts) =>
    views.get(facts) ?? views.set(facts, viewOf(declared, facts.types, dialect)).get(facts)!;

  function planned(query: Query, given: Context) {
    const ctx = resolveContext({
      locale: given.locale ?? options.locale,
      timeZone: given.timeZone ?? options.timeZone,
      messages: given.messages ?? options.messages,
    });
    const plan = planQuery(columns, query, ctx);
    async function sessionFor(facts: Facts, run: Run): Promise<Session<Row>> {
      const collation = ordersText(plan)
        ? await dialect.collationFor(
            ctx.locale,
            { root: facts.collation, isRequired: ctx.locale === options.locale },
            run,
          )
        : facts.collation;
      return {
        columns: (byId ??= columnsById(columns)),
        dialect,
        view: viewFor(facts),
        finds: facts.finds,
        ctx,
        collation,
        run,
      };
    }
    return { plan, sessionFor };
  }

  function runningOn(carrier: BaseQuery): SqlSource<Row> {
    async function source(query: Query = {}, { signal, ...ctx }: Partial<SourceOptions> = {}) {
      const { plan, sessionFor } = planned(query, ctx);
      const run = statementRunner(carrier, dialect, signal);
      async function answer(facts: Facts) {
        const session = await sessionFor(facts, run);
        const { types, text: forText } = facts.checks;
        const check = ordersText(plan) || foldsText(plan) ? `${types} and ${forText}` : types;
        const { reply, isChecked } = await answerQuery(query, plan, { ...session, check });
        const unserved = (
          unservedBy.has(facts) ? unservedBy : unservedBy.set(facts, unservedOf(session.view, columns))
        ).get(facts);
        return { result: { ...reply, ...(unserved && { unserved }) }, isChecked };
      }
      // A statement that rests on outdated facts can fail, which would end the handler's transaction.
      if (carrier !== base) return (await answer(await learn(run))).result;
      return withFacts(dialect, (text ??= dialect.sqlText(declared.from)), () => learn(run), answer);
    }

    const members: Pick<SqlSource<Row>, keyof SqlSource<Row>> = {
      columns,
      dialect,
      key: declared.key,
      relation: declared.relation,
      // Only where it runs matters: its query is swapped for each statement.
      within: (trx) => runningOn(trx.withoutPlugins().selectFrom([]) as unknown as BaseQuery),
      isInTransaction: () => dialect.isInTransaction(statementRunner(carrier, dialect)),
      async *batches(query, ctx = {}, signal) {
        const { plan, sessionFor } = planned(query, ctx);
        const run = statementRunner(carrier, dialect, signal);
        const session = await sessionFor(await learn(run), run);
        yield* (
          dialect.batches?.(plan, session, statementStreamer(carrier, dialect, signal)) ?? fetchBatches(plan, session)
        );
      },
      async finder() {
        const run = statementRunner(carrier, dialect);
        const view = viewFor(await learn(run));
        return (ids) => findRows(ids, { view, run }, savingOf(dialect));
      },
      sqlName: (id) => declared.fields.get(id)?.name,
    };
    // Without `partial` a reply always has its total, which one signature cannot say.
    return Object.assign(source, members) as SqlSource<Row>;
  }
  return runningOn(base);
}

function ordersText<Row>({ sort, filters, where, levels, pivotBy, totals = [] }: QueryPlan<Row>): boolean {
  if (levels.length + pivotBy.length > 0 || filtersIn(where).some(({ op }) => op === 'between')) return true;
  const ranges = filters.filter(({ filter }) => filter.op === 'between');
  const ordered = [...[...sort, ...ranges].map(({ column }) => column), ...totals];
  return ordered.some(({ type }) => type.kind === 'text' || type.kind === 'list' || !!(type.sortKey ?? type.reference));
}

const foldsText = <Row>({ terms, filters, where }: QueryPlan<Row>) =>
  terms.length > 0 ||
  [...filters.map(({ filter }) => filter), ...filtersIn(where)].some(
    ({ op }) => op === 'contains' || op === 'startsWith',
  );

export function engineOf(dialect: SqlDialect = postgres): Dialect {
  if (dialect?.engine) return dialect.engine;
  throw new TypeError(
    'Colonnade: dialect must be one of ours, such as sqlite(database), and not a name or a Kysely dialect.',
  );
}

export function savingOf({ name, saving }: Dialect): Saving {
  if (saving) return saving;
  throw new Error(`Colonnade: ${name} is only read. Remove the handler's save option.`);
}
