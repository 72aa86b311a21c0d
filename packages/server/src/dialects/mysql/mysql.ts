import { toDecimalText } from '@colonnade/formatters/internal';
import { createQueryId, MysqlQueryCompiler, sql } from 'kysely';
import { anyOf } from '../../sql/conditions';
import type { Sql } from '../../sql/Field';
import { holdOpen } from '../../sql/transactions';
import type { Cursors, Dialect, Meaning, SqlDialect, Value } from '../Dialect';
import { asTables } from '../Saving';
import { learnFacts, SETUP_ADVICE } from './learnFacts';
import { periodOf } from './periods';
import { errorNumber, refuseSettings, saving } from './saving';
import { asText, collated, collationFor, exactLiteral, includes, quoteName, quoteText } from './text';
import { constant, decimal, filled, holds, isNumber, output, pairing, shownAlike, textOf, trimmed } from './values';

const among = (value: Sql, constants: readonly Sql[]): Sql =>
  constants.length > 0 ? sql`${value} in (${sql.join(constants)})` : sql`false`;

/** The column's own equality lets its index find the rows, of which the exact one then drops other spellings. */
function isIn({ ref, type }: Value, texts: readonly string[]): Sql {
  const byIndex = among(
    ref,
    texts.map((text) => constant(type, text)),
  );
  return type.family === 'text' ? sql`(${byIndex} and ${among(asText(ref), texts.map(exactLiteral))})` : byIndex;
}

const exactNumber = ({ ref, type }: Value) => (type.family === 'double' ? decimal(ref) : ref);

const digits: Dialect['digits'] = (value, { factor, width, min, max }) => {
  const scaled = sql`${decimal(value)} * ${sql.lit(factor)}`;
  const rounded = max === undefined ? scaled : sql`round(${scaled}, ${sql.lit(max)})`;
  if (width <= 1 && min === 0) return asText(trimmed(rounded));
  const whole = sql`concat(truncate(abs(${rounded}), 0))`;
  const fraction = sql`trim(trailing '0' from substring_index(${rounded} + 0.0, '.', -1))`;
  return asText(sql`trim(trailing '.' from concat(if(${rounded} < 0, '-', ''),
    lpad(${whole}, greatest(length(${whole}), ${sql.lit(width)}), '0'), '.',
    ${fraction}, repeat('0', ${sql.lit(min)} - length(${fraction}))))`);
};

const mean: Dialect['mean'] = (sum, count) => {
  const scale = sql`length(trim(trailing '0' from substring_index(${sum} + 0.0, '.', -1)))`;
  return sql`round(${decimal(sum)} / nullif(${count}, 0), greatest(${scale} + 2, 4))`;
};

/** Neither server has it as an aggregate. A list that the server has cut short fails the statement. */
function median(value: Sql): Sql {
  const list = sql`group_concat(${value} order by ${value})`;
  const nth = (place: Sql) => decimal(sql`substring_index(substring_index(${list}, ',', ${place}), ',', -1)`);
  const middle = sql`(${nth(sql`(count(${value}) + 1) div 2`)} + ${nth(sql`count(${value}) div 2 + 1`)})`;
  const isCut = sql`(sum(length(${value}) + 1) > @@group_concat_max_len)`;
  // The one error that a query can raise with words of its own choice is an overflow, which quotes its expression.
  const guard = sql`(~0 + coalesce(${isCut}, 0) * length('${sql.raw(TOO_MANY)}'))`;
  return sql`if(${guard}, ${mean(middle, sql`2`)}, null)`;
}

const TOO_MANY = 'too many values for a median';

function meaningOf(error: unknown): Meaning | undefined {
  const number = errorNumber(error);
  if (number === 1690 && String(error).includes('~0')) return 'setup';
  if (number === 1054 || number === 1052) return 'column';
  return number === 1292 || number === 1525 ? 'data' : undefined;
}

const ITEM = asText(sql`items.item`);
const tableOf = (json: Sql) =>
  sql`json_table(${json}, '$[*]' columns (place for ordinality, item varchar(1000) character set utf8mb4 path '$')) as items`;
const items = (list: Value) => tableOf(filled(list));
const joinItems = (each: Sql, separator: string) =>
  sql`group_concat(${each} order by items.place separator ${sql.lit(separator)})`;

const cursors: Cursors = {
  text: asText,
  parameter: (text, { type }) => constant(type, text),
  readsOutput: false,
  scansForRows: true,
  // `is null` also holds for a zero date.
  isNull: (value) => sql`${value} <=> null`,
};

