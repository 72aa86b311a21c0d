import type { Column, ValueType } from '@colonnade/columns';
import { columnsById, isUsedIn, operandSpan } from '@colonnade/columns/internal';
import { isOp, type Filter, type Op, type Query } from '../Query';
import { ANY_CONTEXT, usableQuery } from '../usableQuery';
import { splitList } from './commaList';

/** Reads what `encodeQuery` wrote. Other parameters, and parts that these columns cannot serve, are passed over. */
export function decodeQuery<Row>(columns: readonly Column<Row>[], params: URLSearchParams | string): Query {
  const parsed = new URLSearchParams(params);
  return { ...usableQuery(columns, readParams(columns, parsed)), ...requestParts(columns, parsed) };
}

function requestParts<Row>(columns: readonly Column<Row>[], params: URLSearchParams): Query {
  const byId = columnsById(columns);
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
  return {
    search: params.get('q') ?? undefined,
    filters: [...params].flatMap(([name, text]): Filter[] => {
      const named = filterName(name);
      const type = named && byId.get(named.id)?.type;
      if (!type) return [];
      if (named.op === 'empty' || named.op === 'notEmpty') return [named];
      return [{ ...named, value: filterValue(type.item ?? type, named.op, text) }];
    }),
    // Without repeats, for each of which `usableQuery` would search the whole list.
    sort: [...new Set(splitList(params.get('sort') ?? ''))].map((item) =>
      item.startsWith('-') ? { id: item.slice(1), desc: true } : { id: item.replace(/^\+/, '') },
    ),
    offset: count('offset'),
    limit: count('limit'),
  };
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
