import type { Column } from '@colonnade/columns';
import { compareKeys, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import { rowSortKey } from '../rules/sortRule';
import { ARRAY_STEP, inSteps, ROW_STEP, type Steps } from './Job';
import { firstPast, mergeRuns } from './mergeRuns';
import { gather, radixOrder } from './radixOrder';
import { rankTexts } from './rankTexts';

// Past this, growing the map would stall the page, and few texts repeat anyway. A repeat that slips through just ties.
const MOST_TEXTS_LOOKED_UP = 150_000;
// If nearly all of so many are different, the column is one of names or numbers that hardly repeat.
const TEXTS_TRIED = 20_000;

/** Sorts row indexes, which must come in rising order. */
export function* sortRows<Row>(
  rows: readonly Row[],
  indexes: Uint32Array,
  sort: RowsPlan<Row>['sort'],
  ctx: ResolvedContext,
): Steps<Uint32Array> {
  // Each pass is stable, so sorting by the last column first leaves it to break the ties of the others.
  for (const { column, desc } of sort.toReversed()) indexes = yield* sortByColumn(rows, indexes, column, desc, ctx);
  return indexes;
}

/** The rows whose keys are of one kind, with a number for each. */
class Pile {
  size = 0;
  private readonly all: Uint32Array;
  /** Made only once a row has gone to another pile. Until then the members are the first of `all`. */
  private indexes: Uint32Array | undefined;
  private numbers = new Float64Array();

  constructor(all: Uint32Array) {
    this.all = all;
  }

  add(index: number, number: number): void {
    const { all, size } = this;
    if (size === 0) this.numbers = new Float64Array(all.length);
    if (this.indexes || all[size] !== index) (this.indexes ??= all.slice())[size] = index;
    this.numbers[this.size++] = number;
  }

  get members(): Uint32Array {
    return (this.indexes ?? this.all).subarray(0, this.size);
  }

  get keys(): Float64Array {
    return this.numbers.subarray(0, this.size);
  }
}

function* sortByColumn<Row>(
  rows: readonly Row[],
  indexes: Uint32Array,
  column: Column<Row>,
  desc: boolean,
  ctx: ResolvedContext,
): Steps<Uint32Array> {
  const sign = desc ? -1 : 1;
  const [numbers, texts, blanks] = [new Pile(indexes), new Pile(indexes), new Pile(indexes)];
  const longKeys: Key[] = [];
  const distinct: string[] = [];
  const ids = new Map<string, number>();
  let repeats = 0;

  function idOf(text: string): number {
    if (ids.size === MOST_TEXTS_LOOKED_UP || (ids.size === TEXTS_TRIED && repeats < TEXTS_TRIED / 50))
      return distinct.push(text) - 1;
    let id = ids.get(text);
    if (id === undefined) ids.set(text, (id = distinct.push(text) - 1));
    else repeats++;
    return id;
  }

  yield* inSteps(indexes.length, ROW_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const index = indexes[at]!;
      const key = rowSortKey(column, rows[index]!, ctx);
      // Adding 0 turns -0, whose bits sort apart, into 0.
      if (typeof key === 'number') numbers.add(index, sign * key + 0);
      else if (typeof key === 'string') texts.add(index, idOf(key));
      else if (key === null) blanks.add(index, 0);
      else {
        longKeys[numbers.size] = key;
        numbers.add(index, sign * key.near + 0);
      }
    }
  });

  const numberOrder = yield* radixOrder(numbers.keys);
  if (longKeys.length > 0) yield* settleLongNumbers(numberOrder, numbers.keys, longKeys, sign);
  const parts = [yield* gather(numbers.members, numberOrder)];

  if (texts.size > 0) {
    const ranks = yield* rankTexts(distinct, ctx.locale);
    const { keys } = texts;
    yield* inSteps(keys.length, ARRAY_STEP, (from, to) => {
      for (let at = from; at < to; at++) keys[at] = sign * ranks[keys[at]!]!;
    });
    parts.splice(desc ? 0 : 1, 0, yield* gather(texts.members, yield* radixOrder(keys)));
  }

  const whole = parts.find(({ length }) => length === indexes.length);
  if (whole) return whole;
  const sorted = new Uint32Array(indexes.length);
  let filled = 0;
  for (const part of [...parts, blanks.members]) {
    sorted.set(part, filled);
    filled += part.length;
  }
  return sorted;
}

/** Orders, by all their digits, the numbers that share one double. */
function* settleLongNumbers(order: Uint32Array, keys: Float64Array, longKeys: Key[], sign: number): Steps<void> {
  const exact = (at: number) => longKeys[at] ?? sign * keys[at]!;
  const compare = (a: number, b: number) => sign * compareKeys(exact(a), exact(b), 'en');
  for (let from = 0, to, groups = 0; from < order.length; from = to) {
    const key = keys[order[from]!];
    to =
      keys[order[from + 1] ?? -1] === key ? firstPast(from, order.length, (at) => keys[order[at]!] !== key) : from + 1;
    const tied = order.subarray(from, to);
    if (tied.length > 1 && tied.some((at) => longKeys[at])) {
      yield* mergeRuns(tied, Array.from(tied.keys()), compare);
      yield;
    } else if (++groups % ROW_STEP === 0) yield;
  }
}
