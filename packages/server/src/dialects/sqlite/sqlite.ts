import { createQueryId, sql, SqliteQueryCompiler } from 'kysely';
import { errorField } from '../../sql/errors';
import type { Sql } from '../../sql/Field';
import { holdOpen } from '../../sql/transactions';
import { TEXT, type Cursors, type Dialect, type SqlDialect, type TextSearch, type Value } from '../Dialect';
import { asTables } from '../Saving';
import { registerFunctions, type SqliteFunctions } from './functions';
import { refuseSettings, saving } from './saving';
import {
  asText,
  bound,
  filled,
  holds,
  learnTypes,
  listed,
  output,
  pairing,
  quoteName,
  shownAlike,
  UNKNOWN,
} from './values';

const includes: TextSearch = (text, needle, isPrefix) =>
  holds(TEXT, needle) ? sql`instr(${text}, ${needle}) ${sql.raw(isPrefix ? '= 1' : '> 0')}` : sql`false`;

// Text in ASCII is folded without a call into JavaScript.
const finds: TextSearch = (text, ...needle) =>
  includes(
    sql`case when octet_length(${text}) = length(${text}) then lower(${text}) else colonnade_fold(${text}) end`,
    ...needle,
  );

function isIn({ ref, type }: Pick<Value, 'ref' | 'type'>, texts: readonly string[]): Sql {
  const values = texts.map((text) => bound(type, text));
  // An index gives rows in order only for a plain equality.
  return values.length === 1 ? sql`${ref} = ${values[0]}` : sql`${ref} in (select value from ${listed(values)})`;
}

const ITEM = asText(sql`items.value`);
const items = (list: Value) => sql`json_each(${filled(list)}) as items`;
const joinItems = (each: Sql, separator: string) =>
  sql`group_concat(${each}, ${sql.lit(separator)} order by items.key)`;

// A value keeps its storage class behind a letter, since text is never equal to a number.
const cursors: Cursors = {
  text: (value) =>
    sql`case typeof(${value}) when 'text' then 't' || ${value} when 'blob' then 'b' || hex(${value}) else ${value} end`,
  parameter: (text) =>
    text[0] === 't'
      ? sql`${text.slice(1)}`
      : text[0] === 'b'
        ? sql`unhex(${text.slice(1)})`
        : sql`${bound({ name: '', family: 'numeric' }, text)}`,
  readsOutput: false,
};

