import { sql } from 'kysely';
import { anyOf } from '../../sql/conditions';
import { errorField } from '../../sql/errors';
import type { Sql } from '../../sql/Field';
import type { Cursors, Dialect, Meaning, SqlDialect, Value } from '../Dialect';
import { collationFor } from './collations';
import {
  arrayOf,
  asText,
  booleanParameter,
  collated,
  decimal,
  digits,
  exactNumber,
  exactText,
  filled,
  firstBy,
  includes,
  isIn,
  items,
  itemsAsJson,
  joinItems,
  lookedUp,
  mean,
  median,
  numberType,
  output,
  shownAlike,
  sqlText,
} from './expressions';
import { bucketOf, groupValue, isBlankGroup, periodOf } from './grouping';
import { holds } from './holds';
import { learnFacts } from './learnFacts';
import { elapsedPairing, pairing } from './pairing';
import { quoteName } from './quoting';
import { saving } from './saving';
import { isInTransaction, openSnapshot } from './transactions';

function meaningOf(error: unknown): Meaning | undefined {
  const code = errorField(error, 'code') ?? '';
  if ((code === '42704' || code === '42883') && errorField(error, 'message')?.includes('colonnade')) return 'setup';
  if (code === '42703' || code === '42702') return 'column';
  if (code === '25P02') return 'aborted';
  if (code === '22P05') return 'encoding';
  return code.startsWith('22') ? 'data' : undefined;
}

function hasText({ ref, type }: Value, texts: readonly string[]): Sql {
  if (type.family === 'citext') return isIn(ref, texts);
  const asShown = isIn(asText(ref), texts);
  if (type.family !== 'interval') return asShown;
  return anyOf([
    asShown,
    isIn(
      ref,
      texts.filter((text) => holds(type, text)),
    ),
  ]);
}

const ITEM: Sql = sql`item`;

const cursors: Cursors = {
  text: exactText,
  parameter: (text, { type }) => (type.family === 'boolean' && text ? booleanParameter(text) : sql`${text}`),
  readsOutput: true,
};

const engine: Dialect = {
  name: 'PostgreSQL',
  quoteName,
  sqlText,
  carried: (names, statement) =>
    sql`${sql.raw(names.map((name) => `'#' || ${name}::text as ${name}`).join(', '))} from (${statement}) as result`,
  cancels: true,
  meaningOf,
  setupAdvice: 'Run the statements of sqlSetup() from colonnade/server in a migration.',
  openSnapshot,
  isInTransaction,

  learn: learnFacts,
  // A domain over an enum has no operators until it is cast.
  column: (alias, { family, name }) => sql.raw(family === 'enum' ? `scope.${alias}::${name}` : `scope.${alias}`),
  pairing: (kind, type, value, elapsed) =>
    elapsed && type.family === 'interval' ? elapsedPairing(value, elapsed) : pairing(kind, type, value),
  output,
  asText,
  filled,
  holds,
  literal: (text) => sql.lit(text),
  parameter: ({ kind, type }, text) =>
    kind === 'number' ? sql`${text}::${sql.raw(numberType(type, [text]).name)}` : sql`${text}`,

  not: (condition) => sql`((${condition}) is not true)`,
  isIn: ({ kind, ref, type }, texts) => isIn(ref, texts, kind === 'number' ? numberType(type, texts) : undefined),
  hasText,
  inSpans({ ref, type }, spans) {
    const bounds = (end: 0 | 1) =>
      arrayOf(
        spans.map((span) => span[end]),
        type,
      );
    return sql`exists (
      select from unnest(${bounds(0)}, ${bounds(1)}) as span (first, next) where ${ref} >= span.first and ${ref} < span.next)`;
  },
  includes,
  digits,
  lookedUp,
  concat: (...texts) => sql`(${sql.join(texts, sql` || `)})`,
  lists: {
    some: (list, test) => sql`exists (select 1 from ${items(list)} where ${test(ITEM)})`,
    joined: (list, text, separator) => sql`(select ${joinItems(text(ITEM), separator)} from ${items(list)})`,
    ranked: (list, rank) => sql`(
      select case when count(${rank(ITEM)}) = count(*) then ${joinItems(rank(ITEM), ' ')} else ${itemsAsJson} end
      from ${items(list)})`,
    counts: (list, from, where) => sql`select held.item as v, count(*) as n from ${from} cross join lateral (
      select item from ${items(list)} where item <> '' union select null where ${filled(list)} is null
    ) as held where ${where} group by 1`,
  },

  collationFor,
  collated,
  comparesText: true,
  ordered: (value, { desc, isNullable }) =>
    sql`${value}${sql.raw(`${desc ? ' desc' : ''}${isNullable ? ' nulls last' : ''}`)}`,
  window: (limit, offset) =>
    sql`${limit === Infinity ? sql`` : sql`limit ${limit}`} ${offset === 0 ? sql`` : sql`offset ${offset}`}`,
  cursorsFor: () => cursors,

  shownAlike,
  groupValue,
  bareGroupValue: ({ ref, type }) => (type.family === 'text' ? ref : undefined),
  isBlankGroup,
  periodOf,
  bucketOf,
  exactNumber,
  times: (value, factor) => sql`(${decimal(value)} * ${factor})`,
  sum: (value) => sql`sum(${value})`,
  mean,
  median,
  totalOrder: (total) => total,
  firstBy,
  ranksText: true,

  saving,
};

export const postgres: SqlDialect = { name: engine.name, engine };
