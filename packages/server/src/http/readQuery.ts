import { formatHeader, type Column } from '@colonnade/columns';
import {
  columnsById,
  isSortable,
  isUsedIn,
  operandSpan,
  totalKindsFor,
  unknownName,
} from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { decodeQuery, type Condition, type Op, type Query } from '@colonnade/query';
import {
  BY_SIZE,
  canGroup,
  filterName,
  filtersIn,
  foldCondition,
  MOST_NESTED,
  OPS,
  OWN_PARAMS,
  readCondition,
  readGroupings,
  readKeys,
  readQualified,
  splitList,
  translateServer,
  withTotalKinds,
} from '@colonnade/query/internal';
import type { HandlerLimits } from './HandlerOptions';
import { echo, Refusal } from './Refusal';

interface Rules {
  ctx: ResolvedContext;
  limits: Required<HandlerLimits>;
  /** The app's own parameters. */
  foreign: readonly string[];
}

const mistake = (text: string) => new Refusal(400, `Colonnade: ${text}.`);
const unknown = (where: string, name: string, expected: string, known: Iterable<string>) =>
  new Refusal(400, unknownName(where, echo(name), expected, known).message);

/** The column that a request names. */
export function namedColumn<Row>(byId: ReadonlyMap<string, Column<Row>>, id: string, where: string): Column<Row> {
  const column = byId.get(id);
  if (!column) throw unknown(where, id, 'a column', byId.keys());
  return column;
}

/** Reads a query strictly. What `decodeQuery` would drop from a stale link would here give the wrong rows in silence. */
export function readQuery<Row>(columns: readonly Column<Row>[], given: URLSearchParams, rules: Rules): Query {
  const { foreign } = rules;
  const byId = columnsById(columns);
  const params = new URLSearchParams([...given].filter(([name]) => !foreign.includes(name)));
  const seen = new Set<string>();
  let filters = 0;

  for (const [name, text] of params) {
    const filter = filterName(name);
    const dot = name.lastIndexOf('.');
    if (filter) {
      checkFilterCount(++filters, rules);
      checkFilter(namedColumn(byId, filter.id, 'a filter names'), filter.op, text, rules);
    } else if (OWN_PARAMS.includes(name)) {
      if (seen.has(name)) throw mistake(`${name} is given twice`);
      seen.add(name);
      checkParam(byId, name, text, rules);
    } else if (dot > 0 && byId.has(name.slice(0, dot))) {
      throw unknown(`the filter on "${name.slice(0, dot)}" uses`, name.slice(dot + 1), 'an operator', OPS);
    } else if (name.startsWith('_')) throw unknown('the request has', name, 'a parameter', OWN_PARAMS);
  }

  const where = params.has('_where') ? checkWhere(byId, params.get('_where')!, filters, rules) : undefined;

  const query = decodeQuery(columns, params);
  if ((query.filters?.length ?? 0) < filters || filtersIn(query.where).length < filtersIn(where).length) {
    throw mistake('a filter does not suit its column');
  }
  checkAgreement(columnsById(withTotalKinds(columns, query.totalKinds)), params, query);
  return query;
}

function checkFilterCount(count: number, { ctx, limits: { filters: limit } }: Rules): void {
  if (count > limit) throw new Refusal(400, translateServer('serverTooManyFilters', ctx, { limit }));
}

/** Gives the condition's shape, with no values. `others` is the number of filters outside it. */
function checkWhere<Row>(
  byId: ReadonlyMap<string, Column<Row>>,
  text: string,
  others: number,
  rules: Rules,
): Condition {
  let filters = others;
  const where = readCondition(text, (name, value) => {
    const filter = filterName(name);
    if (!filter) throw mistake(`_where has "${echo(name)}", which is not a column and an operator, such as total.eq`);
    checkFilterCount(++filters, rules);
    checkFilter(namedColumn(byId, filter.id, 'a filter names'), filter.op, value, rules);
    return filter;
  });
  if (!where) {
    throw mistake(
      `_where must be JSON such as ["any",["a.eq","1"],["not",["b.eq","2"]]], nested at most ${MOST_NESTED} deep`,
    );
  }
  // An empty group counts as a filter, or a statement could be made as long as a body.
  const sum = (parts: number[]) =>
    Math.max(
      1,
      parts.reduce((a, b) => a + b, 0),
    );
  checkFilterCount(others + foldCondition(where, { filter: () => 1, all: sum, any: sum, not: (part) => part }), rules);
  return where;
}

/** Checks the parameters whose meaning rests on another. The columns have the totals that the query chose. */
function checkAgreement<Row>(
  byId: ReadonlyMap<string, Column<Row>>,
  params: URLSearchParams,
  { groupBy = [] }: Query,
): void {
  const plain = splitList(params.get('_totals') ?? '').find((id) => !namedColumn(byId, id, '_totals lists').total);
  if (plain !== undefined) throw mistake(`_totals lists "${plain}", which has no total`);
  const keys = readKeys(params.get('_inGroup') ?? '[]');
  if (!keys) throw mistake('_inGroup must be a JSON list of texts, such as ["2024-04-01",""]');
  if (keys.length > groupBy.length) throw mistake('_inGroup has more keys than _groupBy has levels');
  if (groupBy.length === 0 && !byId.has(BY_SIZE) && sortedIds(params.get('sort') ?? '').includes(BY_SIZE)) {
    throw mistake(`sort lists ${BY_SIZE}, which needs _groupBy`);
  }
}

