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

/**
 * Answers queries from a Kysely select, whose joins and conditions stay in force. It is cheap to make per request.
 *
 * The select's `order by` is replaced. Every column is sent, whatever its `omit`, with the id, the currency fields and
 * `fields`.
 *
 * Your Kysely plugins apply to the base and to a save's writes. They do not change what is read: with
 * `ParseJSONResultsPlugin`, the text `[1]` stays text.
 *
 * Values in PostgreSQL:
 *
 * Rows are nested by their paths, and a parent whose fields are all null is `null`. They survive JSON, apart from
 * instances of your own classes, and depend on neither the driver nor the process's time zone.
 *
 * - text. In the database: anything. In the row: text.
 * - number, currency, percent. In the database: an integer, `numeric`, `real` or `float8`. Also, converted: `money`,
 *   text. In the row: a number, or decimal text where one would lose digits.
 * - date. In the database: `date`, `timestamp` or `timestamptz`. Also, converted: ISO text. In the row: `2024-03-01`.
 * - dateTime. In the database: `timestamptz`, `timestamp` in UTC, or `bigint` milliseconds. Also, converted: ISO text.
 *   In the row: ISO text in UTC, to the millisecond.
 * - boolean. In the database: `boolean`. Also, converted: a number (0 is false), `bit`, text such as `Y` or `true`. In
 *   the row: `true` or `false`.
 * - enum. In the database: anything but an array. It may lack some of the codes. In the row: the code as it was
 *   declared.
 * - enumList. In the database: an array, or a JSON list. In the row: a list of codes.
 * - custom, with a `kind`. In the database: its scalar, as above; `time` for a time. Also, converted: text. In the row:
 *   the type's value, from `fromScalar`.
 * - custom with no kind, and other fields. In the database: anything. In the row: its JSON form, with long numbers as
 *   text.
 *
 * A domain counts as the type beneath it, and a JSON value as its text. Any other pairing is a `SqlSetupError` that
 * names the column and both types. Text that cannot be converted is shown as it is, and sorts, filters and groups as a
 * blank.
 *
 * A date over a `timestamptz` is its day in the database session's zone, and editing a date over either timestamp
 * stores midnight. Use `dateTime` where the time matters.
 *
 * The source asks the database for the types once, and remembers them by the text of its query. Each page checks on its
 * way that they still hold, so a migration needs no restart. Inside a transaction of your own, the first request after
 * one may fail. Saves, exports and requests with a `transaction` ask each time.
 *
 * A text column over `json` or `jsonb` shows a string bare, and anything else as JSON. An edited object stays an
 * object, and invalid JSON is an issue on the cell.
 *
 * Paging and counts:
 *
 * A reply's `next` is a cursor, with which a page far down costs what the first does. One that is mangled, or comes
 * from another query, is passed over for `offset`. A cursor holds the last row's sort values, neither hidden nor
 * signed; it cannot reach outside the base.
 *
 * With `partial`, no count is started: the rows come at once, with a total only when the page is the last. Otherwise
 * `total` is always given. Rows and counts are separate statements, so give the handler a `transaction` if they have to
 * agree while others write.
 *
 * With Kysely 0.29 and `pg`, an aborted signal cancels the running statement, and Kysely logs a line when it does. On
 * PGlite the call rejects but the statement runs to its end.
 *
 * Groups and pivots:
 *
 * - A level is one statement that reads the base once, for its groups, cells and totals. The database sorts and pages
 *   the groups.
 * - A pivot counts its columns first, in a second scan, and throws a `RangeError` past 500.
 * - `median`, `distinct`, and `min` or `max` of text, an enum or a boolean keep every matching row until the statement
 *   ends, so they are slower.
 * - `inGroup` is an equality or a range, which a `filter` index serves.
 * - Periods use the database's time zone data, which must have the request's zone.
 *
 * Differences from memory, in PostgreSQL:
 *
 * - Ties, and rows with no sort, are in the order of the id. In memory they keep the array's order.
 * - PGlite has only the root collation's data. It accepts `sv`, and sorts it as root.
 * - The database's Unicode version may be older than the runtime's, which matters for new characters.
 * - Instants within one millisecond sort by their microseconds. In memory they tie.
 * - Codes that are not in the enum sort among themselves by their bytes, unless the enum sorts by label.
 * - A stored `NaN` arrives as `null`, but sorts, filters and adds as `NaN`. Map the column to `nullif(x, 'NaN')`.
 * - An `interval` sorts and compares as a length of time, and a `citext` equals the same text in any case. Both group
 *   by their exact text.
 * - Rows of one day in a `timestamp` sort by their time.
 * - A search sees all 17 digits of a float such as 0.30000000000000004, where its cell shows 0.3.
 */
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
        const { isChecked, ...reply } = await answerQuery(query, plan, { ...session, check });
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
