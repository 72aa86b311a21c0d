import type { Column } from '@colonnade/columns';
import { compareKeys, isDated, keyId, numericKey, type Key, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, dayToIso, decimalPlaces, ownEntry, toDay } from '@colonnade/formatters/internal';
import type { Group, Grouping, Query, SourceReply } from '@colonnade/query';
import { shiftBucket, shiftPeriod } from '@colonnade/query/internal';
import { dayAt } from './readOperand';

/** A number, as decimal text where a double cannot hold it, or an ISO day. */
type Operand = number | string;

/** A bar of a histogram. A `between` from `from` to `to` keeps exactly its rows. */
export interface Bar {
  from: Operand;
  to: Operand;
  count: number;
  /** Set on an end bar that stands for a few far values, and so is wider than the others. */
  isOutliers?: boolean;
}

interface Search<Row> {
  column: Column<Row>;
  ctx: ResolvedContext;
  conditions: Query;
  ask: (query: Query) => Promise<SourceReply<Row>>;
}

const MOST_BARS = 40;
/** At most this share of the rows at each end count as outliers, if the rest would fill under a quarter of the bars. */
const OUTLIERS = 0.02;
const MOST_ZOOMS = 2;
/** Beyond this a number has no bar, since the width of the range would be no number. */
const LARGEST = 1e300;

/** A number or date column's histogram. It has no bars when no row has a value. */
export async function findBars<Row>(search: Search<Row>): Promise<Bar[]> {
  let bars = await evenBars(search);
  const [below, above]: [Bar[], Bar[]] = [[], []];
  for (let zoom = 0; zoom < MOST_ZOOMS; zoom++) {
    const few = Math.min(Math.ceil(countOf(bars) * OUTLIERS), countOf(bars) / 10);
    const first = bars.findIndex((_, at) => countOf(bars.slice(0, at + 1)) > few);
    const last = bars.findLastIndex((_, at) => countOf(bars.slice(at)) > few);
    if (first < 0 || (last - first + 1) * 4 >= bars.length) break;
    const [from, to] = [bars[first]!.from, bars[last]!.to];
    const closer = await evenBars(within(search, from, to));
    if (closer.length < 2) break;
    below.push(...bars.slice(0, first));
    above.unshift(...bars.slice(last + 1));
    // Weeks do not fit into months, so an end bar could reach rows that were not counted.
    const order = (a: Operand, b: Operand) => compare(keyOf(a), keyOf(b));
    bars = closer.map((bar) => ({
      ...bar,
      from: order(bar.from, from) < 0 ? from : bar.from,
      to: order(bar.to, to) > 0 ? to : bar.to,
    }));
  }
  return [...merged(below), ...bars, ...merged(above)];
}

export const countOf = (bars: readonly { count: number }[]) => bars.reduce((sum, { count }) => sum + count, 0);

const compare = (a: Key, b: Key) => compareKeys(a, b, 'en');
const keyOf = (operand: Operand): Key => numericKey(operand) ?? toDay(operand)!;
const near = (key: Key) => Number(keyId(key));
const decimalsOf = (key: Key) => decimalPlaces(keyId(key));

function merged(bars: readonly Bar[]): Bar[] {
  const filled = bars.filter(({ count }) => count > 0);
  return filled[0] ? [{ from: filled[0].from, to: filled.at(-1)!.to, count: countOf(filled), isOutliers: true }] : [];
}

function within<Row>(search: Search<Row>, from: Operand, to: Operand): Search<Row> {
  const { conditions, column } = search;
  const filters = [...(conditions.filters ?? []), { id: column.id, op: 'between' as const, value: [from, to] }];
  return { ...search, conditions: { ...conditions, filters } };
}

/** The keys of a `min` or `max`, in order. There is one for each currency. */
function keysIn<Row>({ column: { id, type }, ctx }: Search<Row>, totals: Record<string, Total> | undefined): Key[] {
  const total = ownEntry(totals, id);
  if (!total) throw new Error(`Colonnade: the reply has no total for "${id}".`);
  return total
    .flatMap(({ value, currency }) => type.key(type.compared ? type.compared(value, currency) : value, ctx) ?? [])
    .toSorted(compare);
}

/** Bars of one width, from the least value to the greatest. */
async function evenBars<Row>(search: Search<Row>, isBounded = false): Promise<Bar[]> {
  const { column, conditions, ctx, ask } = search;
  const { id, type } = column;
  const extreme = async (kind: 'min' | 'max') =>
    keysIn(search, (await ask({ ...conditions, limit: 0, totals: [id], totalKinds: { [id]: kind } })).totals);
  const [least, greatest] = await Promise.all([extreme('min'), extreme('max')]);
  const [min, max] = [least[0], greatest.at(-1)];
  const hasEnds = min !== undefined && max !== undefined;
  if (isDated(type)) {
    const dayOf = (key: Key) => (type.kind === 'day' ? near(key) : toDay(dayAt(near(key), ctx.timeZone))!);
    return hasEnds ? periodBars(search, dayOf(min), dayOf(max)) : [];
  }
  if (hasEnds && Math.max(-near(min), near(max)) <= LARGEST) return numberBars(search, min, max);
  // An infinite end comes as text, which has no key, and hides the finite ones.
  return isBounded ? [] : evenBars(within(search, -LARGEST, LARGEST), true);
}