const sortedIds = (text: string) => splitList(text).map((item) => item.replace(/^[+-]/, ''));

function checkGroupings<Row>(byId: ReadonlyMap<string, Column<Row>>, name: string, text: string, rules: Rules): void {
  const { groupLevels: limit } = rules.limits;
  const groupings = readGroupings(text);
  if (groupings.length > limit) throw new Refusal(400, translateServer('serverTooManyLevels', rules.ctx, { limit }));
  for (const [at, { id, by }] of groupings.entries()) {
    if (canGroup(namedColumn(byId, id, `${name} lists`), by)) continue;
    const how = by === undefined ? '' : ` by "${echo(readQualified(text)[at]![1])}"`;
    throw mistake(`${name} lists "${id}", which cannot be grouped${how}`);
  }
}

function checkTotalKinds<Row>(byId: ReadonlyMap<string, Column<Row>>, text: string): void {
  const seen = new Set<string>();
  for (const [id, kind] of readQualified(text)) {
    const kinds = [...totalKindsFor(namedColumn(byId, id, '_totalKinds lists')), 'none'];
    if (!kinds.includes(kind)) throw unknown(`_totalKinds gives "${id}"`, kind, 'one of its totals', kinds);
    if (seen.has(id)) throw mistake(`_totalKinds lists "${id}" twice`);
    seen.add(id);
  }
}

function checkParam<Row>(byId: ReadonlyMap<string, Column<Row>>, name: string, text: string, rules: Rules): void {
  const { pageSize } = rules.limits;
  const checkIds = (ids: string[], fault: string, serves: (column: Column<Row>) => unknown) => {
    const unfit = ids.find((id) => !serves(namedColumn(byId, id, `${name} lists`)));
    if (unfit !== undefined) throw mistake(`${name} lists "${unfit}", which ${fault}`);
  };
  if (text.includes('\0')) throw mistake(`${name} holds a NUL character`);

  if (name === 'q') checkLength(text, rules);
  else if (name === 'offset' || name === 'limit') {
    if (!/^\d{1,15}$/.test(text)) throw mistake(`${name} must be a whole number from 0, not "${echo(text)}"`);
    if (name === 'limit' && Number(text) > pageSize) throw mistake(`limit is ${text}, and may be at most ${pageSize}`);
  } else if (name === 'sort') {
    const ids = sortedIds(text).filter((id) => id !== BY_SIZE || byId.has(id));
    checkIds(ids, 'cannot be sorted', isSortable);
  } else if (name === '_searchIn') checkIds(splitList(text), 'is unknown', () => true);
  else if (name === '_groupBy' || name === '_pivotBy') checkGroupings(byId, name, text, rules);
  else if (name === '_totalKinds') checkTotalKinds(byId, text);
  else if (name === '_counts') checkIds(splitList(text), 'cannot be filtered', (column) => isUsedIn(column, 'filter'));
  else if (name === '_partial' && text !== 'true' && text !== 'false') throw mistake('_partial must be true or false');
}

function checkLength(text: string, { ctx, limits: { searchLength: limit } }: Rules): void {
  if (text.length > limit) throw new Refusal(400, translateServer('serverSearchTooLong', ctx, { limit }));
}

function checkFilter<Row>(column: Column<Row>, op: Op, text: string, rules: Rules): void {
  const { ctx, limits } = rules;
  const header = formatHeader(column, ctx);
  const unfit = (value: string) =>
    new Refusal(400, translateServer('serverBadFilterValue', ctx, { header, value: echo(value) }));
  if (!isUsedIn(column, 'filter')) throw mistake(`a filter names "${column.id}", which cannot be filtered`);
  if (text.includes('\0')) throw unfit(text);
  if (op === 'empty' || op === 'notEmpty') return;
  if (op === 'contains' || op === 'startsWith') return checkLength(text, rules);

  const operands = op === 'eq' || op === 'ne' ? [text] : splitList(text);
  if (operands.length > limits.listLength) {
    throw new Refusal(400, translateServer('serverListTooLong', ctx, { header, limit: limits.listLength }));
  }
  if (op === 'between' && operands.length !== 2) {
    throw mistake(`the between filter on "${column.id}" needs from,to. Either may be empty`);
  }
  const type = column.type.item ?? column.type;
  // Rows may hold a code that their enum lacks, and a table offers those among the options.
  if (type.kind === 'code' && op !== 'between') return;
  const codes = type.choices?.(ctx).map(({ value }) => String(value));
  const fits = (operand: string) =>
    codes ? codes.includes(operand) : operandSpan(type, operand, ctx) || isNumberOf(operand);
  const isNumberOf = (operand: string) =>
    Number.isFinite(Number(operand)) && operandSpan(type, Number(operand), ctx) && String(Number(operand)) === operand;
  const stray = operands.find((operand) => operand !== '' && !fits(operand));
  if (stray !== undefined) throw unfit(stray);
}
