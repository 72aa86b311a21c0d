import { sql } from 'kysely';
import { errorField } from '../../sql/errors';
import { BATCH_ROWS } from '../../sql/fetchBatches';
import type { Sql } from '../../sql/Field';
import { sortKeys } from '../../sql/sortKeys';
import { whereClause } from '../../sql/whereClause';
import { TEXT, type Cursors, type Dialect, type Meaning, type SqlDialect, type Value } from '../Dialect';
import { quoteName, sqlText } from './Compiler';
import { figures } from './figures';
import { bucketOf, digits, exactNumber, mean, median, times } from './numbers';
import { selectRows } from './selectRows';
import { collated, collationFinder, finds, includes, numeric, ordered } from './text';
import {
  asText,
  castTo,
  filled,
  holds,
  inSpans,
  isIn,
  output,
  pairing,
  parameter,
  periodOf,
  shownAlike,
  storedType,
} from './values';

/** How {@link clickhouse} orders text. */
export interface ClickHouseOptions {
  /** `locale`, the default, is the order of rows in memory. `bytes` is far quicker, but puts `Z` before `a` and `10` before `9`. */
  textOrder?: 'locale' | 'bytes' | undefined;
}

const MEANINGS: [RegExp, Meaning][] = [
  [/UNKNOWN_IDENTIFIER|AMBIGUOUS_IDENTIFIER/, 'column'],
  [/CANNOT_PARSE|CANNOT_CONVERT_TYPE/, 'data'],
];

// An instant goes as UTC, since in its own zone an hour may come twice.
const cursors: Cursors = {
  text: (value, { type }) => (type.family === 'timestamp' ? sql`toString(${value}, 'UTC')` : asText(value)),
  parameter: (text, { type }) =>
    type.family === 'timestamp'
      ? sql`toDateTime64(${text}, ${sql.lit(text.split('.')[1]?.length ?? 0)}, 'UTC')`
      : castTo(text, type),
  readsOutput: false,
};

const ITEM = sql`x1`;
const eachItem = (list: Value, value: Sql) => sql`arrayMap(x1 -> ${value}, ${list.ref})`;
const unlessEmpty = (list: Value, text: Sql) => sql`if(empty(${list.ref}), null, ${text})`;

const window: Dialect['window'] = (limit, offset) =>
  sql`limit ${sql.lit(Math.min(limit, Number.MAX_SAFE_INTEGER))}${offset === 0 ? sql`` : sql` offset ${sql.lit(offset)}`}`;

// An aggregate drops `LowCardinality` from a type, and it changes no answer.
const NOISE = 'LowCardinality|[()]';