/** The groups between two values. The range leaves out blanks, and values that do not fit the column. */
async function groupsIn<Row>(search: Search<Row>, by: Grouping['by'], from: Operand, to: Operand): Promise<Group[]> {
  const { id } = search.column;
  const { groups, groupCount = 0 } = await search.ask({
    ...within(search, from, to).conditions,
    groupBy: [{ id, by }],
    limit: 5 * MOST_BARS,
    ...(typeof by === 'number' && { totals: [id], totalKinds: { [id]: 'max' } }),
  });
  if (!groups || groups.length < groupCount) throw new Error(`Colonnade: the reply lacks groups of "${id}".`);
  return groups;
}

// A bar's period, how many of them it covers, and about how many days that is.
const PERIOD_STEPS = [
  ['day', 1, 1],
  ['day', 2, 2],
  ['day', 3, 3],
  ['week', 1, 7],
  ['week', 2, 14],
  ['month', 1, 30],
  ['month', 2, 61],
  ['quarter', 1, 91],
  ['quarter', 2, 183],
] as const;

async function periodBars<Row>(search: Search<Row>, min: number, max: number): Promise<Bar[]> {
  const days = (max - min + 1) / MOST_BARS;
  const [period, step] = PERIOD_STEPS.find(([, , length]) => length >= days) ?? ['year', roundWidth(days / 365, 1)];
  const groups = await groupsIn(search, period, dayToIso(min), dayToIso(max));
  const bars: Bar[] = [];
  for (let from = shiftPeriod(min, period, 0); from <= max; from = shiftPeriod(from, period, step)) {
    const next = shiftPeriod(from, period, step);
    const count = countOf(groups.filter(({ key }) => toDay(key)! >= from && toDay(key)! < next));
    bars.push({ from: dayToIso(from), to: dayToIso(Math.min(next - 1, Math.max(max, LAST_DAY))), count });
  }
  return bars;
}

/** 31 December 9999, which often stands for "never". No later day can be a filter's operand. */
const LAST_DAY = Date.UTC(9999, 11, 31) / DAY;

/** The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least both numbers. */
function roundWidth(wanted: number, least: number): number {
  const size = Math.max(wanted, least);
  const power = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((width) => width >= size)!;
}

const ROUND_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

/** `elapsed` is the milliseconds in one of a duration's units. */
function bucketWidth(range: number, elapsed: number | undefined): number {
  const wanted = range / MOST_BARS || 1;
  if (!elapsed || wanted * elapsed < 500 || wanted < 0.5) return roundWidth(wanted, 1e-20);
  const widths = ROUND_SECONDS.map((seconds) => (seconds * 1000) / elapsed);
  const width = widths.find((each) => each >= wanted && Number.isInteger(each));
  return width ?? roundWidth((wanted * elapsed) / DAY, 1) * Math.ceil(DAY / elapsed);
}

async function numberBars<Row>(search: Search<Row>, min: Key, max: Key): Promise<Bar[]> {
  const { type } = search.column;
  const asked = bucketWidth(near(max) - near(min), type.elapsed);
  const groups = (await groupsIn(search, asked, keyId(min), keyId(max))).map(({ key, count, totals }) => ({
    start: numericKey(key)!,
    count,
    greatest: keysIn(search, totals).at(-1)!,
  }));
  if (compare(min, max) === 0) return [{ from: keyId(min), to: keyId(max), count: countOf(groups) }];

  const decimals = Math.max(decimalsOf(min), ...groups.map(({ greatest }) => decimalsOf(greatest)));
  // Bars finer than the values, such as tenths for ratings, would show gaps where no value can be.
  const isTooFine = decimalsOf(asked) > decimals;
  const width = isTooFine ? Number(`1e-${decimals}`) : asked;
  const leastDecimals = Math.max(decimalsOf(width), Math.min(decimals, decimalsOf(width) + 2));

  const bars: Bar[] = [];
  for (let from = shiftBucket(keyId(min), width, 0); compare(from, max) <= 0;) {
    const [start, next] = [from, shiftBucket(keyId(from), width, 1)];
    const inside = groups.filter((group) => compare(group.start, start) >= 0 && compare(group.start, next) < 0);
    const greatest =
      inside
        .map((group) => group.greatest)
        .toSorted(compare)
        .at(-1) ?? from;
    bars.push({ from: keyId(from), to: keyId(justBelow(next, greatest, leastDecimals)), count: countOf(inside) });
    // Numbers that differ only past a double's digits have a range that seems to be nothing.
    if (bars.length > 5 * MOST_BARS) throw new RangeError('Colonnade: these numbers are too long for a histogram.');
    from = next;
  }
  return bars;
}

/** `between` includes its end, so a bar up to 200 ends at 199, or at 199.9 or 199.99 if it has a value that needs it. */
function justBelow(end: Key, greatest: Key, leastDecimals: number): Key {
  for (let decimals = leastDecimals; decimals <= decimalsOf(greatest); decimals++) {
    const below = shiftBucket(keyId(end), Number(`1e-${decimals}`), -1);
    if (compare(below, greatest) >= 0) return below;
  }
  return shiftBucket(keyId(end), Number(`1e-${leastDecimals}`), -1);
}
