import type { Column } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Filter } from '@colonnade/query';
import { filterTest, readValue } from '@colonnade/query/internal';
import type { TanStackRow } from './TanStackOptions';

type Condition = Omit<Filter, 'id'>;

/** A TanStack `filterFn` that follows the column's own rules. */
export function columnFilterFn<Row>(column: Column<Row>, ctx: ResolvedContext) {
  let last: { input: unknown; test: (value: unknown) => boolean } | undefined;
  const filterFn = (row: TanStackRow<Row>, _id: string, input: unknown) => {
    if (!last || last.input !== input) last = { input, test: testFor(column, input, ctx) };
    return last.test(readValue(column, row.original));
  };
  return Object.assign(filterFn, { autoRemove: isCleared });
}

const isCleared = (input: unknown) => (Array.isArray(input) ? input.every(isBlankValue) : isBlankValue(input));

const isCondition = (input: unknown): input is Condition => typeof input === 'object' && !!input && 'op' in input;

function testFor<Row>(column: Column<Row>, input: unknown, ctx: ResolvedContext): (value: unknown) => boolean {
  if (isCleared(input)) return () => true;
  if (isCondition(input)) return filterTest(column, input, ctx);
  const { filter } = column.type;
  if (filter === 'options') {
    // A native select gives `true` as "true".
    const chosen = (item: unknown) =>
      column.type.choices?.(ctx).find(({ value }) => String(value) === item)?.value ?? item;
    return filterTest(column, { op: 'in', value: [input].flat().map(chosen) }, ctx);
  }
  if (filter === 'text') return filterTest(column, { op: Array.isArray(input) ? 'in' : 'contains', value: input }, ctx);
  if (!Array.isArray(input)) return filterTest(column, { op: 'eq', value: input }, ctx);
  try {
    return filterTest(column, { op: 'between', value: [input[0], input[1]] }, ctx);
  } catch {
    // An end that is half typed ("-") must not bring the page down.
    return () => false;
  }
}
