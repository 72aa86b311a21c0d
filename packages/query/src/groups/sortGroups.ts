import type { Column } from '@colonnade/columns';
import { isCounted, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { inSteps, ROW_STEP, type Steps } from '../engine/Job';
import { mergeRuns } from '../engine/mergeRuns';
import { counting } from '../engine/radixOrder';
import { sortRows } from '../engine/sortRows';
import type { GroupSort } from '../planQuery';
import type { Figures } from '../Query';
import { compareSortKeys, sortKey } from '../rules/sortRule';
import type { Bucket } from './GroupIndex';

interface SortKey<Item> {
  of: (item: Item) => Key | null;
  desc: boolean;
}

// Fewer are sorted sooner by comparing them, and within one step.
const MANY = 500;

/** A stable sort in steps. `tie` has the last word. */
function* sortedBy<Item>(
  items: Item[],
  keys: SortKey<Item>[],
  ctx: ResolvedContext,
  tie: (a: Item, b: Item) => number = () => 0,
): Steps<Item[]> {
  const compare = (a: Item, b: Item) =>
    keys.reduce((order, { of, desc }) => order || compareSortKeys(of(a), of(b), desc, ctx.locale), 0) || tie(a, b);
  if (items.length < MANY) return items.toSorted(compare);

  // The sort of rows needs no more of a column than its keys.
  const sort = keys.map(({ of, desc }) => ({
    desc,
    column: { get: of, type: { key: (key: unknown) => key } } as unknown as Column<Item>,
  }));
  const order = yield* sortRows(items, counting(items.length), sort, ctx);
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

/** A bucket's children by their keys, blank last in both directions. */
export function* childrenByKey<Row>(bucket: Bucket<Row>, desc: boolean, ctx: ResolvedContext): Steps<Bucket<Row>[]> {
  const ranked = (bucket.ranked ??= yield* sortedBy(
    bucket.children ?? [],
    [{ of: ({ head }) => head!.order, desc: false }],
    ctx,
    (a, b) => (String(a.id) < String(b.id) ? -1 : 1),
  ));
  if (!desc) return ranked;
  const last = ranked.at(-1);
  return last?.id === null ? [...ranked.slice(0, -1).reverse(), last] : ranked.toReversed();
}

function totalKey<Row>({ id, type, total }: Column<Row>, { totals }: Figures, ctx: ResolvedContext): Key | null {
  const [part, another] = totals![id]!;
  if (!part || another) return null;
  if (isCounted(total)) return Number(part.value);
  return sortKey(type, type.compared ? type.compared(part.value, part.currency) : part.value, ctx);
}

/** Groups by their totals and sizes. They must come in the order of their keys, which breaks the ties. */
export function* byFigures<Row, Item extends Figures>(
  groups: Item[],
  sort: GroupSort<Row>[],
  ctx: ResolvedContext,
): Steps<Item[]> {
  const keys = sort.flatMap(({ by, desc }): SortKey<Item> | [] =>
    by === 'key' ? [] : { desc, of: by === 'count' ? ({ count }) => count : (group) => totalKey(by, group, ctx) },
  );
  return keys.length > 0 ? yield* sortedBy(groups, keys, ctx) : groups;
}