const engine: Dialect = {
  name: 'ClickHouse',
  quoteName,
  sqlText,
  carried: (names, statement) =>
    sql`${sql.raw(names.map((name, at) => `concat('#', toString(${name})) as r${at}`).join(', '))} from (${statement})`,
  selectRows,
  aliasesHideColumns: true,
  // The driver itself stops a statement when its signal aborts.
  cancels: false,
  meaningOf(error) {
    const text = `${errorField(error, 'type')} ${errorField(error, 'message')}`;
    return MEANINGS.find(([pattern]) => pattern.test(text))?.[1];
  },
  setupAdvice: 'Make the Kysely with clickhouseDriver().',
  isInTransaction: async () => false,

  async learn(from, aliases, run) {
    const names = aliases.map((_, at) => `t${at}`);
    const list = aliases.map((alias, at) => `toTypeName(any(${alias})) as ${names[at]}`);
    const [found] = await run(names, sql`select ${sql.raw(list.join(', '))} from (select * from ${from} limit 0)`);
    const types = names.map((name) => found![name]!);
    const now = sql.raw(aliases.map((alias) => `toTypeName(scope.${alias}), ';'`).join(', '));
    const then = `${types.join(';')};`.replaceAll(new RegExp(NOISE, 'g'), '');
    return {
      types: types.map(storedType),
      collation: numeric('en'),
      finds,
      checks: {
        types: sqlText(sql`replaceRegexpAll(concat(${now}), ${sql.lit(NOISE)}, '') = ${sql.lit(then)}`),
        text: 'true',
      },
    };
  },
  // Bare, since a base that is merged into a statement has no table `scope`.
  column: (alias) => sql.raw(alias),
  pairing,
  output,
  asText,
  filled,
  holds,
  literal: (text, { family }) =>
    family === 'integer' ? sql.raw(text) : family === 'uuid' ? sql`toUUID(${sql.lit(text)})` : sql.lit(text),
  parameter,

  not: (condition) => sql`(not ifNull(${condition}, false))`,
  isIn,
  hasText: ({ ref, type }, texts) =>
    isIn(type.family === 'text' || type.family === 'uuid' ? { ref, type } : { ref: asText(ref), type: TEXT }, texts),
  inSpans,
  includes,
  digits,
  lookedUp: (key, pairs) =>
    sql`transform(${key}, ${sql.val(Object.keys(pairs))}, ${sql.val(Object.values(pairs))}, cast(null, 'Nullable(String)'))`,
  concat: (...texts) => sql`concat(${sql.join(texts)})`,
  lists: {
    some: (list, test) => sql`arrayExists(x1 -> ifNull(${test(ITEM)}, false), ${list.ref})`,
    joined: (list, text, separator) =>
      unlessEmpty(list, sql`arrayStringConcat(${eachItem(list, text(ITEM))}, ${sql.lit(separator)})`),
    ranked(list, rank) {
      const ranks = eachItem(list, rank(ITEM));
      return unlessEmpty(
        list,
        sql`if(has(${ranks}, null), toJSONString(${list.ref}), arrayStringConcat(${ranks}, ' '))`,
      );
    },
    counts(list, from, where) {
      const items = sql`arrayDistinct(arrayFilter(x1 -> ifNull(x1, '') <> '', ${list.ref}))`;
      const item = sql`arrayJoin(if(empty(${list.ref}), [null], ${items}))`;
      return sql`${selectRows(sql`${item} as v, count() as n`, { from }, where)} group by v`;
    },
  },

  collationFor: collationFinder(),
  collated,
  comparesText: false,
  ordered,
  window,
  cursorsFor: (keys) => (keys.some(({ isText }) => isText) ? undefined : cursors),
  async *batches(plan, session, stream) {
    const { view } = session;
    const keys = sortKeys(plan.sort, session);
    const order = sql.join(keys.map((key) => ordered(key.value, key)));
    const rows = selectRows(sql.raw(view.aliases.join(', ')), view, whereClause(plan, session));
    const statement = sql`select ${view.selectList} from (${rows} order by ${order} ${window(plan.limit, plan.offset)})`;
    for await (const records of stream(view.aliases, statement, BATCH_ROWS)) yield records.map(view.toRow);
  },

  shownAlike,
  groupValue: shownAlike,
  bareGroupValue: ({ ref, type }) => (type.family === 'text' ? ref : undefined),
  isBlankGroup: (field) => sql`${shownAlike(field)} is null`,
  periodOf,
  bucketOf,
  exactNumber,
  times,
  sum: (value) => sql`sum(${value})`,
  mean,
  median,
  totalOrder: (total) => total,
  // Rows that tie on the key have the same value.
  firstBy: (value, _order, _condition, { key, end }) =>
    sql`${sql.raw(end === 'min' ? 'argMin' : 'argMax')}(${value}, ${key})`,
  ranksText: false,
  figures,
};

const inBytes: Dialect = {
  ...engine,
  collationFor: async (_, { root }) => root,
  collated: (text) => collated(text),
  ranksText: true,
};

/** The dialect for a Kysely made with `clickhouseDriver`. It only reads. */
export function clickhouse({ textOrder = 'locale' }: ClickHouseOptions = {}): SqlDialect {
  if (textOrder !== 'locale' && textOrder !== 'bytes')
    throw new TypeError(`Colonnade: textOrder must be 'locale' or 'bytes', but is ${JSON.stringify(textOrder)}.`);
  return { name: engine.name, engine: textOrder === 'bytes' ? inBytes : engine };
}