const engine: Dialect = {
  name: 'MySQL',
  quoteName,
  sqlText: (piece) => new MysqlQueryCompiler().compileQuery(piece.toOperationNode(), createQueryId()).sql,
  carried(names, statement, order) {
    const list = names.map((name) => `concat(_utf8mb4'#', result.${name}) as ${name}`).join(', ');
    return sql`${sql.raw(list)} from (${statement}) as result ${order ? sql`order by ${order}` : sql``}`;
  },
  dropsOrder: true,
  indexesBlanksFirst: true,
  cancels: true,
  meaningOf,
  setupAdvice: SETUP_ADVICE,
  openSnapshot(db, settings) {
    refuseSettings(settings);
    const builder = asTables(db).withoutPlugins().transaction();
    return holdOpen(builder.setIsolationLevel('repeatable read').setAccessMode('read only'));
  },
  async isInTransaction(run) {
    // MySQL tells only those who may read its performance schema, so there the answer is no.
    const [found] = await run(['answer'], sql`select 0 /*M! + @@in_transaction */ as answer`);
    return found?.answer === '1';
  },

  learn: learnFacts,
  column: (alias) => sql.raw(`scope.${alias}`),
  pairing,
  output,
  asText,
  filled,
  holds,
  literal: (text, type) => (isNumber(type) ? constant(type, text) : exactLiteral(text)),
  parameter: ({ type }, text) => (type.family === 'text' ? exactLiteral(text) : constant(type, text)),

  not: (condition) => sql`((${condition}) is not true)`,
  isIn,
  hasText: (value, texts) =>
    value.type.family === 'text' ? isIn(value, texts) : among(textOf(value), texts.map(exactLiteral)),
  inSpans: ({ ref, type }, spans) =>
    anyOf(spans.map(([first, next]) => sql`${ref} >= ${constant(type, first)} and ${ref} < ${constant(type, next)}`)),
  includes,
  digits,
  lookedUp(key, pairs) {
    const cases = Object.entries(pairs).map(([each, text]) => `when ${quoteText(each)} then ${quoteText(text)}`);
    return asText(cases.length > 0 ? sql`case ${asText(key)} ${sql.raw(cases.join(' '))} end` : sql`null`);
  },
  concat: (...texts) => sql`concat(${sql.join(texts)})`,
  lists: {
    // As `exists`, it would be made a join, for which the list is not read anew for each row.
    some: (list, test) => sql`((select count(*) from ${items(list)} where ${test(ITEM)}) > 0)`,
    joined: (list, text, separator) => sql`(select ${joinItems(text(ITEM), separator)} from ${items(list)})`,
    ranked: (list, rank) => sql`(
      select if(count(${rank(ITEM)}) = count(*), ${joinItems(rank(ITEM), ' ')},
        concat('[', ${joinItems(asText(sql`coalesce(json_quote(${ITEM}), 'null')`), ',')}, ']'))
      from ${items(list)})`,
    counts: (list, from, where) => sql`select v, sum(n) as n from (
      select distinct held.list, held.n, ${ITEM} as v
      from (select ${asText(filled(list))} as list, count(*) as n from ${from} where ${where} group by 1) as held
      left join ${tableOf(sql`held.list`)} on true where held.list is null or ${ITEM} <> '') as each_once group by v`,
  },

  collationFor,
  collated,
  comparesText: true,
  // Null is the least value, so only a rising order has to move it.
  ordered: (value, { desc, isNullable }) =>
    desc ? sql`${value} desc` : isNullable ? sql`${value} is null, ${value}` : value,
  window: (limit, offset) =>
    sql.raw(
      `limit ${limit === Infinity ? 2n ** 63n - 1n : BigInt(limit)}${offset === 0 ? '' : ` offset ${BigInt(offset)}`}`,
    ),
  // These do not sort as they compare: a long text sorts by its start, an enum by its place, and a float has more digits.
  cursorsFor: (keys) =>
    keys.some(
      ({ isText, type }) => isText || type.name === 'binary' || type.family === 'enum' || type.family === 'real',
    )
      ? undefined
      : cursors,

  shownAlike,
  groupValue: shownAlike,
  isBlankGroup: (field) =>
    field.type.family === 'text' ? sql`(${field.ref} is null or ${isIn(field, [''])})` : sql`${field.ref} is null`,
  periodOf,
  bucketOf(field, width) {
    const [value, size] = [exactNumber(field), sql.raw(toDecimalText(width))];
    // As a decimal, since an unsigned integer may not go below zero on the way.
    return sql`(${value} * 1.0 - mod(mod(${value}, ${size}) + ${size}, ${size}))`;
  },
  exactNumber,
  times: (value, factor) => sql`(${decimal(value)} * ${factor})`,
  sum: (value) => sql`sum(${value})`,
  mean,
  median,
  totalOrder: (total) => total,
  firstBy: (value, order, condition) =>
    asText(
      sql`unhex(substring_index(group_concat(if(${condition}, hex(${asText(value)}), null) order by ${order}), ',', 1))`,
    ),
  ranksText: true,
  // MariaDB works a table out again wherever it is named, unless it is recursive.
  once: (name, statement) =>
    sql`recursive ${sql.raw(name)} as (${statement} union all select * from ${sql.raw(name)} where false)`,

  saving,
};

const dialect: SqlDialect = { name: engine.name, engine };

/** The dialect for MySQL 8.0.17 or MariaDB 10.10 and later, through Kysely's `MysqlDialect`. */
export const mysql = (): SqlDialect => dialect;
