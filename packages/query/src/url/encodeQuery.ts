import { isBlankValue, listItems } from '@colonnade/columns/internal';
import { displayText } from '@colonnade/formatters/internal';
import { foldCondition } from '../conditions';
import type { Condition, Filter, Query, Sort } from '../Query';
import { joinList } from './joinList';

// Written with an underscore, since a link from before may hold a page's own `after` or `totals`.
const ID_LISTS = ['searchIn', 'totals', 'counts'] as const;

/** Writes a query as readable parameters: `q=oslo&status.in=N,A&sort=-total&offset=25&limit=25`. */
export function encodeQuery(query: Query): URLSearchParams {
  const params = new URLSearchParams();
  if (query.search) params.set('q', query.search);
  for (const filter of query.filters ?? []) params.append(...filterParam(filter));
  if (query.where) params.set('_where', JSON.stringify(conditionList(query.where)));
  const lists = {
    _groupBy: query.groupBy?.map(({ id, by }) => qualified(id, by)),
    _pivotBy: query.pivotBy?.map(({ id, by }) => qualified(id, by)),
    _totalKinds: Object.entries(query.totalKinds ?? {}).map(([id, kind]) => qualified(id, kind)),
    _inGroup: query.inGroup?.map(operandText),
  };
  for (const [name, items] of Object.entries(lists)) {
    // One blank key would be written as no keys are.
    if (items?.length) params.set(name, name === '_inGroup' ? JSON.stringify(items) : joinList(items));
  }
  if (query.sort?.length) params.set('sort', joinList(query.sort.map(sortText)));
  if (query.offset) params.set('offset', String(query.offset));
  if (query.limit !== undefined && query.limit !== Infinity) params.set('limit', String(query.limit));
  for (const name of ID_LISTS) {
    const ids = query[name];
    if (ids) params.set(`_${name}`, joinList(ids));
  }
  if (query.after !== undefined) params.set('_after', query.after);
  if (query.partial) params.set('_partial', 'true');
  return params;
}

/** `placed:month`. An id that holds a colon always gets another, so that the last one is never its own. */
const qualified = (id: string, how: string | number = '') => (how || id.includes(':') ? `${id}:${how}` : id);

function filterParam(given: Filter): [name: string, text: string] {
  const filter = withListOp(given);
  return [`${filter.id}.${filter.op}`, filterText(filter)];
}

/** `["any", ["status.in", "N,A"], ["not", ["total.between", "1,5"]]]` */
const conditionList = (condition: Condition) =>
  foldCondition<unknown[]>(condition, {
    filter: filterParam,
    all: (parts) => ['all', ...parts],
    any: (parts) => ['any', ...parts],
    not: (part) => ['not', part],
  });

/** `eq` and `ne` take a list as `in` and `notIn` do, but only those are read back as lists. */
function withListOp(filter: Filter): Filter {
  if (!Array.isArray(filter.value)) return filter;
  return { ...filter, op: filter.op === 'eq' ? 'in' : filter.op === 'ne' ? 'notIn' : filter.op };
}

function sortText({ id, desc }: Sort): string {
  return (desc ? '-' : /^[+-]/.test(id) ? '+' : '') + id;
}

function filterText({ op, value }: Filter): string {
  const isList = op === 'in' || op === 'notIn' || op === 'between';
  return isList ? joinList(listItems(value).map(operandText)) : operandText(value);
}

function operandText(operand: unknown): string {
  if (isBlankValue(operand)) return '';
  return operand instanceof Date ? dateText(operand) : displayText(operand);
}

/** With the local offset, the text is the same instant to a dateTime column and the same day to a date column. */
function dateText(date: Date): string {
  const ahead = -Math.trunc(date.getTimezoneOffset());
  if (ahead === 0 || date.getTime() % 86_400_000 === 0) return date.toISOString();
  const clock = new Date(date.getTime() + ahead * 60_000).toISOString().slice(0, -1);
  return clock + (ahead < 0 ? '-' : '+') + new Date(Math.abs(ahead) * 60_000).toISOString().slice(11, 16);
}