const engine: Omit<Dialect, 'isInTransaction'> = {
  name: 'SQLite',
  quoteName,
  sqlText: (piece) => new SqliteQueryCompiler().compileQuery(piece.toOperationNode(), createQueryId()).sql,
  carried(names, statement) {
    // SQLite's own text for a float may lack digits.
    const list = names.map((name) => `iif(typeof(${name}) = 'real', ${name}, '#' || ${name}) as ${name}`);
    return sql`${sql.raw(list.join(', '))} from (${statement}) as result`;
  },
  cancels: false,
  meaningOf(error) {
    const message = errorField(error, 'message') ?? '';
    if (message.includes('no such function: colonnade')) return 'setup';
    return /no such column|ambiguous column/.test(message) ? 'column' : undefined;
  },
  setupAdvice: 'Give sqlite() the very database that this Kysely uses.',
  openSnapshot(db, settings) {
    refuseSettings(settings);
    return holdOpen(asTables(db).withoutPlugins().transaction());
  },

  async learn(from, aliases, run) {
    const types = await learnTypes(from, aliases, run);
    const stillAlike = aliases.map((alias, at) => {
      if (types[at] === UNKNOWN) return ` and coalesce(scope.${alias}, '') = ''`;
      // An '' that came later sorts to one end, and so is the first row of some page.
      return types[at]!.name === 'text' || types[at]!.isMixed ? '' : ` and scope.${alias} is not ''`;
    });
    const described = types.map(({ name, family, isMixed }) => `${name}/${family}/${!!isMixed}`).join();
    return {
      types,
      collation: 'en',
      finds,
      checks: { types: `'${described}' is not null${stillAlike.join('')}`, text: 'true' },
    };
  },
  column: (alias) => sql.raw(`scope.${alias}`),
  pairing,
  output,
  asText,
  filled,
  holds,
  literal: (text, { family }) => (family === 'numeric' ? sql.raw(text) : sql.lit(text)),
  parameter: ({ type }, text) => sql`${bound(type, text)}`,

  not: (condition) => sql`((${condition}) is not true)`,
  isIn,
  hasText: ({ ref, type }, texts) =>
    isIn({ ref: type.family === 'text' ? sql`(${ref} collate binary)` : asText(ref), type: TEXT }, texts),
  inSpans: ({ ref, type }, spans) => sql`exists (
    select 1 from ${listed(spans.map((span) => span.map((text) => bound(type, text))))} as span
    where ${ref} >= span.value ->> 0 and ${ref} < span.value ->> 1)`,
  includes,
  digits: (value, { factor, width, min, max = null }) =>
    sql`colonnade_digits(${value}, ${sql.join([Math.round(Math.log10(factor)), width, min, max].map((each) => sql.lit(each)))})`,
  lookedUp: (key, pairs) =>
    sql`(with pairs as materialized (select key, value from json_each(${JSON.stringify(pairs)})) select value from pairs where key = ${key})`,
  concat: (...texts) => sql`(${sql.join(texts, sql` || `)})`,
  lists: {
    some: (list, test) => sql`exists (select 1 from ${items(list)} where ${test(ITEM)})`,
    joined: (list, text, separator) => sql`(select ${joinItems(text(ITEM), separator)} from ${items(list)})`,
    ranked: (list, rank) => sql`(
      select iif(count(${rank(ITEM)}) = count(*), ${joinItems(rank(ITEM), ' ')}, json_group_array(${ITEM} order by items.key))
      from ${items(list)})`,
    counts: (
      list,
      from,
      where,
    ) => sql`select held.value as v, count(*) as n from ${from}, json_each(iif(${filled(list)} is null, '[null]',
      (select json_group_array(distinct ${ITEM}) from ${items(list)} where ${ITEM} <> ''))) as held where ${where} group by 1`,
  },

  collationFor: async (locale) => Intl.getCanonicalLocales(locale)[0]!,
  collated: (text, collation) =>
    collation ? sql`colonnade_order(${text}, ${sql.lit(collation)})` : sql`(${text} collate binary)`,
  comparesText: true,
  ordered: (value, { desc, isNullable }) => sql`${value}${sql.raw(desc ? ' desc' : isNullable ? ' nulls last' : '')}`,
  window: (limit, offset) =>
    sql`limit ${sql.lit(limit === Infinity ? -1 : limit)}${offset === 0 ? sql`` : sql` offset ${offset}`}`,
  cursorsFor: () => cursors,

  shownAlike,
  groupValue: shownAlike,
  isBlankGroup: (field) =>
    field.type.family === 'text' ? sql`(${field.ref} is null or ${field.ref} = '')` : sql`${filled(field)} is null`,
  periodOf: ({ kind, ref, type }, period, timeZone) =>
    sql`colonnade_period(${ref}, ${sql.lit(type.name)}, ${sql.lit(period)}, ${kind === 'day' ? 'UTC' : timeZone})`,
  bucketOf: ({ ref, exact = ref }, width) => sql`colonnade_bucket(${exact}, ${width})`,
  exactNumber: ({ ref, exact = ref }) => exact,
  times: (value, factor) => sql`colonnade_times(${value}, ${factor})`,
  sum(value) {
    // SQLite's own sum is exact for integers, and with these cannot overflow.
    const isSmall = sql`(typeof(${value}) = 'integer' and ${value} between -2147483648 and 2147483647)`;
    return sql`colonnade_add(sum(${value}) filter (where ${isSmall}), colonnade_sum(${value}) filter (where ${value} is not null and not ${isSmall}))`;
  },
  mean: (sum, count) => sql`colonnade_mean(${sum}, ${count})`,
  median: (value) => sql`colonnade_median(${value})`,
  totalOrder: (total) => sql`colonnade_number(${total})`,
  firstBy: (value, order, condition) => sql`colonnade_first(${value} order by ${order}) filter (where ${condition})`,
  ranksText: true,

  saving,
};

const dialects = new WeakMap<SqliteFunctions, SqlDialect>();

/** The dialect for a database of `better-sqlite3` or `node:sqlite`. The first call registers functions named `colonnade_…` on it. */
export function sqlite(database: SqliteFunctions): SqlDialect {
  if (typeof database?.aggregate !== 'function') {
    throw new TypeError(
      'Colonnade: sqlite() takes the database of better-sqlite3, or of node:sqlite in Node 22.16 or later.',
    );
  }
  if (!dialects.has(database)) {
    registerFunctions(database);
    const isInTransaction = async () => !!(database.inTransaction ?? database.isTransaction);
    // An object of its own, so that what is learnt of one database is not taken for another.
    dialects.set(database, { name: engine.name, engine: { ...engine, isInTransaction } });
  }
  return dialects.get(database)!;
}
