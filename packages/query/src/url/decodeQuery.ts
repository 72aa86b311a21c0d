import type { Column, ValueType } from '@colonnade/columns';
import { columnsById, isUsedIn, operandSpan } from '@colonnade/columns/internal';
import { MOST_NESTED } from '../conditions';
import { withTotalKinds } from '../planRows';
import { isOp, type Condition, type Filter, type Grouping, type Op, type Query } from '../Query';
import { ANY_CONTEXT, usableQuery } from '../usableQuery';
import { splitList } from './splitList';

/** Reads what `encodeQuery` wrote. Other parameters, and parts that these columns cannot serve, are passed over. */
export function decodeQuery<Row>(columns: readonly Column<Row>[], params: URLSearchParams | string): Query {
  const parsed = new URLSearchParams(params);
  const query = usableQuery(columns, readParams(columns, parsed));
  return { ...query, ...requestParts(withTotalKinds(columns, query.totalKinds), parsed, query) };
}

function requestParts<Row>(columns: readonly Column<Row>[], params: URLSearchParams, { groupBy = [] }: Query): Query {
  const byId = columnsById(columns);
  const keys = readKeys(params.get('_inGroup'))?.slice(0, groupBy.length);
  const inGroup = keys?.map((text, depth) => operand(byId.get(groupBy[depth]!.id)!.type, text));
  const ids = (name: string, serves: (column: Column<Row>) => unknown) => {
    const text = params.get(name);
    if (text === null) return undefined;
    return [...new Set(splitList(text))].filter((id) => byId.has(id) && serves(byId.get(id)!));
  };
  const searchIn = ids('_searchIn', () => true);
  const totals = ids('_totals', (column) => column.total);
  const counts = ids('_counts', (column) => isUsedIn(column, 'filter'));
  const after = params.get('_after');
  return {
    ...(inGroup?.length && { inGroup }),
    ...(searchIn && { searchIn }),
    ...(totals && { totals }),
    ...(counts && { counts }),
    ...(after !== null && { after }),
    ...(params.get('_partial') === 'true' && { partial: true }),
  };
}

/** The filter that a parameter's name stands for, when it has that form. */
export function filterName(name: string): { id: string; op: Op } | undefined {
  const dot = name.lastIndexOf('.');
  const op = name.slice(dot + 1);
  return dot >= 0 && isOp(op) ? { id: name.slice(0, dot), op } : undefined;
}

function readParams<Row>(columns: readonly Column<Row>[], params: URLSearchParams): Query {
  const byId = columnsById(columns);
  const count = (name: string) => (/^\d+$/.test(params.get(name) ?? '') ? Number(params.get(name)) : undefined);
  function readFilter(name: string, text: string): Filter | undefined {
    const named = filterName(name);
    const type = named && byId.get(named.id)?.type;
    if (!type) return undefined;
    if (named.op === 'empty' || named.op === 'notEmpty') return named;
    return { ...named, value: filterValue(type.item ?? type, named.op, text) };
  }
  return {
    search: params.get('q') ?? undefined,
    filters: [...params].flatMap(([name, text]) => readFilter(name, text) ?? []),
    // A filter on a column that is not there stays for now, to be dropped along with any group that it leaves empty.
    where: readCondition(params.get('_where'), (name, text) => readFilter(name, text) ?? filterName(name)),
    groupBy: readGroupings(params.get('_groupBy')),
    pivotBy: readGroupings(params.get('_pivotBy')),
    // `usableQuery` drops any other kind.
    totalKinds: Object.fromEntries(readQualified(params.get('_totalKinds'))) as Query['totalKinds'],
    // Without repeats, for each of which `usableQuery` would search the whole list.
    sort: [...new Set(splitList(params.get('sort') ?? ''))].map((item) =>
      item.startsWith('-') ? { id: item.slice(1), desc: true } : { id: item.replace(/^\+/, '') },
    ),
    offset: count('offset'),
    limit: count('limit'),
  };
}

/** Items such as `placed:month`, each as its id and what follows the last colon. */
export const readQualified = (text: string | null) =>
  splitList(text ?? '').map((item): [id: string, how: string] => {
    const colon = item.lastIndexOf(':');
    return colon < 0 ? [item, ''] : [item.slice(0, colon), item.slice(colon + 1)];
  });

/** `by` is as it was written, and has yet to be checked against its column. */
export const readGroupings = (text: string | null) =>
  readQualified(text).map(([id, by]) => (by ? { id, by: /^\d/.test(by) ? Number(by) : by } : { id }) as Grouping);

function readList(text: string | null): unknown[] | undefined {
  try {
    const list: unknown = JSON.parse(text ?? '');
    return Array.isArray(list) ? list : undefined;
  } catch {
    return undefined;
  }
}

/** The texts of `_inGroup`, or `undefined` if it is anything else. */
export function readKeys(text: string | null): string[] | undefined {
  const list = readList(text);
  return list?.every((key) => typeof key === 'string') ? list : undefined;
}

/** The condition in `_where`, or `undefined` if any part of it cannot be read. */
export function readCondition(
  text: string | null,
  readFilter: (name: string, text: string) => Filter | undefined,
): Condition | undefined {
  function read(list: unknown, depth: number): Condition | undefined {
    if (!Array.isArray(list) || depth > MOST_NESTED) return undefined;
    const [name, ...rest]: unknown[] = list;
    if (typeof name !== 'string') return undefined;
    if (typeof rest[0] === 'string') return rest.length === 1 ? readFilter(name, rest[0]) : undefined;
    const parts = rest.flatMap((part) => read(part, depth + 1) ?? []);
    if (parts.length < rest.length) return undefined;
    if (name === 'not') return parts.length === 1 ? { not: parts[0]! } : undefined;
    return name === 'all' ? { all: parts } : name === 'any' ? { any: parts } : undefined;
  }
  return read(readList(text), 0);
}

function filterValue(type: ValueType, op: Op, text: string): unknown {
  if (op === 'contains' || op === 'startsWith') return text;
  return op === 'eq' || op === 'ne' ? operand(type, text) : splitList(text).map((item) => operand(type, item));
}

/** Gives text back the type that the column's values have: the code 0 is a number, the text "0" stays text. */
function operand(type: ValueType, text: string): unknown {
  if (text === '') return null;
  if (type.choices) return type.choices(ANY_CONTEXT).find(({ value }) => String(value) === text)?.value ?? text;
  const number = Number(text);
  const { reference } = type;
  if (reference) {
    const record = reference.recordFor(text);
    return record ? reference.keyOf(record) : Number.isSafeInteger(number) && String(number) === text ? number : text;
  }
  const isNumber =
    !Number.isNaN(number) && String(number) === text && typeof operandSpan(type, number, ANY_CONTEXT)?.[0] === 'number';
  return isNumber ? number : text;
}
