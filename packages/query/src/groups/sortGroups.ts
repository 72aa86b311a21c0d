import type { Column } from '@colonnade/columns';
import { isCounted, type Key, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { inSteps, ROW_STEP, type Steps } from '../engine/steps';
import { mergeRuns } from '../engine/mergeRuns';
import { sortLevel } from '../engine/rowComparer';
import { sortRows } from '../engine/sortRows';
import type { GroupSort } from '../planQuery';
import { compareSortKeys, sortKey } from '../rules/sortRule';

interface SortKey<Item> {
  of: (item: Item) => Key | null;
  desc: boolean;
}

// Fewer are sorted sooner by comparing them, and within one step.
const MANY = 500;

/** A stable sort in steps. `tie` has the last word. */
export function* sortedBy<Item>(
  items: Item[],
  keys: SortKey<Item>[],
  ctx: ResolvedContext,
  tie?: (a: Item, b: Item) => number,
): Steps<Item[]> {
  const compareBy = (own: SortKey<Item>[]) => (a: Item, b: Item) =>
    own.reduce((order, { of, desc }) => order || compareSortKeys(of(a), of(b), desc, ctx.locale), 0) ||
    (tie?.(a, b) ?? 0);
  const compare = compareBy(keys);
  if (items.length < MANY) {
    const known = keys.map(({ of }) => new Map(items.map((item) => [item, of(item)])));
    return items.toSorted(compareBy(keys.map(({ desc }, at) => ({ desc, of: (item) => known[at]!.get(item)! }))));
  }

  const sort = keys.map(({ of, desc }) => sortLevel(of, desc));
  const order = yield* sortRows(items, undefined, sort, ctx);
  if (!tie) return Array.from(order, (at) => items[at]!);
  const starts = [0];
  yield* inSteps(order.length, ROW_STEP, (from, to) => {
    for (let at = Math.max(1, from); at < to; at++) {
      const [a, b] = [items[order[at - 1]!]!, items[order[at]!]!];
      if (tie(a, b) > 0 && compare(a, b) > 0) starts.push(at);
    }
  });
  yield* mergeRuns(order, starts, (a, b) => compare(items[a]!, items[b]!));
  return Array.from(order, (at) => items[at]!);
}

function totalKey<Row>({ type, total }: Column<Row>, [part, another]: Total, ctx: ResolvedContext): Key | null {
  if (!part || another) return null;
  if (isCounted(total)) return Number(part.value);
  return sortKey(type, type.compared ? type.compared(part.value, part.currency) : part.value, ctx);
}

/** Groups by their totals and sizes. They must come in the order of their keys, which breaks the ties. */
export function* byFigures<Row>(
  groups: number[],
  sort: GroupSort<Row>[],
  { countOf, totalOf }: { countOf: (group: number) => number; totalOf: (id: string) => (group: number) => Total },
  ctx: ResolvedContext,
): Steps<number[]> {
  const keys = sort.flatMap(({ by, desc }): SortKey<number> | [] => {
    if (by === 'key') return [];
    if (by === 'count') return { desc, of: countOf };
    const read = totalOf(by.id);
    return { desc, of: (group) => totalKey(by, read(group), ctx) };
  });
  return keys.length > 0 ? yield* sortedBy(groups, keys, ctx) : groups;
}
