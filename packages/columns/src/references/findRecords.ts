import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { Column } from '../Column';
import { createColumn } from '../createColumn';
import type { Filter } from '../filters/Filter';
import { filterTest } from '../filters/filterTest';
import { readValue } from '../filters/readValue';
import { inferColumns } from '../inference/inferColumns';
import { textType } from '../types/textType';
import type { RecordQuery, RecordSource, Reference } from './Reference';

/** Within the limits that `createHandler` starts with, for a list's length and a page's size. */
export const BATCH = 500;

export type Asking = ResolvedContext & { signal?: AbortSignal | undefined };

/** One page of a reference's source. */
export function askRecords({ to }: Reference, query: RecordQuery, { signal, locale, timeZone, messages }: Asking) {
  // An array is never asked.
  return (to as RecordSource<object>)(query, {
    signal: signal ?? new AbortController().signal,
    locale,
    timeZone,
    messages,
  });
}

/** Every record that a query finds, or the first pages of them if `isEnough` says so. A source may cap its pages. */
export async function askAll(
  reference: Reference,
  query: RecordQuery,
  ctx: Asking,
  isEnough?: (found: object[]) => boolean,
): Promise<object[]> {
  const found: object[] = [];
  for (let after: string | undefined; ;) {
    ctx.signal?.throwIfAborted();
    const page = { ...query, offset: found.length, limit: BATCH, partial: true, ...(after && { after }) };
    const { rows, next, total = Infinity } = await askRecords(reference, page, ctx);
    for (const row of rows) found.push(row);
    // A source that gives more than the limit does not page.
    const isLast = next === null || rows.length === 0 || rows.length > BATCH || (!next && found.length >= total);
    if (isLast || isEnough?.(found)) return found;
    after = next;
  }
}

/** The records that have one of these values at a path. */
export async function askAmong(
  reference: Reference,
  id: string,
  values: readonly unknown[],
  where: readonly Filter[],
  ctx: Asking,
  isUnique = false,
): Promise<object[]> {
  const found: object[][] = [];
  for (let from = 0; from < values.length; from += BATCH) {
    const value = values.slice(from, from + BATCH);
    const isEnough = isUnique ? ({ length }: object[]) => length === value.length : undefined;
    found.push(await askAll(reference, { filters: [...where, { id, op: 'in', value }] }, ctx, isEnough));
  }
  return found.flat();
}

/** By key as text, those of a source's records that have these keys and pass `where`. */
export async function findByKeys(
  reference: Reference,
  keys: readonly unknown[],
  ctx: Asking,
  where: readonly Filter[] = [],
): Promise<Map<string, object>> {
  const found = await askAmong(reference, reference.keyPath, [...new Set(keys)], where, ctx, true);
  return new Map(found.map((record) => [displayText(reference.keyOf(record)), record]));
}

const described = new WeakMap<readonly object[], Column<object>[]>();

/** Those of `some` that pass a reference's `where`. An array has no columns, so they are inferred from `all` of it. */
export function choicesIn(
  all: readonly object[],
  where: readonly Filter[],
  ctx: ResolvedContext,
  some = all,
): readonly object[] {
  if (where.length === 0) return some;
  const columns = described.get(all) ?? described.set(all, inferColumns(all)).get(all)!;
  const tests = where.map((filter) => {
    const column = columns.find(({ id }) => id === filter.id) ?? createColumn<object>(filter.id, textType);
    return { column, test: filterTest(column, filter, ctx) };
  });
  return some.filter((record) => tests.every(({ column, test }) => test(readValue(column, record))));
}

/**
 * Gathers the items that are asked for in one turn, and runs them together, one run for each `where`. So a paste of a
 * thousand cells is a request or two.
 */
export function inBatches<Item, Result>(run: (items: Item[], where: readonly Filter[]) => Promise<Result>) {
  const waiting = new Map<string, { items: Item[]; result: Promise<Result> }>();
  return (item: Item, where: readonly Filter[]): Promise<Result> => {
    const name = displayText(where);
    if (!waiting.has(name)) {
      const items: Item[] = [];
      const result = Promise.resolve().then(() => {
        waiting.delete(name);
        return run(items, where);
      });
      waiting.set(name, { items, result });
    }
    const batch = waiting.get(name)!;
    batch.items.push(item);
    return batch.result;
  };
}
